"""Shafts that carry pulleys and gears. Lengths are to one scale and diameters to another, in page units."""

from dataclasses import dataclass

from grader.figures.data import Data
from grader.figures.kit import (
    EDGE,
    LOAD_THIN,
    ORIGIN,
    RISING_FINE,
    Canvas,
    Circle,
    Fill,
    View,
    diameter,
    dimension,
    force,
    rectangle,
)
from grader.figures.parts import Diagram, bearing, shaft
from grader.figures.parts.wheels import FACE, belt, gear_face, gear_section, pulley_face, pulley_section
from grader.figures.registry import figure
from grader.figures.topics.shafts import bore_ratio

SPAN = 320
SHAFT = 14
LARGEST, SMALLEST = 112, 54  # of a wheel
HOUSING = SHAFT / 2 + 18  # from the axis to the outside of a bearing


@dataclass(frozen=True)
class Layout:
    """Where two wheels sit between the bearings, and how large they are drawn."""

    places: tuple[float, float]
    diameters: tuple[float, float]

    @staticmethod
    def of(data: Data, first: str, second: str) -> "Layout":
        (a, b, c), sizes = data.sizes("a", "b", "c"), data.sizes(first, second)
        one, two = (max(SMALLEST, LARGEST * size / max(sizes)) for size in sizes)
        return Layout((SPAN * a / (a + b + c), SPAN * (a + b) / (a + b + c)), (one, two))


def _side_view(canvas: Canvas, data: Data, layout: Layout, names: str, *, gears: bool = False) -> View:
    """The shaft with its bearings and wheels, which take their `names` from left to right."""
    view = canvas.view(1)
    shaft(view, -15, SPAN + 15, SHAFT, ("square", "square"))
    for end_of_span in (0, SPAN):
        bearing(view, end_of_span, SHAFT)
    for x, D in zip(layout.places, layout.diameters, strict=True):
        (gear_section if gears else pulley_section)(view, x, D, SHAFT)
    view.centre_line((-15, 0), (SPAN + 15, 0))
    heights = (HOUSING, *(D / 2 + 3 * gears for D in layout.diameters), HOUSING)
    stations = list(zip((0, *layout.places, SPAN), heights, strict=True))
    for name, station in zip(names, stations, strict=True):
        view.label(station, name, 90, gap=3)
    feet = [(x, -height) for x, height in stations]
    for name, start, end in zip("abc", feet, feet[1:], strict=False):
        dimension(view, start, end, data.label(name), "below")
    return view


def _plane(
    canvas: Canvas,
    data: Data,
    layout: Layout,
    caption: str,
    *,
    loads: tuple[str, str],
    reactions: tuple[str, str],
    moments: tuple[str, str],
    greatest: float,
) -> None:
    """The forces in one plane, over its bending moment diagram. An empty label means no load."""
    beam = canvas.view(1, below=True)
    beam.line([ORIGIN, (SPAN, 0)])
    for x, label in zip(layout.places, loads, strict=True):
        if label:
            force(beam, (x, 0), -90, label, push=True, length=24)
    for x, name in zip((0, SPAN), reactions, strict=True):
        force(beam, (x, 0), 90, data.label(name), push=True, length=22)

    diagram = Diagram.spanning(canvas.view(1, caption=caption, below=True), [greatest], 48)
    peaks = [(x, data[name]) for x, name in zip(layout.places, moments, strict=True)]
    diagram.area([ORIGIN, *peaks, (SPAN, 0)])
    for peak, name, toward in zip(peaks, moments, (125, 55), strict=True):
        diagram.curve([(peak[0], 0), peak], LOAD_THIN)
        diagram.mark(peak, data.label(name), toward)


