"""`dmcdesk reject`: reject a record, or withdraw its approval."""

import argparse

from dmcdesk.cli.console import reviews
from dmcdesk.desk import Desk


def add_arguments(parser: argparse.ArgumentParser) -> None:
    reviews.add_decision_arguments(parser, "why; needed to withdraw an approval")


def run(arguments: argparse.Namespace) -> int:
    """Reject a record, or withdraw its approval."""
    desk = Desk()
    return reviews.decide(desk, desk.reviews.reject, arguments)
