"""Pages that are easy to misread, and reports in prose. All are model-written and model-labelled."""

import json
from collections import Counter
from functools import cache

import pytest

import dmcdesk
from dmcdesk.certificate import Lesson, cross_check, lesson_from, read_certificate
from tests.certificate.layouts.scoring import has_slipped
from tests.stickers import DATA


def cases_in(folder):
    return json.loads((DATA / folder / "cases.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("folder", "least_agreed"),
    [
        ("hard-certificates/first", 0.95),
        ("hard-certificates/second", 0.92),
        ("hard-certificates/third", 0.96),
        ("wordy/first", 0.98),
        ("wordy/second", 0.98),
        ("wordy/third", 0.98),
        ("wordy/fourth", 0.94),
    ],
)
def test_no_wrong_sticker_slips_and_no_genuine_one_differs(folder, least_agreed):
    read = cache(lambda name: read_certificate(DATA / folder / name))
    faults, verdicts = [], Counter()
    for case in cases_in(folder):
        check = cross_check(dmcdesk.parse(case["sticker"]), read(case["certificate"]))
        if case["wrong"] == "certificate":
            is_fault = not check.cautions or check.fields["CF"].verdict == "agrees"
        elif case["wrong"]:
            is_fault = has_slipped(case["wrong"], check)
        else:
            is_fault = check.verdict == "differs"
            verdicts.update(
                field.verdict for key, field in check.fields.items() if key not in case["unstated"]
            )
        faults += [case] * is_fault
    assert faults == []
    assert verdicts["agrees"] >= least_agreed * verdicts.total()


@pytest.mark.parametrize(
    ("folder", "form"),
    [("wordy/first", "ardmoyle"), ("wordy/second", "chandravan"), ("wordy/fourth", "aurelmont")],
)
def test_one_review_of_a_wordy_form_settles_its_next_report(folder, form):
    reports = {
        f"{form}-{number}.pdf": read_certificate(DATA / folder / f"{form}-{number}.pdf") for number in (1, 2)
    }
    first, second = ([case for case in cases_in(folder) if case["certificate"] == name] for name in reports)
    reviewed = dmcdesk.parse(next(case["sticker"] for case in first if not case["wrong"]))
    open_keys = cross_check(reviewed, reports[f"{form}-1.pdf"]).open_keys
    assert open_keys
    stored = json.dumps(lesson_from(reviewed, reports[f"{form}-1.pdf"], open_keys).to_dict())
    lessons = [Lesson.from_dict(json.loads(stored))]
    for case in second:
        check = cross_check(dmcdesk.parse(case["sticker"]), reports[f"{form}-2.pdf"], lessons=lessons)
        assert not has_slipped(case["wrong"], check) if case["wrong"] else check.verdict == "agrees"
