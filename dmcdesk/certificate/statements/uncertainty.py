"""A coefficient's expanded uncertainty: in its row, or else the only one that is stated."""

import re
from decimal import Decimal

from dmcdesk.certificate.layout.cells import Cell
from dmcdesk.certificate.notation.numbers import (
    numbers_in,
)
from dmcdesk.certificate.statements.surroundings import Surroundings
from dmcdesk.certificate.vocabulary import Cue

_PERCENT = re.compile(r"(\d{1,2}(?:[.,]\d+)?) ?%(?! ?(?:conf|level|cover))")


class Uncertainties:
    def __init__(self, around: Surroundings) -> None:
        self._around = around
        self._expanded = any(re.search(r"k ?= ?2\b", cell.text) for cell in around.cells)
        self._general_uncertainty = self._only_uncertainty()

    def of(self, cell: Cell) -> Decimal | None:
        for other in cell.towards("right"):
            heading = self._around.column_heading(other)
            number = next(numbers_in(self._around.text(other)), None)
            if heading and number and self._expanded and "%" in heading.text + other.text:
                named = heading.has(Cue.UNCERTAINTY) or re.match(r"U\b", heading.text)
                if named and not heading.has(Cue.UNEXPANDED):
                    return number.value
        return self._general_uncertainty

    def _only_uncertainty(self) -> Decimal | None:
        found = set()
        for cell in self._around.cells:
            for label in self._around.text(cell).find(Cue.UNCERTAINTY):
                text = f"{label.trail.text} {cell.right.text if cell.right else ''}"
                if re.search(r"k ?= ?2\b", label.sentence.text + text) and (percent := _PERCENT.search(text)):
                    found.add(Decimal(percent[1].replace(",", ".")))
        return found.pop() if len(found) == 1 else None
