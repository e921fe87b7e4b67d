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
from grader.course.statistics.work import RIGHT, Case, ProblemWork, best_of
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


def ranked(groups: Iterable[G]) -> list[G]:
    return sorted(groups, key=lambda group: -group.share)


def problem_report(work: ProblemWork, assignment: Sequence[ProblemWork]) -> ProblemReport:
    rest = _rest_of(work, assignment)
    unexplained = unexplained_ratios(work)
    steps = (_step_report(work, step, unexplained.get(step.name, []), rest) for step in work.steps)
    pairs = [(run[0].score, rest[run[0].member.id]) for run in work.runs if run[0].member.id in rest]
    return ProblemReport(work, [step for step in steps if step.first.total], discrimination_of(pairs))


def _rest_of(work: ProblemWork, assignment: Sequence[ProblemWork]) -> dict[int, float]:
    """By member, the mean first-try score on the other problems that they submitted."""
    scores: dict[int, list[float]] = defaultdict(list)
    for run in (run for other in assignment if other is not work for run in other.runs):
        scores[run[0].member.id].append(run[0].score)
    return {member_id: fmean(others) for member_id, others in scores.items()}


def _step_report(
    work: ProblemWork, step: Step, unexplained: Sequence[tuple[Case, float]], rest: Mapping[int, float]
) -> StepReport:
    name = step.name
    # Fresh numbers can bring other questions from a pool, so a step need not be on all of a student's sheets.
    runs = [tries for run in work.runs if (tries := [sheet for sheet in run if name in sheet.answers])]
    first = [(run[0], run[0].answers[name]["verdict"]) for run in runs]
    slipped = (Case(sheet, step) for run in runs for sheet in run if "slip_name" in sheet.answers[name])
    pairs = [(verdict in RIGHT, rest[sheet.member.id]) for sheet, verdict in first if sheet.member.id in rest]
    return StepReport(
        step,
        _tally(verdict for _, verdict in first),
        {run[0].member.id: best_of(run).answers[name]["verdict"] for run in runs},
        Group(step, [Case(sheet, step) for sheet, verdict in first if verdict not in RIGHT], len(runs)),
        discrimination_of(pairs),
        slips_at(step, slipped, len(runs)),
        *ratio_groups(step, unexplained, len(runs)),
    )


def _tally(verdicts: Iterable[str]) -> Tally:
    seen = Counter(verdicts)
    return Tally(seen["correct"], seen["follow-through"], seen["wrong"] + seen["unreadable"], seen["blank"])
