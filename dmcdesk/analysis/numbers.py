"""Reads numbers with a decimal point or comma, and refuses those that could be either."""

import re
import unicodedata
from collections.abc import Iterable

_NUMBER = re.compile(r"([+-]?)([\d.,]*\d[\d.,]*)(?:(?:[eE]|[x×*·]10\^?)([+-]?\d{1,3}))?", re.ASCII)
_THOUSANDS_OR_DECIMAL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?P<mark>[.,])\d{3}((?P=mark)\d{3})*((?!(?P=mark))[.,]\d*)?")
_GROUP_GAP = re.compile(r"(?<=\d)[ '’](?=\d{3}(?!\d))")
_LOOSE_SPACE = re.compile(r"(?<!\d) +| +(?!\d)")
_SUPERSCRIPT_POWER = re.compile("(?<=[0-9])(?=[⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹])")


def read_number(text: str, decimal_marks: str = ".,") -> float:
    """Read a number such as "0,46" or "5.4 × 10⁷", or raise ValueError with the cause.

    "1,234" could be thousands, so it is read as a decimal only if its mark is in `decimal_marks`.
    """
    sign, digits, exponent = _split_number(text)
    if exponent is None and _THOUSANDS_OR_DECIMAL.fullmatch(digits):
        if digits[-4] not in decimal_marks:
            thousands, decimal = digits[:-4] + digits[-3:], f"{digits[:-4]}.{digits[-3:]}"
            raise ValueError(f"could be {decimal} or {thousands}; add a last decimal 0 or drop the mark")
    elif exponent is None and (grouped := _GROUPED.fullmatch(digits)):
        digits = digits.replace(grouped["mark"], "")
    try:
        return float(f"{sign}{digits.replace(',', '.')}e{exponent or 0}")
    except ValueError:
        raise ValueError("is not a number") from None


def decimal_marks(texts: Iterable[str]) -> str:
    """The marks that some of these numbers prove to be decimal, as "0,46" does and "1,234" does not."""
    marks: set[str] = set()
    for text in texts:
        if any(mark in text for mark in ".," if mark not in marks):
            marks.update(_proven_decimal_mark(text))
    return "".join(sorted(marks))


def _proven_decimal_mark(text: str) -> str:
    """The "." or "," that is certainly this number's decimal mark; empty if there is none."""
    try:
        _, digits, exponent = _split_number(text)
    except ValueError:
        return ""
    if exponent is None and _THOUSANDS_OR_DECIMAL.fullmatch(digits):
        return ""
    mark = digits[max(digits.rfind("."), digits.rfind(","))]
    return mark if mark in ".," and digits.count(mark) == 1 else ""


def _split_number(text: str) -> tuple[str, str, str | None]:
    """A number's sign, digits and exponent, as text. Raises ValueError if it is no number."""
    parts = _NUMBER.fullmatch(text)
    if not parts:
        plain = unicodedata.normalize("NFKC", _SUPERSCRIPT_POWER.sub("^", text)).replace("−", "-")
        parts = _NUMBER.fullmatch(_LOOSE_SPACE.sub("", _GROUP_GAP.sub("", plain)))
    if not parts:
        raise ValueError("is not a number")
    return parts[1], parts[2], parts[3]
