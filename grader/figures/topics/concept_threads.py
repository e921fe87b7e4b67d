"""Screw threads for a student to recognise. Neither a drawing nor its text alternative names its subject."""

import math
from collections.abc import Sequence

from grader.figures.data import Data
from grader.figures.kit import (
    CENTRE,
    THIN,
    Canvas,
    Corner,
    Point,
    View,
    angle_dimension,
    arc,
    dimension,
    polar,
    rounded,
)
from grader.figures.parts import thread_profile
from grader.figures.registry import figure

PITCH = 76
TURNS = 4


def _profile(canvas: Canvas, tooth: Sequence[Corner], crest: Point) -> View:
    """A broken-out section of a few turns. `tooth` is one of them, in pitches, from the middle of a root."""
    view = canvas.view(PITCH)
    outline = rounded([(0, 0), *tooth, (1, 0)])
    edge = [(x + turn, y) for turn in range(TURNS) for x, y in outline]
    broken = [(TURNS, 0), *view.wavy((TURNS, -0.5), (0, -0.5)), (0, 0)]
    view.section(edge + broken, pen=None)
    view.line(edge)
    view.line(broken, THIN)
    dimension(view, crest, (crest[0] + 1, crest[1]), "$p$", "above")
    return view


def _flank_angle(view: View, vertex: Point, start: float, end: float, size: float) -> None:
    """The angle of a groove whose flanks would meet at `vertex`."""
    for angle in (start, end):
        view.line([polar(view.px(size - 45), angle, vertex), polar(view.px(size + 5), angle, vertex)], THIN)
    angle_dimension(view, vertex, start, end, f"{end - start:g}°", size)


def _run(rise: float, angle: float) -> float:
    """How far along the axis a flank goes as it rises, for a groove of this angle."""
    return rise * math.tan(math.radians(angle / 2))


@figure("concept-square-thread")
def square(canvas: Canvas, data: Data) -> str:
    """The profile of a square thread, unnamed."""
    view = _profile(canvas, [(0.25, 0), (0.25, 0.5), (0.75, 0.5), (0.75, 0)], (0.25, 0.5))
    dimension(view, (TURNS, 0), (TURNS - 0.25, 0.5), "0.5$p$", "right", upright=True)
    return (
        "Section of a thread. Both flanks stand at right angles to the axis, and crests and roots are flat. "
        "Each ridge is half a pitch wide and half a pitch deep."
    )


@figure("concept-acme-thread")
def acme(canvas: Canvas, data: Data) -> str:
    """The profile of an Acme thread, unnamed."""
    run = _run(0.25, 29)
    tooth = [(0.25 - run, 0), (0.25 + run, 0.5), (0.75 - run, 0.5), (0.75 + run, 0)]
    view = _profile(canvas, tooth, tooth[1])
    _flank_angle(view, (3, 0.25 - 0.25 / _run(1, 29)), 75.5, 104.5, 116)
    return (
        "Section of a thread with broad, flat crests and roots. Both flanks slope a little, by the same "
        "amount, with 29° between them."
    )


@figure("concept-buttress-thread")
def buttress(canvas: Canvas, data: Data) -> str:
    """The profile of a buttress thread, unnamed."""
    tooth = [(1 / 16, 0), (1 / 16, 0.75), (3 / 16, 0.75), (15 / 16, 0)]
    view = _profile(canvas, tooth, tooth[1])
    _flank_angle(view, (3 + 1 / 16, -1 / 8), 90, 135, 104)
    return (
        "Section of a thread shaped like the teeth of a ratchet. One flank of each ridge stands at right "
        "angles to the axis, and the other slopes at 45°."
    )


@figure("concept-knuckle-thread")
def knuckle(canvas: Canvas, data: Data) -> str:
    """The profile of a knuckle thread, unnamed."""
    tooth = [*arc((0, 0.25), 0.25, -90, 0), *arc((0.5, 0.25), 0.25, 180, 0), *arc((1, 0.25), 0.25, 180, 270)]
    view = _profile(canvas, tooth, (0.5, 0.5))
    dimension(view, (TURNS, 0), (TURNS - 0.5, 0.5), "0.5$p$", "right", upright=True)
    return (
        "Section of a thread whose crests and roots are half circles. They run into one another with no "
        "straight flank and no corner."
    )


@figure("concept-whitworth-thread")
def whitworth(canvas: Canvas, data: Data) -> str:
    """The profile of a Whitworth thread, unnamed."""
    height, radius = 0.5 / _run(1, 55), 0.1373
    root = arc((0, radius), radius, -90, -27.5)
    rising = [*root, *arc((0.5, 2 * height / 3 - radius), radius, 152.5, 90)]
    view = _profile(canvas, rising + [(1 - x, y) for x, y in reversed(rising)], rising[-1])
    _flank_angle(view, (3, -height / 6), 62.5, 117.5, 88)
    return "Section of a vee thread with 55° between its straight flanks. Its crests and roots are rounded."


@figure("concept-thread-terms")
def terms(canvas: Canvas, data: Data) -> str:
    """A vee-threaded screw with its three diameters, its pitch and its depth lettered."""
    view, pitch, turns, root, crest = canvas.view(1), 40, 5, 46, 70
    length, middle = pitch * turns, (root + crest) / 2
    upper = thread_profile(0, pitch, turns, root, crest)
    # A single-start thread has a crest opposite each root.
    shifted = thread_profile(-pitch / 2, pitch, turns + 1, -root, -crest)
    lower = [(0, -crest), *(point for point in shifted if 0 < point[0] < length), (length, -crest)]
    ends = view.wavy(upper[-1], lower[-1]), view.wavy(lower[0], upper[0])
    view.section([*upper, *ends[0], *reversed(lower), *ends[1]], pen=None)
    for edge, end in zip((upper, lower), ends, strict=True):
        view.line(edge)
        view.line(end, THIN)
    view.centre_line((0, 0), (length, 0))
    for side in view.halves():
        side.line([(0, middle), (length, middle)], CENTRE)
    dimension(view, (1.5 * pitch, crest), (2.5 * pitch, crest), "A", "above")
    dimension(view, (length - pitch / 2, -root), (length, root), "B", "right", through=(length + 30, 0))
    dimension(view, (length, -middle), (length, middle), "C", "right", through=(length + 66, 0))
    dimension(view, (length, -crest), (length - pitch / 2, crest), "D", "right", through=(length + 102, 0))
    dimension(view, (0, root), (pitch / 2, crest), "E", "left")
    return (
        "Section along a screw, with five lettered dimensions. A runs along the axis from one crest to the "
        "next. B spans the screw between the roots. C spans it between the lines on which ridge and groove "
        "are equally wide. D spans it over the crests. E runs outwards from a root to a crest."
    )
