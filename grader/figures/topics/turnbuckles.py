"""Turnbuckles. Both figures are drawn with the rod's diameter as the unit."""

import math

from grader.figures.data import Data, require
from grader.figures.kit import (
    EDGE,
    ORIGIN,
    RISING_FINE,
    THIN,
    Canvas,
    Fill,
    View,
    angle_dimension,
    dimension,
    force,
    leader,
    mirrored,
    rectangle,
    torque,
)
from grader.figures.parts import shaft, thread_profile
from grader.figures.parts.fasteners import CORE
from grader.figures.parts.size_list import size_list
from grader.figures.registry import figure

PITCH = 0.17
BETWEEN_NUTS = 6
INCLINE = 14  # degrees; a real helix, of 2 or 3, is too flat to read


def _rod(view: View, start: float, turns: int, tip: float) -> None:
    """A rod with a right-hand thread from `start`, broken off at `tip`. Mirrored, it is left-handed."""
    plain = start + (turns + 0.5) * PITCH
    shaft(view, plain, tip, 1, ("open", "broken"))
    upper = [*thread_profile(start, PITCH, turns, CORE / 2, 0.5), (plain, 0.5)]
    lower = [(start, CORE / 2), *thread_profile(start + PITCH / 2, PITCH, turns, CORE / 2, 0.5), (plain, 0.5)]
    view.part([*upper, *reversed(mirrored(lower))], pen=EDGE)
    for x in (start + (turn + 0.5) * PITCH for turn in range(turns)):
        view.line([(x, 0.5), (x + PITCH / 2, -0.5)], THIN)


def _coupler_end(
    view: View, length: float, nut: float, bore: float, tube: float, *, broken: bool = False
) -> None:
    """A nut from x = 0 to 1 in section, and `length` of the tube to the left of it, from their diameters."""
    wall = [(-length, tube / 2), (0.1, tube / 2), (0.45, nut / 2), (1, nut / 2), (1, CORE / 2), (0, CORE / 2)]
    wall += [(0, bore / 2), (-length, bore / 2)]
    for side in view.halves():
        side.section(wall, RISING_FINE, pen=None)
        side.line(wall)
    view.line([(0, -bore / 2), (0, bore / 2)], EDGE)
    if broken:
        view.line(view.wavy((-length, -tube / 2), (-length, tube / 2)), THIN)


@figure("turnbuckle")
def turnbuckle(canvas: Canvas, data: Data) -> str:
    """The coupler in section with both rods, in typical proportions or, in a solution, to its sizes."""
    d, half, tip = data.size("d", 24), BETWEEN_NUTS / 2, 2.3
    nut, bore, tube = data.size("D_min", 1.45 * d) / d, 1 + 6 / d, data.size("D2_min", 1.7 * d) / d
    require(nut > 1 and tube > bore, "the nuts and the tube to be wider than their bores")
    view = canvas.view(35)
    right, left = view.frame((half, 0)), view.frame((-half, 0), 180, flip=True)
    for end, hand in ((right, "Right"), (left, "Left")):
        _coupler_end(end, half, nut, bore, tube)
        _rod(end, -1.1, 14, tip)
        force(end, (tip + view.px(9), 0), 0, length=30)
        end.label((tip + view.px(26), 0), data.symbol("P"), 90, gap=6, accent=True)
        leader(end, (-0.6, 0.25), f"{hand}-hand\nthread", 70, dot=True)
    view.centre_line((-half - tip, 0), (half + tip, 0))
    dimension(view, (-half, -tube / 2), (half, -tube / 2), data.symbol("L"), "below")
    dimension(right, (0, -tube / 2), (1, -nut / 2), data.symbol("d"), "below")
    for x, size, label in (
        (-1.4, bore, f"{data.symbol('d')} + 6 mm"),
        (1.1, tube, "$D_2$"),
        (half + 1.8, 1, "$d$"),
    ):
        dimension(view, (x, -size / 2), (x, size / 2), label, "right", through=(x, 0), upright=True)
    dimension(left, (1, -nut / 2), (1, nut / 2), "$D$", "left", through=(1.75, 0))
    return (
        f"A turnbuckle in section, pulled by {data.given('P')}. Two rods of size $d$, one with a left-hand "
        "and one with a right-hand thread, screw into the nuts at the ends of a tube. Each nut is $d$ long "
        "and $D$ across. The tube is $L$ long between them, $D_2$ across, and bored 6 mm larger than the "
        "rods."
    ) + size_list(canvas, data, {"d": "d", "D_min": "D", "D2_min": "D_2", "L": "L"})


def _unrolled(canvas: Canvas, data: Data) -> None:
    view = canvas.view(1, caption="One turn unrolled, with its slope exaggerated", below=True, aligned=False)
    run = 270
    rise = run * math.tan(math.radians(INCLINE))
    view.part([ORIGIN, (run, 0), (run, rise)])
    block = view.frame(angle=INCLINE).frame((0.65 * run, 0))
    block.part(rectangle(-22, 0, 22, 26), fill=Fill.PAPER)
    force(block, (0, 26), -90 - INCLINE, data.symbol("P"), push=True, length=36)
    force(block, (-22, 15), -INCLINE, "Effort", push=True)
    angle_dimension(view, ORIGIN, 0, INCLINE, r"$\alpha$", 100)
    dimension(view, ORIGIN, (run, 0), rf"$\pi${data.symbol('dp')}", "below")
    dimension(view, (run, 0), (run, rise), "$p$", "right")


@figure("turnbuckle-torque")
def tightening(canvas: Canvas, data: Data) -> str:
    """One rod in its nut, under pull and torque, and one turn of its thread unrolled as an incline."""
    view, tip = canvas.view(54), 3.2
    _coupler_end(view, 1.4, 1.45, 1.25, 1.7, broken=True)
    _rod(view, -0.75, 14, tip)
    view.centre_line((-1.4, 0), (tip, 0))
    force(view, (tip + view.px(10), 0), 0, data.given("P"), length=36)
    torque(view, (2.45, 0), 1, data.symbol("T"), reverse=True)
    leader(view, (1.35, -0.5), data.given("d"), -60)
    leader(view, (0.7, 0.62), "Nut", 60, dot=True)
    leader(view, (-0.8, 0.74), "Coupler", 110, dot=True)
    _unrolled(canvas, data)
    return (
        f"A rod of size {data.text('d')} in one nut of a turnbuckle, pulled by {data.text('P')} and twisted "
        "by the torque $T$. Below, one turn of the thread is unrolled as an incline that rises one pitch "
        "$p$ in the circumference at the pitch diameter. A level effort pushes the load up it."
    )
