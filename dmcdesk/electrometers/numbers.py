"""Numbers on the wire and on the screen. No digit is ever rounded away."""

import re
from decimal import Decimal

from dmcdesk.adcl import scientific
from dmcdesk.adcl.notation import shift_point

NUMBER = r"[+-]? *(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]{1,3})?"


def read_number(text: str) -> Decimal | None:
    """A number in any form that instruments send, or `None`."""
    return Decimal(text.replace(" ", "")) if re.fullmatch(NUMBER, text.strip(" ")) else None


def trimmed(value: Decimal) -> Decimal:
    """Without trailing zeros. `normalize` would round to the context's precision as well."""
    sign, digits, exponent = value.as_tuple()
    kept = len(bytes(digits).rstrip(b"\0"))
    return Decimal((sign, digits[:kept], int(exponent) + len(digits) - kept)) if kept else Decimal(0)


def exponent_form(value: Decimal) -> str:
    """ "4.913E+07", with the digits that the value has."""
    power = value.adjusted()
    return f"{shift_point(value, -power):f}E{power:+03d}"


def is_everyday(value: Decimal) -> bool:
    """Whether it reads well without a power of ten."""
    return -4 <= value.adjusted() <= 4


def readable(value: Decimal) -> str:
    return f"{value:f}" if is_everyday(value) else scientific(value)
