"""Screws at work in a small assembly: a coupling, a safety valve and a pulley's hub."""

from grader.figures.data import Data, require
from grader.figures.kit import (
    EDGE,
    FALLING,
    FALLING_FINE,
    ORIGIN,
    THIN,
    Canvas,
    Circle,
    Fill,
    View,
    diameter,
    dimension,
    force,
    leader,
    moment,
    radius,
    rectangle,
    rounded,
    symmetric,
)
from grader.figures.parts import bolt_circle, flange_face, shaft_section, tapped_hole, threaded_rod
from grader.figures.registry import figure

# The safety valve is drawn in page units from the top of its body, under the spindle.
FULCRUM = -78
WEIGHT = 215
LEVER = 78  # height of the pins
BORE = 26  # radius


@figure("coupling-bolt-size")
def coupling(canvas: Canvas, data: Data) -> str:
    """Face view of a coupling's flange, with its bolts and the radius of their circle."""
    n, (R,) = data.parts("n"), data.sizes("R")
    view, circle, rim = canvas.view(88 / R), Circle(ORIGIN, R), 1.35 * R
    flange_face(view, bore=0.6 * R, hub=1.15 * R, outside=2 * rim)
    bolts = bolt_circle(view, n, circle, min(data.size("d", R / 6), R / 4), 90)
    radius(view, circle, data.label("R"), -55)
    leader(view, bolts, f"{n} bolts,\nsize {data.label('d')}", 50)
    moment(view, ORIGIN, rim + view.px(13), 160, 115, data.given("T"))
    return (
        f"Face of a coupling's flange under a torque of {data.text('T')}. {n} bolts of size "
        f"{data.label('d')} are equally spaced on a circle of radius {data.text('R')}."
    )


def _valve_body(view: View) -> None:
    """The seat and its flange in section, with the valve on it."""
    floor, wall = -92, BORE + 13
    for sign, reach in ((-1, 22 - FULCRUM), (1, wall + 16)):
        under = -50 if sign < 0 else -18
        corners = [(BORE, floor), (BORE, -7), (BORE + 7, 0), (reach, 0), (reach, under)]
        outline = rounded([*corners, (wall, under, 7), (wall, floor)])
        view.section([(sign * x, y) for x, y in outline])
    view.line(view.wavy((-BORE, floor), (BORE, floor)), THIN)
    disc = [(-7, BORE), (0, BORE + 7), (5, BORE + 7), (12, 9), (20, 9)]
    upright = view.frame(angle=90)
    upright.section(symmetric(disc), FALLING_FINE)
    upright.part(symmetric([(20, 4.5), (LEVER - 18, 4.5), (LEVER - 9, 0)]), fill=Fill.PAPER, pen=EDGE)
    view.centre_line((0, floor), (0, LEVER + 9))


def _valve_lever(view: View) -> None:
    """The lever, broken because it is long, with its screwed post and its weight."""
    gap = 105
    near = view.zigzag((gap, LEVER - 8), (gap, LEVER + 8))
    view.part([(FULCRUM, LEVER - 9), (0, LEVER - 9), *near, (0, LEVER + 9), (FULCRUM, LEVER + 9)])
    far = view.zigzag((gap + 9, LEVER - 8), (gap + 9, LEVER + 8))
    view.part([*far, (WEIGHT + 14, LEVER + 6), (WEIGHT + 14, LEVER - 6)])
    tapped_hole(view, (FULCRUM, 0), -90, 16, 31)
    threaded_rod(view, (FULCRUM, 0), -90, 16, 27, (0, 27))
    post = rounded(
        [
            (0, 15),
            (7, 15),
            (7, 8, 4),
            (LEVER - 26, 8),
            (LEVER - 18, 13),
            (LEVER + 13, 13, 13),
            (LEVER + 13, 0),
        ]
    )
    view.frame((FULCRUM, 0), 90).part(symmetric(post), fill=Fill.PAPER)
    view.part(rectangle(WEIGHT - 5, 38, WEIGHT + 5, LEVER + 5, 5), fill=Fill.PAPER, pen=EDGE)
    view.part(Circle((WEIGHT, 18), 27))
    view.line(Circle((FULCRUM, LEVER), 5), EDGE)
    view.dot((WEIGHT, LEVER))
    view.centre_line((FULCRUM, -36), (FULCRUM, LEVER + 13))


@figure("safety-valve-fulcrum")
def safety_valve(canvas: Canvas, data: Data) -> str:
    """A lever safety valve in section, with its screwed fulcrum, valve and weight."""
    require(data["leverage"] > 1, "the weight to lie beyond the valve")
    view = canvas.view(1)
    _valve_body(view)
    _valve_lever(view)
    force(view, (0, -8), 90, push=True, length=40)
    leader(view, (2, -36), f"{data.given('p')}\nLoad {data.label('F')}", -30)
    force(view, (WEIGHT, -9), -90, data.label("W"), length=34)
    dimension(view, (-BORE, -92), (BORE, -92), data.given("D"), "below")
    dimension(view, (FULCRUM, LEVER + 18), (0, LEVER + 14), "$a$", "above")
    arm = f"{data.symbol('leverage')}$a$ = {data.text('leverage')}$a$"
    dimension(view, (FULCRUM, LEVER + 18), (WEIGHT, LEVER + 6), arm, "above")
    leader(view, (FULCRUM - 8, 35), "Fulcrum", 160)
    leader(view, (FULCRUM - 8, -16), data.label("d"), 165)
    return (
        f"A lever is pinned at one end to a post screwed into the valve's body. Steam at {data.text('p')} "
        f"pushes a valve of diameter {data.text('D')} up against it. A weight hangs at the far end, "
        f"{data.text('leverage')} times as far from the pin as the valve."
    )


@figure("set-screw-power")
def set_screw(canvas: Canvas, data: Data) -> str:
    """Section across a hub and its shaft, with the set screw that holds them together."""
    (D,) = data.sizes("D")
    view, d, hub = canvas.view(112 / D), min(data.size("d", 0.3 * D), 0.55 * D), 0.95 * D
    view.section(Circle(ORIGIN, hub), FALLING)
    shaft_section(view, D)
    neck = hub + 0.28 * D
    threaded_rod(view, (0, neck), -90, d, neck - 0.49 * D, (0, neck - 0.49 * D))
    top = neck + 0.75 * d
    head = rectangle(-0.55 * d, neck, 0.55 * d, top)
    view.part(head, fill=Fill.PAPER, pen=EDGE)
    for corner in (0, 1):  # crossed lines mark the flat of a square head
        view.line([head[corner], head[corner + 2]], THIN)
    view.centre_line((-hub, 0), (hub, 0))
    view.centre_line((0, -hub), (0, top))
    free = force(view, (0, D / 2), 0, length=hub * view.scale + 8)
    view.label(free, data.label("F"), 0, accent=True)
    moment(view, ORIGIN, hub + view.px(13), 165, 128, data.given("speed"))
    diameter(view, Circle(ORIGIN, D / 2), data.label("D"), "below")
    leader(view, (d / 2, hub + 0.14 * D), f"Set screw\n{data.label('d')}", 25)
    leader(view, (0.68 * D, -0.4 * D), "Hub", -25, dot=True)
    return (
        f"Section across a hub on a shaft of diameter {data.text('D')}, turning at {data.text('speed')}. A "
        f"radial set screw of diameter {data.label('d')} presses on the shaft, and holds the tangential "
        f"force {data.label('F')} at its surface."
    )
