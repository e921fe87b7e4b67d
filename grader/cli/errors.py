"""Faults in what the user gave, as one clear message and no traceback."""

from collections.abc import Iterator
from contextlib import contextmanager

import click

from grader.bank.faults import ProblemError


@contextmanager
def plain_errors(*expected: type[Exception]) -> Iterator[None]:
    try:
        yield
    except ProblemError as error:
        click.echo(str(error), err=True)  # bare, so that editors can jump to file:line
        raise SystemExit(1) from None
    except expected as error:
        raise click.ClickException(str(error)) from None
