"""Whose a value is: the detector's, or that of the laboratory's standard, an electrometer or the like."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.statements.blocks import Heading
from dmcdesk.certificate.statements.candidate import Explanation, other, perhaps
from dmcdesk.certificate.statements.context import Document
from dmcdesk.certificate.statements.purposes import starts_with_pronoun
from dmcdesk.certificate.statements.structure import INSTRUMENTS, NAME_LABELS, OTHER_INSTRUMENTS
from dmcdesk.certificate.vocabulary import Brand, Cue, Maker

_PURPOSES = {
    Cue.STANDARD: "that of the laboratory's standard",
    Cue.ELECTROMETER: "the electrometer's",
    Cue.EQUIPMENT: "that of other equipment",
    Cue.SOURCE: "the source's",
}
_LABELS_IN_A_BLOCK = 4  # such as Make, Model and S/N, under the word that says whose they are
_KINDS_OF_STANDARD = ("reference", "transfer", "laboratory", "check", "monitor")  # as in "transfer chambers"
_FORM_COLUMNS = 2  # a label and its value
_WORDS_TO_PREPOSITION = 5  # back from an instrument, as in "against the national primary standard"
_WORDS_TO_INSTRUMENT = 4  # on from "using" or "our"
_NAME_BEFORE_NOUN = re.compile(r"(?: [A-Z\d]\S*\w)* ")


class Owner(NamedTuple):
    instrument: Cue  # DETECTOR for the one that was calibrated
    evidence: Span
    is_direct: bool = True

    @property
    def is_detector(self) -> bool:
        return self.instrument is Cue.DETECTOR

    @property
    def explanation(self) -> Explanation:
        """For another instrument than the detector."""
        return (other if self.is_direct else perhaps)(_PURPOSES[self.instrument], self.evidence)


def owner_of(document: Document, value: Span, label: Span, *, is_name: bool = False) -> Owner | None:
    """None if no instrument is named for it. `is_name` marks a maker, model, serial number or type."""
    owner = None
    for scope, is_direct in _scopes(document, value, label, is_name):
        for instrument in _instruments_in(scope, value):
            if named := _instrument_after(instrument, scope, owner, is_name):
                owner = Owner(named, instrument, is_direct)
    if (owner is None or owner.is_detector) and (is_name or value.lead.has(Cue.RELATIVE)):
        owner = _laboratorys_means(value) or owner
    if is_name and not label.cell.is_prose and label.lead.text.lower() in ("reference ", "ref. "):
        owner = Owner(Cue.STANDARD, label.lead)  # "Reference serial"
    for heading, is_direct in document.blocks.headings(value.cell):  # "Compared against"
        means = [word for word in heading.find(Cue.MEANS) if word.end == heading.trimmed().end]
        if means and not (owner and owner.evidence.has(Cue.UNDER_TEST, *OTHER_INSTRUMENTS)):
            owner = Owner(Cue.STANDARD, means[0], is_direct)
    caption = document.blocks.caption(value.cell)
    if caption and is_name and (owner is None or owner.evidence.overlaps(caption)):
        owner = _laboratorys_means(caption) or owner  # "… was calibrated using the following instruments:"
    if owner and owner.instrument is Cue.STANDARD and value.cell in document.blocks.letterhead:
        return None  # the title may call the customer's chamber a standard
    return owner


def other_owner(document: Document, value: Span, label: Span) -> Explanation | None:
    """The explanation of a value that belongs to another instrument, or else None."""
    owner = owner_of(document, value, label)
    return owner.explanation if owner and not owner.is_detector else None


def _scopes(document: Document, value: Span, label: Span, is_name: bool) -> Iterator[Heading]:
    """The farthest first, because nearer words overrule them."""
    for heading in reversed(document.blocks.headings(value.cell)):
        # A title may name the laboratory, or call the customer's chamber a standard.
        cell = heading.span.cell
        is_title = cell in document.blocks.letterhead or (
            heading.span.has(Cue.DOCUMENT) and not cell.is_prose
        )
        if not (is_title and heading.span.has(Cue.STANDARD)):
            yield heading
    if is_name and not value.cell.is_prose:
        yield from _heading_of_labels(document, label)
    for words in _words_in_row(document, value, label, is_name):
        yield Heading(words, True)
    if is_name and label.cell.row is value.cell.row:
        yield from _heading_of_column(document, value)
    sentence = value.sentence
    if sentence.start and (starts_with_pronoun(sentence) or (is_name and not value.cell.is_prose)):
        earlier = Span(value.passage, sentence.start - 1, sentence.start).sentence
        yield from (Heading(subject, True) for subject in earlier.find(*INSTRUMENTS)[:1])
    is_inline = label.passage is value.passage
    if not is_inline:
        yield Heading(label.sentence, True)
    yield Heading(label.lead if is_inline and not is_name else value.lead, True)
    if is_name:
        yield from (Heading(noun, True) for noun in _nouns_after(value))


def _nouns_after(name: Span) -> list[Mention]:
    """The "electrometer" of "a Keithley 6514 electrometer", whether or not `name` includes it."""
    if within := name.find(Cue.ELECTROMETER):
        return within
    for noun in name.trail.find(*INSTRUMENTS)[:1]:
        between = name.trail.before(noun.start)
        between = between.before(
            min((word.start for word in between.find(Cue.DESCRIPTOR)), default=between.end)
        )
        if _NAME_BEFORE_NOUN.fullmatch(between.text) and ":" not in noun.words_after(2).text:
            return [noun]
    return []


def _heading_of_labels(document: Document, label: Span) -> Iterator[Heading]:
    """What stands above a block of labels such as "Make", "Model" and "S/N"."""
    for above in islice(label.cell.towards("up"), _LABELS_IN_A_BLOCK):
        text = document.text(above)
        # After "Holder S/N", a plain "S/N" is no longer the holder's.
        repeats_label = any(text.has(cue) and label.has(cue) for cue in NAME_LABELS)
        if text.has(*INSTRUMENTS) and not above.is_prose and not repeats_label:
            yield Heading(text, True)
        if text.has(*INSTRUMENTS) or not text.has(*NAME_LABELS):
            return


def _heading_of_column(document: Document, value: Span) -> Iterator[Heading]:
    """The instrument at the head of the value's column, where several stand side by side."""
    for above in islice(value.cell.towards("up"), _LABELS_IN_A_BLOCK) if value.cell.left else ():
        beside = [document.text(each) for each in (above.left, above.right) if each]
        text = document.text(above)
        is_instrument = text.has(*INSTRUMENTS) and not text.has(*NAME_LABELS) and not above.has_digits
        if (
            is_instrument
            and any(each.has(*INSTRUMENTS) for each in beside)
            and len(value.cell.row.cells) > _FORM_COLUMNS
        ):
            yield Heading(text, True)
            return


