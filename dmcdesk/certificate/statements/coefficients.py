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
from dmcdesk.certificate.layout.grid import SearchUpwards
from dmcdesk.certificate.notation.beams import Beam, known_beams, labelled_beam
from dmcdesk.certificate.notation.numbers import (
    Number,
    WrittenUnit,
    numbers_in,
    temperatures_in,
    unit_after,
    units_in,
)
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.model import PREVIOUS, Coefficient, Stated, plainest
from dmcdesk.certificate.statements.surroundings import OWNERS, Surroundings
from dmcdesk.certificate.statements.uncertainty import Uncertainties
from dmcdesk.certificate.statements.units import NO_COEFFICIENT, SeparateUnits, names_something_else
from dmcdesk.certificate.vocabulary import Cue, squashed

T = TypeVar("T")

_ASIDES = {Cue.PREVIOUS: PREVIOUS, Cue.NOMINAL: "a nominal value"}
_GROUPED = re.compile(r"[1-9]\d{0,2},\d{3}")


class CoefficientFinder:
    def __init__(self, around: Surroundings, serials: Sequence[Stated[str]]) -> None:
        self._around = around
        self._heading_above = SearchUpwards(lambda cell: not re.search(r"\d", cell.text))
        self._beams = {cell: found for cell in around.cells if (found := self._beams_in(cell))}
        self._quantities = {
            cell: [Stated(quantity, place, weak=cell.is_prose) for place, quantity in named]
            for cell in around.cells
            if (named := around.text(cell).named(Quantity))
        }
        self._serials: dict[Cell, list[Stated[str]]] = {}
        own = plainest(serials)
        if len({squashed(serial.value) for serial in own}) > 1:
            for serial in own:
                self._serials.setdefault(serial.span.cell, []).append(serial)
        self._uncertainties = Uncertainties(around)
        self._units = SeparateUnits(around)
        whole = " ".join(cell.text for cell in around.cells)
        # 465,200 has a thousands separator only in a document that has decimal points and no decimal comma.
        self._groups_with_commas = len(
            re.findall(r"(?<![\d.])\d+\.\d+(?![\d.]*\.\d)", whole)
        ) > 1 and not re.search(r"\d,(?!\d{3}(?![\deE]| ?[x×·]))\d|\b0,\d", whole)
        was_adjusted = any(around.text(cell).has(Cue.AS_LEFT) for cell in around.cells)
        self._asides = _ASIDES | (
            {Cue.AS_FOUND: "the value as found, before adjustment"} if was_adjusted else {}
        )
        self.mentioned_beams = [beam for found in self._beams.values() for beam in found]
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
            names_something_else(scope) for scope in scopes[:1] if unit
        ):
            return None
        if not unit:
            if not (headed := self._units.of(cell, scopes)):
                return None
            unit, power = headed
            value = value if number.has_power else shift_point(value, power)
        if self._groups_with_commas and _GROUPED.fullmatch(number.span.text):
            value = shift_point(value, 3)
        context = () if cell.is_prose else tuple(scopes)
        stated = Stated(value, number.span, context, self._aside(number.span, lead, scopes))
        return Coefficient(
            stated,
            unit,
            self._quantity(number.span, unit, scopes),
            self._governing(number.span, self._beams, Beam.is_same),
            self._governing(number.span, self._serials, str.__eq__),
            self._uncertainties.of(cell),
            _own_temperature(number.span, scopes),
        )

    def _aside(self, place: Span, lead: Span, scopes: Sequence[Span]) -> str:
        section = self._around.section(place.cell)
        roles = [*scopes, *filter(None, [section]), *([] if lead.has(Cue.CURRENT) else [place.lead])]
        if not any(scope.has(Cue.CURRENT) and not scope.has(Cue.PREVIOUS) for scope in scopes):
            for cue, role in self._asides.items():
                if any(scope.has(cue) for scope in roles):
                    return role
        cues = [cue for scope in scopes for cue in scope.find(Cue.COEFFICIENT)]
        # A source, a holder or a phantom may be named with a coefficient, but cannot have one.
        owner = self._around.owner(place, cues[0] if cues else place)
        return owner if owner in (OWNERS[Cue.STANDARD], OWNERS[Cue.ELECTROMETER]) else ""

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
        for cue in () if known or cell.is_prose else text.find(Cue.BEAM):
            if cue.trail.text.startswith(":") and re.search(r"\d", (name := cue.trail.trimmed()).text):
                return [Stated(labelled_beam(name), name, (cue,))]
        if (
            not cell.is_prose
            and re.search(r"\d", text.text)
            and not around.is_data(cell)
            and not around.is_label(cell)
        ):
            top = self._heading_above(cell)
            for label in (around.text(other) for other in (cell.left, top) if other):
                if label.has(Cue.BEAM) and not label.has(*NO_COEFFICIENT) and len(known) < 2:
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
            if other in marks and not (cell.is_prose and other.is_prose):  # columns of text are no table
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


def _own_temperature(place: Span, scopes: Sequence[Span]) -> Stated[Decimal] | None:
    following = next(
        (number.span.start for number in numbers_in(place.trail) if unit_after(number)), place.trail.end
    )
    for scope in (*scopes, place.trail.before(following)):
        found = [Stated(value, span) for span, value in temperatures_in(scope) if value in (20, 22)]
        if len({each.value for each in found}) == 1 and not scope.has(Cue.AMBIENT):
            return found[0]
    return None
