"""Proof by measurement, against a display that is worked out here in fractions, with no product code."""

from dataclasses import dataclass
from decimal import Context, Decimal
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dmcdesk.electrometers import EntryError
from dmcdesk.electrometers.measurement import Proved, Readings, Span, Suspect, prove
from tests.stickers import calibration

GENUINE = calibration()
LAST_YEAR = Suspect("the coefficient of 2021", Span.exactly(Decimal("4.908e7")))
OTHER_CHAMBER = Suspect("the coefficient of XB1", Span.exactly(Decimal("5.417e7")))

CHARGES = {"C": 1, "µC": 10**6, "nC": 10**9, "pC": 10**12}
CURRENTS = {"A": 1, "nA": 10**9, "pA": 10**12}
# The sticker's fields, and how many of each displayed unit make one of the sticker's.
KINDS = [
    ({}, CHARGES, {"Gy": 1, "cGy": 100, "mGy": 1000, "µGy": 10**6}),
    ({}, CURRENTS, {"Gy/s": 1, "Gy/min": 60, "mGy/h": 3_600_000}),
    ({"ME": "EX", "UN": "R"}, CHARGES, {"R": 1, "mR": 1000}),
    ({"ME": "DLP", "UN": "mGY_CM"}, CHARGES, {"mGy·cm": 1, "Gy·m": Fraction(1, 100_000)}),
    ({"ME": "AKS", "UN": "uGY_M2_HR-1", "UD": "A"}, CURRENTS, {"U": 1, "mGy·m²/h": Fraction(1, 1000)}),
]
PRESSURES = {"kPa": 1, "hPa": 10, "mmHg": Fraction(760_000, 101_325)}


def between(low, high):
    return st.integers(0, 10**9).map(
        lambda step: Fraction(low) + (Fraction(high) - Fraction(low)) * step / 10**9
    )


def display(value, digits):
    """The text, and the share of it that half its last digit is."""
    number = Context(prec=digits).divide(Decimal(value.numerator), Decimal(value.denominator))
    number = number.quantize(Decimal(1).scaleb(number.adjusted() - digits + 1))
    return str(number), Fraction(10) ** number.as_tuple().exponent / 2 / abs(Fraction(number))


@dataclass
class Measurement:
    calibration: object
    readings: Readings
    error: Fraction  # of the coefficient that the instrument really applied
    hidden: Fraction  # the most that the rounding of all the displayed numbers can hide


@st.composite
def measurements(draw, errors):
    fields, charge_units, dose_units = draw(st.sampled_from(KINDS))
    celsius = draw(st.sampled_from([20, 22]))
    coefficient = f"{draw(st.integers(1000, 9999)) / 1000:.3f}e+{draw(st.integers(5, 11)):02}"
    error, shares, correction = draw(errors), [], Fraction(1)

    def shown(value, fewest=3):
        text, share = display(value, draw(st.integers(fewest, 7)))
        shares.append(share)
        return text

    others = draw(st.lists(between("0.8", "1.25"), max_size=2))
    typed = {"factors": tuple(map(shown, others))}
    for other in others:
        correction *= other
    if told := draw(st.sampled_from(["", "factor", "conditions", "factor and conditions"])):
        temperature, pressure = draw(between(15, 30)), draw(between(80, 105))
        zero = Fraction(draw(st.sampled_from(["273.15", "273.2"])))
        normal = Fraction(draw(st.sampled_from(["101.3", "101.325", "101.33"])))
        air_density = (zero + temperature) / (zero + celsius) * normal / pressure
        correction *= air_density
        if "conditions" in told:
            unit = draw(st.sampled_from(list(PRESSURES)))
            typed["temperature"] = f"{float(round(temperature, 1)):.1f}"
            typed["pressure"] = f"{shown(pressure * PRESSURES[unit], 4)} {unit}"
            shares += [Fraction(1, 5000), Fraction(3, 20_000)]  # 0.05 K, and the span of normal pressures
        if "factor" in told:
            typed["air_density"] = shown(air_density)
    charge = draw(between(1, 10)) * Fraction(10) ** draw(st.integers(-12, -7))
    dose = charge * Fraction(coefficient) * (1 + error) * correction
    charge_unit, dose_unit = (draw(st.sampled_from(list(units))) for units in (charge_units, dose_units))
    polarity = draw(st.sampled_from([1, -1]))
    readings = Readings(
        f"{shown(polarity * charge * charge_units[charge_unit])} {charge_unit}",
        f"{shown(dose * dose_units[dose_unit])} {dose_unit}",
        **typed,
    )
    hidden = Fraction(1)
    for share in shares:
        hidden *= (1 + share) / (1 - share)
    return Measurement(calibration(CF=coefficient, CT=str(celsius), **fields), readings, error, hidden - 1)


ERRORS = st.builds(
    lambda size, power, sign: sign * size * Fraction(10) ** power,
    between(1, 9),
    st.integers(-7, -1),
    st.sampled_from([1, -1]),
)


