"""`dmcdesk restore`"""

import argparse
from pathlib import Path

from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, report
from dmcdesk.records import Home
from dmcdesk.records.backup import restore


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="made by “dmcdesk backup”")
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    result, aside = restore(Home.default().ledger, arguments.file)
    kept = [f"The records that were here are kept in “{aside}”."] if aside else []
    data = result.to_dict() | {"set_aside": aside and str(aside)}
    report(arguments.json, data, f"Restored. {result.summary}", *kept)
    return Exit.GOOD
