"""Turns a certificate's coefficients into the fields of stickers, for a detector that came without one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context
from typing import Any

from dmcdesk.adcl import FIELD_NAMES, Quantity, Unit
from dmcdesk.adcl.conversion import convert
from dmcdesk.certificate.document import Certificate
from dmcdesk.certificate.notation.names import model_words
from dmcdesk.certificate.statements.model import Coefficient, Stated, Statements, plainest
from dmcdesk.certificate.verdicts.checking import stated_for

_MAX_LENGTHS = {"CN": 10, "CS": 30, "MF": 30, "TN": 30, "SN": 30}


@dataclass(frozen=True)
class Offer:
    """`fields` lacks what is not clearly stated. `description` never gives away the coefficient."""

    fields: dict[str, str]
    description: str
    notes: tuple[str, ...]


def offers(certificate: Certificate) -> list[Offer]:
    """One for each current coefficient."""
    statements = certificate.statements
    found = [
        _offer(statements, coefficient)
        for coefficient in statements.coefficients
        if not coefficient.number.aside
    ]
    return [offer for index, offer in enumerate(found) if offer not in found[:index]]


def _offer(statements: Statements, coefficient: Coefficient) -> Offer:
    notes: list[str] = []
    stated = stated_for(statements, coefficient)
    stated["CS"] = [coefficient.beam] if coefficient.beam else []
    stated["ME"] = [coefficient.quantity] if coefficient.quantity else []
    fields = {key: text for key, found in stated.items() if (text := _only(key, found, notes))}
    if "ME" in fields and not (coefficient.is_doubtful or coefficient.other_values):
        fields |= _value_fields(coefficient, Quantity(fields["ME"]), notes)
    quantity = Quantity(fields["ME"]).label if "ME" in fields else "Unknown quantity"
    parts = [quantity, *(fields[key] for key in ("CS", "TN", "SN") if key in fields)]
    return Offer(
        {key: fields[key] for key in FIELD_NAMES if key in fields},
        " · ".join(parts),
        tuple(dict.fromkeys(notes)),
    )


def _only(key: str, found: Sequence[Stated[Any]], notes: list[str]) -> str:
    best = plainest(found)
    texts = {_spelt(key, stated, notes) for stated in best}
    if len(texts) != 1 or any(stated.guessed or stated.span.doubtful for stated in best):
        return ""
    text = texts.pop()
    return text if len(text) <= _MAX_LENGTHS.get(key, len(text)) and ";" not in text else ""


def _spelt(key: str, stated: Stated[Any], notes: list[str]) -> str:
    match key:
        case "CN":
            number = re.sub("[^A-Za-z0-9]", "", stated.value)
            if number != stated.value:
                notes.append(f"The certificate number {stated.value} loses its punctuation.")
            return number
        case "CD":
            notes.append("The date is the last day of measurement, written as noon UTC.")
            readings = stated.value.readings
            return f"{readings[0][-1].last}T12:00:00Z" if len(readings) == 1 else ""
        case "CT":
            return str(int(stated.value)) if stated.value in (20, 22) else ""
        case "CS":
            return str(stated.value.name)
        case "TN":
            return " ".join(word.text for word in model_words(stated.span))
    return str(stated.value)


def _value_fields(coefficient: Coefficient, quantity: Quantity, notes: list[str]) -> dict[str, str]:
    written = coefficient.unit
    in_gray = written.numerator.startswith("Gy")
    unit = Unit(quantity.numerators[-1 if in_gray else 0], written.reading)
    exact = convert(coefficient.number.value, f"{written.numerator}/{written.denominator}", unit.symbol)
    rounded = Context(prec=4, rounding=ROUND_HALF_UP).plus(exact)
    if rounded != exact:
        notes.append("The coefficient is rounded to the four digits that a sticker holds.")
    power = rounded.adjusted()
    return {"CF": f"{rounded.scaleb(-power):.3f}e{power:+03d}", "UN": unit.numerator, "UD": unit.denominator}