def _two_planes(
    canvas: Canvas, data: Data, layout: Layout, vertical: tuple[str, str], horizontal: tuple[str, str]
) -> str:
    """Both planes' forces and moments, to one scale, for wheels B and C between bearings A and D."""
    greatest = max(data[f"M{wheel}_{plane}"] for wheel in "BC" for plane in "vh")
    words = []
    for plane, loads in (("vertical", vertical), ("horizontal", horizontal)):
        at_b, at_c = f"MB_{plane[0]}", f"MC_{plane[0]}"
        first, second = (data.label(name) if name else "" for name in loads)
        _plane(
            canvas,
            data,
            layout,
            f"Forces and bending moment, {plane} plane",
            loads=(first, second),
            reactions=(f"RA_{plane[0]}", f"RD_{plane[0]}"),
            moments=(at_b, at_c),
            greatest=greatest,
        )
        words.append(f"In the {plane} plane the moment is {data.text(at_b)} at B and {data.text(at_c)} at C.")
    return " ".join(words)


def _spacing(data: Data, wheels: str) -> str:
    return (
        f"A shaft with two {wheels} between its bearings. From left to right the distances are "
        f"{data.text('a')}, {data.text('b')} and {data.text('c')}."
    )


def _belted_pulley(
    view: View, D: float, d: float, angle: float, pulls: tuple[str, str], bore: float = 0
) -> None:
    """A pulley's face with its belt. The first of the `pulls` turns it anticlockwise."""
    pulley_face(view, D, d, bore=bore)
    for end, label in zip(belt(view, D, angle, 0.4 * D), pulls, strict=True):
        force(view, end, angle, label, length=30)


@figure("shaft-belts-two-planes")
def belts_two_planes(canvas: Canvas, data: Data) -> str:
    """Shaft layout with both pulleys' end views, or in the solution with both planes' bending moments."""
    layout = Layout.of(data, "DB", "DC")
    _side_view(canvas, data, layout, "ABCD")
    if data.solved:
        return f"{_spacing(data, 'pulleys')} {_two_planes(canvas, data, layout, ('FB', ''), ('', 'FC'))}"
    ends = (("B", -90, (data.given("F1"), data.symbol("F2"))), ("C", 0, ("$F_4$", "$F_3$")))
    for (name, angle, pulls), D in zip(ends, layout.diameters, strict=True):
        first = name == "B"
        view = canvas.view(1, caption=f"Pulley {name}, seen from A", below=first, aligned=not first)
        _belted_pulley(view, D, SHAFT, angle, pulls)
        diameter(view, Circle(ORIGIN, D / 2), data.label(f"D{name}"), "above")
    return (
        f"{_spacing(data, 'pulleys')} The belt on B, of diameter {data.text('DB')}, pulls down with "
        f"{data.text('F1')} in its tight side. The belt on C, of diameter {data.text('DC')}, pulls sideways."
    )


@figure("shaft-belts-one-plane")
def belts_one_plane(canvas: Canvas, data: Data) -> str:
    """Shaft layout with both belts pulling down, and in the solution the bending moment diagram."""
    layout = Layout.of(data, "D1", "D2")
    _side_view(canvas, data, layout, "A12B")
    if data.solved:
        _plane(
            canvas,
            data,
            layout,
            "Forces and bending moment",
            loads=(data.label("W1"), data.label("W2")),
            reactions=("RA", "RB"),
            moments=("M1", "M2"),
            greatest=data["M"],
        )
        moments = f"{data.text('M1')} at pulley 1 and {data.text('M2')} at pulley 2"
        return f"{_spacing(data, 'pulleys')} The bending moment is {moments}."
    ends = (("1", ("Tight", "Slack")), ("2", ("Slack", "Tight")))
    for (name, pulls), D in zip(ends, layout.diameters, strict=True):
        first = name == "1"
        caption = f"Pulley {name}, {data.given(f'm{name}')}"
        view = canvas.view(1, caption=caption, below=first, aligned=not first)
        _belted_pulley(view, D, SHAFT, -90, pulls)
        diameter(view, Circle(ORIGIN, D / 2), data.label(f"D{name}"), "above")
    return (
        f"{_spacing(data, 'pulleys')} Their diameters are {data.text('D1')} and {data.text('D2')}, and both "
        "belts pull straight down."
    )


