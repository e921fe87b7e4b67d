"""How the class did on one problem, step by step."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from statistics import fmean
from typing import NamedTuple, TypeVar

from grader.bank.problem import Step
from grader.course.statistics.measures import ENOUGH, Discrimination, discrimination_of
from grader.course.statistics.mistakes import (
    Group,
    RatioGroup,
    SlipGroup,
    ratio_groups,
    slips_at,
    unexplained_ratios,
)
from grader.course.statistics.work import RIGHT, Case, ProblemWork, Try, best_of
from grader.marking.numbers import POWER_OF_TEN, SIGN, SIGN_AND_POWER

G = TypeVar("G", bound=Group)

MOST_TRIES_SHOWN = 6
# No author foresaw these, and a key in the wrong unit or sign would produce them.
_UNLISTED_SLIPS = {mistake.name for mistake in (POWER_OF_TEN, SIGN, SIGN_AND_POWER)}


class Tally(NamedTuple):
    correct: int
    followed: int  # right for the student's own earlier, wrong values
    wrong: int  # or unreadable
    blank: int

    @property
    def total(self) -> int:
        return sum(self)

    @property
    def right(self) -> int:
        return self.correct + self.followed

    @property
    def missed_share(self) -> float:
        return (self.wrong + self.blank) / self.total


@dataclass(frozen=True)
class StepReport:
    step: Step
    first: Tally
    final_verdicts: Mapping[int, str]  # by member
    missed: Group  # at the first try
    discrimination: Discrimination
    slips: Sequence[SlipGroup]
    ratios: Sequence[RatioGroup]
    strays: Group

    @cached_property
    def final(self) -> Tally:
        return _tally(self.final_verdicts.values())

    @property
    def enough(self) -> bool:
        return self.first.total >= ENOUGH

    @property
    def rival(self) -> Group | None:
        """A wrong answer that no author foresaw, and that has more support than the key."""
        unforeseen = [*self.ratios, *(slip for slip in self.slips if slip.name in _UNLISTED_SLIPS)]
        for group in ranked(unforeseen)[:1]:
            if self.enough and group.share >= 1 / 3 and len(group.cases) > self.first.right:
                return group
        return None

    @property
    def key_in_doubt(self) -> bool:
        return self.rival is not None or (
            not self.first.right + self.final.right and self.final.wrong >= ENOUGH
        )


@dataclass(frozen=True)
class ProblemReport:
    work: ProblemWork
    steps: Sequence[StepReport]  # those that somebody has submitted
    discrimination: Discrimination

    @property
    def students(self) -> int:
        return len(self.work.runs)

    @property
    def enough(self) -> bool:
        return self.students >= ENOUGH

    @property
    def first_mean(self) -> float:
        return fmean(run[0].score for run in self.work.runs)

    @property
    def final_mean(self) -> float:
        return fmean(best_of(run).score for run in self.work.runs)

    @property
    def full_marks(self) -> int:
        return sum(best_of(run).score == 1 for run in self.work.runs)

    @property
    def mean_tries(self) -> float:
        return fmean(map(len, self.work.runs))

    @property
    def tries_used(self) -> list[int]:
        """How many students used one try, two, and so on up to `MOST_TRIES_SHOWN` or more."""
        used = Counter(min(len(run), MOST_TRIES_SHOWN) for run in self.work.runs)
        return [used[tries] for tries in range(1, max(used, default=0) + 1)]

    @property
    def slips(self) -> list[SlipGroup]:
        return ranked(slip for step in self.steps for slip in step.slips)

    @property
    def ratios(self) -> list[RatioGroup]:
        return ranked(group for step in self.steps for group in step.ratios)


class _Sheets(NamedTuple):
    """The sheets that have a step on them."""

    first: dict[int, Try]  # by member
    best: dict[int, Try]
    slipped: list[Try]


def ranked(groups: Iterable[G]) -> list[G]:
    return sorted(groups, key=lambda group: -group.share)


def problem_report(work: ProblemWork, assignment: Sequence[ProblemWork]) -> ProblemReport:
    rest = _rest_of(work, assignment)
    unexplained = unexplained_ratios(work)
    sheets = _sheets_by_step(work)
    steps = [
        _step_report(s, sheets[s.name], unexplained.get(s.name, []), rest)
        for s in work.steps
        if s.name in sheets
    ]
    pairs = [(run[0].score, rest[run[0].member.id]) for run in work.runs if run[0].member.id in rest]
    return ProblemReport(work, steps, discrimination_of(pairs))


def _rest_of(work: ProblemWork, assignment: Sequence[ProblemWork]) -> dict[int, float]:
    """By member, the mean first-try score on the other problems that they submitted."""
    scores: dict[int, list[float]] = defaultdict(list)
    for run in (run for other in assignment if other is not work for run in other.runs):
        scores[run[0].member.id].append(run[0].score)
    return {member_id: fmean(others) for member_id, others in scores.items()}


def _sheets_by_step(work: ProblemWork) -> Mapping[str, _Sheets]:
    # Fresh numbers can bring other questions from a pool, so a step need not be on all of a student's sheets.
    found: dict[str, _Sheets] = defaultdict(lambda: _Sheets({}, {}, []))
    for run in work.runs:
        member_id = run[0].member.id
        for sheet in run:
            score = sheet.score
            for name, answer in sheet.answers.items():
                first, best, slipped = found[name]
                if first.setdefault(member_id, sheet) is sheet or score >= best[member_id].score:
                    best[member_id] = sheet
                if "slip_name" in answer:
                    slipped.append(sheet)
    return found


def _step_report(
    step: Step, sheets: _Sheets, unexplained: Sequence[tuple[Case, float]], rest: Mapping[int, float]
) -> StepReport:
    first, final = (
        {member_id: sheet.answers[step.name]["verdict"] for member_id, sheet in chosen.items()}
        for chosen in (sheets.first, sheets.best)
    )
    asked = len(first)
    return StepReport(
        step,
        _tally(first.values()),
        final,
        Group(
            step, [Case(sheet, step) for id, sheet in sheets.first.items() if first[id] not in RIGHT], asked
        ),
        discrimination_of([(verdict in RIGHT, rest[id]) for id, verdict in first.items() if id in rest]),
        slips_at(step, (Case(sheet, step) for sheet in sheets.slipped), asked),
        *ratio_groups(step, unexplained, asked),
    )


def _tally(verdicts: Iterable[str]) -> Tally:
    seen = Counter(verdicts)
    return Tally(seen["correct"], seen["follow-through"], seen["wrong"] + seen["unreadable"], seen["blank"])
