"""Cotters, gibs and their slots.

The joint's axis is the view's x axis. The outer member bears on a straight edge at x = 0, and the cotter lies
to the left of that edge, with the inner member bearing on its far side.
"""

from grader.figures.kit import (
    EDGE,
    FALLING,
    ORIGIN,
    RISING,
    RISING_FINE,
    Circle,
    Corner,
    Fill,
    Point,
    View,
    rectangle,
    rounded,
)

TAPER = 1 / 20  # a little steeper than a real cotter's, so that it can be seen
CLEARANCE = 4.5  # page units


def _slots(view: View, width: float, inner: float, outer: float, taper: float) -> None:
    """Each member's slot is clear of the edge on which the other bears, so that they can be drawn up."""
    gap = view.px(CLEARANCE)
    view.part(rectangle(-width / 2, -inner / 2, gap, inner / 2), fill=Fill.PAPER, pen=EDGE)
    for side in view.halves():
        slot = rectangle(-width - taper * outer / 2 - gap, inner / 2, 0, outer / 2)
        side.part(slot, fill=Fill.PAPER, pen=EDGE)


def cotter(view: View, width: float, inner: float, outer: float, length: float) -> None:
    """A cotter of this mean width, in its slots through two members of the diameters `inner` and `outer`."""
    _slots(view, width, inner, outer, TAPER)
    end, corner = length / 2, view.px(5)
    top, bottom = -width - TAPER * end, -width + TAPER * end
    view.part(rounded([(0, end, corner), (top, end, corner), (bottom, -end, corner), (0, -end, corner)]))


def gib_and_cotter(view: View, gib: float, width: float, inner: float, outer: float) -> tuple[float, float]:
    """A gib whose heads clasp a strap `outer` across, and its cotter; `width` is that of both together.

    Returns how far the gib and the cotter reach from the axis.
    """
    _slots(view, width, inner, outer, 0)
    hook, corner = view.px(11), view.px(3)
    head, end = outer / 2 + hook, outer / 2 + 2 * hook

    def joint(y: float) -> Point:
        return -gib + TAPER * y, y

    view.part(
        rounded(
            [(*joint(end), corner), (-width, end, corner), (-width, -end, corner), (*joint(-end), corner)]
        )
    )
    upper: list[Corner] = [(0, outer / 2), (hook, outer / 2), (hook, head, 2 * corner)]
    lower: list[Corner] = [(hook, -head, 2 * corner), (hook, -outer / 2), (0, -outer / 2)]
    view.part(rounded([*upper, joint(head), joint(-head), *lower]))
    return head, end


def cotter_section(view: View, t: float, inner: float, outer: float, length: float) -> None:
    """A round joint cut across through its cotter, which shows what the slot leaves of each member."""
    view.section(Circle(ORIGIN, outer / 2), RISING)
    view.section(Circle(ORIGIN, inner / 2), FALLING)
    view.section(rectangle(-t / 2, -length / 2, t / 2, length / 2), RISING_FINE)
    view.centre_line((-outer / 2, 0), (outer / 2, 0))
