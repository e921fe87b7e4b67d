"""Bolted covers of cylinders and vessels, and the stays of a flat boiler plate."""

from dataclasses import dataclass, replace

from grader.figures.data import Data, require
from grader.figures.kit import (
    CENTRE,
    EDGE,
    FALLING,
    HIDDEN,
    LOAD_THIN,
    ORIGIN,
    OUTLINE,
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
    dimension,
    distributed,
    fit,
    leader,
    polar,
    rectangle,
    rounded,
    spaced,
)
from grader.figures.parts import (
    Diagram,
    bolt,
    bolt_circle,
    hexagon_plan,
    nut,
    shaft,
    stud,
    tapped_hole,
    threaded_rod,
    washer,
)
from grader.figures.registry import figure


@dataclass(frozen=True)
class Cover:
    """A flat cover on an upright flanged cylinder. The origin is the centre of the flange's face."""

    bore: float
    wall: float
    d: float
    hole: float
    plate: float
    flange: float
    gasket: float = 0
    studs: bool = False

    @property
    def circle(self) -> float:
        """The radius of the pitch circle."""
        return self.bore / 2 + self.wall + 1.5 * self.hole

    @property
    def edge(self) -> float:
        return self.circle + 1.5 * self.hole

    @property
    def top(self) -> float:
        return self.gasket + self.plate

    @property
    def tip(self) -> float:
        """The height of the fasteners' ends."""
        return self.top + 1.2 * self.d


def _cover(data: Data, *, studs: bool = False, gasket: bool = False) -> Cover:
    """To the sizes that are known, and in usual proportions otherwise."""
    (D,) = data.sizes("D")
    d = data.size("d", D / 13)
    hole = data.size("d1", 1.12 * d)
    require(d <= hole < D, "'d1' to be at least 'd', and both less than 'D'")
    flange = 2.1 * d if studs else 1.3 * d
    return Cover(D, data.size("t", 0.8 * d), d, hole, 1.2 * d, flange, 0.25 * d if gasket else 0, studs)


def _fastener(side: View, cover: Cover) -> None:
    x, half, d = cover.circle, cover.hole / 2, cover.d
    side.part(rectangle(x - half, cover.gasket, x + half, cover.top), fill=Fill.PAPER, pen=EDGE)
    if cover.studs:
        tapped_hole(side, (x, 0), -90, d, 1.25 * d)
        stud(side, (x, 0), 90, d, cover.top, 1.1 * d)
    else:
        side.part(rectangle(x - half, -cover.flange, x + half, 0), fill=Fill.PAPER, pen=EDGE)
        bolt(side, (x, -cover.flange), 90, d, cover.flange + cover.top)


def _section(view: View, cover: Cover, data: Data) -> float:
    """The joint under pressure, with its bore dimensioned. Returns the level at which it is broken off."""
    r, outer, edge = cover.bore / 2, cover.bore / 2 + cover.wall, cover.edge
    foot = -max(cover.flange + cover.d + view.px(34), view.px(88))
    sides = (view, view.frame(angle=180, flip=True))
    view.line(view.wavy((-r, foot), (r, foot)), THIN)
    view.line([(-r, 0), (r, 0)], EDGE)
    corners: list[Corner] = [(r, foot), (r, 0), (edge, 0), (edge, -cover.flange, view.px(2))]
    casting = rounded([*corners, (outer, -cover.flange, 0.3 * cover.d), (outer, foot)])
    for side in sides:
        side.section(casting, RISING, pen=None)
        side.line(casting)
        side.line([(r, foot), (outer, foot)], THIN)
        if cover.gasket:
            side.part(rectangle(r, 0, cover.circle - 0.7 * cover.hole, cover.gasket), fill=Fill.INK, pen=THIN)
    # A spigot centres a cover that is bedded straight on its flange.
    face = -0.3 * cover.d if cover.studs else cover.gasket
    half = rounded(
        [(r, face), (r, cover.gasket), (edge, cover.gasket), (edge, cover.top, view.px(2)), (0, cover.top)]
    )
    view.section(half + [(-x, y) for x, y in reversed(half)], FALLING)
    for side in sides:
        _fastener(side, cover)
    view.centre_line((0, foot), (0, cover.top))
    reach = r - view.px(6)
    distributed(view, (-reach, face), (reach, face), 90, heights=(24, 24))
    view.label((0, face - view.px(24)), data.given("p"), -90, gap=3, accent=True)
    level = foot + view.px(13)
    dimension(view, (-r, level), (r, level), data.label("D"), "below", through=(0, level))
    return foot


