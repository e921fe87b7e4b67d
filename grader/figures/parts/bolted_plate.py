"""A bracket's plate, held by two rows of two bolts.

It is drawn as on a wall: the tilting edge is at the origin, and the plate runs up the y axis. For a plate
under a beam, pass `view.frame(angle=-90)`.
"""

from dataclasses import dataclass

from grader.figures.kit import EDGE, FALLING_FINE, Circle, Point, View, rectangle
from grader.figures.parts.fasteners import HEAD, bolt, hexagon_plan


@dataclass(frozen=True)
class BoltedPlate:
    rows: tuple[float, float]  # from the tilting edge, the nearer first
    d: float  # of the bolts
    thickness: float
    width: float

    @property
    def length(self) -> float:
        """The rows are equally far from its two ends."""
        return sum(self.rows)

    @property
    def gauge(self) -> float:
        """From the plate's middle line to either bolt of a row."""
        return self.width / 2 - min(self.rows[0], self.width / 4)

    def section(self, view: View) -> list[Point]:
        """The plate and the steelwork behind it, cut through the bolts. Returns the tops of their heads."""
        back, low, high = -self.thickness, -view.px(14), self.length + view.px(14)
        view.section([*view.zigzag((back, low), (0, low)), *view.zigzag((0, high), (back, high))], pen=EDGE)
        view.section(rectangle(0, 0, self.thickness, self.length), FALLING_FINE)
        for row in self.rows:
            bolt(view, (back, row), 0, self.d, 2 * self.thickness)
        return [(back - HEAD * self.d, row) for row in self.rows]

    def face(self, view: View) -> list[Circle]:
        """The plate seen from the bracket's side, centred on x = 0. Returns the nuts, row by row."""
        view.part(rectangle(-self.width / 2, 0, self.width / 2, self.length, view.px(2)))
        nuts = [hexagon_plan(view, (x, y), self.d) for y in self.rows for x in (-self.gauge, self.gauge)]
        for nut in nuts if self.d > view.px(10) else ():  # a cross would blot out a small nut
            view.centre_cross(nut.centre, self.d / 2)
        return nuts
