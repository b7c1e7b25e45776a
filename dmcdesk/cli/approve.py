"""`dmcdesk approve`"""

import argparse

from dmcdesk.cli.console import options, reviews
from dmcdesk.cli.console.output import Exit, report, warnings
from dmcdesk.desk import Desk
from dmcdesk.errors import NeedsReason, NeedsReviewer


def configure(parser: argparse.ArgumentParser) -> None:
    options.add_id(parser)
    options.add_by(parser, required=True)
    parser.add_argument(
        "--reads",
        type=options.assignment,
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="what you read on the certificate for an open field, such as CT=22",
    )
    parser.add_argument(
        "--reason", default="", help="why a --reads contradicts the page or an earlier reading"
    )
    parser.add_argument("--comment", default="")
    options.add_password(parser)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    desk = Desk()
    review = reviews.open_record(desk, arguments)
    try:
        for key, text in sorted(arguments.reads, key=_units_first):
            review = desk.reviews.read_field(review, key.upper(), text, arguments.by, arguments.reason)
        review = desk.reviews.approve(review, arguments.by, arguments.comment)
    except NeedsReason as error:
        raise NeedsReason(f"{error} Give it with --reason.") from None
    except NeedsReviewer as error:
        raise NeedsReviewer(f"{error} Give each with --reads KEY=VALUE.") from None
    done = f"Record {arguments.id} is approved: {review.calibration.summary}."
    report(arguments.json, reviews.review_dict(review), *warnings(review.cautions), done)
    return Exit.GOOD


def _units_first(reading: tuple[str, str]) -> bool:
    """A coefficient that is typed as a bare number takes its unit from the readings of UN and UD."""
    return reading[0].upper() not in ("UN", "UD")
