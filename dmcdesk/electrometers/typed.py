"""Reads what a person copies from a display, and refuses text that could mean two things."""

import re
import unicodedata
from decimal import Decimal

from dmcdesk.electrometers.errors import EntryError

MAX_LENGTH = 100
_SUPERSCRIPTS = re.compile("(?<=10)([⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)")
_DASHES = str.maketrans("−–‐", "---")
_READING = re.compile(
    r"(?P<sign>[+-]?) *(?P<digits>[.,]?\d[\d.,]*)"
    r"(?: *(?:[eE]|[x×*·] *10 *(?:\^|\*\*)) *(?P<power>[+-]?\d{1,3}))?"
    r" *(?P<unit>(?![xeE] *[\d+-])[A-Za-zμ(].*)?",
    re.ASCII,
)
_GROUPED = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_TEMPERATURE = re.compile(r"(\d{1,2}(?:[.,]\d{1,2})?) *(?:[°o]? *C|°)?", re.ASCII | re.IGNORECASE)


def read_value(text: str) -> tuple[Decimal, str]:
    """A number and what follows it as a unit, if anything: "4,913 × 10⁷ Gy/C", "49.13"."""
    if len(text) > MAX_LENGTH:
        raise EntryError(f"That is more than {MAX_LENGTH} characters. Type only the value and its unit.")
    plain = unicodedata.normalize("NFKC", _SUPERSCRIPTS.sub(r"^\1", text)).translate(_DASHES).strip()
    if not plain:
        raise EntryError("Nothing was typed. Type the value that the instrument's display shows.")
    if not (parts := _READING.fullmatch(plain)):
        raise _no_number(text)
    digits = _with_point(parts["digits"], text, has_power=parts["power"] is not None)
    return Decimal(f"{parts['sign']}{digits}E{parts['power'] or 0}"), parts["unit"] or ""


def _with_point(digits: str, text: str, *, has_power: bool) -> str:
    if _GROUPED.fullmatch(digits) and not has_power:
        if digits.count(",") == 1 and "." not in digits:
            raise EntryError(
                f"“{digits}” may mean {digits.replace(',', '.')} or {digits.replace(',', '')}. "
                "Type it with a decimal point, or with no separator."
            )
        return digits.replace(",", "")
    if digits.count(",") + digits.count(".") > 1:
        raise _no_number(text)
    return digits.replace(",", ".")


def _no_number(text: str) -> EntryError:
    return EntryError(f"“{text.strip()}” is not one number. Type it like 12.34, 1.234E+07 or 1.234 x 10^7.")


def read_celsius(text: str) -> Decimal:
    if not (parts := _TEMPERATURE.fullmatch(unicodedata.normalize("NFKC", text[:MAX_LENGTH]).strip())):
        raise EntryError("Type the reference temperature that the instrument shows, in °C.")
    return Decimal(parts[1].replace(",", "."))
