"""The whole check of one problem."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from grader.bank.draws import draw_many
from grader.bank.faults import Fault, Place
from grader.bank.illustration import illustrate
from grader.bank.problem import Problem
from grader.bank.prose import givens_not_shown
from grader.bank.schema import FigureSpec
from grader.bank.text import tex_fault
from grader.bank.variant import solve
from grader.bank.worked import work_out
from grader.checking.examples import example_faults
from grader.checking.survey import Survey
from grader.figures import FigureError
from grader.quantities.units import System

VARIANTS = 10_000


@dataclass(frozen=True)
class Summary:
    """A problem's figures in one system of units."""

    system: System
    drawn: int
    issuable: int
    distinct: int  # among those drawn, so the problem has at least this many
    copied_score: float
    ranges: Mapping[str, str]


@dataclass(frozen=True)
class Report:
    faults: tuple[Fault, ...]  # warnings too
    summaries: tuple[Summary, ...]

    @property
    def passed(self) -> bool:
        return all(fault.warning for fault in self.faults)


def check(problem: Problem, variants: int = VARIANTS) -> Report:
    faults = list(example_faults(problem))
    for name in givens_not_shown(problem.spec):
        message = f"the statement never shows the given '{name}'; add {{{{{name}}}}} to it"
        faults.append(problem.origin.fault(("given", name), message))
    summaries = []
    for system in problem.chains:
        survey = survey_of(problem, system, variants)
        faults += survey.faults()
        if survey.count:
            faults += _display_faults(survey)
            ranges = {step.name: survey.spread(step) for step in survey.chain.steps}
            summaries.append(
                Summary(system, variants, survey.count, survey.distinct(), survey.copied_score(), ranges)
            )
    return Report(tuple(sorted(set(faults))), tuple(summaries))


def survey_of(problem: Problem, system: System, variants: int = VARIANTS) -> Survey:
    # Seeded, so that a problem that passes once passes every time.
    return Survey(problem, system, draw_many(problem.chains[system], np.random.default_rng(0), variants))


def figures_of(problem: Problem) -> list[tuple[Place, FigureSpec]]:
    holders: list[tuple[Place, FigureSpec | None]] = [((), problem.spec.figure)]
    holders += [(("parts", index), part.figure) for index, part in enumerate(problem.spec.parts)]
    holders += [(step.place, step.figure) for step in problem.chains["si"].steps]
    return [((*place, "figure"), figure) for place, figure in holders if figure]


def _display_faults(survey: Survey) -> Iterator[Fault]:
    """Draw the figures and write the solution for the extreme variants."""
    solved = [(variant, solve(variant)) for variant in survey.extremes()]
    for place, figure in figures_of(survey.problem):
        try:
            for variant, values in solved:
                illustrate(variant, figure)
                illustrate(variant, figure, values)
        except FigureError as error:
            yield survey.fault(place, str(error))
    for worked in work_out(*solved[0]):
        for fault in {tex_fault(piece) for line in worked.lines for piece in line.maths}:
            if fault:
                yield survey.fault(worked.step.place, f"the worked solution has {fault}")
