"""Finding the ratios that many wrong answers share, and saying what they may mean."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

WIDTH = 0.02  # of a group: two answers that were each rounded to three digits can be 1 % apart
_NAMED_WITHIN = 0.006
_ROUNDING = 0.04


class Familiar(NamedTuple):
    name: str
    cause: str


# A ratio, its name, the name of its reciprocal, and what usually brings either in.
_FAMILIAR = (
    (2, "2", "½", "a radius for a diameter, or single for double shear"),
    (3, "3", "⅓", "a wrong coefficient, or a miscount"),
    (4, "4", "¼", "a radius for a diameter in an area"),
    (8, "8", "⅛", "a radius for a diameter, cubed"),
    (16, "16", "1/16", "a radius for a diameter, to the fourth power"),
    (math.sqrt(2), "√2", "1/√2", "a factor of 2 under a square root"),
    (math.sqrt(3), "√3", "1/√3", "shear for tension by the distortion-energy rule"),
    (2 ** (1 / 3), "∛2", "1/∛2", "16 for 32 under a cube root"),
    (math.pi, "π", "1/π", "a π left out or put in twice"),
    (2 * math.pi, "2π", "1/(2π)", "revolutions for radians"),
    (4 / math.pi, "4/π", "π/4", "a square for a circle"),
    (math.sqrt(4 / math.pi), "√(4/π)", "√(π/4)", "a square for a circle, under a square root"),
    (9.81, "9.81", "1/9.81", "a mass for a weight"),
    (60 / (2 * math.pi), "60/(2π)", "2π/60", "rpm for rad/s"),
    (60, "60", "1/60", "minutes for seconds"),
    (180 / math.pi, "180/π", "π/180", "degrees for radians"),
    (12, "12", "1/12", "feet for inches"),
    (25.4, "25.4", "1/25.4", "inches for millimetres"),
    (math.sqrt(1000), "√1000", "1/√1000", "kN for N under a square root"),
)


def familiar(ratio: float) -> Familiar | None:
    """The well-known ratio that this one is, if any."""
    if abs(ratio - 1) <= _ROUNDING:
        return Familiar("", "early rounding, or a slightly different constant")
    for value, name, reciprocal, cause in _FAMILIAR:
        for candidate, shown in ((value, name), (1 / value, reciprocal)):
            if abs(abs(ratio) / candidate - 1) <= _NAMED_WITHIN:
                return Familiar(shown, cause) if ratio > 0 else Familiar(f"−{shown}", f"a sign, and {cause}")
    return None


def clusters(ratios: Sequence[float], most: int) -> list[list[int]]:
    """Positions of ratios that lie within `WIDTH` of each other, the most crowded stretch first."""
    values = np.array(ratios, dtype=float)
    usable = np.flatnonzero(np.isfinite(values) & (values != 0))
    # On a log scale, with the negative ratios moved well clear of the positive ones.
    places = np.log(np.abs(values[usable])) + 10_000 * (values[usable] < 0)
    order = np.argsort(places, kind="stable")
    left, places = usable[order], places[order]
    found: list[list[int]] = []
    while left.size and len(found) < most:
        ends = np.searchsorted(places, places + math.log1p(WIDTH), side="right")
        start = int(np.argmax(ends - np.arange(left.size)))
        taken = slice(start, ends[start])
        found.append(sorted(left[taken].tolist()))
        left, places = np.delete(left, taken), np.delete(places, taken)
    return found
