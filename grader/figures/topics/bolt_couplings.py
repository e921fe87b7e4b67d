"""Flanged bolt couplings."""

from grader.figures.data import Data, require
from grader.figures.kit import (
    CENTRE,
    EDGE,
    FALLING,
    ORIGIN,
    RISING,
    RISING_FINE,
    Canvas,
    Circle,
    Fill,
    View,
    diameter,
    dimension,
    leader,
    moment,
    rectangle,
    spaced,
)
from grader.figures.parts import bolt, bolt_circle, flange_face, flange_section, shaft
from grader.figures.registry import figure


def _outside(circle: float, d: float) -> float:
    """The diameter of a flange that leaves a rim beyond its bolts."""
    return circle + max(3.2 * d, 0.17 * circle)


def _hub(circle: float, d: float) -> float:
    """The diameter of a hub that leaves room for the nuts."""
    return max(0.25 * circle, min(0.6 * circle, circle - 3 * d))


def _bolts(data: Data, count: str, size: str) -> str:
    return f"{data.text(count) if count in data else data.symbol(count)} bolts\n{data.label(size)}"


def _torque(view: View, data: Data, outside: float) -> None:
    moment(view, ORIGIN, outside / 2 + view.px(13), 132, 84, data.label("T"))


@figure("bolt-coupling-capacity")
def capacity(canvas: Canvas, data: Data) -> str:
    """Face view with every bolt on its circle, and a section of the two flanges."""
    n, (d, D) = data.parts("n"), data.sizes("d", "D")
    require(d < D / 2, "'d' to be less than half of 'D'")
    outside, hub = _outside(D, d), _hub(D, d)
    bore, scale = 0.56 * hub, 205 / outside

    face = canvas.view(scale, caption="Face view")
    flange_face(face, bore=bore, hub=hub, outside=outside)
    leader(face, bolt_circle(face, n, Circle(ORIGIN, D / 2), d), _bolts(data, "n", "d"), 50)
    _torque(face, data, outside)

    side = canvas.view(scale, caption="Section")
    thickness, length, end = max(1.1 * d, side.px(13)), side.px(38), side.px(58)
    for half, hatch in ((side, RISING), (side.frame(angle=180, flip=True), FALLING)):
        flange_section(
            half, bore=bore, hub=hub, outside=outside, thickness=thickness, length=length, hatch=hatch
        )
        shaft(half, 0, end, bore, ("square", "broken"))
        half.part(rectangle(0, 0.39 * bore, length, 0.59 * bore), fill=Fill.PAPER, pen=EDGE)
    side.centre_line((-end, 0), (end, 0))
    for y in (D / 2, -D / 2):
        bolt(side, (-thickness, y), 0, max(d, side.px(6)), 2 * thickness)
    tip = thickness + 1.2 * d + side.px(7)
    dimension(side, (tip, -D / 2), (tip, D / 2), data.label("D"), "right")
    return (
        f"Two shafts joined by flanges, in face view and in section. {n} bolts of diameter {data.text('d')} "
        f"are equally spaced on a circle of diameter {data.text('D')} and carry the torque {data.label('T')}."
    )


def _two_circle_face(canvas: Canvas, data: Data, d: float) -> tuple[View, Circle, Circle]:
    """The flange, dimensioned but still without bolts, and its outer and inner bolt circles."""
    D1, D2 = data.sizes("D1", "D2")
    require(D2 < D1, "'D2' to be less than 'D1'")
    require(d < D2 / 2, "the bolts' diameter to be less than half of 'D2'")
    outside, hub = _outside(D1, d), _hub(D2, d)
    view = canvas.view(255 / outside)
    flange_face(view, bore=0.56 * hub, hub=hub, outside=outside)
    outer, inner = Circle(ORIGIN, D1 / 2), Circle(ORIGIN, D2 / 2)
    diameter(view, inner, data.label("D2"), "below")
    diameter(view, outer, data.label("D1"), "below")
    _torque(view, data, outside)
    return view, outer, inner


def _equal_bolts(canvas: Canvas, data: Data, *, outer_known: bool = True) -> str:
    (d,) = data.sizes("d")
    view, outer, inner = _two_circle_face(canvas, data, d)
    if outer_known:
        leader(view, bolt_circle(view, data.parts("n1"), outer, d, 0), _bolts(data, "n1", "d"), 45)
    else:
        view.line(outer, CENTRE)
        leader(view, outer, _bolts(data, "n1", "d"), 45)
    leader(view, bolt_circle(view, data.parts("n2"), inner, d, 0), _bolts(data, "n2", "d"), -25)
    outer_bolts = f"{data.text('n1')} bolts" if outer_known else "a number of bolts still to be found"
    return (
        f"Face of a coupling flange under the torque {data.label('T')}. The outer circle, of diameter "
        f"{data.text('D1')}, has {outer_bolts}. The inner one, of diameter {data.text('D2')}, has "
        f"{data.text('n2')} bolts. Every bolt's diameter is {data.text('d')}."
    )


@figure("bolt-coupling-two-circles")
def two_circles(canvas: Canvas, data: Data) -> str:
    """Face view with equal bolts on two circles."""
    return _equal_bolts(canvas, data)


@figure("bolt-coupling-stresses")
def stresses(canvas: Canvas, data: Data) -> str:
    """Face view with equal bolts on two circles, and the given torque."""
    data.given("T")
    return _equal_bolts(canvas, data)


@figure("bolt-coupling-bolt-count")
def bolt_count(canvas: Canvas, data: Data) -> str:
    """Face view with two circles, of which the outer has its bolts in the solution only."""
    data.given("T")
    return _equal_bolts(canvas, data, outer_known=data.solved)


@figure("bolt-coupling-two-materials")
def two_materials(canvas: Canvas, data: Data) -> str:
    """Face view with two circles of bolts, told apart by size and shading."""
    d1, d2 = data.sizes("d1", "d2")
    view, outer, inner = _two_circle_face(canvas, data, max(d1, d2))
    # Small bolts are enlarged together, so that their shading shows and the larger stays the larger.
    enlarge = max(1, view.px(8) / min(d1, d2))
    kinds = (("1", outer, d1, d1 <= d2, 35), ("2", inner, d2, d1 > d2, -25))
    for kind, circle, d, smaller, toward in kinds:
        view.line(circle, CENTRE)
        shanks = [Circle(at, enlarge * d / 2) for at in spaced(data.parts(f"n{kind}"), circle.radius, 0)]
        for shank in shanks:
            view.part(
                shank,
                fill=Fill.INK if smaller else Fill.PAPER,
                pen=EDGE,
                hatch=None if smaller else RISING_FINE,
            )
        leader(view, shanks, f"{_bolts(data, f'n{kind}', f'd{kind}')}\n{data.given(f'G{kind}')}", toward)
    circles = (
        f"The {name} circle, of diameter {data.text(f'D{kind}')}, has {data.text(f'n{kind}')} bolts of "
        f"diameter {data.text(f'd{kind}')} and shear modulus {data.text(f'G{kind}')}."
        for name, kind in (("outer", 1), ("inner", 2))
    )
    return f"Face of a coupling flange with two kinds of bolt. {' '.join(circles)}"
