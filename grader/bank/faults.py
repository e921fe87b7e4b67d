"""What is wrong with a problem file, and where."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

# The keys and list positions that lead to a value: ("steps", "Wt", "formula").
Place = tuple[str | int, ...]

MAX_LISTED = 100  # faults of one kind; nobody reads more, and each takes time to word


@dataclass(frozen=True, order=True)
class Fault:
    file: str
    line: int
    message: str
    warning: bool = False

    def __str__(self) -> str:
        message = self.message.replace("\n", " ").replace("\r", " ")  # it may quote the file
        return f"{self.file}:{self.line}: {'warning: ' if self.warning else ''}{message}"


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
    text: Sequence[str] = field(default=(), repr=False)  # the file's lines

    def fault(self, place: Place, message: str, *, warning: bool = False, at: str = "") -> Fault:
        """A fault at the place, or the nearest one around it. In a long text, at the line that holds `at`."""
        while place and place not in self.lines:
            place = place[:-1]
        line = self.lines.get(place, 1)
        if at:
            end = min((other for other in self.lines.values() if other > line), default=len(self.text) + 1)
            line += next((i for i, text in enumerate(self.text[line - 1 : end - 1]) if at in text), 0)
        return Fault(self.file, line, message, warning)
