"""`dmcdesk audit`"""

import argparse

from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, report
from dmcdesk.records import Home
from dmcdesk.records.audit import audit


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--expect", metavar="HASH", help="a ledger hash from a filed report or an earlier audit"
    )
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    result = audit(Home.default().ledger, arguments.expect)
    report(arguments.json, result.to_dict(), *result.problems, result.summary)
    return Exit.of(result.intact)
