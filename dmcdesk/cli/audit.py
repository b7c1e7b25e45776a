"""`dmcdesk audit`: check the records for edited or removed entries."""

import argparse

from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, report
from dmcdesk.desk import Desk
from dmcdesk.records.audit import audit


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--expect", metavar="HASH", help="a ledger hash from a filed report or an earlier audit"
    )
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Check the ledger for edited or removed entries, and print the result. Fails unless it is intact."""
    desk = Desk()
    result = audit(desk.ledger.path, arguments.expect, desk.memory)
    report(arguments.json, result.to_dict(), *result.problems, result.summary)
    return Exit.of(result.intact)
