"""Round bases and flanges that tilt about their rim."""

import math

from grader.figures.data import Data, require
from grader.figures.kit import (
    EDGE,
    HIDDEN,
    ORIGIN,
    PHANTOM,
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
    force_into_page,
    heading,
    leader,
    polar,
    rectangle,
    rounded,
    spaced,
    symmetric,
)
from grader.figures.parts import (
    bolt_circle,
    ground,
    hexagon_side,
    nut,
    shaft,
    shaft_section,
    threaded_rod,
    tilting_edge,
)
from grader.figures.registry import figure


def _diameters(data: Data) -> list[float]:
    D, Dp = data.sizes("D", "Dp")
    require(Dp < D, "'Dp' to be less than 'D'")
    return [D, Dp]


def _nominal_bolt(D: float, Dp: float, n: int) -> float:
    """A size that suits the base. The true size is an answer, so the drawing never depends on it."""
    return min(0.24 * (D - Dp), 0.06 * D, 1.2 * Dp / n)


def _base_plan(view: View, data: Data, n: int, start: float, boss: float) -> list[Circle]:
    """The round base with the pillar or boss on it. Returns the bolts."""
    D, Dp = _diameters(data)
    view.part(Circle(ORIGIN, D / 2))
    view.line(Circle(ORIGIN, boss / 2), EDGE)
    view.centre_cross(ORIGIN, D / 2)
    return bolt_circle(view, n, Circle(ORIGIN, Dp / 2), _nominal_bolt(D, Dp, n), start)


def _both_diameters(view: View, data: Data) -> None:
    for name in ("Dp", "D"):
        diameter(view, Circle(ORIGIN, data[name] / 2), data.label(name), "below")


def _bolt_note(data: Data, n: int) -> str:
    return f"{n} bolts\n{data.text('d')}" if "d" in data else f"{n} bolts"


def _member(view: View, start: Point, end: Point, width: float) -> None:
    view.frame(start, heading(start, end)).part(
        rectangle(0, -width / 2, math.dist(start, end), width / 2), pen=EDGE
    )


def _crane_elevation(view: View, data: Data, e: float) -> None:
    D, Dp = _diameters(data)
    px = view.px(1)
    plate, top, foot, neck = 8 * px, 135 * px, min(0.22 * Dp, 24 * px), min(0.14 * Dp, 11 * px)
    head = (e, top + 12 * px)
    ground(view, (-D / 2 - 18 * px, 0), (D / 2 + 18 * px, 0))
    _member(view, (0, 34 * px), head, 8 * px)
    _member(view, (0, top - 7 * px), head, 3 * px)
    pillar = rounded([(plate, 1.25 * foot), (plate + 6 * px, foot, 8 * px), (top, neck, 3 * px), (top, 0)])
    view.frame(angle=90).part(symmetric(pillar))
    view.part(rectangle(-D / 2, 0, D / 2, plate))
    for x in (-Dp / 2, Dp / 2):
        threaded_rod(view, (x, plate), 90, 5 * px, 8 * px, (0, 0))
        nut(view, (x, plate), 90, 5.5 * px)
        view.centre_line((x, -3 * px), (x, plate + 5 * px))
    view.centre_line((0, -3 * px), (0, top))
    # The rope leaves the far side of its sheave, so the hook hangs at the reach itself.
    hook = (e, top - 38 * px)
    view.line([head, (e, hook[1] + 10 * px)], EDGE)
    view.part(Circle((e - 7 * px, head[1]), 7.5 * px), fill=Fill.PAPER)
    view.dot((e - 7 * px, head[1]))
    view.line([(e, hook[1] + 12 * px), *arc(hook, 5.5 * px, 90, 380)])
    view.part(
        rectangle(e - 3 * px, hook[1] + 9 * px, e + 3 * px, hook[1] + 17 * px, px), fill=Fill.INK, pen=None
    )
    end = force(view, (e, hook[1] - 5.5 * px), -90, data.given("W"))
    view.dot((D / 2, 0), accent=True)
    dimension(view, (D / 2, 0), end, data.label("L"), "below")
    dimension(view, (0, -9 * px), (e, -34 * px), data.label("e"), "below")


@figure("pillar-crane-bolts")
def crane_bolts(canvas: Canvas, data: Data) -> str:
    """Elevation of pillar, jib and load, and a plan of the base with its bolts and tilting edge."""
    n, (D, Dp), (e,) = data.parts("n"), _diameters(data), data.sizes("e")
    require(e > D / 2, "the load to lie outside the base")
    _crane_elevation(canvas.view(fit(e + D / 2, D, (320, 140))), data, e)

    plan = canvas.view(150 / D, caption="Plan of the base", below=True, aligned=False)
    leader(plan, _base_plan(plan, data, n, 180, 0.54 * Dp), _bolt_note(data, n), 150)
    _both_diameters(plan, data)
    tilting_edge(plan, (D / 2, -0.3 * D), (D / 2, D / 2), "")
    plan.label((D / 2, 0.42 * D), "Tilting edge", 0, accent=True)
    force(plan, (D / 2 + plan.px(12), 0), 0, length=34, pen=EDGE)
    plan.label((D / 2 + plan.px(46), 0), "Jib", 0)
    return (
        f"A pillar crane lifts {data.text('W')} at {data.text('e')} from its axis. Its round base, of "
        f"diameter {data.text('D')}, has {n} bolts on a circle of {data.text('Dp')}, one of them directly "
        f"opposite the jib. The base tends to tilt about its rim under the jib, which is {data.label('L')} "
        "from the load's line."
    )


