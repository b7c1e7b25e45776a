import json
from functools import cache

import pytest

import dmcdesk
from dmcdesk.certificate import (
    CrossCheck,
    ReadingError,
    certificate_from_bytes,
    cross_check,
    find_certificates,
    offers,
    read_certificate,
)
from tests.certificate.layouts.drawing import Grid, Layout
from tests.stickers import CERTIFICATE, CERTIFICATES, GENUINE, calibration

CASES = json.loads((CERTIFICATES / "cases.json").read_text(encoding="utf-8"))
read = cache(read_certificate)


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['certificate']}-{case['wrong']}")
def test_wrong_stickers_differ_and_genuine_ones_agree(case):
    check = cross_check(dmcdesk.parse(case["sticker"]), read(CERTIFICATES / case["certificate"]))
    # On a scan, a doubtful digit rightly goes to the reviewer.
    allowed = {"agrees", "review"} if "scan" in case["certificate"] else {"agrees"}
    # So does A12S against a scan's A12, since OCR can miss a faint last character.
    on_wrong = "review" if "scan" in case["certificate"] and "A12S;" in case["sticker"] else "differs"
    assert check.verdict in ({on_wrong} if case["wrong"] else allowed)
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


def test_a_number_without_its_unit_takes_the_pages_and_never_the_stickers():
    table = Grid(["Beam|N<sub>D,w</sub> (cGy/nC)", "Co-60|4.497"], heads=1)
    page = certificate_from_bytes(Layout("", ["# Calibration certificate", table], "").pdf(), "")
    read_alone = {"CF": "4.497"}
    assert cross_check(calibration(CF="4.497e+00"), page, read_alone).fields["CF"].verdict == "differs"
    field = cross_check(calibration(CF="4.497e+07"), page, read_alone).fields["CF"]
    assert (field.verdict, field.meaning) == ("agrees", "4.497 cGy/nC")
    with pytest.raises(ReadingError, match="with its unit"):
        cross_check(calibration(CF="4.497e+00"), None, read_alone)


def test_only_the_maker_and_the_type_can_be_read_as_not_stated():
    check = cross_check(calibration(), read(CERTIFICATE), {"MF": "not stated", "DN": "none"})
    assert (check.verdict, check.fields["MF"].verdict) == ("agrees", "not_stated")
    assert cross_check(calibration(), read(CERTIFICATE), {"SN": "not stated"}).verdict == "differs"


@pytest.mark.parametrize(
    ("line", "is_marked"),
    [
        *[(line, True) for line in ("DRAFT", "Status: withdrawn", "This certificate has been superseded.")],
        *[(line, False) for line in ("COPY", "## Preliminary Inspection", "SPECIMEN HOLDER")],
        ("This certificate is not valid without a signature.", False),
        ("The calibration is void if the seal is broken.", False),
    ],
)
def test_a_line_that_voids_the_certificate_sends_the_coefficient_to_the_reviewer(line, is_marked):
    blocks = ["# Calibration certificate", line, "Absorbed dose to water coefficient: 49.13 mGy/nC"]
    check = cross_check(calibration(), certificate_from_bytes(Layout("", blocks, "").pdf(), ""))
    assert (bool(check.cautions), check.fields["CF"].verdict) == (
        is_marked,
        "unclear" if is_marked else "agrees",
    )


@pytest.mark.parametrize(
    ("maker", "verdict"), [("Wellhöfer", "agrees"), ("Welhöfer GmbH", "unclear"), ("Acme", "differs")]
)
def test_a_misspelt_maker_goes_to_the_reviewer(maker, verdict):
    pdf = Layout("", [Grid([f"Chamber manufacturer:|{maker}", "Serial number:|1234"])], "").pdf()
    check = cross_check(calibration(MF="Wellhofer"), certificate_from_bytes(pdf, ""))
    assert check.fields["MF"].verdict == verdict
