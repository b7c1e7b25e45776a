"""Programs written against release 1.0 import by its module paths."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from dmcdesk.errors import Refused
from dmcdesk.moved.table import MOVED_MODULES, MOVED_NAMES, RENAMED_METHODS

# A line for each module of the library, with the public names that it defined.
RELEASED = (Path(__file__).parent / "data/releases/1/modules.txt").read_text().splitlines()


def test_every_released_module_still_offers_its_names():
    missing = []
    for path, *names in map(str.split, RELEASED):
        module = import_module(path)
        missing += [f"{path}.{name}" for name in names if not hasattr(module, name)]
    assert not missing


def test_an_old_path_is_the_same_module_as_todays():
    for old, new in MOVED_MODULES.items():
        module = import_module(f"dmcdesk.{old}")
        assert module is import_module(f"dmcdesk.{new}")
        assert module.__spec__.name == f"dmcdesk.{new}"


def test_every_old_name_leads_somewhere():
    for path, names in MOVED_NAMES.items():
        for name in names:
            assert getattr(import_module(f"dmcdesk.{path}"), name) is not None
    for path, methods in RENAMED_METHODS.items():
        for class_name, old, new in methods:
            owner = getattr(import_module(f"dmcdesk.{path}"), class_name)
            assert getattr(owner, old) is getattr(owner, new)


def test_functions_that_the_program_no_longer_uses_take_their_released_arguments(desk, approved, certificate):
    doubts, rules = import_module("dmcdesk.desk.doubts"), import_module("dmcdesk.desk.rules")
    review = desk.reviews.of(desk.ledger.record(approved), certificate)
    rules.require_approved(review.record, "uploaded")
    assert [row.id for row in doubts.credible(desk.ledger, desk.ledger.search())] == [approved]
    reopened = desk.reviews.reopen(review, "Reviewer", "recalled")
    corrected = desk.reviews.read_field(reopened, "CT", "20", "Reviewer", "it says so")
    assert rules.overrules_program(reopened.check, corrected.check)
    assert not rules.overrules_program(reopened.check, reopened.check)
    with pytest.raises(Refused, match="has not been approved"):
        rules.require_approved(corrected.record, "uploaded")
    assert doubts.credible(desk.ledger, desk.ledger.search()) == []
    assert "it says so" in " ".join(doubts.doubts_about(corrected.record, [corrected.record]))


@pytest.mark.parametrize(
    "program",
    [
        "from dmcdesk.desk.reviews import Reviews; import dmcdesk.desk as d; "
        "assert type(d.Desk().reviews) is Reviews",
        "from dmcdesk.desk import drafts; drafts.draft",
        "import dmcdesk.desk.holdings; dmcdesk.desk.holdings.close_older_uploads",
        "from dmcdesk.adcl.keyboard import LAYOUTS; assert LAYOUTS['French'][0][13:19] == 'azerty'",
    ],
)
def test_each_way_of_importing_works_in_a_fresh_program(program):
    subprocess.run([sys.executable, "-c", program], check=True, cwd=Path(__file__).parents[1])


def test_what_never_existed_is_still_an_error():
    with pytest.raises(ModuleNotFoundError):
        import_module("dmcdesk.desk.nothing")
    with pytest.raises(AttributeError, match="has no attribute 'nothing'"):
        _ = import_module("dmcdesk.desk.rules").nothing
