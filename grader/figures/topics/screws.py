"""Single bolts and screws. A bolt in its usual proportions is drawn with its diameter as the unit."""

import math

from grader.figures.data import Data, require
from grader.figures.kit import (
    CENTRE,
    EDGE,
    FALLING,
    LOAD_DASHED,
    LOAD_THIN,
    ORIGIN,
    RISING,
    THIN,
    Canvas,
    Circle,
    Fill,
    Point,
    View,
    arc,
    dimension,
    force,
    leader,
    polar,
    rectangle,
    rounded,
    symmetric,
    torque,
)
from grader.figures.parts import hexagon_side, nut, screw, shaft, tapped_hole, thread_profile, threaded_rod
from grader.figures.parts.fasteners import CORE, CORNERS, HEAD, NUT, POINT
from grader.figures.registry import figure

PITCH = 0.15
CLEARANCE = 0.57  # radius of a bolt's hole


def _vee_shank(plain: float, turns: int) -> list[Point]:
    """The upper edge of a shank along x, plain and then threaded to its end."""
    return [(0, 0.5), (plain - PITCH / 3, 0.5), *thread_profile(plain, PITCH, turns, CORE / 2, 0.5)]


def _clearance_hole(view: View, bottom: float, top: float) -> None:
    view.part(rectangle(-CLEARANCE, bottom, CLEARANCE, top), fill=Fill.PAPER, pen=EDGE)


def _tapped_casting(view: View, reach: float, depth: float) -> None:
    """A piece broken out of a casting whose face is y = 0, with a hole tapped to `depth`."""
    corners = [(reach, 0), (reach, -depth - 1), (-reach, -depth - 1), (-reach, 0)]
    view.section([point for i in range(3) for point in view.wavy(corners[i], corners[i + 1])], pen=THIN)
    view.line([(-reach, 0), (reach, 0)])
    tapped_hole(view, ORIGIN, -90, 1, depth)


@figure("bolt-safe-load")
def safe_load(canvas: Canvas, data: Data) -> str:
    """A bolt in tension, with its major and core diameters."""
    view, plain, turns = canvas.view(62), 1.5, 10
    end = plain + turns * PITCH
    view.part(symmetric(_vee_shank(plain, turns)))
    for x in (plain + (turn + 0.5) * PITCH for turn in range(turns)):
        view.line([(x, -0.5), (x, 0.5)], THIN)
    hexagon_side(view, ORIGIN, 180, 1, HEAD)
    view.centre_line((-HEAD, 0), (end + 0.6, 0))
    force(view, (-HEAD, 0), 180, data.symbol("P"), length=40)
    force(view, (end + 0.75, 0), 0, data.label("P"), length=40)
    dimension(view, (0.8, -0.5), (0.8, 0.5), data.given("d"), "right", through=(0.8, 0), upright=True)
    dimension(view, (end, -CORE / 2), (end, CORE / 2), "$d_c$", "right", through=(end + 0.45, 0))
    return (
        f"A hexagon-head bolt of size {data.text('d')}, pulled along its axis by {data.label('P')}. Its "
        "major diameter is that of the plain shank, and its core diameter lies at the thread's roots."
    )


@figure("bolt-initial-tension")
def initial_tension(canvas: Canvas, data: Data) -> str:
    """A tap bolt that clamps a cover to a casing, in section."""
    view, grip = canvas.view(56), 1.3
    _tapped_casting(view, 2, 1.65)
    view.section([*view.zigzag((2, 0), (2, grip)), *view.zigzag((-2, grip), (-2, 0))], FALLING)
    _clearance_hole(view, 0, grip)
    screw(view, (0, grip), -90, 1, grip + 1.35, 1.5)
    middle = 0.72
    for angle in (90, -90):
        force(view, polar(0.05, angle, (0, middle)), angle, length=26)
    leader(view, (0.06, middle + 0.2), f"Initial tension\n{data.label('Pi')}", 40)
    leader(view, (-CORNERS, grip + HEAD / 2), f"Tap bolt\n{data.given('d')}", 150)
    leader(view, (-1.6, grip / 2), "Cover", 160, dot=True)
    leader(view, (-1.6, -1.2), "Casing", 200, dot=True)
    return (
        f"Section of a cover clamped to a casing by a tap bolt of size {data.text('d')}. The bolt passes "
        f"through a clearance hole into a tapped one, and its shank carries the tension {data.label('Pi')}."
    )


@figure("eye-bolt-size")
def eye_bolt(canvas: Canvas, data: Data) -> str:
    """An eye bolt in a tapped hole, with its load."""
    view, centre, outer, inner = canvas.view(42), (0, 2.1), 1.7, 1
    _tapped_casting(view, 2.6, 2)
    threaded_rod(view, ORIGIN, -90, 1, 1.7, (0, 1.7))
    neck = rounded([(0.8, 0.35), (0.78, 0.55, 0.3), polar(outer, -48, centre)])
    outline = [*neck, *arc(centre, outer, -48, 228), *((-x, y) for x, y in reversed(neck))]
    view.part(outline, holes=[Circle(centre, inner)])
    view.part(rounded([(-1.15, 0), (1.15, 0), (1.15, 0.35, 0.12), (-1.15, 0.35, 0.12)]))
    view.centre_line((0, -2.6), (0, centre[1] + outer))
    view.centre_line(polar(outer, 180, centre), polar(outer, 0, centre))
    force(view, polar(inner, 90, centre), 90, data.given("P"), length=72)
    leader(view, (0.5, -0.8), f"Size {data.label('d')}", -20)
    leader(view, (-2.1, -1.4), "Casing", 160, dot=True)
    return (
        f"An eye bolt, whose size is {data.label('d')}, is screwed down to its collar in a tapped hole. "
        f"A load of {data.text('P')} pulls its ring straight upwards."
    )


