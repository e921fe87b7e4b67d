"""A large class's gradebook is worked out in another process, and so on another core.

In the server's own it would take turns with every student's request, and both would be the slower for it.
"""

import threading
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import TypeVar

from grader.course.context import Context
from grader.course.quizzes import settle
from grader.course.worker import Ended, Worker
from grader.store import queries
from grader.store.database import Database
from grader.store.records import Course

T = TypeVar("T")
Job = Callable[[Context, Course, str], T]

LARGE = 500  # students. For fewer, starting a process would take longer than the job.
_SECONDS = 3600

_turn = threading.Lock()
_worker = Worker()


def aside(job: Job[T], context: Context, course: Course, format: str) -> T:
    """The result of a job of `downloads`. If the other process is busy or fails, it is done in this one."""
    if queries.class_size(context.db, course.id) >= LARGE and _turn.acquire(blocking=False):
        try:
            settle(context, course)  # here, where writers queue fairly
            with suppress(Ended, OSError):
                result: T | None = _worker.run(
                    _SECONDS, _do, job, context.db.path, context.now, course, format
                )
                if result is not None:
                    return result
        finally:
            _turn.release()
    return job(context, course, format)


def _do(job: Job[T], database: Path, now: float, course: Course, format: str) -> T | None:
    # An error comes again in the server, which knows what to tell the user and what is safe to log.
    with suppress(Exception), closing(Database(database)) as db:
        return job(Context(db, {}, now), course, format)
    return None
