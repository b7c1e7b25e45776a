"""Turns a certificate's coefficients into the fields of stickers, for a detector that came without one."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Context
from typing import Any

from dmcdesk.adcl import FIELD_NAMES, Quantity, Unit
from dmcdesk.adcl.conversion import convert
from dmcdesk.certificate.document import Certificate
from dmcdesk.certificate.notation.names import model_words
from dmcdesk.certificate.notation.temperatures import REFERENCE_TEMPERATURES
from dmcdesk.certificate.statements.candidate import (
    STICKER_DIGITS,
    Amount,
    Candidate,
    Coefficient,
    Role,
    unit_of,
)
from dmcdesk.certificate.verdicts.comparisons import LONGEST_CERTIFICATE_NUMBER
from dmcdesk.certificate.vocabulary import Brand, Maker, squashed

_WORDS_OF_A_PLACE = 6
_LONGEST_NAME = 30  # characters, that a sticker holds


@dataclass(frozen=True)
class Offer:
    """`fields` lacks what is not clearly stated. `description` never gives away the coefficient."""

    fields: dict[str, str]
    description: str
    notes: tuple[str, ...]


def offers(certificate: Certificate) -> list[Offer]:
    """The fields of a sticker for each coefficient that may be current, without duplicates."""
    results = [
        each for each in certificate.statements.candidates["CF"] if each.is_contender and unit_of(each)
    ]
    found = [_offer(certificate, each, each.value) for each in results if each.value]
    distinct = [offer for index, offer in enumerate(found) if offer not in found[:index]]
    descriptions = Counter(offer.description for offer in distinct)
    return [
        _with_its_place(offer, results[found.index(offer)]) if descriptions[offer.description] > 1 else offer
        for offer in distinct
    ]


def _with_its_place(offer: Offer, result: Coefficient) -> Offer:
    """Tells an offer from another for the same beam, by its page and the words before its number."""
    cell, place = result.cell, result.span
    lead = place.words_before(_WORDS_OF_A_PLACE).text if place.start else cell.left.text if cell.left else ""
    words = " ".join(word for word in lead.split() if not any(map(str.isdigit, word))).strip(" :=(")
    where = f"page {cell.page}, after “{words}”" if words else f"page {cell.page}"
    return replace(offer, description=f"{offer.description} · {where}")


def _offer(certificate: Certificate, result: Coefficient, amount: Amount) -> Offer:
    """The sticker fields that the certificate clearly states for one coefficient."""
    notes: list[str] = []
    fields = {}
    for key in ("CN", "CD", "CS", "ME", "CT", "MF", "TN", "SN", "DN"):
        if text := _only_value(key, _stated_with(result, key, certificate), certificate, notes):
            fields[key] = text
    is_sure = len(amount.values) == 1 and not any(map(certificate.doubt_about, (result.span, *result.parts)))
    if "ME" in fields and is_sure:
        fields |= _value_fields(amount, Quantity(fields["ME"]), notes)
    if amount.limits:
        notes.append(
            "The coefficient is the product of the certificate's coefficient and this beam's factor."
        )
    quantity = Quantity(fields["ME"]).label if "ME" in fields else "Unknown quantity"
    description = " · ".join([quantity, *(fields[key] for key in ("CS", "TN", "SN") if key in fields)])
    return Offer(
        {key: fields[key] for key in FIELD_NAMES if key in fields}, description, tuple(dict.fromkeys(notes))
    )


def _stated_with(result: Coefficient, key: str, certificate: Certificate) -> list[Candidate[Any]]:
    """The contenders for a field of this result. There are none unless one has direct evidence."""
    if condition := result.conditions.get(key):
        return [condition.candidate] if condition.is_direct or condition.is_some_results else []
    contenders = [
        each
        for each in certificate.statements.candidates[key]
        if each.is_contender
        and all(_is_stated_for(result, name, other.candidate) for name, other in each.conditions.items())
    ]
    return contenders if any(each.role is Role.OWN for each in contenders) else []


def _is_stated_for(result: Coefficient, key: str, name: Candidate[Any]) -> bool:
    """True if the result's condition `key`, such as its beam, is `name`, or if it has no such condition."""
    condition = result.conditions.get(key)
    return condition is None or squashed(condition.candidate.span.text) == squashed(name.span.text)


def _only_value(key: str, found: Sequence[Candidate[Any]], certificate: Certificate, notes: list[str]) -> str:
    """The sticker text that all candidates agree on; "" if they differ, or it is in doubt or does not fit."""
    texts = [_as_on_sticker(key, each.value, notes) if each.value is not None else "" for each in found]
    distinct = {_comparable(key, each, text) for each, text in zip(found, texts, strict=True)}
    if len(distinct) != 1 or certificate.doubt_about(found[0].span):
        return ""
    longest = LONGEST_CERTIFICATE_NUMBER if key == "CN" else _LONGEST_NAME
    return texts[0] if len(texts[0]) <= longest and ";" not in texts[0] else ""


def _comparable(key: str, candidate: Candidate[Any], text: str) -> str:
    """The text in a spelling for comparison, which is equal for "PTW" and "PTW-Freiburg"."""
    makers = [maker.name for _, maker in candidate.span.named(Maker)] if key == "MF" else []
    return squashed(makers[0] if makers else text)


def _as_on_sticker(key: str, value: Any, notes: list[str]) -> str:
    """A field's value as a sticker writes it, or "" if it cannot. What that changes is added to `notes`."""
    match key:
        case "CN":
            number = "".join(mark for mark in value.text if mark.isascii() and mark.isalnum())
            if number != value.text:
                notes.append(f"The certificate number {value.text} loses its punctuation.")
            return number
        case "CD":
            notes.append("The date is the last day of measurement, written as noon UTC.")
            return f"{value.last_day}T12:00:00Z" if len(value.readings) == 1 else ""
        case "CT":
            return str(int(value)) if value in REFERENCE_TEMPERATURES else ""
        case "CS":
            return str(value.name)
        case "TN":
            return " ".join(word.text for word in model_words(value))
        case "MF" if not value.named(Maker) and (brands := value.named(Brand)):
            return str(brands[0][1].maker)
        case "MF" | "SN":
            return str(value.text)
    return str(value)


def _value_fields(amount: Amount, quantity: Quantity, notes: list[str]) -> dict[str, str]:
    """The fields CF, UN and UD for an amount, in a sticker's unit and rounded to a sticker's digits."""
    assert amount.unit
    in_gray = amount.unit.numerator.startswith("Gy")
    unit = Unit(quantity.numerators[-1 if in_gray else 0], amount.unit.reading)
    exact = convert(amount.values[0], amount.unit.symbol, unit.symbol)
    rounded = Context(prec=STICKER_DIGITS, rounding=ROUND_HALF_UP).plus(exact)
    if rounded != exact:
        notes.append("The coefficient is rounded to the four digits that a sticker holds.")
    power = rounded.adjusted()
    return {"CF": f"{rounded.scaleb(-power):.3f}e{power:+03d}", "UN": unit.numerator, "UD": unit.denominator}
