"""Certificate numbers, and the maker, model, serial number and type of each instrument."""

import re
from collections.abc import Callable, Iterator
from itertools import takewhile

from dmcdesk.adcl import DetectorType
from dmcdesk.certificate.layout.cells import Cell
from dmcdesk.certificate.notation.names import OPPOSITES, detector_types_in, identifier_at, names_a_model
from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.statements.model import Stated, plainest
from dmcdesk.certificate.statements.surroundings import IDENTITY, SUBJECTS, Surroundings
from dmcdesk.certificate.vocabulary import Brand, Cue, Maker

Reader = Callable[[Span], Span | None]

_LABEL_WORDS = (*IDENTITY, *SUBJECTS, Cue.NUMBER, Cue.DOCUMENT, Cue.CERTIFICATE_NUMBER)
_END_OF_NAME = re.compile(
    r"[;(]|,| (?:was|were|is|has|with|and|which|made|from|by|wurde|mit|und|des|der|von)\b| \S+:"
)


def _values(around: Surroundings, label: Mention, read: Reader) -> Iterator[Span]:
    """A label's value follows it in its cell, or stands to its right, or below it."""
    rest = label.trail
    for word in rest.find(*_LABEL_WORDS, Cue.FILLER):
        glued = re.match(r"[\d-]", word.trail.text)
        if not rest.before(word.start).text.strip(" ./(),&#") and not glued:
            rest = rest.after(word.end)
    if inline := read(rest):
        yield inline
    elif not re.search(r"\d|: *\S", rest.text) and not label.cell.is_prose:
        for side in ("right", "down"):
            cells = takewhile(lambda cell: not around.is_label(cell), label.cell.towards(side))
            found = list(takewhile(bool, (read(around.text(cell)) for cell in cells)))
            yield from filter(None, found[:1] if label.cell.alone or label.cell.text.endswith(":") else found)
            if found:
                return


def _name(span: Span) -> Span | None:
    span = span.trimmed(" :;,.=-#/[]|_)")
    ends = [found.start for found in span.find(Cue.SERIAL)]
    commas_pass = not span.cell.is_prose and not span.has(*IDENTITY)
    ends += [end.start for end, _ in span.matches(_END_OF_NAME) if not (commas_pass and end.text in ",(")]
    name = span.before(min(ends, default=span.end)).trimmed(" :;,.=-#/[]|_(")
    return name if name.text and len(name.text.split()) <= 10 else None


def _model(span: Span) -> Span | None:
    name = _name(span)
    return name if name and names_a_model(name) else None


def _maker(span: Span) -> Span | None:
    name = _name(span)
    if name is None or bool(name.named(Maker)) or bool(name.named(Brand)):
        return name
    is_label = name.has(Cue.CALIBRATED, Cue.DUE, Cue.RECEIVED, Cue.ISSUED, Cue.FOREIGN, *SUBJECTS)
    return name if re.match(r"[A-Z]\D+$", name.text) and not is_label else None


def _labelled(around: Surroundings, cue: Cue, read: Reader) -> Iterator[Stated[str]]:
    for cell in around.cells:
        for label in around.text(cell).find(cue):
            for value in _values(around, label, read):
                aside = around.owner(value, label, identity=True)
                yield Stated(value.text, value, (label,), aside, weak=cell.is_prose)


def serials(around: Surroundings) -> list[Stated[str]]:
    return list(_labelled(around, Cue.SERIAL, identifier_at))


def territories(around: Surroundings, found: list[Stated[str]]) -> dict[Stated[str], set[Cell]]:
    """Detectors each have a section, or stand side by side in columns, or have a row of a table."""
    own = plainest(found)
    cells = {}
    for serial in own:
        cell, others = serial.span.cell, [other.span.cell for other in own if other.value != serial.value]
        section = around.section(cell)
        if section and all(around.section(other) is not section for other in others):
            cells[serial] = {each for each in around.cells if around.section(each) is section}
        else:
            sides = ("up", "down") if any(other.row is cell.row for other in others) else ("left", "right")
            cells[serial] = {cell, *cell.towards(sides[0]), *cell.towards(sides[1])}
    return cells


def _descriptions(around: Surroundings) -> Iterator[Stated[str]]:
    """Texts such as "Standard Imaging Exradin A12", which start with a maker or follow "Chamber:"."""
    for cell in around.cells:
        text = around.text(cell)
        starts = [found for found, _ in (*text.named(Maker), *text.named(Brand))]
        if starts and not cell.row.running:
            for start in starts:
                name = _model(start.sentence.after(start.start))
                words = name and re.match(
                    r"(?:[A-Z]\S* |type |model ){0,4}[A-Za-z-]*\d\S*(?: [A-Z\d]\S*)*", name.text
                )
                if name and words:
                    value = name.before(name.start + words.end())
                    label = around.row_label(cell) or value
                    yield Stated(value.text, value, (), around.owner(value, label, identity=True), weak=True)
        elif text.has(Cue.DETECTOR, Cue.UNDER_TEST) and all(m.means(*SUBJECTS) for m in text.mentions):
            named = cell.right and len(cell.words) < 4 and _model(around.text(cell.right))
            if named and not around.is_label(named.cell):
                yield Stated(named.text, named, (text,), around.owner(named, text, identity=True), weak=True)


def models_and_makers(around: Surroundings) -> tuple[list[Stated[str]], list[Stated[str]]]:
    models = [*_labelled(around, Cue.MODEL, _model), *_descriptions(around)]
    makers = list(_labelled(around, Cue.MAKER, _maker))
    for model in models:
        makers += [
            Stated(name.text, name, model.context, model.aside, weak=True)
            for name, _ in model.span.named(Maker)
        ]
    return models, makers


def certificate_numbers(around: Surroundings) -> Iterator[Stated[str]]:
    for cell in around.cells:
        text = around.text(cell)
        for label in text.find(Cue.CERTIFICATE_NUMBER, Cue.DOCUMENT, Cue.NUMBER, Cue.FILE_REFERENCE):
            bare = label.means(Cue.NUMBER, Cue.FILE_REFERENCE)
            if (bare and label.start) or label.trail.before(label.end + 16).has(Cue.DATE):
                continue
            plain = label.means(Cue.CERTIFICATE_NUMBER) or label.trail.before(label.end + 9).has(Cue.NUMBER)
            for value in _values(around, label, identifier_at):
                scopes = [label.lead, *filter(None, [around.row_label(cell), around.section(cell)])]
                aside = around.owner(value, label)
                if any(scope.has(Cue.PREVIOUS) for scope in scopes):
                    aside = "that of an earlier certificate"
                elif label.lead.has(Cue.FOREIGN) or len(value.text) < 3:
                    aside = "the number of another document"
                yield Stated(value.text, value, (label,), aside, weak=not plain)


def detector_types(around: Surroundings) -> Iterator[Stated[DetectorType]]:
    for cell in around.cells:
        for place, kind in detector_types_in(around.text(cell)):
            if place.sentence.has(Cue.CONDITIONAL) or place.trail.before(place.end + 9).has(Cue.SOURCE):
                continue
            answer = around.text(cell.right) if cell.right and not cell.is_prose else place.trail
            denied = any(word.text == answer.trimmed().text for word in answer.find(Cue.NEGATION))
            if stated := OPPOSITES.get(kind) if denied else kind:
                aside = around.owner(place, around.row_label(cell) or place, identity=True)
                yield Stated(stated, place, (), aside, weak=cell.is_prose)
