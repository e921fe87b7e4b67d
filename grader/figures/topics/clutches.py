"""The parts of a single plate clutch.

The design project shares these figures. There the torque and the shaft's diameter are steps, so no figure
may count on knowing them.
"""

import math

from grader.figures.data import Data, require
from grader.figures.kit import (
    CENTRE,
    EDGE,
    FALLING,
    FALLING_FINE,
    ORIGIN,
    RISING,
    RISING_FINE,
    THIN,
    Canvas,
    Circle,
    Corner,
    Fill,
    Point,
    View,
    arc,
    diameter,
    dimension,
    fit,
    force,
    leader,
    moment,
    polar,
    radius,
    rectangle,
    rounded,
    spaced,
    symmetric,
)
from grader.figures.parts import bolt, bolt_circle, rivet, rivet_plan, shaft, spring
from grader.figures.registry import figure

SPLINES = 6
TYPICAL_SHAFT = 30.0


def _splines(major: float, minor: float) -> list[Point]:
    """The outline of a splined shaft or bore, with a spline at the top."""
    tip, root = (math.degrees(math.asin(major / 4 / across)) for across in (major, minor))
    pitch = 360 / SPLINES
    return [
        point
        for middle in (90 + pitch * i for i in range(SPLINES))
        for point in arc(ORIGIN, major / 2, middle - tip, middle + tip)
        + arc(ORIGIN, minor / 2, middle + root, middle + pitch - root)
    ]


def _torque(view: View, data: Data, outside: float) -> None:
    reach = outside / 2 + view.px(12)
    moment(view, ORIGIN, reach, 152, 110)
    view.label(polar(reach, 122), data.label("T"), 100, gap=10, accent=True)


@figure("clutch-spline-shaft")
def spline_shaft(canvas: Canvas, data: Data) -> str:
    """A six-splined shaft in its hub, cut across and along."""
    D = data.size("D", TYPICAL_SHAFT)
    d, hub, length = data.size("d", 0.8 * D), 1.75 * D, 1.5 * D
    require(D / 2 < d < D, "'d' to lie between half of 'D' and 'D'")

    end = canvas.view(80 / D, caption="Cross-section")
    end.section(Circle(ORIGIN, hub / 2), FALLING)
    end.section(_splines(D, d), RISING_FINE)
    end.centre_cross(ORIGIN, hub / 2)
    dimension(end, (-D / 8, D / 2), (D / 8, D / 2), data.label("w"), "above")
    diameter(end, Circle(ORIGIN, d / 2), data.label("d"), "below")
    dimension(end, (D / 8, -D / 2), (D / 8, D / 2), data.label("D"), "right")
    _torque(end, data, hub)

    side = canvas.view(end.scale, caption="Hub on the shaft")
    reach = length / 2 + 0.3 * D
    shaft(side, -reach, reach, D)
    for half in side.halves():
        half.section(rectangle(-length / 2, D / 2, length / 2, hub / 2), FALLING)
        half.line([(side.px(7) - reach, d / 2), (reach - side.px(7), d / 2)], THIN)
    side.centre_line((-reach, 0), (reach, 0))
    dimension(side, (-length / 2, -hub / 2), (length / 2, -hub / 2), data.label("Lh"), "below")
    return (
        f"A shaft with six straight splines inside its hub, under the torque {data.label('T')}. Its major "
        f"diameter is {data.label('D')} and its minor diameter {data.label('d')}. Each spline has the width "
        f"{data.label('w')}, and the hub has the length {data.label('Lh')}."
    )


@figure("clutch-hub-rivets")
def hub_rivets(canvas: Canvas, data: Data) -> str:
    """Face view of a splined hub with its rivets, and a section through the plate."""
    n, D = data.parts("n"), data.size("D", TYPICAL_SHAFT)
    hub, rim, d = 1.75 * D, 3 * D, data.size("d", 0.16 * D)
    circle, shaft_symbol = Circle(ORIGIN, (hub + rim) / 4), data.symbol("D")
    require(d < (rim - hub) / 2, "'d' to fit between the hub and the rim of its flange")

    face = canvas.view(185 / rim, caption="Face view")
    face.part(Circle(ORIGIN, rim / 2), holes=[_splines(D, 0.8 * D)])
    face.line(Circle(ORIGIN, hub / 2), EDGE)
    face.line(circle, CENTRE)
    face.centre_cross(ORIGIN, rim / 2)
    rivets = [rivet_plan(face, at, d) for at in spaced(n, circle.radius)]
    diameter(face, Circle(ORIGIN, hub / 2), f"1.75{shaft_symbol}", "below")
    diameter(face, circle, data.label("Dp"), "below")
    diameter(face, Circle(ORIGIN, rim / 2), f"3{shaft_symbol}", "below")
    leader(face, rivets, f"{n} rivets\n{data.label('d')}", 55)
    _torque(face, data, rim)

    side = canvas.view(face.scale, caption="Section")
    web, plate, top, left, right = 0.17 * D, 0.11 * D, 1.85 * D, -0.45 * D, 1.05 * D
    outline = rounded(
        [
            (left, D / 2),
            (left, hub / 2),
            (0, hub / 2),
            (0, rim / 2),
            (web, rim / 2),
            (web, hub / 2, side.px(4)),
            (right, hub / 2),
            (right, D / 2),
        ]
    )
    side.part(rectangle(left, -D / 2, right, D / 2), pen=EDGE)
    for half in side.halves():
        half.section(outline, FALLING)
        half.section([(0, hub / 2), (-plate, hub / 2), *half.wavy((-plate, top), (0, top))], RISING_FINE)
        half.line([(left, 0.4 * D), (right, 0.4 * D)], THIN)
        rivet(half, (-plate, circle.radius), 0, d, plate + web)
    side.centre_line((left, 0), (right, 0))
    dimension(side, (right, -D / 2), (right, D / 2), data.label("D"), "right")
    leader(side, (0, 0.93 * top), "Plate", 25)
    leader(side, (0.75 * D, -hub / 2), "Hub", -60)
    return (
        f"A hub on a splined shaft of diameter {data.label('D')}, under the torque {data.label('T')}. "
        f"The clutch plate is fixed to one side of its flange by {n} rivets of diameter {data.label('d')}, "
        f"on a circle of diameter {data.label('Dp')} midway between the hub and the flange's rim."
    )


