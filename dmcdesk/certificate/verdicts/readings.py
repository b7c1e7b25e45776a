"""Gives meaning to what a reviewer typed or picked from the page, label included or not."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Any, TypeVar

from dmcdesk.adcl import FIELD_NAMES, Quantity
from dmcdesk.certificate.errors import ReadingError
from dmcdesk.certificate.notation import numbers
from dmcdesk.certificate.notation.beams import labelled_beam
from dmcdesk.certificate.notation.dates import dates_in
from dmcdesk.certificate.notation.names import detector_types_in, identifier_at
from dmcdesk.certificate.notation.passage import Passage, Span
from dmcdesk.certificate.statements.model import Stated, Statements
from dmcdesk.certificate.vocabulary import Cue, Vocabulary

T = TypeVar("T")

MAX_LENGTH = 300
_EXAMPLES = {
    "CN": "LK230417",
    "CD": "17 April 2023",
    "CS": "Co-60",
    "ME": "air kerma",
    "CF": "49.13 mGy/nC",
    "UN": "Gy",
    "UD": "C",
    "CT": "22 °C",
    "MF": "PTW",
    "TN": "30013",
    "SN": "XA112347",
    "DN": "vented",
}
_LABELS = (
    *(Cue.SERIAL, Cue.MODEL, Cue.MAKER, Cue.CERTIFICATE_NUMBER, Cue.DOCUMENT, Cue.NUMBER, Cue.BEAM),
    *(Cue.DETECTOR, Cue.SOURCE),
)


def understand(key: str, text: str, vocabulary: Vocabulary) -> Stated[Any]:
    """A coefficient's value is its number and its unit, if it has one."""
    if key not in FIELD_NAMES:
        raise ReadingError(f"“{key}” is no field of a sticker. Use one of {', '.join(FIELD_NAMES)}.", key)
    if not text.strip():
        raise ReadingError(f"Type the {FIELD_NAMES[key].lower()} as the certificate states it.", key)
    span = Passage(" ".join(text.split()), vocabulary).whole
    named = _without_label(span)
    if key in ("CN", "SN"):
        named = identifier_at(named) or named
    meanings = _meanings(key, span, named) if len(text) <= MAX_LENGTH and re.search(r"\w", named.text) else []
    if len(meanings) != 1:
        raise ReadingError(
            f"“{text[:60]}” has no single meaning as the {FIELD_NAMES[key].lower()}. "
            f"Write it like “{_EXAMPLES[key]}”.",
            key,
        )
    return Stated(meanings[0], named)


def _without_label(span: Span) -> Span:
    for word in span.find(*_LABELS):
        if not span.before(word.start).trimmed().text and re.match(r"[ .:#\]]", word.trail.text):
            span = span.after(word.end)
    return span.trimmed()


def _distinct(values: Iterable[T]) -> list[T]:
    return list(dict.fromkeys(values))


def _meanings(key: str, span: Span, named: Span) -> list[Any]:
    match key:
        case "CF":
            return _coefficients(span)
        case "CD":
            return [day for day in dates_in(span) for _ in day.readings]
        case "CT" if re.fullmatch(r"\d{1,3}(?:[.,]\d+)?", span.text):
            return [numbers.celsius(Decimal(span.text.replace(",", ".")))]
        case "CT":
            return _distinct(value for _, value in numbers.temperatures_in(span))
        case "ME":
            return _distinct(quantity for _, quantity in span.named(Quantity))
        case "DN":
            return _distinct(kind for _, kind in detector_types_in(span))
        case "CS":
            return [labelled_beam(named)]
        case "UN" | "UD":
            return _units(key, span)
    return [named.text]


def _coefficients(span: Span) -> list[tuple[Decimal, numbers.WrittenUnit | None]]:
    found = [number for number in numbers.numbers_in(span) if number.value]
    with_unit = [(number.value, unit) for number in found if (unit := numbers.unit_after(number))]
    # Anything else after the number would be a unit that is not understood.
    return [*with_unit] or [
        (number.value, None) for number in found if len(found) > 1 or not number.span.trail.text
    ]


def _units(key: str, span: Span) -> list[numbers.WrittenUnit]:
    text = span.text.replace("_M2_HR-1", "·m²/h").replace("_MIN-1", "/min").replace("_CM", "·cm")
    if key == "UD" and not any(numbers.units_in(span)):
        text = f"Gy/{text.split('(')[0].strip(' /')}"  # only the denominator will be compared
    return list(numbers.units_in(Passage(text, span.passage.vocabulary).whole, whole_only=key == "UD"))


def unit_on_page(text: str, statements: Statements | None, vocabulary: Vocabulary) -> Stated[Any]:
    """A coefficient that was typed with no unit takes the one that the page gives that number."""
    typed = understand("CF", text, vocabulary)
    found = {
        (each.number.value, each.unit.numerator, each.unit.denominator): each
        for each in (statements.coefficients if statements else [])
        if typed.value[0] in (each.number.value, next(numbers.numbers_in(each.number.span)).value)
    }
    if len(found) != 1:
        raise ReadingError(f"Type the coefficient with its unit as printed, like “{_EXAMPLES['CF']}”.", "CF")
    (each,) = found.values()
    return Stated((each.number.value, each.unit), typed.span)


def plain_meaning(key: str, stated: Stated[Any]) -> str:
    """The reading in words that need no extra vocabulary."""
    value = stated.value
    match key:
        case "CF":
            return f"{value[0]} {value[1].numerator}/{value[1].denominator}"
        case "UN" | "UD":
            return str(value.numerator if key == "UN" else value.denominator)
        case "CD":
            return " and ".join(" to ".join(map(str, dict.fromkeys(days))) for days in value.readings[0])
        case "CT":
            return f"{value} °C"
        case "ME" | "DN":
            return str(value)
    return stated.span.text
