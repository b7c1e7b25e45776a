"""Candidates for the certificate's number."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from dmcdesk.certificate.notation.names import identifier_at
from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.statements.candidate import (
    UNEXPLAINED,
    UNRELATED,
    Candidate,
    Coefficient,
    Explanation,
    Role,
    other,
    own,
)
from dmcdesk.certificate.statements.context import Document
from dmcdesk.certificate.statements.labels import lacks_value, values_of
from dmcdesk.certificate.statements.owners import other_owner
from dmcdesk.certificate.statements.purposes import other_purpose
from dmcdesk.certificate.vocabulary import Cue, squashed

_SHORTEST_NUMBER = 3  # characters; "Report 2" counts something
_YEAR_AND_MONTH = re.compile(r"20\d\d-(?:0\d|1[012])")
_VERSION = re.compile(r"[Vv]\d\d?\.\d\d?")
_SHORTEST_WORD = 3  # letters


def certificate_numbers(document: Document) -> list[Candidate[Span]]:
    found = list(_labelled(document))
    # A bare "Reference" or "No." names the certificate only where nothing does so more plainly.
    if any(each.role is Role.OWN and not _is_bare(each.explanation.evidence[0]) for each in found):
        for each in found:
            if each.role is Role.OWN and _is_bare(each.explanation.evidence[0]):
                each.explanation = UNRELATED
    _accept_running_numbers(document, found)
    return found


def _accept_running_numbers(document: Document, numbers: Sequence[Candidate[Span]]) -> None:
    """A report that a sentence cites is this one, if its number also stands alone in a header or a footer."""
    alone = Counter(
        squashed(text.text) for text in document.texts if text.cell.row.running or text.cell.alone
    )
    for each in numbers:
        if each.role is Role.RIVAL and each.span.cell.is_prose and alone[squashed(each.span.text)]:
            each.explanation = own(each.span.words_before(2))


def explain_other_reports(numbers: Sequence[Candidate[Span]], coefficients: Sequence[Coefficient]) -> None:
    """Once this report's number is known, a sentence that cites another number is about another report."""
    stated = {squashed(each.span.text) for each in numbers if each.role is Role.OWN}
    if len(stated) != 1:
        return
    for number in numbers:
        if not number.span.cell.is_prose or squashed(number.span.text) in stated or number.value is None:
            continue
        if number.role is Role.RIVAL:
            number.explanation = Explanation(Role.UNRELATED, "the number of another report")
            for each in coefficients:
                if each.is_contender and _is_quoted_from(number.span, each.span):
                    each.explanation = Explanation(
                        Role.UNRELATED, "a value of another report", (number.span,)
                    )


def _is_quoted_from(report: Span, value: Span) -> bool:
    """True in "Report 12 gave 54.06", but not in "Unlike in report 12, we now find 54.17"."""
    sentence = report.sentence
    is_contrasted = sentence.has(Cue.CURRENT, Cue.COMPARISON, Cue.REISSUE) and value.start < report.start
    has_turned = value.lead.after(report.end).has(Cue.CURRENT) or report.lead.has(Cue.COMPARISON)
    return value.overlaps(sentence) and not is_contrasted and not has_turned


def _labelled(document: Document) -> Iterator[Candidate[Span]]:
    for text in document.texts:
        for label in text.find(Cue.CERTIFICATE_NUMBER, Cue.DOCUMENT, Cue.NUMBER, Cue.FILE_REFERENCE):
            if _labels_something_else(label):
                continue
            values = values_of(document, label, identifier_at)
            values = [
                value for value in values if value.passage is text.passage or not value.lead.has(Cue.SERIAL)
            ]
            yield from (Candidate(value, value, _explain(document, value, label)) for value in values)
            if not values and _says_number(label) and lacks_value(document, label):
                explanation = _explain(document, label, label)
                yield Candidate(label, None, explanation if explanation.role is Role.OTHER else UNEXPLAINED)


def _is_bare(label: Span) -> bool:
    return label.has(Cue.NUMBER, Cue.FILE_REFERENCE)


def _says_number(label: Mention) -> bool:
    return label.means(Cue.CERTIFICATE_NUMBER) or (
        not _is_bare(label) and label.words_after(1).has(Cue.NUMBER)
    )


def _labels_something_else(label: Mention) -> bool:
    """True for "Report date", "Order no." and "Reference pressure"."""
    following = label.words_after(1)
    if label.words_after(2).has(Cue.DATE) and not following.has_digits:
        return True
    is_qualified = label.start > 0 and not label.words_before(1).has(
        Cue.MEANS
    )  # but "Our ref." is the certificate's
    word = following.text.strip(" :")
    goes_on = (
        word.isalpha() and len(word) > _SHORTEST_WORD - word.islower() and not following.text.startswith(":")
    )
    return _is_bare(label) and (is_qualified or (goes_on and not following.has(Cue.NUMBER)))


def _explain(document: Document, value: Span, label: Mention) -> Explanation:
    context = document.context(value)
    foreign = label.lead.entry.find(Cue.FOREIGN)
    if foreign and foreign[-1].clause.end >= label.start:
        return other("the number of another document", foreign[-1])
    if purpose := other_purpose(context, [Cue.PREVIOUS, Cue.EXAMPLE]) or other_owner(document, value, label):
        return purpose
    if len(value.text) < _SHORTEST_NUMBER:
        return UNRELATED
    if _VERSION.fullmatch(value.text):
        return UNRELATED
    if label.text.lower().startswith("doc") and value.words_after(1).has(
        Cue.ISSUED
    ):  # a form's: "FM-21 Rev 7"
        return UNRELATED
    if _YEAR_AND_MONTH.fullmatch(value.text):  # the last line of an accreditation mark
        return UNEXPLAINED
    if value.cell.is_prose and not _is_this_document(label):
        return UNRELATED if _is_bare(label) else UNEXPLAINED
    return own(label)


def _is_this_document(label: Mention) -> bool:
    """In a sentence, "see report 12" may be any. "This certificate, no. 12" and "Report no.: 12" are this."""
    is_pointed_at = (
        label.words_before(2).has(Cue.CURRENT) or label.words_before(1).text.strip().lower() == "this"
    )
    is_subject_line = label.lead.text.strip().lower() in ("", "re:", "subject:", "betreff:")
    is_subject_line &= (
        bool(label.lead.text)
        or not label.words_after(2).text.split()[-1].islower()
        or label.sentence.has(Cue.REISSUE)
    )
    is_in_title = _says_number(label) and not label.cell.text.endswith(".")
    return is_pointed_at or is_subject_line or is_in_title or ":" in label.words_after(2).text
