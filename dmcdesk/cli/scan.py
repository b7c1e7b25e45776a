"""`dmcdesk scan`: read stickers and show them."""

import argparse
from typing import Any

from dmcdesk.adcl import FIELD_NAMES, Calibration, spoken_forms
from dmcdesk.cli.console import options, stickers
from dmcdesk.cli.console.output import Exit, emit, note, say, table, warnings
from dmcdesk.desk import Desk
from dmcdesk.desk.reviewing.sticker_context import background_of
from dmcdesk.desk.scanning.scans import Scan
from dmcdesk.errors import DmcdeskError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("stickers", nargs="+", metavar="STICKER", help=stickers.STICKER_HELP)
    stickers.add_reading_options(parser)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Read every sticker in the sources, and print each with its cautions. Fails if any cannot be read."""
    desk = Desk()
    results: list[dict[str, Any]] = []
    for source in arguments.stickers:
        for scan in _scans_or_refusal(source, arguments):
            if not scan.calibration:
                note(scan.refusal)
                if scan.visible_raw:
                    note(f"It reads: {scan.visible_raw}")
                results.append({"source": source, "error": scan.refusal, "raw": scan.raw})
                continue
            cautions = background_of(scan.calibration, desk.ledger, desk.settings).cautions
            if not arguments.json:
                if results:
                    say("")
                say(*_calibration_lines(scan.calibration), *warnings(cautions))
            found = {"source": source, "text": scan.calibration.text, "cautions": cautions}
            results.append(scan.calibration.to_dict() | found)
    if arguments.json:
        emit(results)
    return Exit.of(not any("error" in result for result in results))


def _scans_or_refusal(source: str, arguments: argparse.Namespace) -> list[Scan]:
    """The scans in one source. If it cannot be read, one refused scan that carries the error."""
    try:
        return stickers.scans_of(source, arguments)
    except DmcdeskError as error:  # the other sources are still read
        return [Scan("", refusal=str(error))]


def _calibration_lines(calibration: Calibration) -> list[str]:
    """A calibration as text: the detector, the coefficient in several units, each field, and warnings."""
    forms = [calibration.display("CF"), *spoken_forms(calibration.coefficient, calibration.unit)]
    fields = [
        [f"  {name}", calibration.display(key) or "not on the sticker"] for key, name in FIELD_NAMES.items()
    ]
    return [
        calibration.detector,
        " = ".join([calibration.quantity.symbol, *forms]),
        *table([*fields, ["  Checksum", f"{calibration.checksum}, good"]]),
        *warnings(calibration.warnings),
    ]
