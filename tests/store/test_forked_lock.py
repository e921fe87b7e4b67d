import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the site is one process")

# In a process of its own, since the tests' own has threads and so cannot fork safely.
COUNTING = """
import mmap, os, threading, time
from grader.store.forked_lock import ForkedLock

lock, counter = ForkedLock(), mmap.mmap(-1, 1)

def count():
    for _ in range(40):
        with lock:
            with lock:
                seen = counter[0]
            time.sleep(0.0005)
            counter[0] = seen + 1

child = os.fork()
other = threading.Thread(target=count)
other.start()
count()
other.join()
if not child:
    with lock:
        os._exit(0)
os.waitpid(child, 0)
with lock:
    print(counter[0])
"""


def test_threads_of_two_processes_take_turns_and_an_ended_one_lets_go():
    result = subprocess.run([sys.executable, "-c", COUNTING], capture_output=True, text=True, timeout=60)
    assert result.stdout == "160\n"
