"""The whole single plate clutch.

Lengths are in shaft diameters, with x = 0 on the flywheel's friction face. The plates are drawn thicker than
they are, or they would be mere lines.
"""

from grader.figures.data import Data, require
from grader.figures.kit import (
    EDGE,
    FALLING,
    FALLING_FINE,
    RISING,
    RISING_FINE,
    THIN,
    Canvas,
    Corner,
    Fill,
    View,
    dimension,
    leader,
    rectangle,
    rounded,
    torque,
)
from grader.figures.parts import bolt, rivet, shaft, spring, stud
from grader.figures.registry import figure

SCALE = 35
MARGIN = 1.15  # of the flywheel and the pressure plate over the clutch plate

# Faces along the axis, from left to right.
START, BOSS, FLANGE, JOINT, RECESS = -4.1, -3.0, -1.3, -0.8, -0.3
BUSH = RECESS - 2.25
PLATE, PLATE_BACK, PRESSURE, PRESSURE_BACK = 0.18, 0.32, 0.5, 0.78
HUB, HUB_END, COVER, COVER_BACK = -0.12, 1.38, 1.95, 2.1
GROOVE, GROOVE_END, SLEEVE_END, END = 2.5, 2.8, 3.0, 3.8

# Radii.
PILOT, BUSH_RIM, HUB_RIM, BOSS_RIM, SLEEVE_BORE, SLEEVE_RIM = 0.4, 0.625, 0.875, 1.0, 1.0, 1.25
RIVETS, HUB_FLANGE, BOLTS, FLANGE_RIM = 1.19, 1.5, 2.25, 3.75
COLLAR = 1.5

# The cone of the pressure plate: inwards on its face, then outwards on its back.
DISH_FRONT = [(PRESSURE, 2.2), (PRESSURE + 0.3, 1.7)]
DISH_BACK = [(PRESSURE_BACK + 0.3, 1.78), (PRESSURE_BACK, 2.28)]


def _plate_radius(data: Data) -> float:
    """In shaft diameters, and no further from the usual than the page has room for."""
    D = data.size("D", 30)
    d1 = data.size("d1", 9 * D)
    require(d1 > 5 * D, "'d1' to be more than five times 'D'")
    return min(max(d1 / D / 2, 3.6), 5.2)


def _mean(plate: float) -> float:
    return plate * 8 / 9


def _inner(plate: float) -> float:
    return plate * 7 / 9


def _springs_and_studs(view: View, plate: float, *, cut: bool) -> None:
    at = (PRESSURE_BACK, _mean(plate) - 0.1)
    spring(view, at, 0, length=COVER - PRESSURE_BACK, mean=0.62, wire=0.11, turns=6, cut=cut)
    level = plate * (1 + MARGIN) / 2
    stud(view, (0, level), 0, 0.2, COVER_BACK, 0.45)


def _cut_half(view: View, plate: float) -> None:
    """Everything above the axis but the driven shaft, in section."""
    rim, step = MARGIN * plate, _inner(plate) - 0.12
    driving: list[Corner] = [
        (BOSS, 0),
        (BOSS, BOSS_RIM, 0.1),
        (FLANGE, BOSS_RIM, 0.2),
        (FLANGE, FLANGE_RIM),
        (JOINT, FLANGE_RIM),
        (JOINT, BOSS_RIM),
        (RECESS, BOSS_RIM),
        (RECESS, BUSH_RIM),
        (BUSH, BUSH_RIM),
        (BUSH, 0),
    ]
    view.section(rounded(driving), RISING, pen=None)
    view.line(rounded(driving))
    flywheel = [(JOINT, BOSS_RIM), (JOINT, rim), (0, rim), (0, step), (RECESS, step), (RECESS, BOSS_RIM)]
    view.section(flywheel, FALLING)
    view.section(rectangle(BUSH, PILOT, RECESS, BUSH_RIM), FALLING_FINE, pen=EDGE)
    bolt(view, (RECESS, BOLTS), 180, 0.25, RECESS - FLANGE)

    hub = [
        (HUB, 0.5),
        (HUB, HUB_RIM),
        (PLATE_BACK, HUB_RIM),
        (PLATE_BACK, HUB_FLANGE),
        (PRESSURE, HUB_FLANGE),
    ]
    view.section([*hub, (PRESSURE, HUB_RIM), (HUB_END, HUB_RIM), (HUB_END, 0.5)], FALLING_FINE, pen=EDGE)
    view.section(rectangle(PLATE, HUB_RIM, PLATE_BACK, plate), RISING_FINE, pen=EDGE)
    rivet(view, (PLATE, RIVETS), 0, 0.15, PRESSURE - PLATE)
    _linings(view, _inner(plate), plate)

    # The pressure plate is dished to clear the rivets, and runs on into its sleeve.
    pressure = [
        (PRESSURE, rim),
        *DISH_FRONT,
        (DISH_FRONT[-1][0], SLEEVE_BORE),
        (SLEEVE_END, SLEEVE_BORE),
        (SLEEVE_END, COLLAR),
        (GROOVE_END, COLLAR),
        (GROOVE_END, SLEEVE_RIM),
        (GROOVE, SLEEVE_RIM),
        (GROOVE, COLLAR),
        (GROOVE - 0.2, COLLAR),
        (GROOVE - 0.2, SLEEVE_RIM),
        (DISH_BACK[0][0], SLEEVE_RIM),
        *DISH_BACK,
        (PRESSURE_BACK, rim),
    ]
    view.section(pressure, RISING)
    view.section(rectangle(COVER, COLLAR + 0.15, COVER_BACK, rim), FALLING_FINE, pen=EDGE)
    _springs_and_studs(view, plate, cut=True)


