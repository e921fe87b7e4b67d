"""Points, counts and codes, as pages, papers and the log write them."""

CODE_LETTERS = "ABCDEFGHJKMNPQRSTVWXYZ23456789"  # nothing that is misread on paper


def figure(number: float) -> str:
    """Points or a percentage, to two decimals at most."""
    return f"{number + 0.0:.2f}".rstrip("0").rstrip(".")


def count(number: float, one: str, several: str = "") -> str:
    """A number with its noun: "1 try", "3 tries"."""
    return f"{figure(number)} {one if number == 1 else several or one + 's'}"
