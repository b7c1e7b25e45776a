"""Candidates for the serial number, the model and the maker."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from dmcdesk.certificate.notation.dates import dates_in
from dmcdesk.certificate.notation.names import identifier_at, model_words, names_a_model
from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.statements.candidate import (
    UNEXPLAINED,
    UNRELATED,
    Candidate,
    Explanation,
    Role,
    other,
    own,
)
from dmcdesk.certificate.statements.context import Document, nearest
from dmcdesk.certificate.statements.labels import Reader, lacks_value, values_of
from dmcdesk.certificate.statements.owners import owner_of
from dmcdesk.certificate.statements.purposes import other_purpose
from dmcdesk.certificate.statements.structure import INSTRUMENTS, NAME_LABELS
from dmcdesk.certificate.vocabulary import Brand, Cue, Maker

Name = Candidate[Span]

_LONGEST_NAME = 10  # words
_LONGEST_ITEM_LABEL = 3  # words, as in "Ionization chamber tested"
_LONGEST_ABBREVIATION = 3  # letters, as in N/A and TBD
_SHORTEST_CHAMBER_NUMBER = 3  # characters; "Chamber no. 2" counts a table's columns
_WORDS_FROM_MAKER = 5  # to its model, as in "by PTW, type 34001"
_AROUND_NAME = " :;,.=-#/[]|_•·"
_END_OF_NAME = re.compile(
    r"[;()]|,? #|,| (?:was|were|is|has|with|and|which|made|from|by|wurde|mit|und|des|der|von)\b| \S+:"
)
_CATALOGUE_SYMBOL = re.compile(r"[ :]*\[[A-Z]+\]")  # [REF]
_MAKER_AND_MODEL = re.compile(
    r"(?:[A-Z]\S* |type |model ){0,4}(?!\d+(?:st|nd|rd|th)\b)[A-Za-z-]*\d\S*(?: [A-Z\d]\S*)*"
)
_NO_MAKERS_NAME = (Cue.CALIBRATED, Cue.DUE, Cue.RECEIVED, Cue.ISSUED, Cue.FOREIGN)


class InstrumentNames:
    """In an electrometer's own report, the electrometer is the instrument that was calibrated."""

    def __init__(self, document: Document, *, is_for_electrometer: bool) -> None:
        self._document = document
        self._calibrated = Cue.ELECTROMETER if is_for_electrometer else Cue.DETECTOR
        self.serials = [*self._labelled(Cue.SERIAL, identifier_at), *self._chamber_numbers()]
        labelled_models = list(self._labelled(Cue.MODEL, _labelled_model_at))
        described = [*self._after_makers(), *self._beside_instruments()]
        models = _without_repeats([*labelled_models, *described])
        self.makers = _without_repeats(
            [*self._labelled(Cue.MAKER, _maker_at), *_makers_of(models), *self._other_makers()]
        )
        _doubt_unlabelled_makers(document, self.makers)
        self.models = [_without_maker(model) for model in models]

    def explain(self, value: Span, label: Span | None) -> Explanation:
        """A label is evidence enough in a form. In a sentence, the instrument must be named as well."""
        document = self._document
        owner = owner_of(document, value, label or value, is_name=True)
        if owner and owner.instrument is not self._calibrated:
            return other("that of a detector", owner.evidence) if owner.is_detector else owner.explanation
        if purpose := other_purpose(document.context(value), [Cue.EXAMPLE]):
            return purpose
        if value.cell.is_prose and len(value.text) == 1:  # "the factor at serial no. 9" of the form
            return UNRELATED
        evidence = [*filter(None, [label]), *([owner.evidence] if owner else [])]
        has_colon = label is not None and ":" in label.words_after(1).text
        if value.cell.is_prose and not owner and not has_colon:
            verbs = value.sentence.find(Cue.CALIBRATED, Cue.RECEIVED)
            return own(*evidence, verbs[0]) if verbs else UNEXPLAINED
        if evidence:
            return own(*evidence)
        words = nearest([value.trail], Cue.SERIAL) or nearest(document.row_labels(value.cell), Cue.CALIBRATED)
        return own(words) if words else UNEXPLAINED

    def _candidate(self, value: Span, label: Span | None) -> Name:
        return Candidate(value, value, self.explain(value, label))

    def _labelled(self, cue: Cue, read: Reader) -> Iterator[Name]:
        for label in (label for text in self._document.texts for label in text.find(cue)):
            if label.lead.text.endswith("-") and label.trail.text.startswith("-"):  # as in TH2-SER-4F
                continue
            values = values_of(self._document, label, read)
            yield from (self._candidate(value, label) for value in values)
            if not values and lacks_value(self._document, label):
                explanation = self.explain(label, label)
                yield Candidate(label, None, explanation if explanation.role is Role.OTHER else UNEXPLAINED)

    def _chamber_numbers(self) -> Iterator[Name]:
        """As in "Chamber no. 1234"."""
        for item, label in (pair for text in self._document.texts for pair in pairwise(text.mentions)):
            is_number = label.means(Cue.NUMBER) and label.text[0] in "Nn"
            if (
                is_number
                and item.means(Cue.DETECTOR)
                and not item.trail.before(label.start).text.strip(" ,-")
            ):
                for value in values_of(self._document, label, identifier_at):
                    if len(value.text) >= _SHORTEST_CHAMBER_NUMBER:
                        yield self._candidate(value, label)

    def _after_makers(self) -> Iterator[Name]:
        """Models with no label, as in "Standard Imaging Exradin A12"."""
        for text in self._document.texts:
            for maker in _makers_in(text):
                name = _model_at(maker.sentence.after(maker.start))
                if name and (words := _MAKER_AND_MODEL.match(name.text)):
                    yield self._candidate(name.before(name.start + words.end()), None)

    def _beside_instruments(self) -> Iterator[Name]:
        """Models of unknown makers, beside a label such as "Chamber:"."""
        document = self._document
        for text in document.texts:
            cell, colon = text.cell, text.text.find(":")
            label = text.before(colon) if colon > 0 else text
            if not _is_item_label(label):
                continue
            description = text.after(label.end).trimmed()
            beside = cell.down if cell.right and document.is_label(cell.right) else cell.right
            if not description.text and beside and not document.is_label(beside):
                description = document.text(beside)
            if model := _model_at(description):
                yield self._candidate(model, label)

    def _other_makers(self) -> Iterator[Name]:
        """A maker's name with no model is a candidate only where a form gives it for an instrument."""
        document = self._document
        for text in document.texts:
            for maker in _makers_in(text):
                label = maker.lead if maker.start else next(iter(document.context(maker).table_labels), None)
                is_entry = label and not text.cell.is_prose and (not maker.start or label.text.endswith(": "))
                if label and is_entry and label.has(*INSTRUMENTS, Cue.MODEL):
                    yield self._candidate(maker, label)
                elif not text.cell.is_prose and maker.words_after(_LONGEST_ITEM_LABEL).has(Cue.DETECTOR):
                    yield self._candidate(maker, None)
                else:
                    yield Candidate(maker, maker, UNRELATED)


