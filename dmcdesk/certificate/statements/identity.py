"""Certificate numbers, and the maker, model, serial number and type of each instrument."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice, pairwise, takewhile

from dmcdesk.adcl import DetectorType
from dmcdesk.certificate.layout.cells import Cell
from dmcdesk.certificate.notation.names import OPPOSITES, detector_types_in, identifier_at, names_a_model
from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.statements.model import Stated, plainest
from dmcdesk.certificate.statements.ownership import OWNERS, is_about_the_item, owner_of
from dmcdesk.certificate.statements.surroundings import IDENTITY, OTHERS, SUBJECTS, Surroundings
from dmcdesk.certificate.vocabulary import Brand, Cue, Maker

Reader = Callable[[Span], Span | None]

_LABEL_WORDS = (*IDENTITY, *SUBJECTS, Cue.NUMBER, Cue.DOCUMENT, Cue.CERTIFICATE_NUMBER, Cue.CALIBRATED)
_MOST_INSTRUMENTS = 40
_BETWEEN_PARTS = re.compile(r" / |[,;] ")
_SLASH = re.compile(" ?/ ?")
_END_OF_NAME = re.compile(
    r"[;()]|,| (?:was|were|is|has|with|and|which|made|from|by|wurde|mit|und|des|der|von)\b| \S+:"
)


def _values(around: Surroundings, label: Mention, read: Reader) -> Iterator[Span]:
    """A label's value follows it in its cell, or stands to its right, or below it."""
    rest = label.trail
    for word in rest.find(*_LABEL_WORDS, Cue.FILLER):
        glued = re.match(r"[\d-]|/\d", word.trail.text)
        if not rest.before(word.start).text.strip(" ./(),&#") and not glued:
            rest = rest.after(word.end)
    if inline := read(rest):
        yield inline
    elif not re.search(r"\d|: *\S", rest.text) and not label.cell.is_prose:
        for side in ("right", "down"):
            if found := list(_entries(around, label, side, read)):
                yield from found[:1] if label.cell.alone or label.cell.text.endswith(":") else found
                return


def _entries(around: Surroundings, label: Mention, side: str, read: Reader) -> Iterator[Span]:
    """One value for each instrument in a table's row or column, which ends at the next label or heading."""
    cells = list(islice(label.cell.towards(side), _MOST_INSTRUMENTS))
    for cell in takewhile(lambda cell: cell.bold <= cells[0].bold and not around.is_label(cell), cells):
        text = around.text(cell)
        if cell is not cells[0] and around.section(cell) is text:
            return
        in_column = (other for other in (cell.up, cell.down) if other and not other.bold and not other.alone)
        if side == "right" and cell is not cells[0] and any(map(around.is_label, in_column)):
            return  # a form's second column of labels
        if value := read(_part_for(label, text)):
            yield value
        elif not (_is_table_row(cell, label) or owner_of(around, text, label, identity=True)):
            return


def _is_table_row(cell: Cell, label: Mention) -> bool:
    heading = label.cell.row
    return label.cell.bold and cell.row is not heading and len(cell.row.cells) == len(heading.cells) > 2


def _part_for(label: Mention, value: Span) -> Span:
    """Under "Make / Model / SN", the part of "PTW / 30013 / 1234" that is this label's."""
    labels = label.passage.whole.find(*IDENTITY)
    gaps = [gap for gap, _ in value.matches(_BETWEEN_PARTS)]
    if not gaps and len({each.meanings for each in labels}) == len(labels):  # "Model/Type" names one thing
        gaps = [gap for gap, _ in value.matches(_SLASH)]
    if len(labels) < 2 or len(gaps) != len(labels) - 1 or label not in labels:
        return value
    index = labels.index(label)
    starts, ends = [value.start, *(gap.end for gap in gaps)], [*(gap.start for gap in gaps), value.end]
    return Span(value.passage, starts[index], ends[index])


