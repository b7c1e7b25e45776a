"""`dmcdesk settings`: show or change the settings."""

import argparse

from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, report, table
from dmcdesk.desk import Desk


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("changes", type=options.assignment, nargs="*", metavar="KEY=VALUE")
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Apply the KEY=VALUE changes, if any, and print the settings."""
    file = Desk().settings
    current = file.update(**dict(arguments.changes)) if arguments.changes else file.load()
    settings = current.to_dict()
    del settings["instruments"]  # they have a command of their own
    rows = [
        [name, str(value).lower() if isinstance(value, bool) else str(value)]
        for name, value in settings.items()
    ]
    report(arguments.json, settings, *table(rows))
    return Exit.GOOD
