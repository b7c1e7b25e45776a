"""The labels and headings around a cell, and whose value they make it."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, takewhile

from dmcdesk.adcl import Quantity
from dmcdesk.certificate.layout.cells import Cell, Row
from dmcdesk.certificate.layout.grid import SearchUpwards
from dmcdesk.certificate.notation.beams import known_beams
from dmcdesk.certificate.notation.dates import dates_in
from dmcdesk.certificate.notation.numbers import numbers_in, unit_after
from dmcdesk.certificate.notation.passage import Passage, Span
from dmcdesk.certificate.vocabulary import Cue, Maker, Vocabulary

IDENTITY = (Cue.SERIAL, Cue.MODEL, Cue.MAKER)
OTHERS = (Cue.STANDARD, Cue.ELECTROMETER, Cue.EQUIPMENT, Cue.SOURCE)
SUBJECTS = (*OTHERS, Cue.DETECTOR, Cue.UNDER_TEST)
_LABELS = (
    *IDENTITY,
    Cue.CERTIFICATE_NUMBER,
    Cue.DOCUMENT,
    Cue.DATE,
    Cue.BEAM,
    Cue.COEFFICIENT,
    Cue.OTHER_MEASURE,
)
OWNERS = {
    Cue.STANDARD: "that of the laboratory's standard",
    Cue.ELECTROMETER: "the electrometer's",
    Cue.EQUIPMENT: "that of other equipment",
    Cue.SOURCE: "the source's",
}
_FIGURES = re.compile(
    r"[-+±<>~(]? ?\d[\d.,]*(?: ?(?:[x×·] ?10|[eE])\S+)?(?: ?± ?[\d.,]+)?[ %*)]*|-+|n/?a", re.I
)


class Surroundings:
    def __init__(self, cells: Sequence[Cell], vocabulary: Vocabulary) -> None:
        self.cells = cells
        self._vocabulary = vocabulary
        self._texts: dict[tuple[Cell, ...], Span] = {}
        self._sections: dict[Row, Row | None] = {}
        self._words_above = SearchUpwards(lambda cell: not self.is_data(cell))
        self._body_size = sorted(cell.size for cell in cells)[len(cells) // 2] if cells else 0
        heading = None
        for row in dict.fromkeys(cell.row for cell in cells):
            heading = row if self._heads_section(row) else heading
            self._sections[row] = None if row.running else heading

    def text(self, *cells: Cell) -> Span:
        if cells not in self._texts:
            self._texts[cells] = Passage.of(cells, self._vocabulary).whole
        return self._texts[cells]

    def is_data(self, cell: Cell) -> bool:
        text = self.text(cell)
        if _FIGURES.fullmatch(text.text) or any(day.span.start == 0 for day in dates_in(text)):
            return True
        return not cell.is_prose and any(n.is_precise and unit_after(n) for n in numbers_in(text))

    def is_label(self, cell: Cell) -> bool:
        text = self.text(cell)
        if re.match(r"[^:\d]{2,40}:(?!\d)", text.text):
            return True
        return text.has(*_LABELS) and not re.search(r"\d", text.text) and not text.named(Maker)

    def row_label(self, cell: Cell) -> Span | None:
        """The nearest words to the left, unless they are a label that already has its value."""
        label = next((other for other in cell.towards("left") if not self.is_data(other)), None)
        if label is None or re.search(r": *\S*\d", label.text):
            return None
        return self.text(label)

    def column_heading(self, cell: Cell) -> Span | None:
        """The words at the head of a column of figures, however many lines they take."""
        above = self._words_above(cell)
        if above is None or above.is_prose or (above.left and above.left.text.endswith(":")):
            return None
        columns = len(above.row.cells)
        higher = takewhile(lambda other: self._continues_heading(other, columns), above.towards("up"))
        return self.text(*reversed([above, *islice(higher, 0 if above.alone else 3)]))

    def _continues_heading(self, cell: Cell, columns: int) -> bool:
        if cell.alone or ":" in cell.text or self.is_data(cell):
            return False
        # A label with its value, in a form above the table, is no upper tier.
        text = self.text(cell)
        is_form = len(cell.row.cells) == 2 and columns > 3
        return not is_form or text.has(Cue.COEFFICIENT, Cue.PREVIOUS, *Quantity)

    def section(self, cell: Cell) -> Span | None:
        row = self._sections[cell.row]
        if row is None:
            return None
        return self.text(max(row.cells, key=lambda heading: heading.box.shared_width(cell.box)))

    def _heads_section(self, row: Row) -> bool:
        if row.running or any(len(cell.words) > 12 or re.search(r": \S", cell.text) for cell in row.cells):
            return False
        texts = [self.text(cell) for cell in row.cells]
        if len(texts) > 1:  # panels side by side
            plain = not any(re.search(r"[\d:]", text.text) or text.has(*_LABELS) for text in texts)
            subjects = sum(text.has(*SUBJECTS) for text in texts)
            return plain and (
                all(cell.bold for cell in row.cells) or (subjects > 1 and texts[-1].has(*OTHERS))
            )
        cell = row.cells[0]
        if self.is_data(cell):
            return False
        if cell.bold or cell.size > 1.15 * self._body_size or cell.text.endswith(":"):
            return True
        spaced = not row.previous or cell.box.top - row.previous.cells[0].box.bottom > 0.8 * cell.size
        rest = cell.text
        for beam, _ in known_beams(texts[0]):
            rest = rest.replace(beam.written, "")
        return spaced and len(cell.words) < 6 and not re.search(r"\d\d|\.$", rest)

    def owner(self, value: Span, label: Span, *, identity: bool = False) -> str:
        """Empty for the detector's own value. Nearer words overrule farther ones."""
        owner: Cue | None = None
        for scope in self._scopes(value, label, identity):
            if (
                scope.passage is not value.passage
                and not scope.has(Cue.STANDARD)
                and len(scope.find(*SUBJECTS)) > 1
            ):
                scope = scope.after(scope.find(*SUBJECTS)[0 if scope.has(Cue.DETECTOR) else -1].start)
            for subject in scope.find(*SUBJECTS):
                before = subject.lead.after(subject.start - 30)
                other = next((cue for cue in OTHERS if subject.means(cue)), None)
                if other and (identity or not (before.has(Cue.OBLIQUE) or _names_beam(subject))):
                    owner = other
                elif not other and (
                    owner is not Cue.STANDARD
                    or subject.means(Cue.UNDER_TEST)
                    or before.after(subject.start - 6).has(Cue.DEFINITE)
                ):
                    owner = None
        return OWNERS[owner] if owner else ""

    def _scopes(self, value: Span, label: Span, identity: bool) -> Iterator[Span]:
        cell = value.cell
        section = self.section(cell)
        if section and not (section.has(Cue.DETECTOR) and not section.has(Cue.STANDARD)):
            yield section
        if identity and not cell.is_prose:
            for above in islice(label.cell.towards("up"), 4):
                text = self.text(above)
                if text.has(*SUBJECTS) and not above.is_prose and not _repeats(text, label):
                    yield text
                if text.has(*SUBJECTS) or not text.has(*IDENTITY):
                    break
        in_table = label.cell.row is not cell.row
        if (identity or in_table) and not cell.is_prose:
            lefts = [self.text(other) for other in cell.towards("left")]
            yield from [text for text in lefts if text.has(*SUBJECTS)][:1]
        if label.passage is not value.passage:
            yield label.sentence
        yield value.lead if identity else label.lead if label.passage is value.passage else value.lead
        following = value.trail.find(*OTHERS)[:1]
        if (
            identity
            and following
            and re.fullmatch(r"(?: [A-Z\d]\S*\w)* ", value.trail.before(following[0].start).text)
        ):
            yield from (subject for subject in following if ":" not in subject.trail.text[:16])


def _names_beam(subject: Span) -> bool:
    """A lone "Source" heads a column of beams, and owns nothing."""
    return subject.has(Cue.SOURCE) and len(subject.passage.mentions) == 1


def _repeats(above: Span, label: Span) -> bool:
    """After "Holder S/N", a plain "S/N" is no longer the holder's."""
    return any(above.has(cue) and label.has(cue) for cue in IDENTITY)
