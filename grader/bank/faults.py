"""What is wrong with a problem file, and where."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

# The keys and list positions that lead to a value: ("steps", "Wt", "formula").
Place = tuple[str | int, ...]


@dataclass(frozen=True, order=True)
class Fault:
    file: str
    line: int
    message: str
    warning: bool = False

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {'warning: ' if self.warning else ''}{self.message}"


class ProblemError(ValueError):
    """A problem file with faults. The message lists them all, one a line."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = sorted(set(faults))
        super().__init__("\n".join(map(str, self.faults)))


@dataclass(frozen=True)
class Origin:
    """A file's name, and the line of each place in it."""

    file: str
    lines: Mapping[Place, int] = field(default_factory=dict)

    def fault(self, place: Place, message: str, *, warning: bool = False) -> Fault:
        """A fault at the place, or at the nearest one around it that the file has."""
        while place and place not in self.lines:
            place = place[:-1]
        return Fault(self.file, self.lines.get(place, 1), message, warning)