def _name(span: Span) -> Span | None:
    tag = re.match(r"[ :]*\[[A-Z]+\]", span.text)  # the symbol for a catalogue number, [REF]
    span = span.after(span.start + (tag.end() if tag else 0)).trimmed(" :;,.=-#/[]|_)")
    ends = [found.start for found in span.find(Cue.SERIAL)]
    commas_pass = not span.cell.is_prose and not span.has(*IDENTITY)
    ends += [end.start for end, _ in span.matches(_END_OF_NAME) if not (commas_pass and end.text in ",()")]
    name = span.before(min(ends, default=span.end)).trimmed(" :;,.=-#/[]|_(")
    return name if name.text and len(name.text.split()) <= 10 else None


def _model(span: Span) -> Span | None:
    name = _name(span)
    return name if name and len(name.text) > 1 and names_a_model(name) else None


def _maker(span: Span) -> Span | None:
    name = _name(span)
    if name is None or bool(name.named(Maker)) or bool(name.named(Brand)):
        return name
    is_label = name.has(Cue.CALIBRATED, Cue.DUE, Cue.RECEIVED, Cue.ISSUED, Cue.FOREIGN) or any(
        subject.start == name.start for subject in name.find(*SUBJECTS)
    )
    return name if re.match(r"[A-Z]\D+$", name.text) and not is_label else None


def _labelled(around: Surroundings, cue: Cue, read: Reader) -> Iterator[Stated[str]]:
    for cell in around.cells:
        for label in around.text(cell).find(cue):
            for value in _values(around, label, read):
                aside = owner_of(around, value, label, identity=True)
                weak = cell.is_prose and not is_about_the_item(value)
                yield Stated(value.text, value, (label,), aside, weak)


def _hinted(around: Surroundings, value: Span, label: Span, context: tuple[Span, ...]) -> Stated[str]:
    """A name that has no label of its own, and so gives way to one that has."""
    return Stated(value.text, value, context, owner_of(around, value, label, identity=True), weak=True)


def serials(around: Surroundings) -> list[Stated[str]]:
    return [*_labelled(around, Cue.SERIAL, identifier_at), *_chamber_numbers(around)]


def _chamber_numbers(around: Surroundings) -> Iterator[Stated[str]]:
    """As in "Chamber no. 1234". A table's "Chamber no. 2" is too short to be one."""
    for text in map(around.text, around.cells):
        for item, label in pairwise(text.mentions):
            is_number = label.means(Cue.NUMBER) and label.text[0] in "Nn" and label.start <= item.end + 2
            if is_number and item.means(Cue.DETECTOR):
                values = (value for value in _values(around, label, identifier_at) if len(value.text) > 2)
                yield from (_hinted(around, value, label, (label,)) for value in values)


def territories(around: Surroundings, found: list[Stated[str]]) -> dict[Stated[str], set[Cell]]:
    """Detectors each have a section, or stand side by side in columns, or have a row of a table."""
    own = plainest(found)
    cells = {}
    for serial in own:
        cell, others = serial.span.cell, [other.span.cell for other in own if other.value != serial.value]
        section, abreast = around.section(cell), any(other.row is cell.row for other in others)
        if section and all(around.section(other) is not section for other in others):
            within = (each for each in around.cells if around.section(each) is section)
            cells[serial] = {each for each in within if not (abreast and each.alone)}
        else:
            sides = ("up", "down") if abreast else ("left", "right")
            cells[serial] = {cell, *(each for side in sides for each in cell.towards(side) if not each.alone)}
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
                    yield _hinted(around, value, label, ())
        elif text.has(Cue.DETECTOR, Cue.UNDER_TEST) and all(m.means(*SUBJECTS) for m in text.mentions):
            beside = cell.down if cell.right and around.is_label(cell.right) else cell.right
            named = beside and len(cell.words) < 4 and _model(around.text(beside))
            if named and not around.is_label(named.cell):
                yield _hinted(around, named, text, (text,))


def models_and_makers(around: Surroundings) -> tuple[list[Stated[str]], list[Stated[str]]]:
    models = [*_labelled(around, Cue.MODEL, _model), *_descriptions(around)]
    makers = list(_labelled(around, Cue.MAKER, _maker))
    for model in models:
        just_before = model.span.lead.after(model.span.start - 32)  # "by PTW, type 34001"
        makers += [
            Stated(name.text, name, model.context, model.aside, weak=True)
            for name, _ in model.span.named(Maker) or just_before.named(Maker)[-1:]
        ]
    return list(map(_without_maker, models)), [*makers, *_makers_of_items(around)]


