"""The table in docs/certificates.md, row by row."""

import pytest

from dmcdesk.adcl.names import Likeness
from dmcdesk.certificate import Role
from dmcdesk.certificate.verdicts.rule import Finding, judge

LIKENESS = {"=": Likeness.SAME, "≠": Likeness.DIFFERENT, "?": Likeness.UNCLEAR}


@pytest.mark.parametrize(
    ("candidates", "verdict"),
    [
        ("own=", "agrees"),
        ("own= own= rival=", "agrees"),
        ("own= other≠ other? unrelated≠ unrelated?", "agrees"),
        ("own≠", "differs"),
        ("own≠ rival≠ unrelated≠ other= other?", "differs"),
        ("", "not_stated"),
        ("other≠ unrelated≠ unrelated=", "not_stated"),
        *[(each, "unclear") for each in ("own= own≠", "own= rival≠", "own= rival?", "own?")],
        *[(each, "unclear") for each in ("own≠ rival=", "own≠ rival?", "own≠ unrelated=", "own≠ unrelated?")],
        *[(each, "unclear") for each in ("rival=", "rival≠", "other=")],
    ],
)
def test_the_rule(candidates, verdict):
    findings = [Finding(None, Role(each[:-1]), "", LIKENESS[each[-1]]) for each in candidates.split()]
    assert judge(findings) == verdict
