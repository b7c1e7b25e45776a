"""`dmcdesk resolve`: lift a withdrawal or a difference that blocks a sticker, with a reason."""

import argparse

from dmcdesk.cli.console import options, reviews
from dmcdesk.desk import Desk
from dmcdesk.errors import NeedsReason


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_id(parser)
    options.add_by(parser, required=True)
    parser.add_argument(
        "--reason",
        "--comment",
        dest="comment",
        default="",
        metavar="TEXT",
        help="why the sticker is right all the same; always needed, and shown with every upload",
    )
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Lift the withdrawal or the difference that blocks a sticker, and record the reason."""
    desk = Desk()
    try:
        return reviews.decide(desk, desk.reviews.resolve, arguments)
    except NeedsReason as error:
        raise NeedsReason(f"{error} Give it with --reason.") from None
