"""Fastenings and locking devices for a student to recognise, so none is named.

Each is drawn along x in a frame that points up the page, in units of the bolt's diameter.
"""

from grader.figures.data import Data
from grader.figures.kit import (
    EDGE,
    FALLING,
    HIDDEN,
    ORIGIN,
    RISING,
    THIN,
    Canvas,
    Circle,
    Fill,
    Hatch,
    View,
    arc,
    rectangle,
    symmetric,
)
from grader.figures.parts import (
    bolt,
    hexagon_plan,
    hexagon_side,
    nut,
    screw,
    shaft_section,
    stud,
    tapped_hole,
    threaded_rod,
)
from grader.figures.parts.fasteners import CORNERS, NUT
from grader.figures.registry import figure

HOLE = 0.58  # radius of a clearance hole


def _upright(canvas: Canvas, scale: float) -> View:
    return canvas.view(scale).frame(angle=90)


def _plate(
    view: View, low: float, high: float, hatch: Hatch, *, half: float = 2.8, hole: bool = True
) -> None:
    """A part in section, broken off on both sides."""
    sides = view.wavy((low, half), (high, half)), view.wavy((high, -half), (low, -half))
    view.section(sides[0] + sides[1], hatch, pen=None)
    for x, side in zip((low, high), sides, strict=True):
        view.line([(x, -half), (x, half)])
        view.line(side, THIN)
    if hole:
        view.part(rectangle(low, -HOLE, high, HOLE), fill=Fill.PAPER, pen=EDGE)


def _cover_on_casting(canvas: Canvas) -> View:
    view = _upright(canvas, 36)
    _plate(view, -2.6, 0, FALLING, hole=False)
    _plate(view, 0, 1.2, RISING)
    tapped_hole(view, ORIGIN, 180, 1, 1.65)
    return view


@figure("concept-through-bolt")
def through_bolt(canvas: Canvas, data: Data) -> str:
    """A through bolt in two plates, unnamed."""
    view = _upright(canvas, 36)
    _plate(view, -1.3, 0, FALLING)
    _plate(view, 0, 1.3, RISING)
    bolt(view, (-1.3, 0), 0, 1, 2.6)
    return (
        "Section of two plates with a plain hole in each. A fastener passes both holes with clearance. It "
        "has a hexagon head under the lower plate and a nut on the upper one."
    )


@figure("concept-tap-bolt")
def tap_bolt(canvas: Canvas, data: Data) -> str:
    """A tap bolt that holds a cover to a casting, unnamed."""
    screw(_cover_on_casting(canvas), (1.2, 0), 180, 1, 2.45, 1.7)
    return (
        "Section of a cover on a casting. A fastener with a hexagon head passes a plain hole in the cover "
        "and screws into a blind, threaded hole in the casting. Its head presses on the cover. It has no nut."
    )


@figure("concept-stud")
def cover_stud(canvas: Canvas, data: Data) -> str:
    """A stud that holds a cover to a casting, unnamed."""
    stud(_cover_on_casting(canvas), ORIGIN, 0, 1, 1.2, 1.25)
    return (
        "Section of a cover on a casting. A headless rod is threaded at both ends. One end is screwed into "
        "a blind hole in the casting. The other passes a plain hole in the cover and carries a nut."
    )


@figure("concept-set-screw")
def set_screw(canvas: Canvas, data: Data) -> str:
    """A set screw in a hub, bearing on the shaft, unnamed."""
    view, bore, hub, top = _upright(canvas, 22), 2, 3.9, 4.6
    view.section(Circle(ORIGIN, hub), FALLING, holes=[Circle(ORIGIN, bore)])
    shaft_section(view, 2 * bore)
    view.part(rectangle(bore, -0.5, bore + 0.2, 0.5), fill=Fill.PAPER, pen=EDGE)
    threaded_rod(view, (bore, 0), 0, 1, top - bore + 0.1, (top - bore, 0))
    view.part(symmetric([(top, 0.6), (top + 0.8, 0.6), (top + 0.9, 0.45)]), fill=Fill.PAPER, pen=EDGE)
    for side in view.halves():
        side.line([(top, -0.6), (top + 0.8, 0.6)], THIN)  # the sign for a flat face
    view.centre_line((-hub, 0), (top + 0.9, 0))
    view.centre_line((0, -hub), (0, hub))
    return (
        "Section across a hub on a shaft. A fastener runs radially in a threaded hole in the hub, and its "
        "point presses on the shaft. Its head stands clear of the hub."
    )


def _bolt_end(view: View, height: float) -> None:
    """The end of a bolt that stands `height` above its plate."""
    threaded_rod(view, (-1.1, 0), 0, 1, height + 1.1, (0, height + 0.4))
    # The shank is broken off below the plate.
    view.part([(-1.2, -0.55), *view.wavy((-1, -0.55), (-1, 0.55)), (-1.2, 0.55)], fill=Fill.PAPER, pen=None)
    view.line(view.wavy((-1, -0.5), (-1, 0.5)), THIN)


def _seat(canvas: Canvas, height: float) -> View:
    view = _upright(canvas, 54)
    _plate(view, -0.7, 0, RISING, half=1.6)
    _bolt_end(view, height)
    return view


