"""Fits a calibration to what an instrument can hold, and refuses what does not fit."""

import re
import unicodedata
from decimal import Decimal

from dmcdesk.adcl import Calibration, temperature_factor
from dmcdesk.electrometers.errors import Refusal
from dmcdesk.electrometers.numbers import readable, without_trailing_zeros

# Nothing that ends, separates, quotes or queries a command in the protocols that we know of.
UNSAFE_CHARACTER = re.compile(r"[^A-Za-z0-9 ._/+-]")


def fit_number(
    value: Decimal, *, digits: int, minimum: Decimal | None = None, maximum: Decimal | None = None
) -> Decimal:
    """The same value in at most `digits` significant digits. Refuses what is out of range or would round."""
    if minimum is not None and value < minimum:
        raise _out_of_range(value, f"less than {readable(minimum)}")
    if maximum is not None and value > maximum:
        raise _out_of_range(value, f"more than {readable(maximum)}")
    for form in (value, without_trailing_zeros(value)):
        if len(form.as_tuple().digits) <= digits:
            return form
    raise rounding_refusal(value, f"{digits} significant digits")


def _out_of_range(value: Decimal, limit: str) -> Refusal:
    """The error for a coefficient beyond the instrument's `limit`, such as "more than 100"."""
    return Refusal(
        f"The coefficient {readable(value)} is out of range: this instrument takes nothing {limit}. "
        "Check that it suits the detector."
    )


def rounding_refusal(value: Decimal, limit: str) -> Refusal:
    """The error for a coefficient with more digits than the instrument keeps. `limit` says how many."""
    return Refusal(
        f"The coefficient {readable(value)} would be rounded: this instrument keeps {limit}. "
        "Use another instrument, or apply the coefficient outside it."
    )


def fit_text(label: str, text: str, length: int, *, spaces: bool = True) -> tuple[str, list[str]]:
    """Make a sticker's text safe for a command and cut it to `length`.

    Returns the text, and a list with one notice if that changed it.
    """
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    safe = UNSAFE_CHARACTER.sub("_", letters if spaces else letters.replace(" ", "_")).strip() or "_"
    fitted = safe[:length].rstrip()
    reasons = []
    if fitted != safe:
        reasons.append(f"it is shortened to the {length} characters that fit")
    if safe != text:
        reasons.append("characters that are not safe to send are replaced")
    if not reasons:
        return fitted, []
    return fitted, [f"{label} “{text}” is stored as “{fitted}”: {' and '.join(reasons)}."]


def check_reference_temperature(calibration: Calibration, celsius: int) -> list[str]:
    """Raise `Refusal` unless a vented chamber's reference temperature is the instrument's `celsius`.

    Returns notices: for a detector that is not vented, to keep the air-density correction off.
    """
    stated = calibration.reference_temperature
    if not calibration.may_be_vented:
        return ["This detector takes no air-density correction. Keep the instrument's switched off."]
    if stated is None:
        raise Refusal(
            f"The sticker states no reference temperature, so it cannot be matched to the instrument's "
            f"{celsius} °C. Ask the laboratory for a complete sticker."
        )
    if stated != celsius:
        percent = abs(temperature_factor(min(stated, celsius), max(stated, celsius)) - 1) * 100
        raise Refusal(
            f"The coefficient is for a reference temperature of {stated} °C, but the instrument corrects "
            f"to {celsius} °C: every dose would be {percent:.2f} % off. Have the instrument set to "
            f"{stated} °C, or get a coefficient for {celsius} °C."
        )
    return []
