"""Ground, walls, bearings and other symbols, which keep their size on the page."""

import math

from grader.figures.kit import (
    EDGE,
    LOAD_DASHED,
    ORIGIN,
    THIN,
    Circle,
    Fill,
    Hatch,
    Point,
    View,
    arc,
    heading,
    rectangle,
)

EARTH = Hatch(45, 5)


def ground(view: View, start: Point, end: Point, depth: float = 9) -> None:
    """A fixed face, hatched for `depth` page units on the right of the way from start to end.

    So a floor runs left to right, and a wall with its material on the left runs downwards.
    """
    local = view.frame(start, heading(start, end))
    local.part(rectangle(0, 0, math.dist(start, end), -view.px(depth)), fill=None, pen=None, hatch=EARTH)
    view.line([start, end])


def support(view: View, at: Point, *, roller: bool = False) -> None:
    """A beam's pinned or roller support, under the point `at`."""
    local, px = view.frame(at), view.px(1)
    local.part([ORIGIN, (-9 * px, -15 * px), (9 * px, -15 * px)], fill=Fill.PAPER, pen=EDGE)
    for x in (-5, 5) if roller else ():
        local.part(Circle((x * px, -18 * px), 3 * px), fill=Fill.PAPER, pen=EDGE)
    floor = (-21 if roller else -15) * px
    ground(local, (-15 * px, floor), (15 * px, floor), 6)


def bearing(view: View, x: float, d: float) -> None:
    """A bearing on a shaft of diameter `d` that lies along the x axis: a crossed box on either side."""
    half, inner, outer = view.px(8), d / 2, d / 2 + view.px(12)
    for side in view.frame((x, 0)).halves():
        side.part(rectangle(-half, inner, half, outer), fill=Fill.PAPER, pen=EDGE)
        for sign in (-1, 1):
            side.line([(-sign * half, inner), (sign * half, outer)], THIN)
        ground(side, (1.6 * half, outer), (-1.6 * half, outer), 6)


def centroid(view: View, at: Point) -> None:
    """The quartered circle."""
    size = view.px(5.5)
    view.part(Circle(at, size), fill=Fill.PAPER, pen=EDGE)
    for start in (0, 180):
        view.part([at, *arc(at, size, start, start + 90)], fill=Fill.INK, pen=None)


def tilting_edge(view: View, start: Point, end: Point, label: str = "Tilting edge") -> None:
    """The line about which a bolted base would tip, named at its `end`."""
    view.line([start, end], LOAD_DASHED)
    if label:
        view.label(end, label, heading(start, end), gap=3, accent=True)
