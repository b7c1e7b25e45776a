"""`dmcdesk instruments`: list, save, test or remove named electrometers."""

import argparse
from dataclasses import replace

from dmcdesk.cli.console import electrometers, options
from dmcdesk.cli.console.output import Exit, report, table
from dmcdesk.desk import Desk


def add_arguments(parser: argparse.ArgumentParser) -> None:
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--save", metavar="NAME", help="with --driver and --port")
    action.add_argument("--test", metavar="NAME", help="ask who is there, and from then on refuse any other")
    action.add_argument("--remove", metavar="NAME")
    electrometers.add_connection_options(parser)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Save, test or remove a named electrometer if asked to, and then list the saved ones."""
    instruments = Desk().instruments
    if arguments.save:
        instruments.save(electrometers.instrument_from_connection_options(arguments, arguments.save))
    elif arguments.test:
        tested = instruments.named(arguments.test)
        instruments.save(replace(tested, expected=instruments.test(tested)), replacing=tested.name)
    elif arguments.remove:
        instruments.remove(arguments.remove)
    saved = instruments.saved()
    rows = [
        [each.name, each.driver, each.port, each.slot or "", str(each.expected or "not tested")]
        for each in saved
    ]
    headings = ["Name", "Driver", "Port", "Slot", "Identity"]
    lines = table([headings, *rows]) if rows else ["No instrument is saved."]
    report(arguments.json, [each.to_dict() for each in saved], *lines)
    return Exit.GOOD
