"""The real server, started as a user starts it, on a loopback port."""

import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from urllib.request import urlopen


class Server:
    def __init__(
        self, folder, command="serve", *arguments, program=(sys.executable, "-m", "grader"), **options
    ):
        self.arguments = [*program, command, "--instance", str(folder), *arguments]
        self.options, self.port = options, 0

    def start(self):
        """Start it, on the port that it had before."""
        self.process = subprocess.Popen(
            [*self.arguments, "--port", str(self.port)],
            stdout=subprocess.PIPE,
            text=True,
            start_new_session=True,
            **self.options,
        )
        self.greeting = ""
        for line in self.process.stdout:
            self.greeting += line
            if "Ctrl+C" in line:
                break
        self.url, port = re.search(r"(http://127\.0\.0\.1:(\d+))", self.greeting).groups()
        self.port = int(port)
        deadline = time.monotonic() + 60
        while True:
            try:
                urlopen(f"{self.url}/sign-in", timeout=30).close()
                return self
            except OSError:
                if time.monotonic() > deadline or self.process.poll() is not None:
                    self.kill()
                    raise
                time.sleep(0.05)

    def stop(self):
        self.process.terminate()
        try:
            return self.process.wait(30)
        finally:
            self.kill()

    def kill(self):
        """End it and its worker at once, as a power cut would."""
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        self.process.stdout.close()

    def __enter__(self):
        return self.start()

    def __exit__(self, *_):
        self.stop()
