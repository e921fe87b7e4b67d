"""A lock for the threads of a process and of the copies forked from it."""

import os
import sys
import threading


class ForkedLock:
    """A thread may take it again while it holds it. The system frees it if its holder's process ends."""

    def __init__(self) -> None:
        assert sys.platform == "linux"
        self._file = os.memfd_create("writers")
        self._threads = threading.RLock()
        self._depth = 0

    def __enter__(self) -> None:
        self._threads.acquire()
        try:
            if not self._depth:
                os.lockf(self._file, os.F_LOCK, 0)
        except BaseException:
            self._threads.release()
            raise
        self._depth += 1

    def __exit__(self, *_: object) -> None:
        self._depth -= 1
        try:
            if not self._depth:
                os.lockf(self._file, os.F_ULOCK, 0)
        finally:
            self._threads.release()
