"""A certificate's coefficients, each with the detector, quantity, beam and temperature that it is for."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from decimal import Decimal
from typing import Any

from dmcdesk.adcl import Quantity
from dmcdesk.adcl.conversion import convert, convertible
from dmcdesk.adcl.names import serial_key
from dmcdesk.certificate.notation.beams import Beam
from dmcdesk.certificate.notation.temperatures import REFERENCE_TEMPERATURES
from dmcdesk.certificate.statements.candidate import (
    UNEXPLAINED,
    UNRELATED,
    Candidate,
    Coefficient,
    Condition,
    Explanation,
    Role,
    own,
)
from dmcdesk.certificate.statements.coefficients import CoefficientFinder
from dmcdesk.certificate.statements.conditions import ConditionFinder
from dmcdesk.certificate.statements.context import Document
from dmcdesk.certificate.statements.detectors import are_same_serial, several_serials, tie_to_detectors
from dmcdesk.certificate.statements.history import explain_history
from dmcdesk.certificate.statements.products import factors, products
from dmcdesk.certificate.statements.variants import explain_variants

_STICKER_DIGITS = 4


class ResultReader:
    """Relates the coefficients to the other candidates, whose explanations and conditions it adds to."""

    def __init__(
        self, document: Document, finder: CoefficientFinder, others: Mapping[str, Sequence[Candidate[Any]]]
    ) -> None:
        self._document = document
        self._others = others
        self._contexts = finder.contexts
        self._coefficients = finder.candidates
        # A bare number needs its conditions only if it is a rival.
        self._results = [
            each for each in finder.candidates if each.is_contender or (each.value and each.value.unit)
        ]
        self._inherited: dict[str, set[Coefficient]] = {"CS": set(), "ME": set()}

    def coefficients(self) -> list[Coefficient]:
        others = self._others
        found_factors = list(factors(self._document, others["CS"]))
        by_factor = {factor.beam for factor in found_factors if factor.value != 1}
        with_result = {each.span.cell.row for each in self._results if each.value and each.value.unit}
        self._find_quantities()
        self._find_beams(
            [each for each in others["CS"] if each not in by_factor or self._heads_result(each, with_result)]
        )
        explain_history(self._document, self._contexts, others["CD"], [*others["CN"], *others["CT"]])
        self._find_detectors()
        self._explain_repeats()
        self._find_temperatures()
        for alike in self._by_purpose():
            explain_variants(self._document, alike, self._contexts)
        self._doubt_inherited_conditions()
        self._tie_rows_to_their_results()
        return [*self._coefficients, *products(self._coefficients, found_factors)]

    def _heads_result(self, beam: Candidate[Beam], rows: set[Any]) -> bool:
        return any(
            cell.row in rows
            for cell in (beam.span.cell, *beam.span.cell.towards("down"))
            if cell is beam.span.cell or beam.span.cell.bold
        )

    def _finder(
        self, names: Sequence[Candidate[Any]], are_same: Callable[[Any, Any], bool]
    ) -> ConditionFinder:
        places = [each.span for each in self._results if each.value and each.value.unit]
        return ConditionFinder(self._document, names, places, are_same)

    def _set_conditions(self, key: str, finder: ConditionFinder, results: Sequence[Coefficient]) -> None:
        for each in results:
            context = self._contexts[each]
            if condition := finder.condition_of(context):
                each.conditions[key] = condition
                if context.place in finder.inherited and key in self._inherited:
                    self._inherited[key].add(each)

    def _find_quantities(self) -> None:
        by_unit: dict[tuple[Quantity, ...], list[Coefficient]] = {}
        for each in self._results:
            unit = each.value and each.value.unit
            by_unit.setdefault(unit.quantities if unit else tuple(Quantity), []).append(each)
        for fitting, results in by_unit.items():
            names = [name for name in self._others["ME"] if name.value in fitting]
            self._set_conditions("ME", self._finder(names, Quantity.__eq__), results)
            for each in results if len(fitting) == 1 else ():  # only one quantity has such a unit
                if "ME" not in each.conditions or each in self._inherited["ME"]:
                    each.conditions["ME"] = Condition(Candidate(each.parts[0], fitting[0], UNRELATED))
                    self._inherited["ME"].discard(each)

    def _find_beams(self, beams: Sequence[Candidate[Beam]]) -> None:
        self._set_conditions("CS", self._finder(beams, Beam.is_same), self._results)
        for each in self._results:
            beam = each.conditions.get("CS")
            is_beside_beam = beam and each not in self._inherited["CS"] and not each.span.cell.is_prose
            if beam and is_beside_beam and each.explanation is UNEXPLAINED and each.value and each.value.unit:
                each.explanation = own(
                    beam.candidate.span, each.parts[0]
                )  # a beam and a unit are its headings

    def _find_detectors(self) -> None:
        """Only if the results are shared out among the serial numbers are there several detectors."""
        serials = several_serials(self._others["SN"])
        if not serials:
            return
        self._set_conditions("SN", self._finder(serials, are_same_serial), self._results)
        tie_to_detectors(self._document, serials, self._results)
        conditions = [
            each.conditions["SN"] for each in self._results if each.is_contender and "SN" in each.conditions
        ]
        if len({serial_key(each.candidate.span.text) for each in conditions if each.is_direct}) > 1:
            for key in ("CN", "CD", "CT", "MF", "TN", "DN"):
                tie_to_detectors(self._document, serials, self._others[key])
        else:
            for each in self._results:
                each.conditions.pop("SN", None)

    def _explain_repeats(self) -> None:
        """A sentence that quotes a table's value, and names no beam of its own, is about that value's row."""
        quotable = {
            _written_form(each): each
            for each in self._results
            if each.role is Role.OWN and "CS" in each.conditions and each not in self._inherited["CS"]
        }
        for each in self._inherited["CS"]:
            quoted = quotable.get(_written_form(each))
            if (
                quoted
                and each.is_contender
                and each.span.cell.is_prose
                and not each.conditions["CS"].is_direct
            ):
                each.explanation = Explanation(Role.OTHER, "a table's value, quoted", (quoted.span,))

    def _find_temperatures(self) -> None:
        """Only if coefficients are given for both reference temperatures does each have its own."""
        usual = [
            each for each in self._others["CT"] if each.is_contender and each.value in REFERENCE_TEMPERATURES
        ]
        for alike in self._by_purpose() if len({each.value for each in usual}) > 1 else ():
            found = {each: self._own_temperature(each, usual) for each in alike}
            taken = {temperature.value for temperature in found.values() if temperature}
            # What is left for the others must be stated for the whole certificate.
            rest = [each for each in usual if each.role is Role.OWN and each.value not in taken]
            if taken and _are_unequal(alike) and (len(taken) > 1 or rest):
                for each, temperature in found.items():
                    if chosen := temperature or next(iter(rest), None):
                        each.conditions["CT"] = Condition(chosen)
                        if chosen.role is Role.RIVAL:  # it is explained now, as that of this one result
                            chosen.explanation = UNRELATED

    def _own_temperature(
        self, result: Coefficient, usual: Sequence[Candidate[Decimal]]
    ) -> Candidate[Decimal] | None:
        context = self._contexts[result]
        for words in (context.tail, *context.labels):
            cells = words.passage.cells
            found = [t for t in usual if t.span.overlaps(words) or (len(cells) > 1 and t.span.cell in cells)]
            if len({each.value for each in found}) == 1:
                return found[0]
        return None

    def _by_purpose(self) -> list[list[Coefficient]]:
        groups: dict[Hashable, list[Coefficient]] = {}
        for each in self._results:
            if each.is_contender:
                groups.setdefault(_purpose_of(each), []).append(each)
        return list(groups.values())

    def _doubt_inherited_conditions(self) -> None:
        """If two coefficients seem to have one purpose, a heading between them may have been missed."""
        for alike in self._by_purpose():
            for key, inheritors in self._inherited.items() if _are_unequal(alike) else ():
                for each in inheritors.intersection(alike):
                    if self._has_own_section(each, key, alike):
                        continue
                    stated = each.conditions[key]
                    each.conditions[key] = Condition(stated.candidate, False, is_only_name=stated.is_direct)

    def _has_own_section(self, result: Coefficient, key: str, alike: Sequence[Coefficient]) -> bool:
        """True if the result and its beam or quantity share a section with none of the others."""
        section = self._document.blocks.section
        own_section = section(result.span.cell)
        is_named_there = own_section and section(result.conditions[key].candidate.span.cell) is own_section
        others = (each for each in alike if each is not result)
        return bool(is_named_there) and not any(section(each.span.cell) is own_section for each in others)

    def _tie_rows_to_their_results(self) -> None:
        """A date or a number in a table's row is for that row's beam, or for that single run."""
        by_row = {each.span.cell.row: each for each in self._results if each.role is not Role.OTHER}
        runs = {
            each.span.cell.row for each in self._results if each.explanation.purpose == "a single run"
        } - set(by_row)
        for each in (*self._others["CD"], *self._others["CN"]):
            row = each.span.cell.row
            if each.span.cell.is_prose or not each.is_contender:
                continue
            if row in runs:
                each.explanation = UNRELATED
            elif (
                (result := by_row.get(row))
                and (beam := result.conditions.get("CS"))
                and beam.candidate.span.cell.row is row
            ):
                each.conditions["CS"] = beam


def _written_form(result: Coefficient) -> Hashable:
    amount = result.value
    return (amount.values, amount.unit.symbol) if amount and amount.unit else result


def _purpose_of(result: Coefficient) -> Hashable:
    values = {key: condition.candidate.value for key, condition in result.conditions.items()}
    beam, serial = values.get("CS"), values.get("SN")
    return (
        values.get("ME"),
        beam and (beam.codes or beam.spellings),
        serial and serial_key(serial.text),
        values.get("CT"),
    )


def _are_unequal(results: Sequence[Coefficient]) -> bool:
    """True if a sticker cannot equal them all."""
    amounts = [each.value for each in results]
    first = next((each.unit for each in amounts if each and each.unit), None)
    if len(amounts) <= 1:
        return False
    if first is None or not all(
        each and each.unit and convertible(each.unit.symbol, first.symbol) for each in amounts
    ):
        return True
    values = [
        convert(each.values[0], each.unit.symbol, first.symbol) for each in amounts if each and each.unit
    ]
    return len({f"{value:.{_STICKER_DIGITS - 1}e}" for value in values}) > 1