@settings(max_examples=300)
@given(measurements(st.just(Fraction(0))))
def test_a_right_coefficient_never_fails_and_is_proved_if_the_digits_allow(measurement):
    verdict = prove(measurement.calibration, measurement.readings).verdict
    assert verdict is not Proved.NO
    assert verdict is Proved.YES or measurement.hidden > Fraction(5, 1000)


@settings(max_examples=300)
@given(measurements(ERRORS))
def test_a_wrong_coefficient_passes_only_within_what_the_digits_hide(measurement):
    proof = prove(measurement.calibration, measurement.readings)
    if abs(measurement.error) > measurement.hidden:
        assert proof.verdict is Proved.NO
    if proof.verdict is Proved.YES:
        assert abs(measurement.error) * 100 <= proof.hidden_percent <= Decimal("0.5")


@pytest.mark.parametrize(
    ("readings", "cause"),
    [
        (Readings("20.000 nC", "98.260 mGy"), "power of ten"),
        (Readings("20.000 nC", "982.60 Gy"), "power of ten"),
        (Readings("20.000 nC", "981.60 mGy"), "the coefficient of 2021"),
        (Readings("20.000 nC", "1.0834 Gy"), "the coefficient of XB1"),
        (Readings("20.000 nC", "989.30 mGy", "22.0", "1013.25 hPa"), "20 and 22 °C"),
        (Readings("20.000 nC", "975.94 mGy"), "20 and 22 °C"),
        (Readings("20.000 nC", "989.30 mGy", "22.0", "1013.25 hPa", "1.0068"), "corrects to 20 °C"),
        (Readings("20.000 nC", "1031.7 mGy", "22.0", "1013.25 hPa", "1.050"), "does not follow"),
        (Readings("20.000 nC", "982.60 mGy", factors=("1.020",)), "the factor 1.020 not being applied"),
        (Readings("20.000 nC", "986.20 mGy"), "digits swapped"),
        (Readings("20.000 nC", "1031.7 mGy"), "5.0 % too high. Check that both readings"),
    ],
)
def test_the_likely_cause_is_named(readings, cause):
    proof = prove(GENUINE, readings, [OTHER_CHAMBER], LAST_YEAR)
    assert proof.verdict is Proved.NO and cause in proof.message


def test_too_few_digits_to_tell_this_calibration_from_the_last_is_no_proof():
    coarse = Readings("10.01 nC", "491.5 mGy")
    assert prove(GENUINE, coarse).verdict is Proved.YES
    proof = prove(GENUINE, coarse, previous=LAST_YEAR)
    assert proof.verdict is Proved.TOO_FEW_DIGITS and "from the coefficient of 2021" in proof.message
    assert not proof.verification.holds
    assert prove(GENUINE, Readings("20,05 nC", "985,1 mGy"), previous=LAST_YEAR).verdict is Proved.YES


def test_a_last_calibration_with_the_same_coefficient_is_no_obstacle():
    same = Suspect("the last", Span.exactly(GENUINE.coefficient))
    assert prove(GENUINE, Readings("20.05 nC", "985.1 mGy"), previous=same).verdict is Proved.YES


def test_a_diode_that_is_corrected_for_air_density_fails():
    readings = Readings("20.000 nC", "1002.3 mGy", air_density="1.020")
    assert prove(GENUINE, readings).verdict is Proved.YES
    assert prove(calibration(DN="DIODE"), readings).verdict is Proved.NO


@pytest.mark.parametrize(
    ("readings", "advice"),
    [
        (Readings("", "985.1 mGy"), "Type the charge"),
        (Readings("20.05", "985.1 mGy"), "Type the unit"),
        (Readings("0.00 nC", "985.1 mGy"), "is zero"),
        (Readings("985.1 mGy", "20.05 nC"), "not the unit of a charge"),
        (Readings("20.05 nC", "985.1 mGy/min"), "goes with one in Gy"),
        (Readings("2,005 nC", "98.51 mGy"), "may mean"),
        (Readings("20.05 nC", "985.1 mGy", "22.0"), "both the temperature and the pressure"),
        (Readings("20.05 nC", "985.1 mGy", "22.0", "760"), "with its unit"),
        (Readings("20.05 nC", "985.1 mGy", "72", "760 mmHg"), "no room temperature"),
        (Readings("20.05 nC", "985.1 mGy", factors=("101.2",)), "no correction factor"),
    ],
)
def test_unclear_text_is_asked_for_again(readings, advice):
    with pytest.raises(EntryError, match=advice):
        prove(GENUINE, readings)


@given(st.text("0123456789.,-eE nCAGym/", max_size=12), st.text("019.e-+", max_size=8))
def test_any_text_gives_a_verdict_or_advice(charge, dose):
    try:
        assert prove(GENUINE, Readings(f"{charge} nC", f"{dose} Gy")).message
    except EntryError as error:
        assert str(error).endswith(".")
