"""Lists of a course's own problems and pictures, which leave their bulky contents unread."""

from typing import NamedTuple

from grader.store.database import Database


class Saved(NamedTuple):
    """A revision without its text."""

    number: int
    passed: bool
    author: str
    saved_at: float


def own_versions(db: Database, course_id: int) -> dict[str, int]:
    """The version of each own problem that has passed the check, by the problem's id."""
    sql = "SELECT name, version_id FROM own_problems WHERE course_id = ? AND version_id IS NOT NULL"
    return dict(db.execute(sql, [course_id]).fetchall())


def history(db: Database, own_problem_id: int) -> list[Saved]:
    """The newest comes first."""
    sql = (
        "SELECT number, passed, author, saved_at FROM revisions WHERE own_problem_id = ? ORDER BY number DESC"
    )
    return list(map(Saved._make, db.execute(sql, [own_problem_id])))


def picture_alts(db: Database, course_id: int) -> dict[str, str]:
    """What each of a course's pictures shows, by its id. The newest comes first."""
    sql = "SELECT picture, alt FROM uploads WHERE course_id = ? ORDER BY id DESC"
    return dict(db.execute(sql, [course_id]).fetchall())


def copy_pictures(db: Database, source_id: int, course_id: int) -> None:
    sql = """
        INSERT INTO uploads (course_id, picture, alt, content)
        SELECT ?, picture, alt, content FROM uploads WHERE course_id = ? ORDER BY id
    """
    with db.write():
        db.execute(sql, [course_id, source_id])


def stored_version_id(db: Database, problem: str, digest: str, *, shared: bool) -> int | None:
    """The version's id, unless it is missing or should be shared and is not."""
    sql = "SELECT id FROM versions WHERE problem = ? AND digest = ? AND shared >= ?"
    row = db.execute(sql, [problem, digest, shared]).fetchone()
    return int(row[0]) if row else None
