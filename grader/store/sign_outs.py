"""Sign-ins that have been ended. Each is a setting, until its cookie has expired."""

from grader.store.database import Database

_PREFIX = "signed out "


def has_ended(db: Database, sign_in: str) -> bool:
    return db.execute("SELECT 1 FROM settings WHERE name = ?", [_PREFIX + sign_in]).fetchone() is not None


def end(db: Database, sign_in: str, now: float, keep_seconds: float) -> None:
    with db.write():
        db.execute("DELETE FROM settings WHERE name GLOB ? AND CAST(value AS REAL) < ?", [_PREFIX + "*", now])
        db.execute(
            "INSERT OR IGNORE INTO settings (name, value) VALUES (?, ?)",
            [_PREFIX + sign_in, now + keep_seconds],
        )
