"""The numbers that come with a model: a serial number that follows it with no label, and a part number."""

import re
from collections.abc import Iterator, Sequence

from dmcdesk.certificate.notation.names import has_model_number, identifier_at
from dmcdesk.certificate.statements.candidate import (
    UNEXPLAINED,
    Candidate,
    Name,
    Role,
    no_rival,
    unstated_alternative,
)
from dmcdesk.certificate.vocabulary import Cue

SHORTEST_CHAMBER_NUMBER = 3  # characters; "Chamber no. 2" counts a table's columns

_IN_BRACKETS = re.compile(r" \([A-Z]{0,3}\d{3,}\)")
_NUMBER_SIGN = re.compile(r",? (?:#|N[or]\b\.?)")


def numbers_after(models: Sequence[Name], serials: Sequence[Name]) -> Iterator[Name]:
    """The serial numbers of "PTW 30013 #1234" and "IBA FC65-G No. 7946", each explained as its model is."""
    for model in (model for model in models if model.value):
        rest = model.span.trail
        sign = _NUMBER_SIGN.match(rest.text)
        number = identifier_at(rest.after(rest.start + sign.end())) if sign else None
        if number is None or len(number.text) < SHORTEST_CHAMBER_NUMBER:
            continue
        if not any(number.overlaps(each.span) for each in serials):
            yield Candidate(number, number, model.explanation)


def numbers_in_brackets_after(models: Sequence[Name]) -> Iterator[Name]:
    """The 1234 of "PTW 30013 (1234)" is a rival for the serial number. It may as well be an order's."""
    for model in (model for model in models if model.value and model.is_contender):
        rest = model.span.trail
        if has_model_number(model.span) and (found := _IN_BRACKETS.match(rest.text)):
            number = rest.before(rest.start + found.end()).trimmed(" ()")
            yield Candidate(number, number, UNEXPLAINED)


def explain_part_numbers(models: Sequence[Name]) -> list[Name]:
    """Sets aside a part number, if a label such as "Model" states the model too.

    Without one, the model may yet have another name. The unread candidates for that are returned, so that
    a sticker can agree with a part number but never differs from it.
    """
    stated = [
        each for each in models if each.role is Role.OWN and each.explanation.evidence[0].has(Cue.MODEL)
    ]
    parts = [each for each in stated if each.explanation.evidence[0].has(Cue.PART_NUMBER)]
    if len(parts) == len(stated):
        return [unstated_alternative(each.span, "a model that is not stated") for each in parts]
    for each in parts:
        each.explanation = no_rival("a part number", each.explanation.evidence[0])
    return []
