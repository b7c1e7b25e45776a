"""Coefficients, each with its unit, quantity, beam and detector."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from dmcdesk.adcl import Quantity
from dmcdesk.adcl.notation import shift_point
from dmcdesk.certificate.notation.beams import Beam
from dmcdesk.certificate.notation.numbers import (
    Number,
    WrittenUnit,
    numbers_in,
    temperatures_in,
    unit_after,
    units_in,
)
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.governing import Marks, governing
from dmcdesk.certificate.statements.model import PREVIOUS, Coefficient, Stated, plainest
from dmcdesk.certificate.statements.ownership import OWNERS, owner_of
from dmcdesk.certificate.statements.surroundings import Surroundings
from dmcdesk.certificate.statements.uncertainty import Uncertainties
from dmcdesk.certificate.statements.units import SeparateUnits, may_divide, names_something_else
from dmcdesk.certificate.vocabulary import Cue, squashed

_ASIDES = {Cue.PREVIOUS: PREVIOUS, Cue.NOMINAL: "a nominal value"}
_GROUPED = re.compile(r"[1-9]\d{0,2},\d{3}")


class CoefficientFinder:
    def __init__(self, around: Surroundings, serials: Sequence[Stated[str]], beams: Marks[Beam]) -> None:
        self._around = around
        self._beams = beams
        self._quantities = {
            cell: [Stated(quantity, place, weak=cell.is_prose) for place, quantity in named]
            for cell in around.cells
            if (named := around.text(cell).named(Quantity))
        }
        self._serials: Marks[str] = {}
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

    def coefficients(self) -> list[Coefficient]:
        found = list(self._all())
        serials = {each.serial for each in found}
        if len(serials) == 1 and all(serial and serial.guessed for serial in serials):
            # Other instruments are named, but the results are not shared out among them.
            return [replace(each, serial=None) for each in found]
        return found

    def headed_quantities(self) -> list[Stated[Quantity]]:
        return [
            named
            for found in self._quantities.values()
            for named in found
            if any(named.value in unit.quantities for unit in units_in(named.span.sentence))
        ]

    def _all(self) -> Iterator[Coefficient]:
        for cell in self._around.cells:
            start = 0
            for number in numbers_in(self._around.text(cell)):
                if number.is_precise and (found := self._coefficient(number, number.span.lead.after(start))):
                    start = number.span.end
                    yield found

    def _coefficient(self, number: Number, lead: Span) -> Coefficient | None:
        around, cell = self._around, number.span.cell
        unit = unit_after(number)
        if not unit and not (number.span.start < 2 and around.is_data(cell)):
            return None
        labels = [] if cell.is_prose else [around.row_label(cell), around.column_heading(cell)]
        scopes = [scope for scope in (lead, *labels) if scope and scope.text]
        before = lead.text or (cell.left.text if cell.left else "")
        if before.rstrip().endswith("±") or any(names_something_else(scope) for scope in scopes[:1] if unit):
            return None
        powers = [0]
        if not unit:
            if not (headed := self._units.of(cell, scopes)):
                return None
            unit, power = headed
            if not number.has_power:
                powers = [power, -power] if may_divide(scopes, unit, power) else [power]
        if self._groups_with_commas and _GROUPED.fullmatch(number.span.text):
            # 4,913 under "10⁷ Gy/C" may have a decimal comma after all.
            powers = [*(each + 3 for each in powers), *filter(None, powers)]
        value, *other_values = (shift_point(number.value, each) for each in powers)
        context = () if cell.is_prose else tuple(scopes)
        stated = Stated(value, number.span, context, self._aside(number.span, lead, scopes))
        return Coefficient(
            stated,
            unit,
            self._quantity(number.span, unit, scopes),
            governing(self._around, number.span, self._beams, Beam.is_same),
            governing(self._around, number.span, self._serials, str.__eq__),
            self._uncertainties.of(cell),
            _own_temperature(number.span, scopes),
            tuple(other_values),
        )

    def _aside(self, place: Span, lead: Span, scopes: Sequence[Span]) -> str:
        section = self._around.topic(place.cell)
        roles = [*scopes, *filter(None, [section]), *([] if lead.has(Cue.CURRENT) else [place.lead])]
        if not any(scope.has(Cue.CURRENT) and not scope.has(Cue.PREVIOUS) for scope in scopes):
            for cue, role in self._asides.items():
                if any(scope.has(cue) for scope in roles):
                    return role
        cues = [cue for scope in scopes for cue in scope.find(Cue.COEFFICIENT)]
        # A source, a holder or a phantom may be named with a coefficient, but cannot have one.
        owner = owner_of(self._around, place, cues[0] if cues else place)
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
        return governing(self._around, place, fitting, Quantity.__eq__)


def _own_temperature(place: Span, scopes: Sequence[Span]) -> Stated[Decimal] | None:
    following = next(
        (number.span.start for number in numbers_in(place.trail) if unit_after(number)), place.trail.end
    )
    for scope in (*scopes, place.trail.before(following)):
        found = [Stated(value, span) for span, value in temperatures_in(scope) if value in (20, 22)]
        if len({each.value for each in found}) == 1 and not scope.has(Cue.AMBIENT):
            return found[0]
    return None
