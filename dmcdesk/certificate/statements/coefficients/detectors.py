"""Certificates for several detectors: which cells are about which."""

from collections.abc import Iterable, Sequence
from typing import Any

from dmcdesk.adcl.names import Likeness, compare_serials
from dmcdesk.certificate.layout.cell import Cell, Side
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.candidate import Candidate, Condition, Name, Role
from dmcdesk.certificate.statements.context.document import Document
from dmcdesk.certificate.vocabulary import Cue


def are_same_serial(one: Span, other: Span) -> bool:
    return compare_serials(one.text, other.text) is Likeness.SAME


def several_serials(serials: Sequence[Name]) -> list[Name]:
    """The serial numbers that are stated as the detector's, if they are not all one."""
    stated = [each for each in serials if each.role is Role.OWN]
    is_under_test = [any(word.has(Cue.UNDER_TEST) for word in each.explanation.evidence) for each in stated]
    if any(is_under_test) and not all(is_under_test):  # the others may be the laboratory's
        return []
    # One in a form and another in a sentence may as well be an error and its correction.
    in_forms = [each for each in stated if not each.cell.is_prose]
    parallel = in_forms or stated
    return stated if any(not are_same_serial(each.span, parallel[0].span) for each in parallel) else []


def tie_to_detectors(
    document: Document, serials: Sequence[Name], candidates: Iterable[Candidate[Any]]
) -> None:
    """Ties each candidate to the detector in whose sentence, row, column or section it stands."""
    by_cell: dict[Cell, list[Name]] = {}
    for serial in serials:
        for cell in _cells_about(document, serial, serials):
            by_cell.setdefault(cell, []).append(serial)
    for candidate in candidates:
        found = by_cell.get(candidate.cell, [])
        if candidate.cell.is_prose and any(each.cell is candidate.cell for each in found):
            found = [each for each in found if each.span.overlaps(candidate.span.sentence)]
        if found and all(are_same_serial(each.span, found[0].span) for each in found):
            candidate.conditions["SN"] = Condition(found[0])


def _cells_about(document: Document, serial: Name, serials: Sequence[Name]) -> set[Cell]:
    """Detectors each have a section, or stand side by side in columns, or have a row of a table."""
    cell = serial.cell
    others = [each.cell for each in serials if not are_same_serial(each.span, serial.span)]
    section = document.blocks.section(cell)
    are_side_by_side = any(other.row is cell.row for other in others)
    # A serial number in the opening form may be for the whole document, and so for this section too.
    other_sections = [document.blocks.section(other) for other in others]
    have_own_sections = all(each and not document.blocks.is_title(each) for each in other_sections)
    if section and have_own_sections and all(each is not section for each in other_sections):
        in_section = (each for each in document.cells if document.blocks.section(each) is section)
        return {each for each in in_section if not (are_side_by_side and each.alone)}
    sides: tuple[Side, ...] = ("up", "down") if are_side_by_side else ("left", "right")
    return {cell, *(each for side in sides for each in cell.towards(side) if not each.alone)}
