"""Knuckle joints: an eye, a fork and a pin."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from grader.figures.data import Data, require
from grader.figures.kit import (
    EDGE,
    FALLING,
    FALLING_FINE,
    HIDDEN,
    ORIGIN,
    RISING,
    THIN,
    Canvas,
    Circle,
    Corner,
    Fill,
    Hatch,
    Point,
    View,
    arc,
    blend,
    dimension,
    distributed,
    fit,
    force,
    leader,
    rectangle,
    rounded,
    symmetric,
)
from grader.figures.parts import Diagram, shaft
from grader.figures.registry import figure

PROPORTIONS = {"d1": 1, "d2": 2, "d3": 1.5, "t": 1.25, "t1": 0.75, "t2": 0.5}  # of the rod's diameter


@dataclass(frozen=True)
class Joint:
    """The pin is at the origin, with the fork's rod to the left and the eye's to the right."""

    d: float
    d1: float
    d2: float
    d3: float
    t: float
    t1: float
    t2: float

    @property
    def throat(self) -> float:
        """From the pin to the bottom of the fork's slot."""
        return self.d2 / 2 + 0.3 * self.t

    @property
    def fork_neck(self) -> float:
        return self.throat + self.t1 + 1.1 * self.d

    @property
    def eye_neck(self) -> float:
        return self.d2 / 2 + 1.5 * self.d

    @property
    def ends(self) -> tuple[float, float]:
        return -self.fork_neck - 0.8 * self.d, self.eye_neck + 1.1 * self.d

    @property
    def cheek(self) -> float:
        """From the axis to the outside of a fork leg."""
        return self.t / 2 + self.t1


def _rods(view: View, joint: Joint, overlap: float = 0) -> None:
    shaft(view, joint.ends[0], -joint.fork_neck + overlap, joint.d, ("broken", "open"))
    shaft(view, joint.eye_neck - overlap, joint.ends[1], joint.d, ("open", "broken"))


def _pull(view: View, joint: Joint, symbol: str) -> None:
    view.centre_line((joint.ends[0], 0), (joint.ends[1], 0))
    for x, angle in zip(joint.ends, (180, 0), strict=True):
        end = view.frame((x, 0), angle, flip=angle > 0)
        force(end, (view.px(9), 0), 0, length=36)
        end.label((view.px(27), 0), symbol, 90, gap=6, accent=True)


def _forging(view: View, half: list[Point], hatch: Hatch) -> None:
    """An end in section, from the upper half of its outline, which starts where it breaks out of its rod."""
    outline = symmetric(half)
    edge = view.wavy(outline[-1], outline[0])
    view.section(outline + edge, hatch, pen=None)
    view.line(outline)
    view.line(edge, THIN)


def _section(view: View, joint: Joint) -> None:
    d, r, cheek, slot = joint.d, joint.d2 / 2, joint.cheek, joint.t / 2
    _rods(view, joint, view.px(3))
    back = -joint.throat - joint.t1
    fork: list[Corner] = [
        (-joint.fork_neck, d / 2),
        (back, d / 2, 0.6 * d),
        (back + 0.25 * joint.t1, cheek, cheek),
        (r, cheek, view.px(2)),
        (r, slot),
        (-joint.throat, slot, 0.28 * joint.t),
        (-joint.throat, 0),
    ]
    _forging(view, rounded(fork), RISING)
    eye = [(joint.eye_neck, d / 2), *blend((r + 0.7 * d, d / 2), (r, slot)), (-r, slot), (-r, 0)]
    _forging(view, eye, FALLING)

    head, end = cheek + joint.t2, -cheek - joint.t2 - 0.2 * d
    view.section(rectangle(-joint.d3 / 2, -head, joint.d3 / 2, -cheek), FALLING_FINE)
    bevel = 0.08 * joint.d1
    pin: list[Corner] = [(head, 0), (head, joint.d3 / 2, bevel), (cheek, joint.d3 / 2), (cheek, joint.d1 / 2)]
    pin += [(end + bevel, joint.d1 / 2), (end, joint.d1 / 2 - bevel)]
    view.frame(angle=90).part(symmetric(rounded(pin)), fill=Fill.PAPER)
    # The taper pin that holds the collar is seen from its end.
    view.part(Circle((0, -cheek - joint.t2 / 2), 0.2 * joint.t2), pen=EDGE)
    view.centre_line((0, end), (0, head))


