"""`dmcdesk drivers`"""

import argparse

from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, report
from dmcdesk.desk import Desk
from dmcdesk.electrometers import DriverInfo


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    drivers = list(Desk().instruments.drivers)
    lines = [line for driver in drivers for line in _lines(driver)]
    others = "Any other electrometer: “dmcdesk enter” guides manual entry."
    report(arguments.json, [driver.to_dict() for driver in drivers], *lines, others)
    return Exit.GOOD


def _lines(driver: DriverInfo) -> list[str]:
    if driver.problem:
        return [f"{driver.name}: disabled ({driver.origin})", f"  {driver.problem}", ""]
    traits = [driver.origin, *["compare only"] * (not driver.can_write)]
    traits += ["untested on hardware"] * driver.untested_on_hardware
    facts = {"Stores": driver.stores, "Slot": driver.slot_help, "Evidence": driver.evidence}
    details = [f"  {name}: {text}" for name, text in facts.items() if text]
    return [f"{driver.name}: {driver.title} ({', '.join(traits)})", *details, ""]