@figure("clutch-lining")
def lining(canvas: Canvas, data: Data) -> str:
    """The friction ring with its radii, and the lined plate gripped on both faces."""
    rm = data.size("rm", 120)
    r1, r2 = data.size("r1", 9 * rm / 8), data.size("r2", 7 * rm / 8)
    require(r2 < rm < r1, "'rm' to lie between 'r2' and 'r1'")

    # The ring has no room for its radii's values, so they go below it.
    radii = (("r1", r1, 55), ("rm", rm, -55), ("r2", r2, 235))
    found = [data.label(name) for name, _, _ in radii if name in data]
    face = canvas.view(118 / r1, caption="\n".join(found) or "One lining")
    face.part(Circle(ORIGIN, r1), holes=[Circle(ORIGIN, r2)])
    face.line(Circle(ORIGIN, rm), CENTRE)
    face.centre_cross(ORIGIN, r1)
    for name, size, angle in radii:
        radius(face, Circle(ORIGIN, size), data.symbol(name), angle)
    dimension(face, (-r1, 0), (-r2, 0), data.label("b"), "below")
    _torque(face, data, 2 * r1)

    side = canvas.view(face.scale, caption="Section")
    plate, lined, jaw, margin = side.px(2.5), side.px(9), side.px(22), side.px(7)
    hub, bore = 0.17 * r1, 0.09 * r1
    for half in side.halves():
        half.section(rectangle(-plate, hub, plate, r1), RISING_FINE, pen=EDGE)
        half.section(rectangle(-jaw, bore, jaw, hub), FALLING_FINE, pen=EDGE)
        for sign, hatch in ((-1, RISING), (1, FALLING)):
            half.part(rectangle(sign * plate, r2, sign * lined, r1), fill=Fill.ACCENT, pen=EDGE)
            inner, outer, foot = sign * lined, sign * jaw, r2 - 3 * margin
            edge = half.wavy((inner, foot), (outer, foot))
            half.section([*edge, (outer, r1 + margin), (inner, r1 + margin)], hatch)
    side.part(rectangle(-jaw, -bore, jaw, bore), pen=EDGE)
    side.centre_line((-jaw, 0), (jaw, 0))
    for y in (rm, -rm):
        for x, angle in ((-jaw, 0), (jaw, 180)):
            force(side, (x, y), angle, push=True, length=26)
    side.label((0, r1 + margin), f"{data.label('Wa')} in all", 90, accent=True)
    return (
        f"A ring of lining with outer radius {data.label('r1')}, inner radius {data.label('r2')}, "
        f"mean radius {data.label('rm')} and face width {data.label('b')}. In section, the plate has a "
        f"lining on each side and is gripped by the axial force {data.label('Wa')} to carry the torque "
        f"{data.label('T')}."
    )


def _ground_spring(view: View, length: float, mean: float, wire: float, turns: int, *, cut: bool) -> None:
    """An upright spring on y = 0, with half a wire ground off each end."""
    spring(view, (0, -wire / 2), 90, length=length + wire, mean=mean, wire=wire, turns=turns, cut=cut)
    reach, waste = (mean + wire) / 2, wire / 2 + view.px(1.5)
    for level, beyond in ((0, -waste), (length, length + waste)):
        corners = rectangle(-reach - view.px(2), level, reach + view.px(2), beyond)
        view.part(corners, fill=Fill.PAPER, pen=None)
        view.line([(-reach, level), (reach, level)], EDGE)


