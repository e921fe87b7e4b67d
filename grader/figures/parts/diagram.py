"""A plain x-y diagram, for bending moments and Soderberg's line."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.figures.kit import EDGE, HIDDEN, LOAD_THIN, THIN, Fill, Pen, Point, View
from grader.figures.kit.ink import arrow


@dataclass(frozen=True)
class Diagram:
    """x is in the view's units, so that a moment diagram lines up under its beam. y is stretched."""

    view: View
    stretch: float

    @staticmethod
    def spanning(view: View, values: Sequence[float], height: float) -> "Diagram":
        """A diagram in which these y values, and zero, take up `height` page units."""
        spread = max(0, *values) - min(0, *values)
        return Diagram(view, view.px(height) / spread if spread else 1)

    def at(self, point: Point) -> Point:
        """A point of the diagram in the view's coordinates, for dimensions and leaders."""
        return point[0], point[1] * self.stretch

    def axes(self, x_end: float, y_end: float, x_label: str, y_label: str) -> None:
        """Arrows from the origin to a little past these values."""
        past = self.view.px(24)
        for tip, label, toward in (
            ((x_end + past, 0), x_label, 0),
            ((0, y_end * self.stretch + past), y_label, 90),
        ):
            self.view.add(*arrow([self.view.page((0, 0)), self.view.page(tip)], EDGE))
            self.view.label(tip, label, toward)

    def curve(self, points: Sequence[Point], pen: Pen = LOAD_THIN) -> None:
        self.view.line([self.at(point) for point in points], pen)

    def area(self, points: Sequence[Point]) -> None:
        """A curve shaded down to its base line."""
        base = [(points[-1][0], 0.0), (points[0][0], 0.0)]
        self.view.part([self.at(point) for point in (*points, *base)], fill=Fill.WASH, pen=LOAD_THIN)
        self.view.line(base, EDGE)

    def ordinate(self, point: Point, label: str) -> None:
        """A labelled height above or below the base line."""
        self.curve([(point[0], 0), point], THIN)
        self.mark(point, label, 90 if point[1] >= 0 else -90)

    def mark(self, point: Point, label: str, toward: float = 45, *, guides: bool = False) -> None:
        """A labelled point, with dashed `guides` to both axes if asked."""
        if guides:
            self.curve([(point[0], 0), point, (0, point[1])], HIDDEN)
        self.view.dot(self.at(point), accent=True)
        self.view.label(self.at(point), label, toward)