def _plan(view: View, joint: Joint) -> None:
    r, half = joint.d2 / 2, joint.d / 2
    wide = min(0.6 * joint.d, 0.8 * r)
    meet = math.degrees(math.asin(wide / r))
    _rods(view, joint, view.px(1))
    for local, neck in ((view, joint.eye_neck), (view.frame(angle=180), joint.fork_neck)):
        side = [(0, wide), *blend((neck - 0.9 * joint.d, wide), (neck - 0.2 * joint.d, half)), (neck, half)]
        local.part(symmetric(side), pen=None)
        for each in local.halves():
            each.line(side)
    # The fork's leg lies on top, and runs into its boss without an edge.
    boss = arc(ORIGIN, r, meet - 180, 180 - meet)
    view.part(boss, pen=None)
    view.line(boss)
    view.line(arc(ORIGIN, r, 180 - meet, 180 + meet), HIDDEN)
    view.line([(-joint.throat, -wide), (-joint.throat, wide)], HIDDEN)
    view.part(Circle(ORIGIN, joint.d3 / 2), fill=Fill.PAPER)
    view.line(Circle(ORIGIN, joint.d1 / 2), HIDDEN)
    view.centre_line((0, -r), (0, r))


def _assembly(canvas: Canvas, joint: Joint, labels: Mapping[str, str]) -> str:
    """Both views, with a dimension for each size that has a label."""
    require(joint.d1 < joint.d2, "'d1' to be less than 'd2'")
    d, r, cheek, slot = joint.d, joint.d2 / 2, joint.cheek, joint.t / 2
    head = cheek + joint.t2
    scale = fit(joint.ends[1] - joint.ends[0], 2 * head + joint.d2, (320, 290))

    view, symbol = canvas.view(scale), labels["P"].partition(" = ")[0]
    _section(view, joint)
    _pull(view, joint, symbol)
    if labels["P"] != symbol:
        view.label((joint.ends[0], cheek), labels["P"], 90, gap=0, accent=True)
    dimension(view, (r, slot), (r, cheek), labels["t1"], "right", through=(r + view.px(16), 0), upright=True)
    dimension(
        view,
        (r, -slot),
        (r, slot),
        labels["t"],
        "right",
        through=(joint.eye_neck + 0.35 * d, 0),
        upright=True,
    )
    tip = -head - 0.12 * d
    dimension(view, (-joint.d1 / 2, tip), (joint.d1 / 2, tip), labels["d1"], "below")
    if "d3" in labels:
        x = -joint.d3 / 2
        dimension(view, (x, head), (-x, head), labels["d3"], "above")
        dimension(
            view, (x, cheek), (x, head), labels["t2"], "left", through=(x - view.px(18), 0), upright=True
        )
    leader(view, (-0.9 * r, -slot - 0.6 * joint.t1), "Fork", -130, dot=True)
    leader(view, (joint.d1 / 4, cheek + joint.t2 / 2), "Pin", 25, dot=True)
    leader(view, (r + 0.2 * d, -0.2 * d), "Eye", -68, dot=True)

    plan = canvas.view(scale, below=True)
    _plan(plan, joint)
    _pull(plan, joint, symbol)
    dimension(plan, (-r, 0), (r, 0), labels["d2"], "below")
    x = joint.eye_neck + 0.2 * d
    dimension(plan, (x, -d / 2), (x, d / 2), labels["d"], "right", through=(x, 0), upright=True)
    return (
        f"A knuckle joint in section and in plan, pulled by {labels['P']}. A pin passes through the two legs "
        "of a fork on one rod and through the eye of the other rod, which lies between them. Diameters: "
        f"rods {labels['d']}, pin {labels['d1']}, outside of the eye {labels['d2']}. Thicknesses: eye "
        f"{labels['t']}, each fork leg {labels['t1']}."
    )


def _proportioned(data: Data) -> Joint:
    d = data.size("d", 40)
    return Joint(d, **{name: data.size(name, share * d) for name, share in PROPORTIONS.items()})


