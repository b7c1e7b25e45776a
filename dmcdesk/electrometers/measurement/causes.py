"""Names the likely cause when a place applies another coefficient than the calibration's."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from dmcdesk.adcl import Calibration, temperature_factor
from dmcdesk.electrometers.measurement.spans import Span, rounded
from dmcdesk.electrometers.numbers import readable, without_trailing_zeros

# More would be a list of coincidences: chambers of one type have much the same coefficient.
MAX_CAUSES = 3
_MIN_RATIO_IN_TIMES = 2  # from here on, "1000 times too low" says more than "99.9 % too low"


@dataclass(frozen=True)
class Suspect:
    """A value that may stand in the coefficient's place by mistake."""

    cause: str  # a phrase that follows "This fits", such as "the coefficient of 2021 (record 3)"
    value: Span  # in the calibration's unit


def likely_causes(calibration: Calibration, found: Span, suspects: Sequence[Suspect]) -> tuple[str, ...]:
    """Phrases for up to `MAX_CAUSES` mistakes that would give the coefficient `found`.

    It tries a power of ten, the other reference temperature and `suspects`, and failing those, swapped
    digits.
    """
    known = [*_power_of_ten_suspects(calibration, found), *_temperature_suspects(calibration), *suspects]
    fitting = [suspect.cause for suspect in known if found.overlaps(suspect.value)]
    if not fitting:
        fitting = _swapped_digit_causes(calibration, found)
    distinct = tuple(dict.fromkeys(fitting))
    return distinct[:MAX_CAUSES]


def causes_in_words(causes: Sequence[str]) -> str:
    """Join causes into one sentence, "This fits A, or B.", or give "" if there are none."""
    return f"This fits {', or '.join(causes)}." if causes else ""


def deviation_in_words(found: Fraction, expected: Fraction) -> str:
    """Say how far `found` is from `expected`, such as "0.68 % too high" or "1000 times too low"."""
    direction = "too high" if found > expected else "too low"
    times = max(found / expected, expected / found)
    if times >= _MIN_RATIO_IN_TIMES:
        return f"{readable(without_trailing_zeros(rounded(times, 3)))} times {direction}"
    return f"{rounded(abs(found / expected - 1) * 100, 2):f} % {direction}"


def _power_of_ten_suspects(calibration: Calibration, found: Span) -> list[Suspect]:
    """A suspect for the coefficient times the power of ten that comes nearest `found`, unless that is 1."""
    coefficient = Fraction(calibration.coefficient)
    ratio = found.middle / coefficient
    power = round(math.log10(ratio.numerator) - math.log10(ratio.denominator))
    cause = "the right digits with a wrong power of ten: check the unit and the exponent"
    return [Suspect(cause, Span.exactly(coefficient * Fraction(10) ** power))] if power else []


def _temperature_suspects(calibration: Calibration) -> list[Suspect]:
    """Suspects for a vented chamber's coefficient shifted from 20 to 22 °C, and from 22 to 20 °C.

    Both are needed: converting the coefficient and correcting to the other temperature err in opposite
    directions.
    """
    if not calibration.may_be_vented:
        return []
    step = Fraction(temperature_factor(20, 22))
    cause = "a mix-up of the reference temperatures 20 and 22 °C"
    if calibration.reference_temperature:
        cause += f" (the calibration's is {calibration.reference_temperature} °C)"
    # Whoever converts a coefficient rounds it to its digits again.
    rounding = Span.shown_as(calibration.coefficient)
    return [Suspect(cause, rounding * Span.exactly(each)) for each in (step, 1 / step)]


def _swapped_digit_causes(calibration: Calibration, found: Span) -> list[str]:
    """A cause if swapping two neighbouring digits of the coefficient gives `found`; otherwise empty."""
    _, digits, exponent = calibration.coefficient.as_tuple()
    text = "".join(map(str, digits))
    swaps = {text[:at] + text[at + 1] + text[at] + text[at + 2 :] for at in range(len(text) - 1)} - {text}
    fits = any(found.overlaps(Span.exactly(int(swap) * Fraction(10) ** int(exponent))) for swap in swaps)
    return ["the coefficient with two of its digits swapped"] if fits else []
