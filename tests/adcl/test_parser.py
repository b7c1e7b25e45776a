import binascii
import json
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import dmcdesk
from dmcdesk.adcl import DetectorType, Quantity, checksum
from tests.stickers import DATA, GENUINE, calibration, sealed, sticker

PAYLOADS = json.loads((DATA / "payloads.json").read_text(encoding="utf-8"))

texts = st.text(
    st.characters(categories=["L", "N", "P", "S"], exclude_characters=";"), min_size=1, max_size=30
)


@st.composite
def conforming_fields(draw):
    quantity = draw(st.sampled_from(Quantity))
    digits = str(draw(st.integers(1000, 9999)))
    return {
        "CN": draw(st.from_regex(r"[A-Za-z0-9]{1,10}", fullmatch=True)),
        "CD": f"{draw(st.dates(date(1970, 1, 1), date(2100, 1, 1)))}T{draw(st.times()):%H:%M:%S}Z",
        "CS": draw(texts),
        "ME": quantity.value,
        "CF": f"{digits[0]}.{digits[1:]}e{draw(st.integers(-99, 99)):+03}",
        "UN": draw(st.sampled_from(quantity.numerators)),
        "UD": quantity.usual_denominator,
        "CT": draw(st.sampled_from(["20", "22"])),
        "MF": draw(texts),
        "TN": draw(texts),
        "SN": draw(texts),
        "DN": draw(st.sampled_from(DetectorType)).value,
    }


@pytest.mark.parametrize("case", PAYLOADS, ids=lambda case: case["name"])
def test_payload(case):
    typed = case.get("typed", False)
    if case["outcome"] == "refused":
        with pytest.raises(dmcdesk.StickerError) as refusal:
            dmcdesk.parse(case["text"], typed)
        assert case.get("names", "").lower() in str(refusal.value).lower()
        return
    parsed = dmcdesk.parse(case["text"], typed).to_dict()
    assert bool(parsed["warnings"]) == (case["outcome"] == "warned")
    assert case.get("fields", {}).items() <= parsed["fields"].items()
    if "ucum" in case:
        assert parsed["unit"]["code_value"] == case["ucum"]


@given(conforming_fields())
def test_write_then_parse_round_trips(fields):
    parsed = dmcdesk.parse(dmcdesk.write(fields).encode())
    assert (parsed.fields, parsed.warnings, parsed.coefficient) == (fields, (), Decimal(fields["CF"]))


@given(conforming_fields(), st.data(), st.booleans())
def test_no_changed_character_is_accepted(fields, data, typed):
    text = dmcdesk.write(fields)
    place = data.draw(st.integers(0, len(text) - 1))
    character = data.draw(st.characters())
    assume(character != text[place])
    with pytest.raises(dmcdesk.StickerError):
        dmcdesk.parse(text[:place] + character + text[place + 1 :], typed)


def test_every_ascii_substitution_in_one_sticker_is_refused():
    text = sticker()
    for place, original in enumerate(text):
        for character in set(map(chr, range(128))) - {original}:
            with pytest.raises(dmcdesk.StickerError):
                dmcdesk.parse(text[:place] + character + text[place + 1 :])


@given(st.sampled_from(list(GENUINE)), st.text(max_size=40))
def test_any_value_behind_a_good_checksum_is_read_as_written_or_refused(key, value):
    assume(";" not in value)
    try:
        parsed = calibration(**{key: value})
    except dmcdesk.StickerError as refusal:
        assert refusal.key == key
    else:
        assert parsed.fields[key] == value


@given(st.text())
def test_checksum_is_xmodem(text):
    assert checksum(text) == binascii.crc_hqx(text.encode(), 0)


def test_the_specifications_checksum_example_includes_the_last_semicolon():
    assert (checksum("ABC;123;"), checksum("ABC;123")) == (28299, 57027)


def test_values_have_their_meaning():
    parsed = calibration(CD="2023-04-17T21:30:00-05:00")
    assert parsed.calibration_time == datetime(2023, 4, 18, 2, 30, tzinfo=UTC)
    assert parsed.calibration_date == date(2023, 4, 18)
    assert parsed.coefficient.as_tuple() == Decimal("4.913E+7").as_tuple()
    assert (parsed.reference_temperature, parsed.detector_type) == (22, DetectorType.OPEN)


def test_nothing_missing_is_defaulted():
    parsed = calibration(CT=None, DN="", CD=None)
    assert (parsed.reference_temperature, parsed.detector_type, parsed.calibration_date) == (None, None, None)
    assert len(parsed.warnings) == 3


@pytest.mark.parametrize(
    "written", ["2023/04/17", "20230417", "17.04.2023", "04/17/2023", "17 Apr 2023", "April 17, 2023"]
)
def test_a_date_with_one_meaning_is_read_with_a_warning(written):
    parsed = calibration(CD=written)
    assert parsed.calibration_date == date(2023, 4, 17)
    assert "(CD)" in parsed.warnings[0]


@pytest.mark.parametrize(
    ("key", "value"),
    [("CD", "03.02.2023"), ("CD", "0001-01-01"), ("DN", "VENTED"), ("UD", "V"), ("SN", "12\u202e34")],
)
def test_refusal_names_the_key(key, value):
    with pytest.raises(dmcdesk.StickerError, match=rf"\({key}\)"):
        calibration(**{key: value})


def test_keys_copied_from_the_published_table_are_understood():
    body = sticker().rpartition(";")[0].replace(";CT", ";\u0421\u0422").replace(";TN", ";\u03a4N")
    parsed = dmcdesk.parse(sealed(body + ";"))
    assert (parsed.reference_temperature, parsed.model, len(parsed.warnings)) == (22, "Exradin A12", 2)


def test_bytes_that_are_not_utf8_are_refused():
    with pytest.raises(dmcdesk.StickerError, match="UTF-8"):
        dmcdesk.parse(sticker(MF="Wellhöfer").encode("latin-1"))


@pytest.mark.parametrize("change", [{"CF": "4.91e7"}, {"SN": "1;CF9"}, {"ZZ": "1"}, {"CN": "NF11957/03"}])
def test_write_is_strict(change):
    with pytest.raises(dmcdesk.StickerError, match=next(iter(change))):
        dmcdesk.write(GENUINE | change)


def test_write_leaves_out_only_what_it_is_told_that_it_may():
    without = {key: {other: text for other, text in GENUINE.items() if other != key} for key in GENUINE}
    assert dmcdesk.parse(dmcdesk.write(without["CN"], may_omit=["CN"])).certificate_number is None
    for fields, may_omit in ((without["CN"], []), (without["CD"], ["CN"]), (without["SN"], ["SN"])):
        with pytest.raises(dmcdesk.StickerError, match="is missing"):
            dmcdesk.write(fields, may_omit=may_omit)
