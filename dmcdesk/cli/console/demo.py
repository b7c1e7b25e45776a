"""The demo where there is no display: the real commands, run on the samples."""

import os
import shlex
from collections.abc import Callable, Sequence
from contextlib import chdir

from dmcdesk.cli.console.output import Exit, say
from dmcdesk.desk import demo

_INTRODUCTION = (
    "There is no display, so the window cannot open. Here is the same job on the command line,",
    "with the samples, a simulated electrometer and records that are thrown away afterwards.",
)


def run_demo(run: Callable[[Sequence[str]], int]) -> int:
    """Show and `run` the commands that scan, check, approve and upload the samples. Returns the status."""
    good, wrong, certificate = demo.AGREEING_STICKER.name, demo.WRONG_STICKER.name, demo.CERTIFICATE.name
    say(*_INTRODUCTION, f"The samples are in {demo.CERTIFICATE.parent}.")
    with demo.demo_desk() as desk, chdir(demo.CERTIFICATE.parent):
        record = str(len(desk.ledger.search()) + 1)
        port = desk.instruments.named(demo.INSTRUMENT).port
        steps = [
            (["scan", good], Exit.GOOD),
            (["check", wrong, certificate], Exit.FAILED),
            (["add", good, "--certificate", certificate], Exit.GOOD),
            (["approve", record, "--by", demo.USER], Exit.GOOD),
            (
                ["upload", record, "--driver", "keithley", "--port", port, "--by", demo.USER, "--yes"],
                Exit.GOOD,
            ),
        ]
        environment = dict(os.environ)
        os.environ.update(DMCDESK_HOME=str(desk.home.data), DMCDESK_LOCAL=str(desk.home.local))
        try:
            for words, expected in steps:
                say("", f"$ dmcdesk {shlex.join(words)}")
                if run(words) != expected:
                    return Exit.FAILED
        finally:
            del os.environ["DMCDESK_HOME"], os.environ["DMCDESK_LOCAL"]
            os.environ.update(environment)
    return Exit.GOOD
