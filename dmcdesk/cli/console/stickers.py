"""The STICKER argument: an image, a PDF, a text file, the text itself, or standard input."""

import argparse
import os
import re
import sys
from pathlib import Path

from dmcdesk.adcl import Calibration
from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import note, warnings
from dmcdesk.cli.console.prompts import with_password
from dmcdesk.desk.scanning.scans import MAX_FILE_MEGABYTES, Scan, scans_in, scans_in_file
from dmcdesk.errors import Refused
from dmcdesk.files.disk import MEGABYTE

STICKER_HELP = "an image, a PDF, a text file, the text itself, or - for standard input"
_FILE_NAME = re.compile(r"[^;]*\.[A-Za-z]{3,4}")


def add_sticker(parser: argparse.ArgumentParser) -> None:
    """Add the argument STICKER, with --pick, --typed and --password."""
    parser.add_argument("sticker", metavar="STICKER", help=STICKER_HELP)
    parser.add_argument("--pick", type=int, metavar="N", help="which sticker, if STICKER holds several")
    add_reading_options(parser)


def add_reading_options(parser: argparse.ArgumentParser) -> None:
    """Add --typed and --password."""
    parser.add_argument(
        "--typed", action="store_true", help="a scanner typed it: repair Caps Lock and layout"
    )
    options.add_password(parser)


def scans_of(source: str, arguments: argparse.Namespace) -> list[Scan]:
    """The scans in a STICKER argument, which is a file, "-" for standard input, or the text itself."""
    if source == "-":
        data = sys.stdin.buffer.read(MAX_FILE_MEGABYTES * MEGABYTE + 1)
        if len(data) > MAX_FILE_MEGABYTES * MEGABYTE:
            raise Refused(f"Standard input is over the limit of {MAX_FILE_MEGABYTES} MB. Give one sticker.")
        if arguments.typed or not data.strip():
            return [Scan.of(data, typed=arguments.typed)]
        return scans_in(data, "standard input", arguments.password)
    if os.path.lexists(source) or _FILE_NAME.fullmatch(source):
        return with_password(lambda password: scans_in_file(Path(source), password), arguments.password)
    return [Scan.of(source, typed=arguments.typed)]


def chosen_sticker(arguments: argparse.Namespace) -> Calibration:
    """The one calibration that the STICKER argument holds, or the one chosen with --pick. Else refuses."""
    scans = scans_of(arguments.sticker, arguments)
    stickers = [scan.calibration for scan in scans if scan.calibration]
    if not stickers:
        raise Refused(scans[0].refusal)
    if refusals := [f"Another code was passed over. {scan.refusal}" for scan in scans if scan.refusal]:
        note(*warnings(refusals))
    if arguments.pick is None and len(stickers) == 1:
        return stickers[0]
    if arguments.pick is not None and 1 <= arguments.pick <= len(stickers):
        return stickers[int(arguments.pick) - 1]
    listing = "\n".join(f"  {number}  {each.summary}" for number, each in enumerate(stickers, 1))
    raise Refused(f"Choose one of these stickers with --pick N:\n{listing}")
