"""Column headers that each importer reads as one assignment, and as the right one."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from grader.course.exports.records import Column

_CANVAS_TOTAL = re.compile(r"(current|final|override) (?=score|points|grade)", re.IGNORECASE)
_CANVAS_HEADER = re.compile(r"(?P<title>.+) \(\d+\)")
# A calculated column says "up to 10", and one that shows a percentage or a letter would misread points.
_BLACKBOARD_HEADER = re.compile(r"(?P<title>.+) \[Total Pts: (?P<points>\d+(?:[.,]\d+)?)(?: Score)?\] ?\|\d+")


def one_line(text: str) -> str:
    return " ".join(text.split())


def distinct(titles: Iterable[str], taken: Iterable[str] = ()) -> list[str]:
    """The titles, with "#2" after a repeat. Canvas would read "(2)" as an assignment's ID."""
    used = {title.casefold() for title in taken}
    headers = []
    for title in titles:
        header = stem = one_line(title) or "Untitled"
        copy = 1
        while header.casefold() in used:
            copy += 1
            header = f"{stem} #{copy}"
        used.add(header.casefold())
        headers.append(header)
    return headers


def canvas_headers(columns: Sequence[Column], imported: Sequence[str], taken: Iterable[str]) -> list[str]:
    headers = _returned(columns, imported, _CANVAS_HEADER, lambda title: re.sub(r"\((\d+)\)", r"[\1]", title))
    return distinct((_CANVAS_TOTAL.sub(r"\1-", header) for header in headers), taken)


def blackboard_headers(columns: Sequence[Column], imported: Sequence[str], taken: Iterable[str]) -> list[str]:
    headers = _returned(columns, imported, _BLACKBOARD_HEADER, lambda title: title.replace("|", "/"))
    return distinct(headers, taken)


def blackboard_points(header: str) -> float | None:
    """What Blackboard's column is marked out of, or None if the header is not one of its own."""
    match = _BLACKBOARD_HEADER.fullmatch(header)
    return float(match["points"].replace(",", ".")) if match else None


def brightspace_titles(columns: Sequence[Column]) -> list[str]:
    # Angle brackets hold an item's settings there.
    return distinct(column.title.replace("<", "(").replace(">", ")") for column in columns)


def _returned(
    columns: Sequence[Column], imported: Sequence[str], form: re.Pattern[str], new: Callable[[str], str]
) -> list[str]:
    """The system's own header where just one column there and one here have the title; else a new one."""
    theirs: dict[str, set[str]] = {}
    for header in imported:
        if match := form.fullmatch(one_line(header)):
            theirs.setdefault(match["title"].casefold(), set()).add(match[0])
    titles = [one_line(column.title) for column in columns]
    ours = Counter(title.casefold() for title in titles)
    headers = []
    for title in titles:
        found = theirs.get(title.casefold(), set())
        headers.append(next(iter(found)) if len(found) == ours[title.casefold()] == 1 else new(title))
    return headers
