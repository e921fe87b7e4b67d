"""The refusal of a typed answer, and the limits on what is read."""

MAX_LENGTH = 200  # characters in an answer
MAX_NESTING = 10  # brackets, roots and powers inside one another

_MAX_QUOTED = 24


class Unreadable(ValueError):
    """An answer that is not one clear value. The message tells the student what to change."""


def quote(piece: str) -> str:
    """A short, printable piece of an answer, for a message."""
    piece = piece.strip()
    shown = "".join(char if char.isprintable() else "\ufffd" for char in piece[:_MAX_QUOTED])
    return f"“{shown}{'…' if len(piece) > _MAX_QUOTED else ''}”"


def check_nesting(depth: int) -> None:
    if depth > MAX_NESTING:
        raise Unreadable(f"Brackets, roots and powers can go {MAX_NESTING} deep at most. Use fewer of them.")
