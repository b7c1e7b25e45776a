"""Where a certificate names beams, and which of them have only a correction factor."""

import re
from dataclasses import replace

from dmcdesk.certificate.layout.cells import Cell
from dmcdesk.certificate.layout.grid import SearchUpwards
from dmcdesk.certificate.notation.beams import Beam, details_of, known_beams, labelled_beam
from dmcdesk.certificate.notation.numbers import (
    numbers_in,
    units_in,
)
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.governing import Marks
from dmcdesk.certificate.statements.model import Stated
from dmcdesk.certificate.statements.surroundings import Surroundings
from dmcdesk.certificate.statements.units import NO_COEFFICIENT
from dmcdesk.certificate.vocabulary import Cue

_NAME_IN_PROSE = re.compile(r"\b[A-Z][\w/-]*(?: (?:[A-Z\d][\w/-]*|kVp?\b)){0,3}")


class BeamFinder:
    def __init__(self, around: Surroundings) -> None:
        self._around = around
        self._heading_above = SearchUpwards(lambda cell: not re.search(r"\d", cell.text))
        named = {cell: self._with_details(cell, found) for cell in around.cells if (found := self._in(cell))}
        self.mentioned = [beam for found in named.values() for beam in found]
        self.marks: Marks[Beam] = {cell: found for cell, found in named.items() if not self._has_factor(cell)}
        self.by_factor = [beam for beam in self.mentioned if beam.span.cell not in self.marks]

    def _in(self, cell: Cell) -> list[Stated[Beam]]:
        text = self._around.text(cell)
        known = known_beams(text)
        if not known and (inline := _after_label(text)):
            return [inline]
        if len(known) < 2 and self._is_name(cell) and (label := self._label_of(cell)):
            return [Stated(labelled_beam(text), text, (label,))]
        return [Stated(beam, place, weak=cell.is_prose) for place, beam in known]

    def _is_name(self, cell: Cell) -> bool:
        around = self._around
        if not re.search(r"\d", cell.text) or around.text(cell).has(Cue.COEFFICIENT):
            return False
        return not (cell.is_prose or around.is_data(cell) or around.is_label(cell))

    def _label_of(self, cell: Cell) -> Span | None:
        top = self._heading_above(cell)
        if top and top.alone and (len(top.words) > 3 or top is not cell.up):  # a title, and no label
            top = None
        # Across the top of a table, the label stands before the first of the names.
        first = next((other for other in cell.towards("left") if not self._is_name(other)), None)
        labels = (self._around.text(other) for other in (first if cell.bold else cell.left, top) if other)
        return next(
            (label for label in labels if label.has(Cue.BEAM) and not label.has(*NO_COEFFICIENT)), None
        )

    def _with_details(self, cell: Cell, beams: list[Stated[Beam]]) -> list[Stated[Beam]]:
        """A seed's model follows its nuclide, in the same cell or the next."""
        if len(beams) > 1 or cell.is_prose:
            return beams
        beside = [cell.right] if cell.right and not self._around.is_data(cell.right) else []
        words = details_of(" ".join(each.text for each in (cell, *beside)))
        return [replace(each, value=replace(each.value, details=words)) for each in beams]

    def _has_factor(self, cell: Cell) -> bool:
        """In a table of k_Q, the coefficient is for the beam whose factor is one, and not for the others."""
        around = self._around
        for other in filter(around.is_data, cell.towards("right")):
            heading, factor = around.column_heading(other), next(numbers_in(around.text(other)), None)
            if heading and heading.has(Cue.QUALITY_FACTOR) and factor and factor.value != 1:
                headings = filter(None, map(around.column_heading, filter(around.is_data, cell.row.cells)))
                return not any(map(_heads_coefficients, headings))
        return False


def _heads_coefficients(heading: Span) -> bool:
    return any(units_in(heading)) or (heading.has(Cue.COEFFICIENT) and not heading.has(*NO_COEFFICIENT))


def _after_label(text: Span) -> Stated[Beam] | None:
    """An unknown name, as in "Beam: S700 50 kV" or "with the beam quality Axxent 50 kV"."""
    for cue in text.find(Cue.BEAM):
        if not text.cell.is_prose:
            names = [cue.trail.trimmed()] if cue.trail.text.startswith(":") else []
        else:  # one word, such as "beam", is too common there
            found = (name for name, _ in cue.trail.matches(_NAME_IN_PROSE) if " " in cue.text)
            names = [name for name in found if name.start <= cue.end + len(" was ")]
        for name in names:
            if re.search(r"\d", name.text):
                return Stated(labelled_beam(name), name, (cue,), weak=text.cell.is_prose)
    return None
