"""The instance folder: the database and the secret key."""

import os
import secrets
import sqlite3
from dataclasses import dataclass
from pathlib import Path

from grader.store.database import Database
from grader.store.migrations import migrations

DATABASE = "grader.sqlite3"
SECRET_KEY = "secret_key"


class InstanceError(Exception):
    """The instance folder cannot be used. The message says why, in one line."""


@dataclass(frozen=True)
class Instance:
    folder: Path
    db: Database
    secret_key: str


def open_instance(folder: Path, *, create: bool = True) -> Instance:
    """Open an instance, making or upgrading it as needed."""
    folder = folder.resolve()
    db = Database(folder / DATABASE)
    try:
        if not create and not db.path.is_file():
            raise InstanceError(f"there is no site in {folder}; name its folder with --instance")
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        secret_key = _secret_key(folder / SECRET_KEY)
        # SQLite gives its journal files the mode of the database.
        if not db.path.exists():
            db.path.touch(mode=0o600)
        db.connection.enable_wal()
        migrations.apply(db.connection)
    except OSError as error:
        cause = (
            "it is a file" if isinstance(error, FileExistsError) else (error.strerror or str(error)).lower()
        )
        raise InstanceError(f"cannot use the instance folder {folder}: {cause}") from None
    except sqlite3.Error as error:
        raise InstanceError(f"cannot use the database {db.path}: {error}") from None
    return Instance(folder, db, secret_key)


def _secret_key(path: Path) -> str:
    if path.exists() and (key := path.read_text().strip()):
        return key
    key = secrets.token_hex(32)
    with os.fdopen(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "w") as file:
        file.write(key + "\n")
    return key
