"""A reviewer's reading goes through the same readers as a page's words."""

from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmcdesk import cross_check
from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.certificate import ReadingError
from dmcdesk.certificate.notation.numbers import scale_in
from dmcdesk.certificate.notation.passage import Passage
from dmcdesk.certificate.notation.units import units_in
from dmcdesk.certificate.vocabulary import load_vocabulary
from tests.stickers import calibration

# Each unit, as a power of ten of Gy/C.
UNITS = {"Gy/C": 0, "mGy/nC": 6, "cGy/nC": 7, "Gy/µC": 6, "Gy / nC": 9, "mGy·nC⁻¹": 6}
DATE_FORMS = ["%Y-%m-%d", "%d %B %Y", "%B %d, %Y", "%d.%m.%Y", "%d-%b-%Y", "%Y/%m/%d"]


def verdict(key, text, **changes):
    return cross_check(calibration(**changes), None, {key: text}).fields[key].verdict


@given(
    st.integers(1000, 9998),
    st.integers(5, 9),
    st.sampled_from(list(UNITS)),
    st.sampled_from(".,"),
    st.booleans(),
)
def test_a_coefficient_agrees_in_any_unit_and_its_neighbour_never_does(digits, power, unit, mark, as_power):
    mantissa, shift = Decimal(digits).scaleb(-3), power - UNITS[unit]
    number = f"{mantissa} x 10^{shift}" if as_power else f"{mantissa}E{shift:+03}"
    text = f"{number.replace('.', mark)} {unit}"
    assert verdict("CF", text, CF=f"{mantissa}e+{power:02}") == "agrees"
    assert verdict("CF", text, CF=f"{mantissa + Decimal('0.001')}e+{power:02}") == "differs"


@pytest.mark.parametrize(
    ("heading", "power"),
    [
        *[
            ("NK (10⁷ Gy/C)", 7),
            ("NK (107 Gy/C)", 7),
            ("107 Gy/C", 7),
            ("NK x 107 (Gy/C)", 7),
            ("NK (× 107)", 7),
        ],
        *[("NK 1e7", 7), ("NK E+07", 7), ("NK (E7 Gy/C)", 7), ("Gy/C × 10⁻²", -2)],
        *[("Pd-103", 0), ("Pd-103 µGy m² h⁻¹/A", 0), ("TH105", 0), ("E6", 0), ("Max 105", 0)],
        *[("Chamber 107", 0), ("S/N 1012 (Gy/C)", 0), ("Beam E9, Gy/nC", 0)],
    ],
)
def test_a_name_in_a_heading_is_no_power_of_ten(heading, power):
    words = Passage(heading, load_vocabulary()).whole
    unit = next(units_in(words), None)
    scale = scale_in(words, unit and unit.span)
    assert (scale.power if scale else 0) == power


@given(st.dates(date(1990, 1, 1), date(2060, 1, 1)), st.sampled_from(DATE_FORMS))
def test_a_date_agrees_in_any_plain_form(day, form):
    assert verdict("CD", day.strftime(form), CD=f"{day}T12:00:00Z") == "agrees"
    assert verdict("CD", day.strftime(form), CD="1980-01-01T12:00:00Z") == "differs"


@given(st.sampled_from(list(FIELD_NAMES)), st.text(max_size=30))
def test_arbitrary_text_is_refused_or_does_not_agree(key, text):
    try:
        outcome = verdict(key, text, UD="A")
    except ReadingError as error:
        assert error.key == key
    else:
        assert outcome != "agrees" or (key, text.strip().upper()) in {("UD", "A"), ("CT", "22")}
