"""The demo where there is no display: the real commands, run in the demo clinic."""

import os
import shlex
from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, contextmanager

from dmcdesk.cli.console.output import Exit, say
from dmcdesk.desk import demo
from dmcdesk.desk.demo import DemoDesk, Sample
from dmcdesk.records import Home

_INTRODUCTION = (
    "There is no display, so the window cannot open. Here is the same job on the command line,",
    "in an invented clinic with simulated electrometers. Its records are thrown away afterwards.",
)

Step = tuple[str, list[str], Exit]  # what it shows, the command's words, and the status that it should have


def run_demo(run: Callable[[Sequence[str]], int]) -> int:
    """Show and `run` the commands that scan, check, approve and upload the samples. Returns the status."""
    say(*_INTRODUCTION)
    with (
        demo.demo_desk() as desk,
        chdir(desk.sticker_file(Sample.AGREES).parent),
        _commands_using(desk.home),
    ):
        for remark, words, expected in _steps(desk):
            say("", f"# {remark}", f"$ dmcdesk {shlex.join(words)}")
            if run(words) != expected:
                return Exit.FAILED
    return Exit.GOOD


def _steps(desk: DemoDesk) -> list[Step]:
    good, wrong = (desk.sticker_file(sample).name for sample in (Sample.AGREES, Sample.WRONG_DIGIT))
    certificate = desk.certificate_file(Sample.AGREES).name
    record, by = str(len(desk.ledger.search()) + 1), ["--by", demo.USER]
    return [
        ("A chamber is back from calibration, with a new sticker.", ["scan", good], Exit.GOOD),
        ("A sticker with one wrong digit would be caught.", ["check", wrong, certificate], Exit.FAILED),
        (
            "The genuine one is stored with its certificate.",
            ["add", good, "--certificate", certificate],
            Exit.GOOD,
        ),
        ("A reviewer signs it off.", ["approve", record, *by], Exit.GOOD),
        (
            "It is written to the electrometer, and read back.",
            ["upload", record, "--instrument", demo.INSTRUMENT, *by, "--yes"],
            Exit.GOOD,
        ),
        ("The clinic's other electrometer is out of date.", ["in-use"], Exit.FAILED),
    ]


@contextmanager
def _commands_using(home: Home) -> Iterator[None]:
    """Make commands use this home during the block, in place of the user's own."""
    earlier = dict(os.environ)
    os.environ.update(DMCDESK_HOME=str(home.data), DMCDESK_LOCAL=str(home.local))
    try:
        yield
    finally:
        del os.environ["DMCDESK_HOME"], os.environ["DMCDESK_LOCAL"]
        os.environ.update(earlier)
