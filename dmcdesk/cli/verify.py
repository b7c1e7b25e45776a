"""`dmcdesk verify`"""

import argparse

from dmcdesk.cli.console import electrometers, options
from dmcdesk.cli.console.output import Exit, note, report, warnings
from dmcdesk.desk import Desk


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_id(parser)
    electrometers.add_instrument(parser)
    options.add_by(parser, required=False)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    desk = Desk()
    found = desk.uploads.verify(arguments.id, electrometers.instrument_of(desk, arguments), arguments.by)
    if cautions := desk.approvals.clearance(arguments.id).warnings:
        note(*warnings(cautions))
    lines = [*electrometers.row_lines(found.rows), found.message]
    report(arguments.json, {"id": arguments.id} | found.to_dict(), *lines)
    return Exit.of(found.passes)
