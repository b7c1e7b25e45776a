"""`dmcdesk reopen`: return a decided record to review."""

import argparse

from dmcdesk.cli.console import reviews
from dmcdesk.desk import Desk


def add_arguments(parser: argparse.ArgumentParser) -> None:
    reviews.add_decision_arguments(parser, "why; always needed")


def run(arguments: argparse.Namespace) -> int:
    """Return an approved or rejected record to review."""
    desk = Desk()
    return reviews.decide(desk, desk.reviews.reopen, arguments)
