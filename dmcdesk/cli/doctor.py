"""`dmcdesk doctor`: show what is installed and attached."""

import argparse
from dataclasses import asdict

from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, report
from dmcdesk.desk import Desk
from dmcdesk.desk.troubleshooting.doctor import as_text, examine


def add_arguments(parser: argparse.ArgumentParser) -> None:
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """Print what is installed and attached. Fails if any check failed."""
    findings = examine(Desk())
    healthy = all(finding.level != "failed" for finding in findings)
    report(arguments.json, {"healthy": healthy, "findings": list(map(asdict, findings))}, as_text(findings))
    return Exit.of(healthy)
