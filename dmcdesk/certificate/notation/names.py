"""Serial and certificate numbers, models, makers and detector types within a text."""

import re
from collections.abc import Iterator
from itertools import islice

from dmcdesk.adcl import DetectorType
from dmcdesk.certificate.notation.dates import dates_in
from dmcdesk.certificate.notation.numbers import numbers_in, unit_after
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.vocabulary import Brand, Cue, Maker, ModelName

_PART = r"[A-Za-z0-9]+(?:[-/\\._][A-Za-z0-9]+)*"
_IDENTIFIER = re.compile(
    rf"(?:[A-Z][A-Z-]{{0,5}} (?=[A-Z-]*\d))?{_PART}(?: ?[-/] ?(?=[A-Z]{{0,3}}\d){_PART})*"
)
_AROUND_IDENTIFIER = " :;,.=-#[]|_()°"
_MORE_DIGITS = re.compile(r"(?: (?:\d[\dA-Z/-]*|[A-Z]{1,4}\d[\d/-]*|[A-Z]))+(?= *$| *[,;(])")
_MEASURE = re.compile(r"\d+(?:[.,]\d+)? ?(?:cc|ccm|cm[³3]?|mm[³3]?|m[lL]|litre|liter|k?V|atm)(?!\w)")
_MODEL_WORD = re.compile(r"[^\s,;:()\[\]®™/]+")
_NOT_A_MODEL = (
    *(Cue.DETECTOR, Cue.UNDER_TEST, Cue.DESCRIPTOR, Cue.MODEL, Cue.NUMBER, Cue.COMPANY, Cue.FILE_REFERENCE),
    *(Cue.MAKER, Cue.ELECTROMETER, *DetectorType),
)
_ONLY_FILLERS = re.compile(r"[ -]*(?:(?:an?|be|been|air|gas|\w+ly)[ -])*")  # between "not" and what it denies
_UNTICKED = re.compile(r"(?:[☐□○◯❏]|\[ ?\]|\( ?\)) ?$")
_TICKED = re.compile(r"(?:[☑☒■●✓✔✗✘]|\[ ?[xX] ?\]|\( ?[xX] ?\)) ?$")


def identifier_at(span: Span) -> Span | None:
    """The serial or certificate number that `span` starts with."""
    span = span.trimmed(_AROUND_IDENTIFIER)
    for word in span.find(Cue.NUMBER, Cue.SERIAL)[:1]:
        if word.start == span.start and re.match(r"\.? ", word.trail.text):
            span = span.after(word.end).trimmed(_AROUND_IDENTIFIER)
    found = _IDENTIFIER.match(span.passage.text, span.start, span.end)
    if not found or not re.search(r"\d", found[0]):
        return None
    if any(day.span.start == span.start and day.span.end >= found.end() for day in dates_in(span)):
        return None
    if _is_measured(span):
        return None
    more = _MORE_DIGITS.match(span.passage.text, found.end(), span.end)
    return span.before(more.end() if more else found.end())


def _is_measured(span: Span) -> bool:
    """Whether it starts with a coefficient, a temperature or a percentage, and so with no name."""
    if re.match(r"\d+(?:[.,]\d+)? ?(?:%|° ?C)|2\d\d[.,]\d+ K\b", span.text):
        return True
    return any(
        n.span.start == span.start and "." in n.span.text.replace(",", ".") and unit_after(n)
        for n in islice(numbers_in(span), 1)
    )


def model_words(span: Span) -> list[Span]:
    """What is left of a detector's description without its maker, its brand, its size and its kind."""
    passed = [found for found in span.mentions if found.means(*_NOT_A_MODEL) and _is_whole_word(found)]
    makers: list[Span] = [found for found, _ in (*span.named(Maker), *span.named(Brand))]
    masked = list(span.passage.text)
    for place in (*passed, *makers, *(place for place, _ in span.matches(_MEASURE))):
        masked[place.start : place.end] = " " * (place.end - place.start)
    words = (
        Span(span.passage, *word.span())
        for word in _MODEL_WORD.finditer("".join(masked), span.start, span.end)
    )
    return [word.trimmed() for word in words if re.search(r"\w", word.text)]


def _is_whole_word(span: Span) -> bool:
    text = span.passage.text
    return not text[span.end : span.end + 1].isdigit() and not text[: span.start][-1:].isalnum()


def names_a_model(span: Span) -> bool:
    return bool(span.named(ModelName)) or any(re.search(r"\d", word.text) for word in model_words(span))


def detector_types_in(span: Span) -> Iterator[tuple[Span, DetectorType]]:
    """Minds "not sealed", and boxes that are ticked or left empty."""
    for place, kind in span.named(DetectorType):
        lead = place.lead
        if _UNTICKED.search(lead.text):
            continue
        negations = lead.after(place.start - 16).find(Cue.NEGATION)
        denied = any(_ONLY_FILLERS.fullmatch(lead.after(word.end).text) for word in negations)
        if not denied or is_ticked(place):
            yield place, kind
        elif opposite := OPPOSITES.get(kind):
            yield Span(span.passage, negations[-1].start, place.end), opposite


def is_ticked(span: Span) -> bool:
    return bool(_TICKED.search(span.lead.text))


OPPOSITES = {DetectorType.OPEN: DetectorType.SEALED, DetectorType.SEALED: DetectorType.OPEN}