@figure("gear-shaft-asme")
def gear_shaft(canvas: Canvas, data: Data) -> str:
    """Shaft layout with both gears' tooth forces, or in the solution with both planes' bending moments."""
    layout = Layout.of(data, "DB", "DC")
    _side_view(canvas, data, layout, "ABCD", gears=True)
    if data.solved:
        planes = _two_planes(canvas, data, layout, ("FtB", "FrC"), ("FrB", "FtC"))
        return f"{_spacing(data, 'spur gears')} {planes}"
    DB, DC = layout.diameters
    b = canvas.view(1, caption="Gear B, seen from A", below=True, aligned=False)
    gear_face(b, DB, SHAFT)
    force(b, (-DB / 2, 0), -90, data.given("FtB"), length=DB / 2 + 12)
    force(b, (-DB / 2, 0), 0, data.symbol("FrB"), push=True, length=32)
    diameter(b, Circle(ORIGIN, DB / 2), data.label("DB"), "above")
    c = canvas.view(1, caption="Gear C, seen from A")
    gear_face(c, DC, SHAFT)
    force(c, (0, DC / 2), 0, data.symbol("FtC"), length=DC / 2 + 12)
    force(c, (0, DC / 2), -90, data.symbol("FrC"), push=True, length=32)
    diameter(c, Circle(ORIGIN, DC / 2), data.label("DC"), "below")
    return (
        f"{_spacing(data, 'spur gears')} Gear B, of pitch diameter {data.text('DB')}, meshes at its left: "
        f"its tangential force of {data.text('FtB')} points down and its radial force to the right. Gear C, "
        f"of pitch diameter {data.text('DC')}, meshes at the top: its tangential force points to the right "
        "and its radial force down."
    )


@figure("overhung-pulley-shaft")
def overhung_pulley(canvas: Canvas, data: Data) -> str:
    """A hollow shaft in section with its overhung pulley, and the pulley's end view with the belt."""
    (real, overhang), k = data.sizes("D", "a"), bore_ratio(data)
    D, d = 140, 28
    a = min(110, max(62, D * overhang / real))
    side = canvas.view(1, caption="Section")
    end = a + FACE / 2 + 4
    side.part(rectangle(-48, -d / 2, end, d / 2), fill=Fill.PAPER, pen=None)
    side.line([(end, -d / 2), (end, d / 2)], EDGE)
    side.line(side.wavy((-48, -d / 2), (-48, d / 2)), EDGE)
    for half in side.halves():
        half.section(rectangle(-48, k * d / 2, end, d / 2), RISING_FINE, pen=None)
        for y in (k * d / 2, d / 2):
            half.line([(-48, y), (end, y)], EDGE)
    bearing(side, 0, d)
    pulley_section(side, a, D, d)
    side.centre_line((-48, 0), (end, 0))
    pulls = " + ".join(data.symbol(name) for name in ("F1", "F2", "W"))
    force(side, (a, -D / 2), -90, pulls, length=30)
    dimension(side, (0, d / 2 + 18), (a, D / 2), data.label("a"), "above")
    dimension(side, (-48, -d / 2), (-48, d / 2), data.label("do"), "left")

    face = canvas.view(1, caption="End view")
    _belted_pulley(face, D, d, -90, (data.given("F1"), data.given("F2")), k * d)
    force(face, (0, -d / 2), -90, data.given("W"), length=D / 2 + 24)
    diameter(face, Circle(ORIGIN, D / 2), data.label("D"), "above")
    return (
        f"A hollow shaft with a pulley of diameter {data.text('D')} and weight {data.text('W')}, "
        f"{data.text('a')} outside its bearing. The belt pulls down with {data.text('F1')} "
        f"and {data.text('F2')}."
    )
