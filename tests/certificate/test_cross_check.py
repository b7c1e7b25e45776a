import json
from functools import cache

import pytest

import dmcdesk
from dmcdesk.certificate import (
    CrossCheck,
    ReadingError,
    cross_check,
    find_certificates,
    offers,
    read_certificate,
)
from tests.stickers import CERTIFICATE, CERTIFICATES, GENUINE, calibration

CASES = json.loads((CERTIFICATES / "cases.json").read_text(encoding="utf-8"))
read = cache(read_certificate)


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['certificate']}-{case['wrong']}")
def test_wrong_stickers_differ_and_genuine_ones_agree(case):
    check = cross_check(dmcdesk.parse(case["sticker"]), read(CERTIFICATES / case["certificate"]))
    # On a scan, a doubtful digit rightly goes to the reviewer.
    allowed = {"agrees", "review"} if "scan" in case["certificate"] else {"agrees"}
    assert check.verdict in ({"differs"} if case["wrong"] else allowed)
    assert len(check.open_keys) <= 1 or case["wrong"]
    assert CrossCheck.from_dict(json.loads(json.dumps(check.to_dict()))) == check


def test_a_paper_certificate_is_read_by_the_reviewer():
    readings = GENUINE | {"CD": "17 April 2023", "CF": "49.13 mGy/nC", "DN": "vented"}
    assert cross_check(calibration(), None, readings).verdict == "agrees"
    assert cross_check(calibration(), None, readings | {"CF": "4,914 x 10^7"}).verdict == "differs"
    with pytest.raises(ReadingError):
        cross_check(calibration(), None, {"CD": "03/02/2023"})


def test_a_reading_of_the_quantity_does_not_choose_another_coefficient():
    check = cross_check(calibration(CF="4.476e+07"), read(CERTIFICATE), {"ME": "air kerma"})
    assert check.fields["CF"].verdict == "differs"


def test_each_current_coefficient_is_offered():
    assert [offer.fields["CF"] for offer in offers(read(CERTIFICATE))] == [
        "4.913e+07",
        "4.476e+07",
        "5.093e+09",
    ]


def test_the_certificate_is_found_in_a_folder():
    found = {match.path.name for match in find_certificates(calibration(), CERTIFICATES)}
    assert found == {CERTIFICATE.name, "co60-three-quantities-scan.pdf"}
