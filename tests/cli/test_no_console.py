import sys

import pytest

from dmcdesk.cli import main, no_console
from dmcdesk.records.home import local_folder
from tests.stickers import sticker


@pytest.fixture
def run(monkeypatch):
    def run(*words):
        boxes = []
        with monkeypatch.context() as patch:
            patch.setattr(no_console, "show_message_box", boxes.append)
            patch.setattr(sys, "stdout", None)
            patch.setattr(sys, "stderr", None)
            return no_console.run_without_console(lambda: main.run(words)), boxes

    return run


@pytest.mark.parametrize(
    ("words", "status", "beginning"),
    [
        (["absent.pdf"], 2, "“absent.pdf”"),
        (["--dmeo"], 2, "unrecognized arguments: --dmeo"),
        ([], 1, "There is no display"),
    ],
)
def test_a_failure_is_shown_and_logged(run, words, status, beginning):
    ended_with, [box] = run(*words)
    assert (ended_with, box[: len(beginning)]) == (status, beginning)
    assert beginning in (local_folder() / "dmcdesk.log").read_text(encoding="utf-8")


@pytest.mark.parametrize("words", [["--version"], ["scan", sticker()]])
def test_success_shows_nothing(run, words):
    assert run(*words) == (0, [])