@figure("clutch-springs")
def springs(canvas: Canvas, data: Data) -> str:
    """One pressure spring, free and in section, and beside it the same spring under load."""
    (index,) = data.sizes("C")
    require(index > 2, "'C' to be more than 2")
    wire = data.size("dw", 4)
    mean, turns = index * wire, (data.parts("na") if "na" in data else 5) + 2
    # The given deflection would not suit a typical spring.
    delta = data.sizes("delta")[0] if "Lf" in data else 4 * wire
    free = data.size("Lf", turns * wire + 1.15 * delta)
    require(delta < free, "'delta' to be less than 'Lf'")
    outside, loaded = mean + wire, free - delta

    view = canvas.view(fit(outside, free, (100, 210)))
    apart, seat, spare = outside + view.px(122), view.px(10), view.px(8)
    _ground_spring(view, free, mean, wire, turns, cut=True)
    pressed = view.frame((apart, 0))
    _ground_spring(pressed, loaded, mean, wire, turns, cut=False)
    for each, caption, top in ((view, "Free", free), (pressed, "Loaded", loaded)):
        each.section(rectangle(-outside / 2 - spare, -seat, outside / 2 + spare, 0))
        each.centre_line((0, -seat), (0, top))
        each.label((0, -seat), caption, -90, gap=12)
    pressed.section(rectangle(-outside / 2 - spare, loaded, outside / 2 + spare, loaded + seat), FALLING)
    force(pressed, (0, loaded + seat), -90, data.label("Ws"), push=True)

    pitch = (free - 2 * wire) / (turns - 2)
    first = wire + pitch * ((turns - 2) // 2)
    dimension(view, (-mean / 2, first), (-mean / 2, first + pitch), data.label("pitch"), "left")
    dimension(view, (-outside / 2 - spare, 0), (-outside / 2, free), data.label("Lf"), "left")
    top_wires = (-mean / 2, free), (mean / 2, free - wire / 2)
    dimension(view, *top_wires, data.label("Dm"), "above")
    gap = (outside / 2 + view.px(18), 0)
    seat_edge = (apart - outside / 2 - spare, loaded)
    dimension(view, seat_edge, (outside / 2, free), data.label("delta"), "right", through=gap, upright=True)
    leader(view, Circle((mean / 2, wire + 0.5 * pitch), wire / 2), data.label("dw"), 50)
    return (
        f"A helical spring with ground ends, of wire diameter {data.label('dw')}, mean coil diameter "
        f"{data.label('Dm')}, pitch {data.label('pitch')} and free length {data.label('Lf')}. Beside it, "
        f"the load {data.label('Ws')} shortens it by {data.label('delta')}."
    )


@figure("clutch-flange-bolts")
def flange_bolts(canvas: Canvas, data: Data) -> str:
    """Face view of the driving flange, and a section through the flywheel bolted to it."""
    D = data.size("D", TYPICAL_SHAFT)
    db, circle = data.size("db", D / 4), Circle(ORIGIN, data.size("Dp", 4.5 * D) / 2)
    rim, boss, web = 7.5 * D, 2 * D, D / 2
    require(boss + 2 * db < 2 * circle.radius < rim - 2 * db, "the bolts to fit on the flange")

    face = canvas.view(205 / rim, caption="Driving flange")
    face.part(Circle(ORIGIN, rim / 2))
    face.line(Circle(ORIGIN, boss / 2), EDGE)
    face.section(Circle(ORIGIN, D / 2), RISING_FINE)
    face.centre_cross(ORIGIN, rim / 2)
    # Their number is an answer, so the question shows one bolt only.
    counted = "n" in data
    bolts = bolt_circle(face, data.parts("n") if counted else 1, circle, db)
    count = data.text("n") if counted else f"One of {data.symbol('n')}"
    diameter(face, circle, data.label("Dp"), "below")
    leader(face, bolts, f"{count} bolts\n{data.label('db')}", 60)
    _torque(face, data, rim)

    side = canvas.view(face.scale, caption="Section")
    top, back, end = 4.1 * D, -1.4 * D, -2.4 * D
    forging: list[Corner] = [
        (back, 0),
        (back, boss / 2, side.px(3)),
        (-web, boss / 2, side.px(5)),
        (-web, rim / 2),
        (0, rim / 2),
        (0, boss / 2),
        (web, boss / 2),
        (web, 0),
    ]
    side.section(symmetric(rounded(forging)))
    for half in side.halves():
        half.section([(web, boss / 2), (0, boss / 2), *half.wavy((0, top), (web, top))], FALLING)
    shaft(side, end, back, D, ("broken", "square"))
    side.centre_line((end, 0), (web, 0))
    bolt(side, (web, circle.radius), 180, db, 2 * web)
    if counted and data.parts("n") % 2 == 0:
        bolt(side, (web, -circle.radius), 180, db, 2 * web)
    dimension(side, (end, -D / 2), (end, D / 2), data.label("D"), "left")
    leader(side, (0, 0.97 * top), "Flywheel", 130)
    return (
        f"A flange on a shaft of diameter {data.label('D')}, with the flywheel bolted to its face. "
        f"{data.label('n')} bolts of size {data.label('db')} stand on a circle of diameter "
        f"{data.label('Dp')} and carry the torque {data.label('T')}."
    )
