"""`dmcdesk upload`: write an approved calibration to an electrometer and read it back."""

import argparse

from dmcdesk.cli.console import electrometers, options
from dmcdesk.cli.console.output import Exit, note, report, say, table, warnings
from dmcdesk.cli.console.prompts import ask, confirms, is_interactive
from dmcdesk.desk import Desk
from dmcdesk.electrometers import Plan
from dmcdesk.errors import Refused


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_id(parser)
    electrometers.add_instrument_options(parser)
    options.add_by(parser, required=True)
    parser.add_argument("--dry-run", action="store_true", help="only read, and show what would change")
    parser.add_argument("--yes", action="store_true", help="write without asking")
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Show what would change in the electrometer and, once that is confirmed, write it and read it back."""
    desk = Desk()
    instrument = electrometers.chosen_instrument(desk, arguments)
    plan = desk.uploads.prepare(arguments.id, instrument)
    print_plan = note if arguments.json else say  # standard output must hold nothing but the JSON
    print_plan(*_plan_lines(desk, plan))
    about = {"id": arguments.id, "plan": plan.to_dict()}
    if arguments.dry_run:
        report(arguments.json, about | {"status": "dry run"}, "Dry run: nothing was written.")
        return Exit.GOOD
    if not (arguments.yes or confirms("Write these values?")):
        raise Refused("Nothing was written. Answer y, or give --yes.")
    result = desk.uploads.upload(arguments.id, plan, arguments.by)
    if result.pending and result.awaits_panel:
        shown = "" if arguments.yes else _ask_panel()
        if shown:
            result = desk.uploads.confirm_panel(result.pending, shown, arguments.by)
    report(arguments.json, about | result.to_dict(), "", *electrometers.result_lines(result))
    return electrometers.upload_exit_status(result)


def _ask_panel() -> str:
    """Ask for the factor and unit on the front panel. Gives "" if there is no terminal, or no answer."""
    question = "Which factor and unit does the front panel show? (Enter to do this later)"
    return ask(question) if is_interactive() else ""


def _plan_lines(desk: Desk, plan: Plan) -> list[str]:
    """The plan as text: the instrument, its old and new values, what is not stored, and warnings."""
    changes = [
        [change.label, change.old, change.new if change.differs else "(stays)"] for change in plan.changes
    ]
    lines = [f"{plan.place}, on {plan.instrument.port}", *table([["", "Holds now", "Will hold"], *changes])]
    if plan.not_stored:
        lines.append(f"Not stored: {', '.join(plan.not_stored).lower()}.")
    notices = list(plan.notices)
    if desk.instruments.drivers[plan.instrument.driver].untested_on_hardware:
        notices.append("This driver is untested on hardware.")
    return [*lines, *warnings(notices)]
