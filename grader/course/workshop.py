"""A second process for authors' work, so that no problem text can hold up the site.

It does one job at a time, and ends itself if a job overruns. The next job starts another.
"""

import atexit
import faulthandler
import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from contextlib import suppress
from typing import ParamSpec, TypeVar

from grader.course.context import Refusal

P = ParamSpec("P")
T = TypeVar("T")

SECONDS = 30.0

# One job and one that waits, so that waiting requests cannot pile up.
_places = threading.BoundedSemaphore(2)
_turn = threading.Lock()
_process: "subprocess.Popen[bytes] | None" = None


class Busy(Refusal):
    """Other jobs have taken every place."""


class Unfinished(Exception):
    """The job overran or broke. The message is worded like a fault of a problem."""


def run(job: Callable[P, T], /, *arguments: P.args, **keywords: P.kwargs) -> T:
    """Call a module's function in the workshop. Its arguments and its result are pickled."""
    if not _places.acquire(blocking=False):
        raise Busy("Other problems are being checked just now. Try again in a moment.")
    try:
        with _turn:
            result: T = _exchange(pickle.dumps((SECONDS, job, arguments, keywords)))  # type: ignore[assignment]
            return result
    finally:
        _places.release()


def _exchange(request: bytes) -> object:
    global _process
    if _process is None or _process.poll() is not None:
        _close()
        command = [sys.executable, "-P", "-c", f"import {__name__} as workshop; workshop.serve()"]
        _process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    assert _process.stdin and _process.stdout
    try:
        _process.stdin.write(request)
        _process.stdin.flush()
        finished, result = pickle.load(_process.stdout)
    except (OSError, EOFError, pickle.UnpicklingError):
        _close()
        raise Unfinished(
            f"the check did not finish, and may take {SECONDS:g} s at most; use fewer figures or steps"
        ) from None
    if not finished:
        raise Unfinished(f"the checker broke on this text ({result}); the server's log has the details")
    return result


@atexit.register
def _close() -> None:
    global _process
    if process := _process:
        _process = None
        process.kill()
        with suppress(OSError), process:  # closes the pipes, and waits
            pass


def serve() -> None:
    """The workshop's own loop. It ends when the site does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(5)
    requests, replies = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr
    with suppress(EOFError, BrokenPipeError):
        while True:
            seconds, job, arguments, keywords = pickle.load(requests)
            # This watchdog needs no turn in the interpreter, so it also stops a loop inside a C library.
            faulthandler.dump_traceback_later(seconds, exit=True)
            try:
                reply = pickle.dumps((True, job(*arguments, **keywords)))
            except Exception as error:
                traceback.print_exc()
                reply = pickle.dumps((False, type(error).__name__))
            faulthandler.cancel_dump_traceback_later()
            replies.write(reply)
            replies.flush()
