"""The spread of scores, and how well a problem separates stronger from weaker students."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

ENOUGH = 10  # students; with fewer, a report says that there are too few to judge
BANDS = 10
_USEFUL_CORRELATION = 0.2


@dataclass(frozen=True)
class Distribution:
    students: int
    bands: list[int]  # students in each tenth of the points; the last holds full marks too
    mean: float
    quartiles: tuple[float, float, float]


def distribution_of(shares: Sequence[float]) -> Distribution | None:
    if not shares:
        return None
    # Rounding keeps 21 points of 30 in the band that starts at 70 %.
    bands = np.clip(np.floor(np.round(np.array(shares) * BANDS, 9)), 0, BANDS - 1).astype(int)
    low, median, high = np.quantile(shares, [0.25, 0.5, 0.75]).tolist()
    counts = np.bincount(bands, minlength=BANDS).tolist()
    return Distribution(len(shares), counts, float(np.mean(shares)), (low, median, high))


@dataclass(frozen=True)
class Discrimination:
    students: int
    value: float | None  # None with too few students, or where all did equally well

    @property
    def interval(self) -> tuple[float, float]:
        """The 95 % confidence interval, by Fisher's transformation."""
        centre = math.atanh(min(max(self.value or 0.0, -0.999_999), 0.999_999))
        reach = 1.96 / math.sqrt(self.students - 3)
        return math.tanh(centre - reach), math.tanh(centre + reach)

    @property
    def reading(self) -> Literal["too few", "no spread", "reversed", "separates", "weak", "unclear"]:
        if self.value is None:
            return "too few" if self.students < ENOUGH else "no spread"
        low, high = self.interval
        if high < 0:
            return "reversed"
        if low > 0 and self.value >= _USEFUL_CORRELATION:
            return "separates"
        return "weak" if low > 0 or high < _USEFUL_CORRELATION else "unclear"


def discrimination_of(pairs: Sequence[tuple[float, float]]) -> Discrimination:
    """Pearson's correlation of each student's result here with their result on the rest."""
    table = np.array(pairs, dtype=float)
    if len(pairs) < ENOUGH or np.ptp(table, axis=0).min() < 1e-9:
        return Discrimination(len(pairs), None)
    return Discrimination(len(pairs), float(np.corrcoef(table.T)[0, 1]))