def _words_in_row(document: Document, value: Span, label: Span, is_name: bool) -> list[Span]:
    is_under_heading = label.cell.row is not value.cell.row
    if (is_name or is_under_heading) and not value.cell.is_prose:
        lefts = map(document.text, (value.cell if is_under_heading else label.cell).towards("left"))
        return [text for text in lefts if text.has(*INSTRUMENTS)][:1]
    return document.row_labels(value.cell)[:1] if label.passage is value.passage else []


def _instruments_in(scope: Span, value: Span) -> list[Mention]:
    """The instruments that may own the value. Of a label such as "Source holder", only the holder."""
    found = [word for word in scope.find(*INSTRUMENTS) if not _is_in_laboratorys_name(word)]
    if scope.passage is value.passage or scope.cell.is_prose or scope.has(Cue.STANDARD):
        return found
    if scope.has(Cue.DETECTOR) and scope.has(
        Cue.CONJUNCTION, Cue.WITH_ELECTROMETER
    ):  # "Chamber and electrometer"
        return [word for word in found if word.means(Cue.DETECTOR)]
    return found if scope.has(Cue.DETECTOR) else found[-1:]


def _instrument_after(word: Mention, scope: Span, owner: Owner | None, is_name: bool) -> Cue | None:
    """Which instrument is spoken of after `word`. None if it is only named in passing."""
    if instrument := next((cue for cue in OTHER_INSTRUMENTS if word.means(cue)), None):
        follows_preposition = word.words_before(_WORDS_TO_PREPOSITION).has(
            Cue.OBLIQUE, Cue.COMPARISON, Cue.MEANS
        )
        in_passing = follows_preposition and not scope.after(word.end).has(Cue.RELATIVE)
        heads_beams = instrument is Cue.SOURCE and len(word.passage.mentions) == 1
        return instrument if is_name or not (in_passing or heads_beams) else None
    if is_name and owner and not owner.is_detector and owner.evidence.overlaps(word.sentence):
        between = word.lead.after(owner.evidence.end)
        if between.has(Cue.PRONOUN, Cue.RELATIVE) and "," not in between.text and not between.has_digits:
            return None  # "the electrometer that came with the chamber"
    if word.words_before(1).text.strip().lower() in _KINDS_OF_STANDARD and not word.trail.has(Cue.UNDER_TEST):
        return Cue.STANDARD
    if owner is None or owner.instrument is not Cue.STANDARD or word.means(Cue.UNDER_TEST):
        return Cue.DETECTOR
    # The standard is a chamber too, but it is not "the chamber", unless in "the standard was the chamber".
    is_definite = word.words_before(1).has(Cue.DEFINITE)
    is_equated = (
        word.words_before(3).overlaps(owner.evidence) and owner.evidence.words_after(1).text[-1:].isalpha()
    )
    return Cue.DETECTOR if is_definite and not is_equated else None


def _laboratorys_means(value: Span) -> Owner | None:
    """The standard, in "measured against our own PTW 30013, serial number 4408"."""
    text = value.sentence.before(value.end)
    for word in text.find(Cue.MEANS)[-1:]:
        following = word.words_after(_WORDS_TO_INSTRUMENT)
        names_maker = bool(following.named(Maker)) or bool(following.named(Brand))
        names_one = names_maker or following.before(word.clause.end).has(Cue.DETECTOR)
        if names_one and not text.after(word.end).has(Cue.UNDER_TEST, Cue.CALIBRATED):
            return Owner(Cue.STANDARD, word)
    return None


def _is_in_laboratorys_name(word: Mention) -> bool:
    return word.means(Cue.STANDARD) and word.words_after(1).has(Cue.ORGANISATION, Cue.COMPANY)
