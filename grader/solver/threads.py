"""ISO metric threads. Cores and stress areas are computed, since printed tables carry misprints."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Thread:
    diameter: float
    pitch: float
    fine: bool

    @property
    def core(self) -> float:
        return self.diameter - 1.226869 * self.pitch

    @property
    def stress_area(self) -> float:
        return math.pi / 4 * (self.diameter - 0.938194 * self.pitch) ** 2

    @property
    def first_choice(self) -> bool:
        return self.diameter in (3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48, 56)

    @property
    def name(self) -> str:
        return f"M{self.diameter:g}" + (f"\u00a0×\u00a0{self.pitch:g}" if self.fine else "")


_COARSE_PITCHES = {
    3: 0.5, 3.5: 0.6, 4: 0.7, 4.5: 0.75, 5: 0.8, 6: 1, 7: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2,
    18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4, 39: 4, 42: 4.5, 45: 4.5, 48: 5,
    52: 5, 56: 5.5, 60: 5.5,
}  # fmt: skip
_FINE_PITCHES = {
    8: 1, 10: 1.25, 12: 1.25, 14: 1.5, 16: 1.5, 18: 1.5, 20: 1.5, 22: 1.5, 24: 2, 27: 2, 30: 2, 33: 2,
    36: 3, 39: 3,
}  # fmt: skip

COARSE = tuple(Thread(diameter, pitch, fine=False) for diameter, pitch in _COARSE_PITCHES.items())
FINE = tuple(Thread(diameter, pitch, fine=True) for diameter, pitch in _FINE_PITCHES.items())


@dataclass(frozen=True)
class ThreadRule:
    """How a function picks a thread: from which table, and by which diameter."""

    table: tuple[Thread, ...]
    by_core: bool

    def measure(self, thread: Thread) -> float:
        return thread.core if self.by_core else thread.diameter

    def acceptable(self, least: float) -> list[Thread]:
        """The smallest adequate thread and, where that is a second choice, the next first choice."""
        adequate = [thread for thread in self.table if self.measure(thread) >= least * (1 - 1e-9) > 0]
        if not adequate or adequate[0].first_choice:
            return adequate[:1]
        return adequate[:1] + [thread for thread in adequate if thread.first_choice][:1]

    def largest_inadequate(self, least: float) -> Thread | None:
        return next((t for t in reversed(self.table) if self.measure(t) < least * (1 - 1e-9)), None)


THREAD_RULES = {
    "bolt": ThreadRule(COARSE, by_core=True),
    "fine_bolt": ThreadRule(FINE, by_core=True),
    "nominal_bolt": ThreadRule(COARSE, by_core=False),
}
THREAD_FIGURES = ("pitch", "core", "stress_area")


def find_thread(diameter: float, table: tuple[Thread, ...] = COARSE) -> Thread | None:
    return next((thread for thread in table if math.isclose(thread.diameter, diameter)), None)
