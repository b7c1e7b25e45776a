"""`dmcdesk reject`"""

import argparse

from dmcdesk.cli.console import reviews
from dmcdesk.desk import Desk


def configure(parser: argparse.ArgumentParser) -> None:
    reviews.add_decision(parser, "why; needed to withdraw an approval")


def run(arguments: argparse.Namespace) -> int:
    desk = Desk()
    return reviews.decide(desk, desk.reviews.reject, arguments)