def _mohr_circle(canvas: Canvas, data: Data) -> None:
    sigma, tau, size = data.sizes("sigma", "tau", "tau_max")
    view = canvas.view(72 / size, caption="Mohr's circle", below=True, aligned=False)
    centre, past = (sigma / 2, 0), view.px(20)
    view.part(Circle(centre, size), pen=EDGE)
    for start, angle, name in (((sigma / 2 - size - past, 0), 0, "sigma"), ((0, -size - past), 90, "tau")):
        view.label(force(view, start, angle, length=192, pen=THIN), data.symbol(name), angle)
    view.line([(0, -tau), (sigma, tau)], LOAD_THIN)
    view.line([centre, (sigma / 2, size)], LOAD_DASHED)
    for point in ((0, -tau), (sigma, tau), (sigma / 2, size), (sigma / 2 + size, 0)):
        view.dot(point, accent=True)
    leader(view, (sigma, tau), f"{data.label('sigma')}\n{data.label('tau')}", 15)
    leader(view, (sigma / 2, size), data.label("tau_max"), 50)
    leader(view, (sigma / 2 + size, 0), data.label("sigma_max"), -45)


@figure("bolt-tension-and-shear")
def tension_and_shear(canvas: Canvas, data: Data) -> str:
    """A bolt through two plates, pulled and sheared. The solution adds Mohr's circle."""
    view, thickness, reach = canvas.view(42), 0.9, 2.7
    end = thickness + NUT + POINT
    for local, hatch in ((view, RISING), (view.frame(angle=180), FALLING)):
        edge = local.zigzag((reach, 0), (reach, thickness))
        local.section([(-1.7, 0), *edge, (-1.7, thickness)], hatch)
        force(local, (reach + 0.15, thickness / 2), 0)
        local.label((reach + 0.9, thickness / 2 + 0.1), data.given("Ps"), 75, gap=14, accent=True)
    _clearance_hole(view, -thickness, thickness)
    screw(view, (0, thickness), -90, 1, thickness + end, end + thickness / 2)
    nut(view, (0, -thickness), -90, 1)
    force(view, (0, thickness + HEAD), 90, data.given("Pt"))
    force(view, (0, -end), -90, data.given("Pt"))
    leader(view, (-CORNERS, thickness + HEAD / 2), data.given("d"), 150)
    text = (
        f"Section of two plates joined by a bolt of size {data.text('d')}, threaded past their common face. "
        f"The bolt is pulled by {data.text('Pt')}, and the plates slide opposite ways with {data.text('Ps')}."
    )
    if data.solved:
        _mohr_circle(canvas, data)
        text += f" Mohr's circle has the radius {data.text('tau_max')} and reaches {data.text('sigma_max')}."
    return text


def _thread_detail(canvas: Canvas, data: Data) -> None:
    """Three turns, with the pitch as the unit."""
    view, depth = canvas.view(64, caption="The threads, enlarged", below=True, aligned=False), 0.62
    teeth = thread_profile(0, 1, 3, 0, depth)
    for far, hatch in ((-0.55, RISING), (depth + 0.55, FALLING)):
        view.section([*teeth, *view.wavy((3, far), (0, far))], hatch, pen=THIN)
    view.line(teeth)
    view.line([(1.1, 0), (1.9, 0)], LOAD_DASHED)
    view.line([(1.55, depth), (2.45, depth)], LOAD_DASHED)
    dimension(view, (1.1, 0), (1.9, 0), data.given("b"), "below")
    dimension(view, (1.55, depth), (2.45, depth), data.symbol("b"), "above")
    view.label((0, depth + 0.2), "Nut", 180)
    view.label((0, -0.28), "Bolt", 180)


