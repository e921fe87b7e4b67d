"""The `grader` command."""

import click

from grader.cli import problems


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="grader")
def main() -> None:
    """Machine-design homework and quizzes, marked like a good examiner."""


for command in problems.COMMANDS:
    main.add_command(command)
