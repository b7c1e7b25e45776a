"""Numbers on the wire and on the screen. No digit is ever rounded away."""

import re
from decimal import Decimal

from dmcdesk.adcl import scientific
from dmcdesk.adcl.notation import shift_point

NUMBER = r"[+-]? *(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?"
_MAX_PLAIN_EXPONENT = 4  # beyond it, zeros are easily miscounted


def read_number(text: str) -> Decimal | None:
    """Parse a number in any form that instruments send, such as "+4.9130E+07". None if it is not one."""
    return Decimal(text.replace(" ", "")) if re.fullmatch(NUMBER, text.strip(" ")) else None


def without_trailing_zeros(value: Decimal) -> Decimal:
    """Drop trailing zeros: 4.9130 becomes 4.913. Unlike `Decimal.normalize`, this never rounds."""
    sign, digits, exponent = value.as_tuple()
    if not any(digits):
        return Decimal(0)
    kept = len(digits)
    while digits[kept - 1] == 0:
        kept -= 1
    dropped = len(digits) - kept
    return Decimal((sign, digits[:kept], int(exponent) + dropped))


def exponent_form(value: Decimal) -> str:
    """Format a number like "4.913E+07", with just the digits that it has."""
    power = value.adjusted()
    return f"{shift_point(value, -power):f}E{power:+03d}"


def reads_well_without_exponent(value: Decimal) -> bool:
    """True if the number's size is at least 0.0001 and below 100,000."""
    return abs(value.adjusted()) <= _MAX_PLAIN_EXPONENT


def readable(value: Decimal) -> str:
    """Format a number for the screen: "49.13", or "4.913 × 10⁷" if it is very large or small."""
    return f"{value:f}" if reads_well_without_exponent(value) else scientific(value)
