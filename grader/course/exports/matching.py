"""Which students an LMS can find, and by which identifiers."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from grader.course.exports.records import Student
from grader.course.exports.tables import like_formula

# The columns that each importer matches on, with the field that stands in for a student who was not
# imported from that system. Nothing stands in for Canvas's ID: a foreign number there grades a classmate.
_KEYS: Mapping[str, Mapping[str, str | None]] = {
    "canvas": {"ID": None, "SIS User ID": "student_id", "SIS Login ID": "username"},
    "moodle": {"Email address": "email", "Username": "username", "ID number": "student_id"},
    "blackboard": {"Username": "username"},
    "brightspace": {"OrgDefinedId": "student_id", "Username": "username"},
}


@dataclass(frozen=True)
class Match:
    student: Student
    keys: Mapping[str, str]  # by header; only those that are safe to send
    imported: Mapping[str, str]  # the system's identity columns, if the student came from it


@dataclass(frozen=True)
class Matching:
    headers: tuple[str, ...]  # the key columns worth writing
    matches: tuple[Match, ...]
    unmatched: tuple[str, ...]


def match_students(students: Sequence[Student], system: str) -> Matching:
    # One user whom Moodle does not know cancels the upload, so where its own list is known, keep to it.
    listed_only = system == "moodle" and any(student.identities.get(system) for student in students)
    offered = [_offered(student, system, listed_only) for student in students]
    refuse = _refusals(offered)
    safe = [
        Match(
            match.student, {h: key for h, key in match.keys.items() if not refuse(match, h)}, match.imported
        )
        for match in offered
    ]
    needed = tuple(_KEYS[system])
    if system == "moodle":  # it matches on one column for everyone
        needed = (max(needed, key=lambda header: sum(header in match.keys for match in safe)),)

    matches, unmatched = [], []
    for before, match in zip(offered, safe, strict=True):
        if any(header in match.keys for header in needed):
            matches.append(match)
            continue
        reason = next((refuse(before, header) for header in needed if header in before.keys), None)
        reason = reason or f"no {system.title()} {' or '.join(needed)}"
        if listed_only and not match.imported:
            reason += " (not in the list imported from Moodle)"
        unmatched.append(f"{_called(match.student)}: {reason}")

    # A gap in the column that the instructor picks would cancel a Moodle upload: offer only full ones.
    enough = all if system == "moodle" else any
    headers = tuple(header for header in _KEYS[system] if enough(header in match.keys for match in matches))
    return Matching(headers if matches else needed, tuple(matches), tuple(unmatched))


def _offered(student: Student, system: str, listed_only: bool) -> Match:
    imported = student.identities.get(system, {})
    keys = {}
    for header, field in _KEYS[system].items():
        if imported or listed_only:
            key = imported.get(header, "")
        else:
            key = getattr(student, field) if field else ""
        if system == "brightspace" and (not imported or like_formula(key)):
            key = "#" + key  # its own mark for text
        if _bare(key):
            keys[header] = key
    return Match(student, keys, imported)


def _refusals(offered: Sequence[Match]) -> Callable[[Match, str], str | None]:
    """A function that says why one of a student's keys must not be sent, if it must not."""
    everyone = Counter((h, _bare(key)) for match in offered for h, key in match.keys.items())
    imported = Counter(
        (h, _bare(key)) for match in offered if match.imported for h, key in match.keys.items()
    )

    def refuse(match: Match, header: str) -> str | None:
        key = match.keys[header]
        if like_formula(key):  # and guarded, it would no longer be the key
            return f"the {header} {key} would be read as a formula"
        if (imported if match.imported else everyone)[header, _bare(key)] > 1:
            return f"another student also has the {header} {key.removeprefix('#')}"
        return None

    return refuse


def _bare(key: str) -> str:
    return key.removeprefix("#").strip().casefold()


def _called(student: Student) -> str:
    name = f"{student.first_name} {student.last_name}".strip()
    return name or student.email or student.username or student.student_id or "A student with no name"
