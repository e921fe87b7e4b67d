"""Round shafts, and the flanges that they carry. In a side view the axis is the view's x axis."""

from typing import Literal

from grader.figures.kit import (
    EDGE,
    FALLING_FINE,
    ORIGIN,
    OUTLINE,
    RISING,
    RISING_FINE,
    Circle,
    Fill,
    Hatch,
    Point,
    View,
    rectangle,
    rounded,
)

End = Literal["square", "broken", "open"]  # an open end has no line, and runs on into another part


def _bulge(x: float, start: float, end: float, depth: float) -> list[Point]:
    return [(x + depth * (1 - (i / 6 - 1) ** 2) ** 0.7, start + (end - start) * i / 12) for i in range(13)]


def _end(kind: End, r: float, depth: float) -> list[Point]:
    """An end at x = 0 that faces +x, from top to bottom."""
    return _bulge(0, r, 0, -depth) + _bulge(0, 0, -r, depth) if kind == "broken" else [(0, r), (0, -r)]


def shaft(view: View, x0: float, x1: float, d: float, ends: tuple[End, End] = ("broken", "broken")) -> None:
    """A round bar from x0 to x1. Draw its centre line after whatever is mounted on it."""
    r, depth = d / 2, min(0.11 * d, view.px(7))
    x0, x1 = sorted((x0, x1))
    left, right = (_end(kind, r, depth) for kind in ends)
    view.part([(x0 - x, -y) for x, y in left] + [(x1 + x, y) for x, y in right], pen=None)
    for side in view.halves():
        side.line([(x0, r), (x1, r)])
    for kind, edge, local in zip(
        ends, (left, right), (view.frame((x0, 0), 180), view.frame((x1, 0))), strict=True
    ):
        if kind == "broken":
            face = _bulge(0, 0, -r, depth) + _bulge(0, -r, 0, -depth)
            local.part(face, fill=Fill.PAPER, pen=EDGE, hatch=RISING_FINE)
        if kind != "open":
            local.line(edge, EDGE if kind == "broken" else OUTLINE)


def shaft_section(view: View, d: float, *, bore: float = 0, key: bool = False, at: Point = ORIGIN) -> None:
    """A solid or hollow shaft cut across, with a sunk key at the top if asked."""
    hatch = RISING if d > view.px(60) else RISING_FINE
    view.section(Circle(at, d / 2), hatch, holes=[Circle(at, bore / 2)] if bore else [])
    if key:
        view.frame(at).section(rectangle(-d / 8, 0.39 * d, d / 8, 0.59 * d), FALLING_FINE, pen=EDGE)


def flange_section(
    view: View,
    *,
    bore: float,
    hub: float,
    outside: float,
    thickness: float,
    length: float,
    hatch: Hatch = RISING,
) -> None:
    """A flange in section, its face at x = 0 and its hub running to x = `length`.

    The first three sizes are diameters. For the mating flange,
    pass `view.frame(angle=180)` and the other hatch.
    """
    fillet = min(view.px(5), (outside - hub) / 8)
    outline = rounded(
        [
            (0, bore / 2),
            (0, outside / 2),
            (thickness, outside / 2, fillet / 2),
            (thickness, hub / 2, fillet),
            (length, hub / 2, fillet / 2),
            (length, bore / 2),
        ]
    )
    for side in view.halves():
        side.section(outline, hatch)


def flange_face(view: View, *, bore: float, hub: float, outside: float) -> None:
    """A flange on its keyed shaft, seen from the hub's end. The arguments are diameters."""
    view.part(Circle(ORIGIN, outside / 2))
    view.line(Circle(ORIGIN, hub / 2), EDGE)
    shaft_section(view, bore, key=True)
    view.centre_cross(ORIGIN, outside / 2)