def _wall_and_circle(view: View, cover: Cover, data: Data, foot: float) -> None:
    r, level = cover.bore / 2, foot - view.px(16)
    dimension(view, (r, foot), (r + cover.wall, foot), data.label("t"), "below", through=(0, level))
    dimension(view, (-cover.circle, cover.tip), (cover.circle, cover.tip), data.label("Dp"), "above")


def _nut(cover: Cover) -> Point:
    """Where a leader meets the right-hand nut."""
    return cover.circle + 0.87 * cover.d, cover.top + 0.5 * cover.d


def _plan(view: View, cover: Cover) -> None:
    view.part(Circle(ORIGIN, cover.edge))
    view.line(Circle(ORIGIN, cover.bore / 2), HIDDEN)
    view.centre_cross(ORIGIN, cover.edge)


def _joint_alt(data: Data, held: str) -> str:
    return (
        f"Section of a flanged cylinder of bore {data.text('D')}, with a pressure of {data.text('p')} under "
        f"its flat cover. The cover is held by {held}."
    )


@figure("cylinder-cover-studs")
def cover_studs(canvas: Canvas, data: Data) -> str:
    """Section of cylinder, flange and cover with a stud on each side. The solution adds the plan."""
    data.sizes("t", "d", "d1")
    cover = _cover(data, studs=True)
    view = canvas.view(165 / cover.edge)
    _wall_and_circle(view, cover, data, _section(view, cover, data))
    leader(view, _nut(cover), f"{data.text('d')}\nstuds", 50)
    left, right = -cover.circle - cover.hole / 2, -cover.circle + cover.hole / 2
    level = cover.tip + view.px(52)
    dimension(view, (left, cover.top), (right, cover.top), data.label("d1"), "above", through=(0, level))
    alt = _joint_alt(data, f"{data.text('d')} studs in holes of diameter {data.text('d1')}")
    alt += f" The wall is {data.text('t')} thick, and the pitch circle's diameter is {data.text('Dp')}."
    if data.solved:
        n, plan = data.parts("n"), canvas.view(95 / cover.edge, caption="Plan, reduced", below=True)
        _plan(plan, cover)
        nuts = bolt_circle(plan, n, Circle(ORIGIN, cover.circle), cover.d, 0)
        leader(plan, nuts, f"{n} studs\n{data.label('pitch')}", 30)
        alt += f" A plan shows {n} studs at a pitch of {data.text('pitch')}."
    return alt