@figure("thread-stresses")
def thread_stresses(canvas: Canvas, data: Data) -> str:
    """Section through a nut on its bolt, and the threads enlarged to show where they would strip."""
    n = data.parts("n")
    require(n <= 20, "'n' to be at most 20")
    view, pitch, start = canvas.view(100), min(PITCH, 1.1 / n), -0.3
    end, root = (n + 2) * pitch, 0.5 - 0.62 * pitch
    shaft(view, -1.2, start, 1, ("broken", "open"))
    profile = [(start, 0.5), (-2.4 * pitch, 0.5), *thread_profile(-2 * pitch, pitch, n + 4, root, 0.5)]
    view.part(symmetric(profile), pen=None)
    view.line(symmetric(profile))
    for side in view.halves():
        length = n * pitch
        back = [(length, CORNERS - 0.1), (length - 0.06, CORNERS), (0, CORNERS)]
        side.section([*thread_profile(0, pitch, n, root, 0.5), *back], FALLING)
        side.section([(0, CLEARANCE), *side.zigzag((0, 1.1), (-0.4, 1.1)), (-0.4, CLEARANCE)])
    view.centre_line((-1.2, 0), (end, 0))
    force(view, (-1.3, 0), 180, length=40)
    view.label((-1.8, 0), data.given("P"), -100, accent=True)
    torque(view, (-0.85, 0), 1)
    view.label((-0.9, 0.64), data.given("T"), 135, accent=True)
    dimension(view, (0, CORNERS), (n * pitch, CORNERS), f"{data.label('n')} turns", "above")
    dimension(view, (end, -root), (end, root), data.symbol("dc"), "right")
    dimension(view, (end - pitch / 2, -0.5), (end - pitch / 2, 0.5), data.given("d"), "right")
    _thread_detail(canvas, data)
    return (
        f"Section of a nut that engages {n} turns of a bolt of size {data.text('d')}, under a tension of "
        f"{data.text('P')} and a torque of {data.text('T')}. An enlarged view marks the roots of the bolt's "
        f"and the nut's threads, each {data.text('b')} wide."
    )


@figure("uniform-strength-bolt")
def uniform_strength(canvas: Canvas, data: Data) -> str:
    """Section of a bolt that is drilled from its head as far as the thread."""
    view, plain, turns = canvas.view(80), 1.9, 8
    hole = data.size("hole", 0.42 * data.sizes("d")[0]) / data["d"]
    require(hole < 1, "'hole' to be less than 'd'")
    depth, end = plain - 0.35, plain + turns * PITCH
    head = [(-HEAD, CORNERS - 0.2), (0.12 - HEAD, CORNERS), (0, CORNERS)]
    view.section(symmetric([*head, *_vee_shank(plain, turns)]))
    view.part(symmetric([(-HEAD, hole / 2), (depth, hole / 2), (depth + 0.3 * hole, 0)]), fill=Fill.PAPER)
    view.line([(depth, -hole / 2), (depth, hole / 2)], EDGE)
    view.centre_line((-HEAD, 0), (end, 0))
    dimension(view, (-HEAD, -hole / 2), (-HEAD, hole / 2), data.label("hole"), "left")
    dimension(view, (end, -CORE / 2), (end, CORE / 2), data.label("dc"), "right")
    dimension(view, (end - PITCH / 2, -0.5), (end - PITCH / 2, 0.5), data.label("d"), "right")
    return (
        f"Section of a bolt of size {data.text('d')}, whose core diameter is {data.label('dc')}. A hole of "
        f"diameter {data.label('hole')} runs along its axis from the head to where the thread begins."
    )


@figure("bolt-uneven-seat")
def uneven_seat(canvas: Canvas, data: Data) -> str:
    """A bolt that is bent by a nut on a sloping seat, with the slope exaggerated."""
    view, tilt, length, reach = canvas.view(54, caption="The slope is greatly exaggerated"), 8, 2.7, 1.9
    bend = length / math.radians(tilt)
    centre = (bend, 0)
    top = polar(bend, 180 - tilt, centre)

    def seat(x: float) -> Point:
        return x, top[1] - (x - top[0]) * math.tan(math.radians(tilt))

    left, right = -CLEARANCE, top[0] + CLEARANCE
    for near, far in ((left, -reach), (right, reach)):
        view.section([(near, 0), *view.zigzag((far, 0), seat(far)), seat(near)])
    view.part([(left, 0), (right, 0), seat(right), seat(left)], fill=Fill.PAPER, pen=EDGE)
    flanks = [*arc(centre, bend + 0.5, 180, 180 - tilt), *arc(centre, bend - 0.5, 180 - tilt, 180)]
    view.part(flanks, fill=Fill.PAPER, pen=EDGE)
    hexagon_side(view, ORIGIN, -90, 1, HEAD)
    threaded_rod(view, top, 90 - tilt, 1, NUT + POINT, (0, NUT + POINT))
    tip = polar(NUT + POINT, 90 - tilt, top)
    view.line([(0, -HEAD), *arc(centre, bend, 180, 180 - tilt), tip], CENTRE)
    nut(view, top, 90 - tilt, 1)
    force(view, tip, 90 - tilt, data.given("P"), length=36)
    force(view, (0, -HEAD), -90, data.symbol("P"), length=36)
    high, low = (polar(sign * CORNERS, -tilt, top) for sign in (-1, 1))
    dimension(view, high, low, data.given("gap"), "right", upright=True)
    dimension(view, (-reach, 0), top, data.given("l"), "left")
    leader(view, (0.5, -HEAD / 2), data.given("d"), -25, dot=True)
    return (
        f"A bolt of size {data.text('d')}, {data.text('l')} long from head to nut, carries {data.text('P')}. "
        f"Its head sits square, but the nut's seat is {data.text('gap')} higher on one side, so the nut "
        "tilts and the shank bends in an arc."
    )