def _is_item_label(label: Span) -> bool:
    """True for "Ionization chamber" and "Product", and false for "Chamber bias"."""
    words = label.mentions
    if not label.has(Cue.DETECTOR, Cue.UNDER_TEST) or len(label.text.split()) > _LONGEST_ITEM_LABEL:
        return False
    # Without a colon, "Acme Instruments" is a firm.
    starts_with_cue = words[0].start == label.start or label.trail.text.startswith(":")
    is_all_known = starts_with_cue and words[-1].end == label.trimmed().end
    return is_all_known and all(word.means(*INSTRUMENTS, Cue.DESCRIPTOR) for word in words)


def _makers_in(text: Span) -> list[Mention]:
    return [word for word, _ in (*text.named(Maker), *text.named(Brand))]


def _makers_of(models: Sequence[Name]) -> Iterator[Name]:
    """A maker or a brand that is named with a model is whatever that model is."""
    for model in (model for model in models if model.value):
        before = [word for word, _ in model.span.words_before(_WORDS_FROM_MAKER).named(Maker)]
        for maker in _makers_in(model.span)[:1] or before[-1:]:
            yield Candidate(maker, maker, model.explanation)


def _doubt_unlabelled_makers(document: Document, makers: Sequence[Name]) -> None:
    """Where no maker is stated, a maker's name in a form may be it, under a label that is not known."""
    for each in () if any(each.is_contender for each in makers) else makers:
        cell = each.span.cell
        if each.role is Role.UNRELATED and not (cell.row.running or cell in document.blocks.letterhead):
            each.explanation = UNEXPLAINED


