"""`dmcdesk prove`: prove by one measurement which coefficient an electrometer applies."""

import argparse

from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, note, report, warnings
from dmcdesk.cli.console.prompts import ask
from dmcdesk.desk import Desk
from dmcdesk.desk.in_use.proofs import GUIDE
from dmcdesk.electrometers.measurement import Proved, Readings

_EXIT_FOR_VERDICT = {Proved.YES: Exit.GOOD, Proved.NO: Exit.FAILED, Proved.TOO_FEW_DIGITS: Exit.REVIEW}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_id(parser)
    parser.add_argument(
        "--instrument", metavar="TEXT", required=True, help="as “in-use” lists it, or its model and serial"
    )
    options.add_by(parser, required=True)
    shown = parser.add_argument_group("what the display shows, with every digit (default: you are asked)")
    shown.add_argument("--charge", metavar="TEXT", help='or current, with its unit: "20.05 nC"')
    shown.add_argument("--dose", metavar="TEXT", help='or dose rate, with its unit: "985.1 mGy"')
    shown.add_argument("--temperature", metavar="T", default="", help="that it corrects for, in °C")
    shown.add_argument("--pressure", metavar="TEXT", default="", help='that it corrects for: "1002.5 hPa"')
    shown.add_argument("--air-density", metavar="K", default="", help="its air-density factor")
    shown.add_argument("--factor", metavar="K", action="append", default=[], help="any other that it applies")
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Judge one measurement, given in options or asked for, and record the proof.

    Its verdict is the status.
    """
    desk = Desk()
    given = Readings(
        arguments.charge or "",
        arguments.dose or "",
        arguments.temperature,
        arguments.pressure,
        arguments.air_density,
        tuple(arguments.factor),
    )
    is_guided = given == Readings("", "")
    if not (is_guided or (given.charge and given.dose)):
        arguments.usage_error("give both --charge and --dose, or no reading at all to be asked")
    clearance = desk.approvals.require(arguments.id, "proved")
    note(f"Record {arguments.id}: {clearance.record.calibration.detector}", *warnings(clearance.warnings))
    readings = _ask_readings() if is_guided else given
    proof = desk.proofs.record(arguments.id, arguments.instrument, arguments.by, readings)
    report(arguments.json, {"id": arguments.id} | proof.to_dict(), proof.message)
    return _EXIT_FOR_VERDICT[proof.verdict]


def _ask_readings() -> Readings:
    """Print the guide, and ask for the charge, the dose and each correction on the display."""
    note(GUIDE)
    charge = ask("Charge (or current), with its unit:")
    dose = ask("Dose (or dose rate), with its unit:")
    temperature = ask("Temperature that it corrects for, in °C (Enter if none):")
    pressure = ask("Pressure that it corrects for, with its unit:") if temperature else ""
    air_density = ask("Air-density factor (Enter if none is shown):")
    factors = ask("Other factors that it applies, with spaces between (Enter if none):")
    return Readings(charge, dose, temperature, pressure, air_density, tuple(factors.split()))
