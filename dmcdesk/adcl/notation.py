"""Writes a coefficient as physicists say it. Only the decimal point moves; no digit is changed."""

from decimal import Decimal

from dmcdesk.adcl.units import Unit

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def shift_point(value: Decimal, places: int) -> Decimal:
    """`value` × 10^`places`, keeping every digit whatever the decimal context's precision."""
    sign, digits, exponent = value.as_tuple()
    return Decimal((sign, digits, int(exponent) + places))


def scientific(value: Decimal) -> str:
    """Write a number like "4.913 × 10⁷", with all the digits that it has."""
    power = value.adjusted()
    mantissa = f"{shift_point(value, -power):f}"
    return f"{mantissa} × 10{str(power).translate(_SUPERSCRIPT)}" if power else mantissa


def format_coefficient(value: Decimal, unit: Unit) -> str:
    """Write a coefficient with its unit, like "4.913 × 10⁷ Gy/C"."""
    return f"{scientific(value)} {unit.symbol}"


def spoken_forms(value: Decimal, unit: Unit) -> list[str]:
    """The same coefficient per nanocoulomb or nanoampere: ["49.13 mGy/nC", "4.913 cGy/nC"]."""
    if unit.numerator == "GY":
        numerators = [("mGy", 3), ("cGy", 2)]
    elif unit.numerator == "GY_M2_HR-1":
        numerators = [("µGy·m²/h", 6)]
    else:
        numerators = [(unit.numerator_symbol, 0)]
    return [
        f"{_plain_or_scientific(shift_point(value, places - 9))} {numerator}/n{unit.denominator}"
        for numerator, places in numerators
    ]


def _plain_or_scientific(value: Decimal) -> str:
    """Write a number in full, or with a power of ten if it is very large or small."""
    return f"{value:f}" if -4 <= value.adjusted() <= 4 else scientific(value)
