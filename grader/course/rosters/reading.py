"""From a file or a pasted list to its students."""

from grader.course.rosters.records import Roster


def read_roster(content: bytes | str, *, encoding: str | None = None) -> Roster:
    raise NotImplementedError