def _without_repeats(names: Sequence[Name]) -> list[Name]:
    """Of candidates for the same words, the first."""
    kept: dict[object, list[Name]] = {}
    for name in names:
        in_cell = kept.setdefault(name.span.passage, [])
        if not any(name.span.overlaps(each.span) for each in in_cell):
            in_cell.append(name)
    return [name for in_cell in kept.values() for name in in_cell]


def _without_maker(model: Name) -> Name:
    for maker, _ in model.span.named(Maker)[:1]:
        rest = model.span.after(maker.end)
        if (
            model.value
            and maker.start == model.span.start
            and rest.text.startswith(" ")
            and names_a_model(rest)
        ):
            return Candidate(rest.trimmed(), rest.trimmed(), model.explanation)
    return model


def _name_at(span: Span) -> Span | None:
    """The words that `span` starts with, up to the next label or the next part of the sentence."""
    if symbol := _CATALOGUE_SYMBOL.match(span.text):
        span = span.after(span.start + symbol.end())
    span = span.trimmed(_AROUND_NAME + ")")
    runs_over_commas = not span.cell.is_prose and not span.has(*NAME_LABELS)
    ends = [label.start for label in span.find(Cue.SERIAL) if not label.lead.text.endswith("-")]
    ends += [
        end.start for end, _ in span.matches(_END_OF_NAME) if not (runs_over_commas and end.text in ",()")
    ]
    name = span.before(min(ends, default=span.end)).trimmed(_AROUND_NAME + "(")
    return name if name.text and len(name.text.split()) <= _LONGEST_NAME else None


def _model_at(span: Span) -> Span | None:
    name = _name_at(span)
    if (
        name
        and span.cell.is_prose
        and name.text.split()[0].isalpha()
        and name.text[0].islower()
        and not name.before(name.start + len(name.text.split()[0])).mentions
    ):
        return None  # the sentence goes on, as in "for this model we estimate 5.4"
    is_date = name and any(day.span.start == name.start for day in dates_in(name))
    return name if name and len(name.text) > 1 and names_a_model(name) and not is_date else None


def _labelled_model_at(span: Span) -> Span | None:
    """Under its own label, a model needs no number if it is a code in capitals, such as FLAME-S."""
    name = _name_at(span)
    words = model_words(name) if name and not span.cell.is_prose else []
    is_code = (
        words
        and words[0].text.isupper()
        and not any(each.text == words[0].text for each in words[0].mentions)
        and len(words[0].text) > _LONGEST_ABBREVIATION
    )
    return name if is_code else _model_at(span)


def _maker_at(span: Span) -> Span | None:
    name = _name_at(span)
    if name is None or _makers_in(name):
        return name
    is_label = name.has(*_NO_MAKERS_NAME) or any(word.start == name.start for word in name.find(*INSTRUMENTS))
    return (
        name
        if name.text[0].isupper() and len(name.text) > 1 and not name.has_digits and not is_label
        else None
    )
