"""`dmcdesk draft`: start a label from a certificate that came without a sticker."""

import argparse
from pathlib import Path

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.cli.console import options, reviews
from dmcdesk.cli.console.output import Exit, note
from dmcdesk.desk import Desk
from dmcdesk.desk.reviewing import label_drafts
from dmcdesk.errors import Refused


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("certificate", type=Path, metavar="CERTIFICATE", help="a PDF or a photograph")
    parser.add_argument("--pick", type=int, metavar="N", help="which coefficient, if it has several")
    parser.add_argument(
        "--set",
        type=options.assignment,
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help=f"a field that the program could not read; the keys are {' '.join(FIELD_NAMES)}",
    )
    options.add_scanned_by(parser)
    options.add_password(parser)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Store a draft label made from a certificate, and print its id. The status says that it needs review."""
    desk = Desk()
    certificate = reviews.read_certificate(desk, arguments.certificate, arguments.password)
    offers = label_drafts.offers_of(certificate)
    pick = 1 if arguments.pick is None and len(offers) == 1 else arguments.pick
    if pick not in range(1, len(offers) + 1):
        listing = "\n".join(f"  {number}  {offer.description}" for number, offer in enumerate(offers, 1))
        raise Refused(f"Choose one of these with --pick N:\n{listing}")
    offer = offers[pick - 1]
    if offer.notes:
        note(*offer.notes)
    calibration = label_drafts.draft(offer, {key.upper(): value for key, value in arguments.set})
    review = desk.reviews.store_label(calibration, certificate, options.scanned_by(desk, arguments))
    reviews.report_stored(review, arguments.json)
    return Exit.REVIEW