def _linings(view: View, inner: float, outer: float) -> None:
    for left, right in ((0, PLATE), (PLATE_BACK, PRESSURE)):
        view.part(rectangle(left, inner, right, outer), fill=Fill.ACCENT, pen=EDGE)


def _outside_half(view: View, plate: float) -> None:
    """Everything above the axis but the shafts, seen from outside."""
    rim = MARGIN * plate
    drums = [
        (BOSS, FLANGE, BOSS_RIM),
        (FLANGE, JOINT, FLANGE_RIM),
        (PLATE, PLATE_BACK, plate),
        (PRESSURE_BACK, SLEEVE_END, SLEEVE_RIM),
        (GROOVE - 0.2, GROOVE, COLLAR),
        (GROOVE_END, SLEEVE_END, COLLAR),
    ]
    for left, right, size in drums:
        view.part(rectangle(left, 0, right, size), pen=EDGE)
    view.part([(PRESSURE_BACK, 0), *reversed(DISH_BACK), (DISH_BACK[0][0], 0)], pen=EDGE)
    _linings(view, 0, plate)
    _springs_and_studs(view, plate, cut=False)
    for left, right in ((JOINT, 0), (PRESSURE, PRESSURE_BACK), (COVER, COVER_BACK)):
        view.part(rectangle(left, 0, right, rim), pen=EDGE)


def _shafts(view: View) -> None:
    shaft(view, START, BOSS, 1, ("broken", "square"))
    shaft(view, BUSH + 0.15, RECESS + 0.08, 2 * PILOT, ("square", "open"))
    shaft(view, RECESS + 0.08, END, 1, ("square", "broken"))
    for half in view.halves():
        half.line([(RECESS + 0.08, PILOT), (COVER, PILOT), (COVER + 0.3, 0.5)], THIN)


def _name_parts(view: View, plate: float, plate_note: str) -> None:
    rim = MARGIN * plate
    notes = [
        ("Pilot bush", (BUSH + 0.5, (PILOT + BUSH_RIM) / 2), 115),
        ("Driving\nflange", (FLANGE + 0.2, 3.1), 165),
        ("Flywheel", (JOINT + 0.15, plate), 165),
        ("Pressure plate", (PRESSURE_BACK - 0.12, rim - 0.08), 50),
        (plate_note, (PLATE + 0.07, plate - 0.05), 120),
        ("Spring", (COVER - 0.3, _mean(plate) - 0.35), -15),
        ("Sleeve", (SLEEVE_END - 0.1, COLLAR - 0.15), 60),
    ]
    for text, at, toward in notes:
        leader(view, at, text, toward, dot=True)


@figure("single-plate-clutch")
def whole(canvas: Canvas, data: Data) -> str:
    """Full section of a single plate clutch with its parts named."""
    plate = _plate_radius(data)
    view = canvas.view(SCALE, caption="Section, with the thin parts drawn thicker")
    for half in view.halves():
        _cut_half(half, plate)
    _shafts(view)
    view.centre_line((START, 0), (END, 0))
    torque(view, (START + 0.55, 0), 1, data.symbol("T"))
    _name_parts(view, plate, "Clutch plate")
    notes = [
        ("Flange bolt", (FLANGE - 0.15, -BOLTS), 200),
        ("Lining", (PLATE / 2, -_mean(plate)), 195),
        ("Splined\nshaft", (END - 0.4, -0.3), -70),
        ("Hub", (HUB_END - 0.15, -0.7), -45),
        ("Cover", (COVER_BACK - 0.07, -_inner(plate)), -20),
    ]
    for text, at, toward in notes:
        leader(view, at, text, toward, dot=True)
    return (
        "Section of a single plate clutch. A flange on the driving shaft is bolted to the flywheel. Springs "
        "behind the pressure plate grip the lined clutch plate against the flywheel. The clutch plate is "
        "riveted to a hub on the splined shaft, whose end runs in a pilot bush. A sleeve draws the pressure "
        "plate back."
    )


@figure("clutch-proportions")
def proportions(canvas: Canvas, data: Data) -> str:
    """Half section of a single plate clutch, with its parts named and its main diameters."""
    plate = _plate_radius(data)
    rim = MARGIN * plate
    view = canvas.view(SCALE, caption="Half section, with the thin parts drawn thicker")
    upper, lower = view.halves()
    _cut_half(upper, plate)
    _shafts(view)
    _outside_half(lower, plate)
    view.centre_line((START, 0), (END, 0))
    for x, size, text in (
        (END, 0.5, data.label("D")),
        (GROOVE_END, SLEEVE_RIM, data.symbol("d_sleeve")),
        (PRESSURE, plate, data.label("d1")),
    ):
        dimension(view, (x, -size), (x, size), text, "right")
    for x, size, name in ((FLANGE, FLANGE_RIM, "d_flange"), (JOINT, rim, "d_pressure")):
        dimension(view, (x, -size), (x, size), data.label(name), "left")
    _name_parts(view, plate, f"Plate, {data.label('tc')}")
    leader(view, (PLATE / 2, -_mean(plate)), "Lining", 200, dot=True)
    return (
        "Half section of a single plate clutch. From the left come the driving flange with its pilot bush, "
        "the flywheel, the lined plate, the pressure plate with its sleeve, and the springs. The shaft's "
        f"diameter is {data.label('D')}. The plate's is {data.label('d1')}, and its thickness "
        f"{data.label('tc')}."
    )
