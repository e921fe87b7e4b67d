"""Running the site under granian."""

import errno
import os
import socket
from collections.abc import Sequence
from functools import partial

import click
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from grader.store.instance import Instance
from grader.web.app import create_app

# One process, since SQLite has one writer; the threads overlap its waits for the disk.
THREADS = 4


def require_free_port(host: str, port: int) -> int:
    """The port, or for 0 a free one. Granian shares a port with another server instead of refusing it."""
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        with socket.create_server(address[:2], family=family) as probe:
            return int(probe.getsockname()[1])
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise click.ClickException(f"port {port} is already in use; choose another with --port") from None
        cause = error.strerror if isinstance(error, socket.gaierror) else os.strerror(error.errno or 0)
        raise click.ClickException(f"cannot listen on {host}, port {port}: {cause}") from None


def address_of(host: str, port: int) -> str:
    shown = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{shown}]:{port}" if ":" in shown else f"http://{shown}:{port}"


def run_server(instance: Instance, host: str, port: int, greeting: Sequence[str]) -> None:
    """Serve until stopped."""
    instance.db.close()  # a connection must not cross into the worker's process
    server = Granian(
        "grader",
        address=str(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0][4][0]),
        port=port,
        interface=Interfaces.WSGI,
        blocking_threads=THREADS,
        backlog=4096,
        backpressure=4096,  # counts open connections, of which each browser keeps several
        websockets=False,
        log_level=LogLevels.error,
        workers_kill_timeout=5,
    )
    server.on_startup(lambda: click.echo("\n".join([*greeting, "", "Press Ctrl+C to stop."])))
    server.serve(target_loader=partial(create_app, instance.folder), wrap_loader=False)
