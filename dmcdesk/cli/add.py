"""`dmcdesk add`: store a sticker with its certificate, whatever the verdict."""

import argparse
from pathlib import Path

from dmcdesk.cli.console import options, reissues, reviews, stickers
from dmcdesk.desk import Desk


def add_arguments(parser: argparse.ArgumentParser) -> None:
    stickers.add_sticker(parser)
    advice = f"{reviews.CERTIFICATE_HELP}; leave it out if there is only paper"
    parser.add_argument("--certificate", type=Path, metavar="FILE", help=advice)
    options.add_scanned_by(parser)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Cross-check the sticker, store it whatever the verdict, and print its id. The verdict is the status."""
    desk = Desk()
    review = desk.reviews.compare(*reviews.sticker_and_certificate(desk, arguments))
    review = desk.reviews.store(review, options.scanned_by(desk, arguments))
    reviews.report_stored(
        review, arguments.json, *reissues.comparison_lines(desk, review, arguments.password)
    )
    return reviews.EXIT_FOR_VERDICT[reviews.verdict_of(review)]