def _jib_plan(view: View, data: Data, start: float) -> tuple[list[Circle], Point]:
    """The base under a jib that is broken, since its length is an answer. Returns the bolts and the load."""
    D, Dp = _diameters(data)
    bolts = _base_plan(view, data, 4, start, 0.5 * Dp)
    load, half = (D / 2 + view.px(135), 0), view.px(9)
    gap = D / 2 + view.px(70)
    root = math.sqrt(max(0, (0.25 * Dp) ** 2 - half**2))
    for side in view.halves():
        side.line([(root, half), (gap, half)], PHANTOM)
        side.line([(gap + view.px(9), half), (load[0], half)], PHANTOM)
    for x in (gap, gap + view.px(9)):
        view.line(view.zigzag((x, -1.6 * half), (x, 1.6 * half)), THIN)
    view.label((D / 2 + view.px(38), half), "Jib", 90, gap=2)
    force_into_page(view, load, data.given("W"), 0)
    tilting_edge(view, (D / 2, -0.5 * D), (D / 2, 0.5 * D), "")
    view.label((D / 2, 0.42 * D), "Tilting edge", 0, accent=True)
    return bolts, load


@figure("pillar-crane-reach")
def crane_reach(canvas: Canvas, data: Data) -> str:
    """Two plans of a four-bolt base with their tilting edges: the jib between two bolts, and over one."""
    D, Dp = _diameters(data)
    data.sizes("d")
    first = canvas.view(135 / D, caption="(a) Jib midway between two bolts")
    _, load = _jib_plan(first, data, 45)
    dimension(first, (0, D / 2), (load[0], first.px(7)), data.label("e"), "above")
    for name, angle in (("L1", -45), ("L2", -135)):
        dimension(first, polar(Dp / 2, angle), (D / 2, -D / 2), data.label(name), "below")

    second = canvas.view(135 / D, caption="(b) Jib over a bolt", below=True)
    bolts, _ = _jib_plan(second, data, 0)
    for name in ("Dp", "D"):
        diameter(second, Circle(ORIGIN, data[name] / 2), data.label(name), "left")
    leader(second, bolts[3], _bolt_note(data, 4), -15)
    return (
        f"Two plans of a crane's round base, of diameter {data.text('D')}, with four {data.text('d')} bolts "
        f"on a circle of {data.text('Dp')}. The load of {data.text('W')} hangs at the reach "
        f"{data.label('e')} from the axis, and the tilting edge touches the rim under the jib. In (a) the "
        f"jib is midway between two bolts: the near pair is {data.label('L1')} from the edge and the far "
        f"pair {data.label('L2')}. In (b) it is over a bolt."
    )


@figure("flanged-bearing-bolts")
def flanged_bearing(canvas: Canvas, data: Data) -> str:
    """Side view of a flanged bearing with its load, and its face with the bolts and the tilting edge."""
    n, (D, Dp), (L,) = data.parts("n"), _diameters(data), data.sizes("L")
    scale = min(175 / D, 275 / (D + 1.25 * L))
    d, boss, start = _nominal_bolt(D, Dp, n), 0.6 * Dp, 90 + 180 / n

    side = canvas.view(scale, caption="Side view")
    px, plate, end = side.px(1), min(0.07 * D, 0.3 * L), L + min(0.25 * L, 0.12 * D)
    ground(side, (0, D / 2 + 14 * px), (0, -D / 2 - 14 * px))
    shaft(side, end, end + 20 * px, 0.55 * boss, ("open", "broken"))
    body: list[Corner] = [
        (0, D / 2),
        (plate, D / 2, 2 * px),
        (plate, boss / 2, 7 * px),
        (end, boss / 2, 3 * px),
        (end, 0),
    ]
    side.part(symmetric(rounded(body)))
    side.line([(plate, -boss / 2), (plate, boss / 2)], EDGE)
    for half in side.halves():
        half.line([(0, 0.275 * boss), (end, 0.275 * boss)], HIDDEN)
    for y in sorted({round(y / D, 6) * D for _, y in spaced(n, Dp / 2, start)}):
        hexagon_side(side, (plate, y), 0, max(d, 6 * px), 0.7 * max(d, 6 * px))
        side.centre_line((0, y), (plate + 0.7 * d, y))
    side.centre_line((0, 0), (end + 20 * px, 0))
    force(side, (L, boss / 2), -90, data.given("W"), push=True, length=max(44, (D - boss) / 2 * scale + 16))
    side.dot((0, -D / 2), accent=True)
    dimension(side, (0, -D / 2 - 14 * px), (L, -boss / 2), data.label("L"), "below")

    face = canvas.view(scale, caption="Face view")
    bolts = _base_plan(face, data, n, start, boss)
    shaft_section(face, 0.55 * boss)
    leader(face, bolts, _bolt_note(data, n), 125)
    for name in ("Dp", "D"):
        diameter(face, Circle(ORIGIN, data[name] / 2), data.label(name), "right")
    tilting_edge(face, (-0.55 * D, -D / 2), (0.5 * D, -D / 2), "")
    face.label((0, -D / 2), "Tilting edge", -90, gap=9, accent=True)
    return (
        f"A bearing's round flange, of diameter {data.text('D')}, is held to a vertical frame by {n} bolts "
        f"on a circle of {data.text('Dp')}, the top two at the same height. A load of {data.text('W')} acts "
        f"downwards, {data.text('L')} from the frame. The tilting edge touches the bottom of the flange."
    )
