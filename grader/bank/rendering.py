"""A variant's text and figures, for the site and for paper alike."""

from collections.abc import Mapping
from functools import cached_property

from grader.bank.illustration import illustrate
from grader.bank.problem import Step
from grader.bank.schema import FigureSpec
from grader.bank.text import Shown, render
from grader.bank.values import shown_values
from grader.bank.variant import Variant
from grader.figures import Figure, FigureError


class Renderer:
    """Works from the givens alone or, for a solution, from every value."""

    def __init__(self, variant: Variant, solution: Mapping[str, float] | None = None) -> None:
        self.variant, self.solution = variant, solution

    @cached_property
    def _shown(self) -> dict[str, Shown]:
        return shown_values(self.variant.chain, self.solution or self.variant.givens)

    def html(self, source: str, *, inline: bool = False) -> str:
        return render(source, self._shown, inline=inline)

    def drawing(self, spec: FigureSpec | None) -> Figure | None:
        try:
            return illustrate(self.variant, spec, self.solution) if spec else None
        except FigureError:
            return None  # the statement gives every datum, and the checker reports the fault


def unit_beside_box(step: Step) -> str:
    if step.kind == "thread":
        return "thread, M…"
    return "degrees" if step.unit.symbol == "°" else step.unit.symbol
