"""The labels and headings around a cell."""

import re
from collections.abc import Sequence
from itertools import islice, pairwise, takewhile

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
    Cue.NUMBER,
    Cue.DOCUMENT,
    Cue.DATE,
    Cue.BEAM,
    Cue.COEFFICIENT,
    Cue.OTHER_MEASURE,
    Cue.TEMPERATURE,
)
_IN_BODY = re.compile(r"^\d[\d.]* |: ")  # a numbered heading, or a label with its value
_FIGURES = re.compile(
    r"[-+±<>~(]? ?\d[\d.,]*(?: \d{3})*(?: ?(?:[x×·] ?10|[eE](?=[+-]?\d))\S+)?"
    r"(?: ?± ?[\d.,]+)?[ %*)]*|-+|n/?a",
    re.I,
)


class Surroundings:
    def __init__(self, cells: Sequence[Cell], vocabulary: Vocabulary) -> None:
        self.cells = cells
        self._vocabulary = vocabulary
        self._texts: dict[tuple[Cell, ...], Span] = {}
        self._sections: dict[Row, Row | None] = {}
        self._words_above = SearchUpwards(lambda cell: not self.is_data(cell))
        self._body_size = sorted(cell.size for cell in cells)[len(cells) // 2] if cells else 0
        self.letterhead = set(
            takewhile(lambda cell: cell.alone and not (cell.is_prose or _IN_BODY.search(cell.text)), cells)
        )
        self._find_sections(list(dict.fromkeys(cell.row for cell in cells)))

    def _find_sections(self, rows: Sequence[Row]) -> None:
        """Headings side by side hold only as far as their panels go."""
        heading = None
        panels: list[Row] = []
        for row in rows:
            if self._heads_section(row):
                heading, panels = (heading, [row]) if len(row.cells) > 1 else (row, [])
            elif panels and not row.running:
                panels = [*panels, row] if _goes_on(panels, row) else []
            self._sections[row] = None if row.running else panels[0] if panels else heading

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
        if re.match(r"[^:\d]{2,40}:(?!\d)|\d\d?[.)] \D+$", text.text):  # or a form's numbered box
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
        has_own_label = re.match(r"[^:\d]{2,40}: ", cell.text)
        if has_own_label or (above.text.endswith(":") and above.right and self.is_data(above.right)):
            return None
        higher = takewhile(lambda other: self._continues_heading(other, above), above.towards("up"))
        return self.text(*reversed([above, *islice(higher, 0 if above.alone else 3)]))

    def _continues_heading(self, cell: Cell, lowest: Cell) -> bool:
        if cell.alone or ":" in cell.text or self.is_data(cell):
            return False
        if cell.bold < lowest.bold or cell.size > 1.2 * lowest.size:  # a value in a form above
            return False
        # A label with its value, in a form above the table, is no upper tier.
        text = self.text(cell)
        is_form = len(cell.row.cells) == 2 and len(lowest.row.cells) > 3
        return not is_form or text.has(Cue.COEFFICIENT, Cue.PREVIOUS, *Quantity)

    def is_in_past_column(self, cell: Cell) -> bool:
        """Whether it stands under a heading such as "Previous calibration", in a table."""
        above = takewhile(lambda other: not other.alone, islice(cell.towards("up"), 8))
        head = next((other for other in above if other.bold), None)
        return bool(head and cell.left and not cell.is_prose and self.text(head).has(Cue.PREVIOUS))

    def section(self, cell: Cell) -> Span | None:
        row = self._sections[cell.row]
        if row is None:
            return None
        return self.text(max(row.cells, key=lambda heading: heading.box.shared_width(cell.box)))

    def topic(self, cell: Cell) -> Span | None:
        """The section's heading, unless that is only the document's title or a column's."""
        section = self.section(cell)
        if not (section and section.cell.alone):
            return None
        is_title = not section.cell.order or section.has(Cue.DOCUMENT, Cue.CALIBRATED, Cue.ORGANISATION)
        return None if is_title and section.cell in self.letterhead else section

    def _heads_section(self, row: Row) -> bool:
        if row.running or any(len(cell.words) > 12 for cell in row.cells):
            return False
        texts = [self.text(cell) for cell in row.cells]
        if any(re.search(r": \S", text.text) for text in texts):  # a label with its value
            # As in "Part A: Electrometer".
            names_part = texts[0].has(*SUBJECTS) and not re.search(r"\d\d", texts[0].text)
            return len(texts) == 1 and row.cells[0].all_bold and (bool(known_beams(texts[0])) or names_part)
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


def _goes_on(panels: Sequence[Row], row: Row) -> bool:
    gaps = [upper.gap_to(lower) for upper, lower in pairwise(panels[:4])]
    if len(gaps) < 2:
        return True
    is_close = panels[-1].gap_to(row) < max(gaps) + 0.5 * row.cells[0].size
    return is_close and len(row.cells) <= max(len(each.cells) for each in panels)
