import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmcdesk.adcl.names import Likeness, compare_models, compare_serials, model_key, serial_key

SAME, UNCLEAR, DIFFERENT = Likeness
NAMES = st.text("TNW013a-/ .", min_size=1, max_size=9)


@pytest.mark.parametrize(
    ("one", "other", "likeness"),
    [
        ("008842", "8842", SAME),
        ("A-1234", "a1234", SAME),
        ("S/N 77", "77", SAME),
        ("1-23", "1/23", SAME),
        ("1-23", "12-3", DIFFERENT),
        ("8842", "884", DIFFERENT),
        ("XA123", "XB123", DIFFERENT),
        ("1-23", "123", UNCLEAR),
        ("XA123", "123", UNCLEAR),
        ("XA0123", "XA123", UNCLEAR),
    ],
)
def test_serials(one, other, likeness):
    assert compare_serials(one, other) is compare_serials(other, one) is likeness


@pytest.mark.parametrize(
    ("one", "other", "likeness"),
    [
        ("Exradin A12", "A12", SAME),
        ("TN30013", "30013", SAME),
        ("NE2571", "2571", SAME),
        ("FC65-G", "FC 65 G", SAME),
        ("TW30013", "TN30013", UNCLEAR),
        ("Roos", "34001", UNCLEAR),
        ("A12 XXL", "A12", UNCLEAR),
        ("A12", "A12S", DIFFERENT),
        ("A1", "A12", DIFFERENT),
        ("A1", "A1SL", DIFFERENT),
        ("FC65-G", "FC65-P", DIFFERENT),
        ("HDR 1000", "HDR 1000 Plus", DIFFERENT),
    ],
)
def test_models(one, other, likeness):
    assert compare_models(one, other) is compare_models(other, one) is likeness


@given(NAMES, NAMES)
def test_names_that_are_the_same_have_one_key(one, other):
    assert (compare_serials(one, other) is SAME) == (serial_key(one) == serial_key(other))
    assert compare_models(one, other) is not SAME or model_key(one) == model_key(other)


def test_keys_are_those_that_ledgers_already_hold():
    assert [model_key(each) for each in ("PTW TW30013 Farmer", "Exradin A12", "2505/3")] == [
        "30013",
        "a12",
        "2505-3",
    ]
    assert [serial_key(each) for each in ("008842", "XA-112347", "1-23")] == ["8842", "xa112347", "1-23"]
