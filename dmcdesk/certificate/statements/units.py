"""The unit of a number that has none beside it: in a heading, the next cell, or a caption."""

import re
from collections.abc import Sequence
from functools import cached_property
from itertools import filterfalse, islice

from dmcdesk.adcl import Quantity
from dmcdesk.certificate.layout.cells import Cell
from dmcdesk.certificate.notation.numbers import (
    WrittenUnit,
    lone_scale,
    numbers_in,
    scale_of,
    unit_after,
    units_in,
)
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.surroundings import Surroundings
from dmcdesk.certificate.vocabulary import Cue

NO_COEFFICIENT = (Cue.OTHER_MEASURE, Cue.UNCERTAINTY, Cue.QUALITY_FACTOR, Cue.SERIAL, Cue.MODEL, Cue.DATE)
_HEADS_RESULTS = (Cue.COEFFICIENT, Cue.CURRENT, Cue.PREVIOUS, Cue.AS_FOUND)
_OWN_UNIT = re.compile(r"[(\[][fpnµum]?[ACV][)\]]")  # as in "Current (pA)"


class SeparateUnits:
    def __init__(self, around: Surroundings) -> None:
        self._around = around

    def of(self, cell: Cell, scopes: Sequence[Span]) -> tuple[WrittenUnit, int] | None:
        """The unit, and the power of ten that goes with it."""
        if any(names_something_else(scope) for scope in scopes):
            return None
        if any(scope.has(*_HEADS_RESULTS) for scope in scopes):
            places = [*scopes, *self._words_after(cell, "right"), *self._words_after(cell, "down")]
        else:
            places = [*filterfalse(self._follows_figures, scopes), *self._words_after(cell, "right", 1)]
        if any(scope.has(Cue.COEFFICIENT) for scope in scopes) and (section := self._around.section(cell)):
            places.append(section)
        for place in places:
            for unit in units_in(place):
                return unit, scale_of(unit, place) or next(filter(None, map(lone_scale, scopes)), 0)
        return self._unit_in_caption(cell, scopes)

    def _words_after(self, cell: Cell, side: str, reach: int | None = None) -> list[Span]:
        """A column or a row of units may stand after several of figures."""
        for other in filterfalse(self._around.is_data, islice(cell.towards(side), reach)):
            text = self._around.text(other)
            return [text] if (_is_bare_unit(text) if side == "down" else len(text.text) < 25) else []
        return []

    def _follows_figures(self, scope: Span) -> bool:
        """Such a unit is theirs, and not that of the uncertainty or the like that comes next."""
        before = filter(None, (scope.cell.left, scope.cell.up))
        return _is_bare_unit(scope) and not scope.cell.bold and any(map(self._around.is_data, before))

    def _unit_in_caption(self, cell: Cell, scopes: Sequence[Span]) -> tuple[WrittenUnit, int] | None:
        """A unit that a sentence on the page gives with no number, if it alone fits the heading."""
        labels = [
            scope for scope in scopes if scope.has(*_HEADS_RESULTS) and not _OWN_UNIT.search(scope.text)
        ]
        named = {quantity for label in labels for _, quantity in label.named(Quantity)} or set(Quantity)
        fitting = {
            (unit.numerator, unit.denominator, power): unit
            for page in ({cell.page, *(label.cell.page for label in labels)} if labels else ())
            for unit, power in self._lone_units.get(page, [])
            if named & set(unit.quantities)
        }
        if len(fitting) != 1:
            return None
        (((_, _, power), unit),) = fitting.items()
        return unit, power or next(filter(None, map(lone_scale, scopes)), 0)

    @cached_property
    def _lone_units(self) -> dict[int, list[tuple[WrittenUnit, int]]]:
        by_page: dict[int, list[tuple[WrittenUnit, int]]] = {}
        for text in (self._around.text(cell) for cell in self._around.cells if cell.alone):
            taken = {
                unit.span for number in numbers_in(text) if number.is_precise and (unit := unit_after(number))
            }
            found = [(unit, scale_of(unit, text)) for unit in units_in(text) if unit.span not in taken]
            by_page.setdefault(text.cell.page, []).extend(found)
        return by_page


def _is_bare_unit(text: Span) -> bool:
    return not text.cell.alone and any(
        unit.span.end >= text.end - 1 and not re.search(r"[^\W\dxE⁰-⁹¹²³]", text.before(unit.span.start).text)
        for unit in units_in(text)
    )


def may_divide(scopes: Sequence[Span], unit: WrittenUnit, power: int) -> bool:
    """Under "N_K × 10⁻⁶", some laboratories list the product, and others what is still to be multiplied.

    A positive power before Gy/C can only mean the second.
    """
    follows_symbol = any(
        re.match(r" ?[x×·] ?10", symbol.trail.text)
        for scope in scopes
        for symbol in scope.find(Cue.COEFFICIENT)
    )
    return follows_symbol and (power < 0 or (power > 0 and unit.denominator not in ("C", "A")))


def names_something_else(scope: Span) -> bool:
    # "Model 200" names a seed's row, and heads no column of models.
    is_entry = re.fullmatch(r"\w+ \S*\d\S*", scope.text) and scope.has(Cue.MODEL)
    return scope.has(*NO_COEFFICIENT) and not (scope.has(Cue.COEFFICIENT) or scope.cell.is_prose or is_entry)
