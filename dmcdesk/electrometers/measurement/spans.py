"""Interval arithmetic for positive numbers that were read from a display with few digits."""

from dataclasses import dataclass
from decimal import ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction


@dataclass(frozen=True)
class Span:
    """The interval in which a positive number lies, both ends included."""

    low: Fraction
    high: Fraction

    @classmethod
    def shown_as(cls, value: Decimal) -> "Span":
        """The span of all numbers that round to `value`: 20.05 is anything from 20.045 to 20.055."""
        half_digit = Fraction(10) ** int(value.as_tuple().exponent) / 2
        return cls(Fraction(value) - half_digit, Fraction(value) + half_digit)

    @classmethod
    def exactly(cls, value: Decimal | Fraction) -> "Span":
        """The span that holds only `value`."""
        return cls(Fraction(value), Fraction(value))

    def __mul__(self, other: "Span") -> "Span":
        return Span(self.low * other.low, self.high * other.high)

    def __truediv__(self, other: "Span") -> "Span":
        return Span(self.low / other.high, self.high / other.low)

    def overlaps(self, other: "Span") -> bool:
        return self.low <= other.high and other.low <= self.high

    @property
    def middle(self) -> Fraction:
        return (self.low + self.high) / 2


def rounded(value: Fraction, digits: int, rounding: str = ROUND_HALF_EVEN) -> Decimal:
    """Round to `digits` significant digits, keeping trailing zeros."""
    context = Context(prec=digits, rounding=rounding)
    number = context.divide(Decimal(value.numerator), Decimal(value.denominator))
    return context.quantize(number, Decimal(1).scaleb(number.adjusted() - digits + 1))
