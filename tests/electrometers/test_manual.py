from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmcdesk import electrometers as em
from dmcdesk.adcl import Quantity
from tests.stickers import calibration

GENUINE = calibration()
EVERY_UNIT = [(quantity, unit, per) for quantity in Quantity for unit in quantity.numerators for per in "CA"]


@pytest.mark.parametrize(
    "text",
    [
        "4.913E+07 Gy/C",
        "4.9130e7Gy/C",
        "4,913E+07 Gy/C",
        "4.913 × 10⁷ Gy/C",
        "4.913 x 10^7 gy/c",
        "49,130,000 Gy/C",
        " +49.13 mGy/nC ",
        "49,13 MGY/NC",
        "49.13 Gy/uC",
        "0,04913 Gy/nC",
        "4.913 × 10⁻² Gy/nC",
        "４９．１３ mGy/nC",
    ],
)
def test_the_panel_agrees(text):
    assert em.panel_agrees(GENUINE, text)


@pytest.mark.parametrize(
    "text",
    [
        "4.913E+07 mGy/nC",
        "4.913E+07 R/C",
        "4.913E+07 Gy/A",
        "4.913E+07 Gy",
        "49.13 MGy/nC",
        "4.931E+07 Gy/C",
        "4.91E+07 Gy/C",
        "-4.913E+07 Gy/C",
        "4.9130000000000000000000000000000000000000000001E+07 Gy/C",
    ],
)
def test_the_panel_differs(text):
    assert not em.panel_agrees(GENUINE, text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("4.913E+07", "unit too"),
        ("4,913 cGy/nC", "may mean 4.913 or 4913"),
        ("49.130.000 Gy/C", "not one number"),
        ("4.913 x 107 Gy/C", "not one number"),
        ("4.913x10E+7 Gy/C", "not one number"),
        ("4.913 7 Gy/C", "not one number"),
        ("yes", "not one number"),
        ("49.13 bananas", "not a known unit"),
        ("  ", "Nothing was typed"),
        ("9" * 101, "100 characters"),
    ],
)
def test_text_without_a_single_meaning_is_an_error(text, cause):
    with pytest.raises(em.EntryError, match=cause):
        em.panel_agrees(GENUINE, text)


@given(st.text() | st.text("0149.,eE+-x^ GyCmn/⁷²"))
def test_any_text_gets_a_verdict_or_an_entry_error(text):
    try:
        assert not em.panel_agrees(calibration(CF="2.222e+07"), text)
    except em.EntryError as error:
        assert str(error).endswith(".")


def test_the_values_to_key_in_keep_the_stickers_digits():
    chamber = calibration(CF="4.910e+07")
    assert {unit: em.manual_entry(chamber, unit).coefficient for unit in em.entry_units(chamber)} == {
        "Gy/C": "4.910E+07",
        "mGy/nC": "49.10",
        "cGy/nC": "4.910",
        "Gy/nC": "0.04910",
        "Gy/µC": "49.10",
        "cGy/C": "4.910E+09",
    }
    assert em.manual_entry(chamber, "mGy/nC").rows[:2] == (
        ("Coefficient", "49.10 mGy/nC"),
        ("Reference temperature", "22 °C"),
    )


@given(st.sampled_from(EVERY_UNIT), st.integers(1000, 9999), st.integers(-3, 15))
def test_what_is_shown_passes_and_its_neighbour_does_not_in_every_unit(unit, digits, power):
    chamber = calibration(ME=unit[0], UN=unit[1], UD=unit[2], CF=f"{digits}e{power}")
    for shown in em.entry_units(chamber):
        text = em.manual_entry(chamber, shown).coefficient
        assert "".join(map(str, Decimal(text).as_tuple().digits)) == str(digits)
        assert em.check_entry(chamber, shown, text, "22").holds
        assert not em.check_entry(chamber, shown, str(Decimal(text).next_plus()), "22").holds


@pytest.mark.parametrize(
    ("unit", "cause"), [("R/C", "cannot be given"), ("µGy/s/A", "rounded"), ("?", "known")]
)
def test_a_unit_that_cannot_express_the_coefficient_is_refused(unit, cause):
    with pytest.raises(em.EntryError, match=cause):
        em.manual_entry(calibration(ME="AKR", UN="uGy_MIN-1", UD="A"), unit)


def test_the_reference_temperature_is_checked_where_it_matters():
    wrong = em.check_entry(GENUINE, "mGy/nC", "49.13", "20,0 °C")
    assert not wrong.holds and "reference temperature" in wrong.message and "22" not in wrong.message
    with pytest.raises(em.EntryError, match="reference temperature"):
        em.check_entry(GENUINE, "mGy/nC", "49.13")
    assert em.check_entry(calibration(DN="SEALED"), "mGy/nC", "49.13").holds


def test_a_typed_unit_overrides_the_chosen_one():
    assert not em.check_entry(GENUINE, "mGy/nC", "49.13 cGy/nC", "22").holds
    assert em.check_entry(GENUINE, "mGy/nC", "4.913 cGy/nC", "22").holds