@figure("concept-jam-nut")
def jam_nut(canvas: Canvas, data: Data) -> str:
    """A jam nut under an ordinary nut, unnamed."""
    view = _seat(canvas, 1.75)
    hexagon_side(view, ORIGIN, 0, 1, 0.5)
    nut(view, (0.5, 0), 0, 1)
    view.centre_line((-1, 0), (1.75, 0))
    return (
        "The end of a bolt with two plain hexagon nuts, tightened against each other. The lower one is "
        "about half as thick as the upper."
    )


@figure("concept-castle-nut")
def castle_nut(canvas: Canvas, data: Data) -> str:
    """A castle nut and its split pin in side view and plan, unnamed."""
    view, crown, top, slot, pin = _seat(canvas, 1.55), 0.7, 1.25, 0.12, 0.085
    nut(view, ORIGIN, 0, 1)
    for side in view.halves():
        side.part(rectangle(NUT, slot, top, 0.54), fill=Fill.PAPER, pen=EDGE)
        side.part(rectangle(NUT, 0.64, top, crown), fill=Fill.PAPER, pen=EDGE)
        side.line([(NUT + 0.06, 0.54), (NUT + 0.06, 0.64)], EDGE)
    view.part(Circle((1.03, 0), pin), pen=EDGE)
    view.centre_line((-1, 0), (1.55, 0))

    plan = canvas.view(view.scale, aligned=False).frame(angle=90)
    hexagon_plan(plan, ORIGIN, 1, 30)
    plan.line(Circle(ORIGIN, crown), EDGE)
    for angle in range(0, 360, 60):
        for side in plan.frame(angle=angle).halves():
            side.line([(0.485, slot), (0.69, slot)], EDGE)
    for side in plan.halves():
        leg = [(0, 0), (0.82, 0), (1.12, 0.3), (1.06, 0.36), (0.785, pin), (0, pin)]
        side.part(leg, pen=EDGE)
        side.part(rectangle(-0.8, 0, 0, pin), pen=EDGE)
    plan.part(Circle((-0.92, 0), 0.18), holes=[Circle((-0.92, 0), 0.18 - pin)], pen=EDGE)
    plan.part(Circle(ORIGIN, 0.5), fill=Fill.PAPER, pen=EDGE)
    for side in plan.halves():
        side.line([(-0.49, pin), (0.49, pin)], HIDDEN)
    return (
        "Side view and plan of a hexagon nut topped by a round crown with six slots. A pin passes two of the "
        "slots and a hole in the bolt, and its two legs are bent apart."
    )


@figure("concept-sawn-nut")
def sawn_nut(canvas: Canvas, data: Data) -> str:
    """A sawn nut with the small screw that closes its cut, unnamed."""
    view, height, offset = _seat(canvas, 1.5), 1.15, -0.69
    hexagon_side(view, ORIGIN, 0, 1, height)
    cut = [(0.68, -CORNERS - 0.02), (0.68, 0), (0.79, 0), (0.79, -CORNERS - 0.02)]
    view.part(cut, fill=Fill.PAPER, pen=None)
    view.line(cut, EDGE)
    view.part(rectangle(0.68, -0.5, 0.79, 0), pen=EDGE)
    small = view.frame((0, offset))
    small.line(symmetric([(height, 0.08), (0.3, 0.08)]), HIDDEN)
    small.part(rectangle(0.68, -0.08, 0.79, 0.08), pen=EDGE)
    head = [(height - 0.03, 0.14), (height + 0.17, 0.14), (height + 0.17, 0.025), (height + 0.09, 0.025)]
    small.part(symmetric(head), pen=EDGE)
    view.centre_line((-1, 0), (1.5, 0))
    return (
        "A single thick hexagon nut with a narrow slit cut halfway across it, at right angles to the bolt. A "
        "small screw beside the bolt draws the two sides of the slit together."
    )


@figure("concept-ring-nut")
def ring_nut(canvas: Canvas, data: Data) -> str:
    """A ring (Penn) nut in its recess, with its set screw, unnamed."""
    view, depth, neck = _upright(canvas, 54), 0.7, 0.62
    broken, faces = view.wavy((-0.7, 1.7), (depth, 1.7)), [(depth, -1.6), (-0.7, -1.6)]
    view.section(broken + faces, pen=None)
    view.line([broken[-1], *faces, broken[0]])
    view.line(broken, THIN)
    view.part(symmetric([(-0.7, HOLE), (0, HOLE), (0, 0.79), (depth, 0.79)]), fill=Fill.PAPER, pen=EDGE)
    _bolt_end(view, 1.85)
    groove = [(0.17, 0.74), *arc((0.35, 0.74), 0.18, 180, 360)[1:-1], (0.53, 0.74)]
    collar = [(0, 0.74), *((x, max(y, neck)) for x, y in groove), (depth + 0.06, 0.74)]
    view.part(symmetric(collar), fill=Fill.PAPER, pen=EDGE)
    for x in (0.17, 0.53):
        view.line([(x, -0.74), (x, 0.74)], THIN)
    hexagon_side(view, (depth + 0.06, 0), 0, 1, 0.75)
    screw(view, (0.35, -1.82), 90, 0.3, 1.82 - neck, 1.82 - neck)
    view.centre_line((-1, 0), (1.85, 0))
    return (
        "A nut whose upper part is a hexagon. Its lower part is round and sits in a recess in the clamped "
        "part. A small screw enters from the side, and its point bears in a groove in the round part."
    )
