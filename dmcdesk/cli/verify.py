"""`dmcdesk verify`: check that an electrometer holds a calibration and measures with it."""

import argparse

from dmcdesk.cli.console import electrometers, options
from dmcdesk.cli.console.output import Exit, note, report, warnings
from dmcdesk.desk import Desk


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_id(parser)
    electrometers.add_instrument_options(parser)
    options.add_by(parser, required=False)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Check that an electrometer stores a calibration and measures with it, and record the result."""
    desk = Desk()
    found = desk.uploads.verify(arguments.id, electrometers.chosen_instrument(desk, arguments), arguments.by)
    if cautions := desk.approvals.clearance(arguments.id).warnings:
        note(*warnings(cautions))
    lines = [*electrometers.row_lines(found.rows), found.message]
    report(arguments.json, {"id": arguments.id} | found.to_dict(), *lines)
    return Exit.of(found.passes)
