"""`dmcdesk check`: cross-check a sticker against its certificate; stores nothing."""

import argparse
from pathlib import Path

from dmcdesk.cli.console import options, reissues, reviews, stickers
from dmcdesk.cli.console.output import report
from dmcdesk.desk import Desk


def add_arguments(parser: argparse.ArgumentParser) -> None:
    stickers.add_sticker(parser)
    parser.add_argument("certificate", type=Path, metavar="CERTIFICATE", help=reviews.CERTIFICATE_HELP)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Cross-check a sticker against its certificate and print the result. The verdict is the status."""
    desk = Desk()
    review = desk.reviews.compare_afresh(*reviews.sticker_and_certificate(desk, arguments))
    issues = reissues.comparison_lines(desk, review, arguments.password)
    report(arguments.json, reviews.review_dict(review), *reviews.review_lines(review), *issues)
    return reviews.EXIT_FOR_VERDICT[reviews.verdict_of(review)]
