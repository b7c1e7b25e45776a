"""Coefficients, each with its unit, quantity, beam and detector."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import islice, takewhile
from typing import TypeVar

from dmcdesk.adcl import Quantity
from dmcdesk.adcl.notation import shift_point
from dmcdesk.certificate.layout.cells import Cell
from dmcdesk.certificate.notation.beams import Beam, known_beams, labelled_beam
from dmcdesk.certificate.notation.numbers import (
    Number,
    WrittenUnit,
    numbers_in,
    scale_of,
    unit_after,
    units_in,
)
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.model import Coefficient, Stated
from dmcdesk.certificate.statements.surroundings import Surroundings
from dmcdesk.certificate.vocabulary import Cue, squashed

T = TypeVar("T")

_NO_COEFFICIENT = (Cue.OTHER_MEASURE, Cue.UNCERTAINTY, Cue.QUALITY_FACTOR, Cue.SERIAL, Cue.MODEL, Cue.DATE)
_ASIDES = {Cue.PREVIOUS: "the previous calibration", Cue.NOMINAL: "a nominal value"}
_PERCENT = re.compile(r"(\d{1,2}(?:[.,]\d+)?) ?%(?! ?(?:conf|level|cover))")


class CoefficientFinder:
    def __init__(self, around: Surroundings, serials: Sequence[Stated[str]]) -> None:
        self._around = around
        self._beams = {cell: found for cell in around.cells if (found := self._beams_in(cell))}
        self._quantities = {
            cell: [Stated(quantity, place, weak=cell.is_prose) for place, quantity in named]
            for cell in around.cells
            if (named := around.text(cell).named(Quantity))
        }
        self._serials: dict[Cell, list[Stated[str]]] = {}
        own = [serial for serial in serials if not serial.aside]
        if len({squashed(serial.value) for serial in own}) > 1:
            for serial in own:
                self._serials.setdefault(serial.span.cell, []).append(serial)
        self._expanded = any(re.search(r"k ?= ?2\b", cell.text) for cell in around.cells)
        self._general_uncertainty = self._only_uncertainty()
        self.factor_beams: list[Stated[Beam]] = []
        self._set_factor_beams_apart()

    def coefficients(self) -> Iterator[Coefficient]:
        for cell in self._around.cells:
            start = 0
            for number in numbers_in(self._around.text(cell)):
                if number.is_precise and (found := self._coefficient(number, number.span.lead.after(start))):
                    start = number.span.end
                    yield found

    def _coefficient(self, number: Number, lead: Span) -> Coefficient | None:
        around, cell = self._around, number.span.cell
        unit, value = unit_after(number), number.value
        if not unit and not (number.span.start < 2 and around.is_data(cell)):
            return None
        labels = [] if cell.is_prose else [around.row_label(cell), around.column_heading(cell)]
        scopes = [scope for scope in (lead, *labels) if scope and scope.text]
        if lead.text.rstrip().endswith("±") or any(
            _names_something_else(scope) for scope in scopes[:1] if unit
        ):
            return None
        if not unit:
            if not (headed := self._unit_in_headings(cell, scopes)):
                return None
            unit, power = headed
            value = value if number.has_power else shift_point(value, power)
        section = around.section(cell)
        cues = [cue for scope in scopes for cue in scope.find(Cue.COEFFICIENT)]
        roles = [*scopes, *filter(None, [section]), *([] if lead.has(Cue.CURRENT) else [number.span.lead])]
        current = any(scope.has(Cue.CURRENT) and not scope.has(Cue.PREVIOUS) for scope in scopes)
        aside = next(
            (role for cue, role in _ASIDES.items() if not current and any(s.has(cue) for s in roles)), ""
        )
        aside = aside or around.owner(number.span, cues[0] if cues else number.span)
        stated = Stated(value, number.span, tuple(s for s in scopes if not cell.is_prose), aside)
        return Coefficient(
            stated,
            unit,
            self._quantity(number.span, unit, scopes),
            self._governing(number.span, self._beams, Beam.is_same),
            self._governing(number.span, self._serials, str.__eq__),
            self._uncertainty(cell),
        )

    def _unit_in_headings(self, cell: Cell, scopes: Sequence[Span]) -> tuple[WrittenUnit, int] | None:
        if any(_names_something_else(scope) for scope in scopes):
            return None
        beside = self._around.text(cell.right) if cell.right else None
        places = [
            *([beside] if beside and len(beside.text) < 25 and not self._around.is_data(beside.cell) else [])
        ]
        places = [*scopes, *places]
        if any(scope.has(Cue.COEFFICIENT) for scope in scopes) and (section := self._around.section(cell)):
            places.append(section)
        for place in places:
            for unit in units_in(place):
                return unit, scale_of(unit, place)
        return None

    def _quantity(self, place: Span, unit: WrittenUnit, scopes: Sequence[Span]) -> Stated[Quantity] | None:
        for scope in scopes:
            if named := [found for found in scope.named(Quantity) if found[1] in unit.quantities]:
                quantity = named[-1][1]
                mentions = [mention for mention, other in named if other is quantity]
                return Stated(quantity, min(mentions, key=lambda mention: mention.doubtful))
        if len(unit.quantities) == 1:
            return Stated(unit.quantities[0], unit.span)
        fitting = {
            cell: kept
            for cell, found in self._quantities.items()
            if (kept := [q for q in found if q.value in unit.quantities])
        }
        return self._governing(place, fitting, Quantity.__eq__)

    def _beams_in(self, cell: Cell) -> list[Stated[Beam]]:
        around = self._around
        text = around.text(cell)
        known = known_beams(text)
        if (
            not cell.is_prose
            and re.search(r"\d", text.text)
            and not around.is_data(cell)
            and not around.is_label(cell)
        ):
            top = next((other for other in cell.towards("up") if not re.search(r"\d", other.text)), None)
            for label in (around.text(other) for other in (cell.left, top) if other):
                if label.has(Cue.BEAM) and not label.has(*_NO_COEFFICIENT) and len(known) < 2:
                    return [Stated(labelled_beam(text), text, (label,))]
        return [Stated(beam, place, weak=cell.is_prose) for place, beam in known]

    def _set_factor_beams_apart(self) -> None:
        """In a table of k_Q, the coefficient is for the beam whose factor is one."""
        for cell in list(self._beams):
            for other in cell.towards("right"):
                heading = self._around.column_heading(other) if self._around.is_data(other) else None
                factor = next(numbers_in(self._around.text(other)), None)
                if heading and heading.has(Cue.QUALITY_FACTOR) and factor and factor.value != 1:
                    if not any(
                        any(units_in(h)) for c in cell.row.cells if (h := self._around.column_heading(c))
                    ):
                        self.factor_beams += self._beams.pop(cell)
                    break

    def _governing(
        self, place: Span, marks: dict[Cell, list[Stated[T]]], same: Callable[[T, T], bool]
    ) -> Stated[T] | None:
        """The mark in the coefficient's sentence, row, column, section or document."""
        cell, sentence = place.cell, place.sentence
        own = [mark for mark in marks.get(cell, []) if sentence.start <= mark.span.start < sentence.end]
        if own:
            before = [mark for mark in own if mark.span.start < place.start]
            leads = not any(unit_after(number) for number in numbers_in(own[0].span.lead))
            after = [mark for mark in own if mark not in before]
            return before[-1] if before and (leads or not after) else after[0]
        across = sum(self._around.is_data(other) for other in cell.row.cells) > 1
        column = islice(takewhile(lambda other: not other.alone, cell.towards("up")), 70 if across else 0)
        for other in (*cell.towards("left"), *cell.towards("right"), *column):
            if other in marks:
                return marks[other][-1]
        everywhere = [mark for found in marks.values() for mark in found]
        section = self._around.section(cell)
        near = [mark for mark in everywhere if self._around.section(mark.span.cell) is section]
        for pool in (
            [m for m in near if not m.weak],
            [m for m in everywhere if not m.weak],
            near,
            everywhere,
        ):
            earlier = [mark for mark in pool if mark.span.position < place.position]
            if pool and all(same(mark.value, pool[0].value) for mark in pool):
                return (earlier[-1:] or pool)[0]
            if pool:
                return replace((earlier[-1:] or pool)[0], guessed=True)
        return None

    def _uncertainty(self, cell: Cell) -> Decimal | None:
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


def _names_something_else(scope: Span) -> bool:
    return scope.has(*_NO_COEFFICIENT) and not scope.has(Cue.COEFFICIENT) and not scope.cell.is_prose
