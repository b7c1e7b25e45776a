"""Weighs all that is stated for one field into one verdict."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from dmcdesk.certificate.results import FieldCheck, FieldVerdict, Source
from dmcdesk.certificate.statements.model import Stated, plainest
from dmcdesk.certificate.verdicts.rules import Outcome, unclear
from dmcdesk.certificate.vocabulary import squashed

T = TypeVar("T")

_LOOK_ALIKES = str.maketrans("oilsbz", "011582")


def weigh(
    key: str, sticker: str, statements: Sequence[Stated[T]], rule: Callable[[Stated[T]], Outcome]
) -> FieldCheck:
    best = plainest(statements)
    if not best:
        return FieldCheck(key, FieldVerdict.NOT_STATED, sticker)
    if not sticker:
        return shown(key, sticker, best[0], Outcome(FieldVerdict.NOT_STATED, "The sticker leaves this out."))
    ranking = [FieldVerdict.AGREES, FieldVerdict.UNCLEAR, FieldVerdict.DIFFERS]
    outcomes = sorted(
        ((stated, rule(stated)) for stated in best), key=lambda pair: ranking.index(pair[1].verdict)
    )
    stated, outcome = outcomes[0]
    # What stands there with no stated purpose is no rival to what has one.
    equal = [
        other for other in statements if not other.guessed and rule(other).verdict is FieldVerdict.AGREES
    ]
    if outcome.verdict is FieldVerdict.AGREES and outcomes[-1][1].verdict is FieldVerdict.DIFFERS:
        outcome = unclear(f"The certificate also gives {outcomes[-1][0].span.written}.")
    elif outcome.verdict is FieldVerdict.DIFFERS and equal:
        aside = equal[0].aside
        rival = unclear(f"The certificate also gives {equal[0].span.written}.")
        outcome = Outcome(outcome.verdict, f"The sticker gives {aside}.") if aside else rival
    if stated.guessed:
        outcome = unclear("The certificate does not say plainly what this belongs to.")
    elif stated.span.doubtful or (outcome.verdict is FieldVerdict.DIFFERS and _misread(sticker, stated)):
        outcome = unclear("The scan is hard to read here.")
    return shown(key, sticker, stated, outcome)


def _misread(sticker: str, stated: Stated[Any]) -> bool:
    ours, theirs = (squashed(text).translate(_LOOK_ALIKES) for text in (sticker, stated.span.text))
    return any(cell.ocr for cell in stated.span.passage.cells) and ours in theirs and len(ours) == len(theirs)


def shown(key: str, sticker: str, stated: Stated[Any], outcome: Outcome) -> FieldCheck:
    span = stated.span
    if not span.passage.cells:
        typed = span.written if key in ("UN", "UD") else span.passage.written  # the unit, without its number
        return FieldCheck(key, outcome.verdict, sticker, typed, None, outcome.note, "reviewer")
    evidence = (
        *span.evidence("value"),
        *(box for label in stated.context for box in label.evidence("context")),
    )
    source: Source = "ocr" if span.cell.ocr else "text"
    return FieldCheck(
        key, outcome.verdict, sticker, span.written, span.cell.page, outcome.note, source, evidence
    )