def _half_plan(view: View, cover: Cover, data: Data) -> None:
    """The half of the cover beyond the section. Only the solution shows the holes between the two in it."""
    x, half = cover.circle, cover.hole / 2
    notches = arc((-x, 0), half, 180, 0) + arc((x, 0), half, 180, 0)
    view.part(arc(ORIGIN, cover.edge, 0, 180) + notches)
    view.line(arc(ORIGIN, cover.bore / 2, 0, 180), HIDDEN)
    if data.solved:
        n = data.parts("n")
        for at in spaced(n, x, 0)[1 : n // 2]:
            view.part(Circle(at, half), fill=Fill.PAPER)
    view.line(arc(ORIGIN, x, 0, 180), CENTRE)
    view.centre_line(ORIGIN, (0, cover.edge))
    for sign in (-1, 1):
        start, end = (sign * (cover.edge + view.px(gap)) for gap in (5, 17))
        view.line([(start, 0), (end, 0)], OUTLINE)
        view.label((end, 0), "A", 90 - 90 * sign)
    count = data.text("n") if data.solved else data.symbol("n")
    leader(view, polar(half, 60, (x, 0)), f"{count} holes\n{data.label('d1')}", 65)


@figure("inspection-cover-plate")
def inspection_cover(canvas: Canvas, data: Data) -> str:
    """Half plan of the cover, and a section of the opening with its flange and bolts."""
    data.sizes("t", "d", "d1")
    usual = _cover(data)
    cover = replace(usual, plate=data.size("t1", usual.d), flange=data.size("t2", usual.d))
    scale = 135 / cover.edge
    _half_plan(canvas.view(scale, caption="Half plan of the cover"), cover, data)

    view = canvas.view(scale, caption="Section A–A", below=True)
    _wall_and_circle(view, cover, data, _section(view, cover, data))
    edge = cover.edge
    dimension(view, (-edge, cover.top), (edge, cover.top), data.label("Do"), "above")
    dimension(view, (edge, 0), (edge, cover.top), data.label("t1"), "right")
    dimension(view, (-edge, -cover.flange), (-edge, 0), data.label("t2"), "left")
    leader(view, (-cover.circle, -cover.flange - 0.7 * cover.d), data.text("d"), -125)
    return (
        f"{_joint_alt(data, data.text('d') + ' bolts')} The wall is {data.text('t')} thick, the cover "
        f"{data.text('t1')} and the flange {data.text('t2')}. A half plan shows the cover, of diameter "
        f"{data.text('Do')}, cut along a diameter A–A through two holes of diameter {data.text('d1')}. Their "
        f"pitch circle's diameter is {data.text('Dp')}."
    )


def _gasketed_joint(canvas: Canvas, data: Data) -> str:
    cover, n = _cover(data, gasket=True), data.parts("n")
    view = canvas.view(165 / cover.edge)
    _section(view, cover, data)
    leader(view, (cover.circle, cover.tip), f"{n} bolts, {data.label('d')}", 125)
    leader(view, (-cover.bore / 2 - cover.wall / 2, cover.gasket), f"Gasket, {data.given('K')}", 60)
    return _joint_alt(
        data, f"{n} through bolts of size {data.text('d')}, with a gasket between it and the flange"
    )


@figure("gasketed-cover-bolts")
def gasketed_cover(canvas: Canvas, data: Data) -> str:
    """Section of a cover, its gasket and two of its through bolts."""
    return _gasketed_joint(canvas, data)


def _soderberg(canvas: Canvas, data: Data) -> str:
    Sy, Se, fos, mean, amplitude = data.sizes("Sy", "Se", "fos", "sigma_m", "sigma_v")
    view = canvas.view(275 / Sy, caption="Soderberg diagram", below=True, aligned=False)
    diagram = Diagram.spanning(view, [Se], 150)
    diagram.area([(0, Se / fos), (Sy / fos, 0)])
    diagram.curve([(0, Se), (Sy, 0)], OUTLINE)
    diagram.axes(Sy, Se, data.symbol("sigma_m"), data.symbol("sigma_v"))
    for name, end, toward in (("Sy", (Sy, 0.0), -90), ("Se", (0.0, Se), 180)):
        view.label(diagram.at(end), data.label(name), toward)
        safe = (end[0] / fos, end[1] / fos)
        view.label(diagram.at(safe), f"{data.symbol(name)}/{data.symbol('fos')}", toward)
    leader(view, diagram.at((0.12 * Sy, 0.88 * Se)), "Failure line", 35)
    leader(view, diagram.at((0.15 * Sy / fos, 0.85 * Se / fos)), "Safe line", 25)
    point = (mean, amplitude)
    diagram.curve([(mean, 0), point, (0, amplitude)], HIDDEN)
    view.dot(diagram.at(point), accent=True)
    note = f"Working point\n{data.label('sigma_m')}\n{data.label('sigma_v')}"
    leader(view, Circle(diagram.at(point), view.px(3)), note, 35)
    return (
        f"In the Soderberg diagram, the failure line runs from an amplitude of {data.text('Se')} to a mean "
        f"stress of {data.text('Sy')}, and the safe line lies parallel below it. The working point has "
        f"a mean stress of {data.text('sigma_m')} and an amplitude of {data.text('sigma_v')}."
    )


@figure("cover-bolts-fatigue")
def fatigue(canvas: Canvas, data: Data) -> str:
    """Section of a gasketed cover. The solution adds the Soderberg diagram with the working point."""
    alt = _gasketed_joint(canvas, data)
    return f"{alt} {_soderberg(canvas, data)}" if data.solved else alt


@figure("cylinder-stud-size")
def stud_size(canvas: Canvas, data: Data) -> str:
    """Plan of a cover with all its studs, and a section through them."""
    cover, n = _cover(data, studs=True), data.parts("n")
    scale = 135 / cover.edge
    plan = canvas.view(scale, caption="Plan")
    _plan(plan, cover)
    nuts = bolt_circle(plan, n, Circle(ORIGIN, cover.circle), cover.d, 0)
    leader(plan, nuts, f"{n} studs, {data.label('d')}", 55)
    _section(canvas.view(scale, caption="Section", below=True), cover, data)
    return _joint_alt(
        data, f"{n} studs of size {data.text('d')}, which a plan shows equally spaced on a circle"
    )


def _stayed_plate(view: View, b: float, d: float, data: Data) -> None:
    """The plate on edge, with steam on its right and three stays nutted on both sides."""
    thickness, reach = view.px(7), 1.45 * b
    plate = view.zigzag((-thickness, reach), (0, reach)) + view.zigzag((0, -reach), (-thickness, -reach))
    view.section(plate, RISING_FINE)
    for y in (-b, 0, b):
        stay, start, end = view.frame((0, y)), -thickness - 1.45 * d, view.px(72)
        shaft(stay, 1.5 * d, end, d, ("open", "broken"))
        threaded_rod(stay, (start, 0), 0, d, 1.6 * d - start, (1.6 * d - start, 0))
        for x, angle in ((0.0, 0), (-thickness, 180)):
            nut(stay, washer(stay, (x, 0), angle, d), angle, d)
        stay.centre_line((start, 0), (end, 0))
    clear = d + view.px(5)
    for low in (-b, 0):
        distributed(view, (0, low + clear), (0, low + b - clear), 180, heights=(22, 22))
    view.label((view.px(22), b / 2), data.given("p"), 0, accent=True)
    leader(view, (view.px(48), -b - d / 2), f"Stay\n{data.label('d')}", -75)


@figure("boiler-stay")
def boiler_stay(canvas: Canvas, data: Data) -> str:
    """A grid of stays with one stay's share of the plate shaded, and a section through the plate."""
    a, b = data.sizes("a", "b")
    d = data.size("d", min(a, b) / 7)
    require(d < min(a, b) / 3, "'d' to be less than a third of each pitch")
    face = canvas.view(fit(2.9 * a, 2.9 * b, (235, 235)), caption="Face of the plate")
    corners = rectangle(-1.45 * a, -1.45 * b, 1.45 * a, 1.45 * b)
    edges = zip(corners, corners[1:] + corners[:1], strict=True)
    face.part([point for start, end in edges for point in face.wavy(start, end)], pen=THIN)
    face.part(rectangle(-a / 2, -b / 2, a / 2, b / 2), fill=Fill.WASH, pen=LOAD_THIN)
    rows = (-1, 0, 1)
    for at in ((i * a, j * b) for i in rows for j in rows):
        face.part(Circle(at, d), fill=Fill.PAPER, pen=THIN)
        hexagon_plan(face, at, d)
    for i in rows:
        face.centre_line((i * a, -b - d), (i * a, b + d))
        face.centre_line((-a - d, i * b), (a + d, i * b))
    dimension(face, (-a, b + d), (0, b + d), data.label("a"), "above")
    dimension(face, (-a - d, 0), (-a - d, b), data.label("b"), "left")
    _stayed_plate(canvas.view(face.scale, caption="Section"), b, d, data)
    return (
        f"A flat plate with a grid of stays, {data.text('a')} apart across and {data.text('b')} apart up. A "
        "shaded rectangle round the middle one reaches halfway to the others. A section shows the stays, "
        f"of size {data.text('d')}, nutted to the plate, with a pressure of {data.text('p')} behind it."
    )
