"""Drawings that between them use the parts and annotations of the kit."""

from grader.figures import Data, kit, parts
from grader.figures.registry import render


def fasteners(canvas, data):
    view = canvas.view(2)
    view.section(kit.rectangle(0, 0, 190, 14))
    view.section(kit.rectangle(0, 0, 75, -12), kit.FALLING)
    view.section([(85, 0), (190, 0), *view.wavy((190, -40), (85, -40))], kit.FALLING)
    parts.bolt(view, (20, -12), 90, 14, 26)
    parts.rivet(view, (55, -12), 90, 12, 26)
    for x in (112, 160):
        parts.tapped_hole(view, (x, 0), -90, 14, 24)
    parts.stud(view, (112, 0), 90, 14, 14, 18)
    parts.screw(view, parts.washer(view, (160, 14), 90, 14), -90, 14, 34)
    thread = canvas.view(2, below=True)
    thread.section([(0, 0), *parts.thread_profile(0, 10, 6, 14, 20), (60, 0)])
    parts.spring(thread, (85, -5), 90, length=60, mean=24, wire=4, turns=7)
    parts.spring(thread, (120, 15), 0, length=70, mean=24, wire=5, turns=7, cut=True)
    return "Fasteners and springs."


def beam(canvas, data):
    view = canvas.view(0.3)
    parts.shaft(view, -80, 1100, 70)
    parts.bearing(view, 0, 70)
    parts.support(view, (1000, -35), roller=True)
    parts.support(view, (750, -35))
    view.centre_line((-80, 0), (1100, 0))
    kit.torque(view, (200, 0), 70, "$T$")
    kit.torque(view, (880, 0), 70, "$T'$", reverse=True)
    kit.force(view, (400, 35), -120, "$W$ = 5 kN", push=True, length=70)
    kit.angle_dimension(view, (400, 35), 0, 60, r"$\theta$ = 60°")
    for start, end in ((0, 400), (400, 440), (440, 1000), (0, 1000)):
        kit.dimension(view, (start, -35), (end, -35), f"{end - start} mm", "below")
    diagram = parts.Diagram.spanning(canvas.view(0.3, below=True), [9, -4], 70)
    diagram.area([(0, 0), (400, 9), (750, -4), (1000, 0)])
    diagram.ordinate((400, 9), "$M_B$")
    diagram.ordinate((750, -4), "$M_C$")
    return "A shaft and its moments."


def graph(canvas, data):
    diagram = parts.Diagram.spanning(canvas.view(0.5), [200], 110)
    diagram.axes(330, 200, r"$\sigma_m$", r"$\sigma_a$")
    diagram.curve([(0, 200), (330, 0)], kit.OUTLINE)
    diagram.mark((150, 50), "Working point", guides=True)
    ring = canvas.view(1, aligned=False)
    parts.shaft_section(ring, 120, bore=70)
    ring.centre_cross(kit.ORIGIN, 60)
    kit.radius(ring, kit.Circle(kit.ORIGIN, 60), "$r_1$ = 60 mm", 50)
    kit.radius(ring, kit.Circle(kit.ORIGIN, 35), "$r_2$", -140)
    wedge = canvas.view(1, below=True)
    wedge.part([(0, 0), (200, 0), kit.polar(202, 8)])
    kit.angle_dimension(wedge, kit.ORIGIN, 0, 8, r"$\alpha$", 120)
    kit.aligned_dimension(wedge, kit.ORIGIN, kit.polar(202, 8), r"$\pi d^2$", 36)
    return "A diagram, a ring and a wedge."


def specimens():
    return [render(drawer, Data({}, {}, {})) for drawer in (fasteners, beam, graph)]