@figure("knuckle-joint-design")
def design(canvas: Canvas, data: Data) -> str:
    """Section and plan of the joint, dimensioned with symbols, and in the solution with the adopted sizes."""
    labels = {name: data.label(name) for name in ("d", *PROPORTIONS)} | {"P": data.given("P")}
    alt = _assembly(canvas, _proportioned(data), labels)
    return (
        f"{alt} The pin's head and collar have the diameter {labels['d3']} and the thickness {labels['t2']}."
    )


@figure("knuckle-joint-tie-rod")
def tie_rod(canvas: Canvas, data: Data) -> str:
    """Section and plan of the joint, dimensioned in multiples of the rod's diameter."""
    d = data.symbol("d")
    labels = {name: f"{PROPORTIONS[name]:g}{d}" for name in ("d2", "t", "t1")}
    return _assembly(
        canvas, _proportioned(data), labels | {"d1": d, "d": data.label("d"), "P": data.given("P")}
    )


@figure("knuckle-joint-capacity")
def capacity(canvas: Canvas, data: Data) -> str:
    """Section and plan of an existing joint, drawn and dimensioned to its sizes."""
    names = ("d", "d1", "d2", "t", "t1")
    d, d1, d2, t, t1 = data.sizes(*names)
    joint = Joint(d, d1, d2, min(1.5 * d1, (d1 + d2) / 2), t, t1, 0.5 * d1)
    return _assembly(canvas, joint, {name: data.label(name) for name in (*names, "P")})


def _pin_moments(canvas: Canvas, data: Data, scale: float) -> None:
    P, t, t1, peak = data.sizes("P", "t", "t1", "M")
    shares = [i / 12 for i in range(13)]
    leg = [(t / 2 + t1 * (1 - s), P * t1 * s**3 / 6) for s in shares]
    eye = [(t / 2 * (1 - s), P * t1 / 6 + P * t * s * (2 - s) / 8) for s in shares]
    diagram = Diagram.spanning(canvas.view(scale, caption="Bending moment", below=True), [peak], 65)
    diagram.area([(-x, moment) for x, moment in leg + eye] + (leg + eye)[::-1])
    diagram.ordinate((0, peak), data.label("M"))


@figure("knuckle-pin-bending")
def pin_bending(canvas: Canvas, data: Data) -> str:
    """The pin as a beam under the loads from eye and fork. The solution adds its bending moment diagram."""
    d1, t, t1 = data.sizes("d1", "t", "t1")
    r, inner, outer = d1 / 2, t / 2, t / 2 + t1
    view = canvas.view(fit(2 * outer, d1, (270, 105)))
    end = outer + view.px(10)
    bevel, head = view.px(4), view.px(14)
    pin = [
        (-end - head, r + view.px(8)),
        (-end, r + view.px(8)),
        (-end, r),
        (end - bevel, r),
        (end, r - bevel),
    ]
    view.part(symmetric(pin))
    view.line([(-end, -r), (-end, r)], EDGE)
    view.centre_line((-end - head, 0), (end, 0))
    # To one scale, the eye's load is P/t high and each triangle P/t1.
    height = 44 * min(t, t1)
    distributed(view, (-inner, r), (inner, r), -90, f"Eye: {data.given('P')}", (height / t, height / t))
    base = -r - view.px(height / t1)
    for sign in (-1, 1):
        distributed(view, (sign * outer, -r), (sign * inner, -r), 90, heights=(0, height / t1))
        view.label(
            (sign * (outer + view.px(2)), -r - view.px(30)),
            f"Fork:\n{data.symbol('P')}/2",
            90 - 90 * sign,
            accent=True,
        )
        dimension(
            view,
            (sign * outer, -r),
            (sign * inner, base),
            data.label("t1"),
            "below",
            through=(0, base - view.px(28)),
        )
    dimension(view, (-inner, base), (inner, base), data.label("t"), "below", through=(0, base - view.px(28)))
    dimension(view, (end - bevel, -r), (end - bevel, r), data.label("d1"), "right")
    alt = (
        f"A pin of diameter {data.text('d1')} as a beam. The eye presses down with {data.text('P')}, spread "
        f"evenly over the middle {data.text('t')}. On each side a fork leg {data.text('t1')} thick pushes up "
        "with half of that, in a triangle that is highest at the leg's inner face."
    )
    if data.solved:
        _pin_moments(canvas, data, view.scale)
        alt += f" The bending moment is greatest at the middle, where it is {data.text('M')}."
    return alt
