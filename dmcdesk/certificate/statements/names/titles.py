"""A model that only the certificate's title names, as in "A12 Calibration Certificate"."""

from collections.abc import Mapping, Sequence
from typing import Any

from dmcdesk.certificate.notation.beams import known_beams
from dmcdesk.certificate.notation.dates import dates_in
from dmcdesk.certificate.notation.names import names_a_model
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.candidate import Candidate, Name, own, unstated_alternative
from dmcdesk.certificate.statements.context.document import Document
from dmcdesk.certificate.statements.context.structure import LABELS, OTHER_INSTRUMENTS
from dmcdesk.certificate.vocabulary import Cue, squashed

_NO_MODEL = (*OTHER_INSTRUMENTS, Cue.SERIAL, Cue.NUMBER, Cue.FOREIGN, Cue.TABLE, Cue.FIGURE)
_TITLE_CELLS = 16  # a title is among the first few, after the letterhead and an address
_LONGEST_SUBJECT = 5  # words, as in "SBE 19plus V2 temperature"


def models_in_title(document: Document, found: Mapping[str, Sequence[Candidate[Any]]]) -> list[Name]:
    """Candidates for the model from the title, unless something else may state it.

    The words may yet name a form or a protocol. So an unread candidate is added, and no sticker differs.
    """
    if any(each.is_contender for each in found["TN"]):
        return []
    other_names = [squashed(each.span.text) for key in ("CN", "SN") for each in found[key] if each.value]
    for title in document.texts[:_TITLE_CELLS]:
        words = title.find(Cue.DOCUMENT, Cue.CALIBRATED)
        subject = title.before(words[0].start).trimmed() if words else None
        if (
            subject
            and _may_be_model(subject)
            and not any(name in squashed(subject.text) for name in other_names)
        ):
            unread = unstated_alternative(subject, "a model that is not stated")
            return [Candidate(subject, subject, own(words[0])), unread]
    return []


def _may_be_model(subject: Span) -> bool:
    """True for a few words that start with a capital and have a model's number, and name nothing else."""
    words = subject.text.split()
    if not words or len(words) > _LONGEST_SUBJECT or not words[0][0].isupper() or subject.cell.is_prose:
        return False
    names_something_else = subject.starts_with(*LABELS) or subject.has(*_NO_MODEL)
    return names_a_model(subject) and not (names_something_else or known_beams(subject) or dates_in(subject))
