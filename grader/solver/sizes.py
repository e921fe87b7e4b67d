"""The sizes that a designer picks from."""

from dataclasses import dataclass

import numpy as np

from grader.solver.tree import Value

# Lets 1.25 × 52 count as 65 whatever the last binary digit says.
SLACK = 1e-9


@dataclass(frozen=True)
class Sizes:
    """A list of preferred sizes or, without one, every multiple of an increment."""

    preferred: tuple[float, ...] = ()
    increment: float = 1.0

    def at_least(self, least: Value) -> Value:
        """The next size up, or NaN where there is none."""
        if self.preferred:
            return look_up(least, self.preferred, self.preferred)
        return np.where(least > 0, np.ceil(least / self.increment * (1 - SLACK)) * self.increment, np.nan)


def look_up(least: Value, measures: tuple[float, ...], results: tuple[float, ...]) -> Value:
    """The result beside the first measure that reaches `least`, or NaN where none does."""
    rows = np.searchsorted(measures, least * (1 - SLACK))
    return np.where(least > 0, np.array([*results, np.nan])[rows], np.nan)


WHOLE_MILLIMETRES = Sizes()
SIXTEENTHS = Sizes(increment=25.4 / 16)

SERIES = {
    "shaft": Sizes((
        6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75,
        80, 85, 90, 95, 100, 110, 120, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400,
    )),
    # Standard wire gauge, 20 to 7/0.
    "wire": Sizes((
        0.914, 1.016, 1.219, 1.422, 1.626, 1.829, 2.032, 2.337, 2.642, 2.946, 3.251, 3.658, 4.064, 4.47,
        4.877, 5.385, 5.893, 6.401, 7.01, 7.62, 8.23, 8.839, 9.449, 10.16, 10.973, 11.786, 12.7,
    )),
}  # fmt: skip
