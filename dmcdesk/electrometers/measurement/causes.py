"""Names the likely cause when a place applies another coefficient than the calibration's."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from dmcdesk.adcl import Calibration, temperature_factor
from dmcdesk.electrometers.measurement.spans import Span, rounded
from dmcdesk.electrometers.numbers import readable, trimmed

# More would be a list of coincidences: chambers of one type have much the same coefficient.
MAX_CAUSES = 3


@dataclass(frozen=True)
class Suspect:
    """A value that may stand in the coefficient's place by mistake."""

    cause: str  # a phrase that follows "This fits", such as "the coefficient of 2021 (record 3)"
    value: Span  # in the calibration's unit


def likely_causes(calibration: Calibration, found: Span, suspects: Sequence[Suspect]) -> tuple[str, ...]:
    """The mistakes that would give `found`: those of physics and of the keypad, and then `suspects`."""
    known = [*_power_of_ten(calibration, found), *_other_temperature(calibration), *suspects]
    fitting = [suspect.cause for suspect in known if found.overlaps(suspect.value)]
    return tuple(dict.fromkeys(fitting or _swapped_digits(calibration, found)))[:MAX_CAUSES]


def causes_in_words(causes: Sequence[str]) -> str:
    return f"This fits {', or '.join(causes)}." if causes else ""


def deviation_in_words(found: Fraction, expected: Fraction) -> str:
    """Such as "0.68 % too high", or "1000 times too low"."""
    direction = "too high" if found > expected else "too low"
    times = max(found / expected, expected / found)
    if times >= 2:
        return f"{readable(trimmed(rounded(times, 3)))} times {direction}"
    return f"{rounded(abs(found / expected - 1) * 100, 2):f} % {direction}"


def _power_of_ten(calibration: Calibration, found: Span) -> list[Suspect]:
    coefficient = Fraction(calibration.coefficient)
    ratio = found.middle / coefficient
    power = round(math.log10(ratio.numerator) - math.log10(ratio.denominator))
    cause = "the right digits with a wrong power of ten: check the unit and the exponent"
    return [Suspect(cause, Span.exactly(coefficient * Fraction(10) ** power))] if power else []


def _other_temperature(calibration: Calibration) -> list[Suspect]:
    """A converted coefficient and a correction to the other temperature err in opposite directions."""
    if not calibration.may_be_vented:
        return []
    step = Fraction(temperature_factor(20, 22))
    cause = "a mix-up of the reference temperatures 20 and 22 °C"
    if calibration.reference_temperature:
        cause += f" (the calibration's is {calibration.reference_temperature} °C)"
    # Whoever converts a coefficient rounds it to its digits again.
    rounding = Span.shown_as(calibration.coefficient)
    return [Suspect(cause, rounding * Span.exactly(each)) for each in (step, 1 / step)]


def _swapped_digits(calibration: Calibration, found: Span) -> list[str]:
    _, digits, exponent = calibration.coefficient.as_tuple()
    text = "".join(map(str, digits))
    swaps = {text[:at] + text[at + 1] + text[at] + text[at + 2 :] for at in range(len(text) - 1)} - {text}
    fits = any(found.overlaps(Span.exactly(int(swap) * Fraction(10) ** int(exponent))) for swap in swaps)
    return ["the coefficient with two of its digits swapped"] if fits else []