def _without_maker(model: Stated[str]) -> Stated[str]:
    for maker, _ in model.span.named(Maker)[:1]:
        rest = model.span.after(maker.end)
        if maker.start == model.span.start and rest.text.startswith(" ") and names_a_model(rest):
            return replace(model, value=rest.trimmed().text, span=rest.trimmed())
    return model


def _makers_of_items(around: Surroundings) -> Iterator[Stated[str]]:
    """A maker's name beside a label such as "Chamber:", with or without a model."""
    for cell in around.cells:
        text = around.text(cell)
        for name, _ in text.named(Maker)[:1]:
            label = name.lead if name.start else around.row_label(cell)
            is_beside = not name.start or name.lead.text.endswith(": ")
            in_form = (
                name.text == text.text
                and label
                and any(
                    around.text(other).has(*IDENTITY) for other in (label.cell.up, label.cell.down) if other
                )
            )
            if label and is_beside and (in_form or label.has(Cue.DETECTOR, Cue.UNDER_TEST)):
                yield _hinted(around, name, label, (label,))


def certificate_numbers(around: Surroundings) -> Iterator[Stated[str]]:
    for cell in around.cells:
        text = around.text(cell)
        for label in text.find(Cue.CERTIFICATE_NUMBER, Cue.DOCUMENT, Cue.NUMBER, Cue.FILE_REFERENCE):
            bare = label.means(Cue.NUMBER, Cue.FILE_REFERENCE)
            # "Reference pressure" and "Number of pages" go on to name something else.
            goes_on = re.match(r" [A-Za-z][a-z]{2,}| [A-Z]{4,}\b", label.trail.text) and not (
                label.trail.before(label.end + 9).has(Cue.NUMBER)
            )
            is_qualified = label.start and not label.lead.has(Cue.MEANS)  # "Order no.", but "Our ref."
            if (bare and (is_qualified or goes_on)) or label.trail.before(label.end + 16).has(Cue.DATE):
                continue
            plain = label.means(Cue.CERTIFICATE_NUMBER) or label.trail.before(label.end + 9).has(Cue.NUMBER)
            for value in _values(around, label, identifier_at):
                scopes = [label.lead, *filter(None, [around.row_label(cell), around.topic(cell)])]
                aside = owner_of(around, value, label)
                if any(scope.has(Cue.PREVIOUS) for scope in scopes) or around.is_in_past_column(value.cell):
                    aside = "that of an earlier certificate"
                elif label.lead.entry.has(Cue.FOREIGN) or len(value.text) < 3:
                    aside = "the number of another document"
                yield Stated(value.text, value, (label,), aside, weak=not plain)


def detector_types(around: Surroundings) -> Iterator[Stated[DetectorType]]:
    for cell in around.cells:
        for place, kind in detector_types_in(around.text(cell)):
            if place.sentence.has(Cue.CONDITIONAL) or _describes_something_else(place):
                continue
            answer = around.text(cell.right) if cell.right and not cell.is_prose else place.trail
            denied = any(word.text == answer.trimmed().text for word in answer.find(Cue.NEGATION))
            if stated := OPPOSITES.get(kind) if denied else kind:
                aside = owner_of(around, place, around.row_label(cell) or place, identity=True)
                if not cell.is_prose and aside in (OWNERS[Cue.EQUIPMENT], OWNERS[Cue.ELECTROMETER]):
                    aside = ""  # a neighbour in a form; no cap or electrometer is vented
                yield Stated(stated, place, (), aside, weak=cell.is_prose)


def _describes_something_else(kind: Span) -> bool:
    """As in "sealed Cs-137 source" and "sealed water calorimeter"."""
    subject = next(iter(kind.trail.find(*SUBJECTS)), None)
    return bool(
        subject
        and subject.means(*OTHERS)
        and not subject.trail.before(subject.end + 24).has(Cue.DETECTOR)
        and re.fullmatch(r" (?:(?!(?:and|with|in|to|by) )[\w-]+ )?", kind.trail.before(subject.start).text)
    )
