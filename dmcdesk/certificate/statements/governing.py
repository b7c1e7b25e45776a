"""Which of the beams, quantities or detectors that are named a coefficient is for."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import islice, takewhile
from typing import TypeVar

from dmcdesk.certificate.layout.cells import Cell
from dmcdesk.certificate.notation.numbers import (
    numbers_in,
    unit_after,
)
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.model import Stated
from dmcdesk.certificate.statements.surroundings import Surroundings

T = TypeVar("T")
Marks = dict[Cell, list[Stated[T]]]  # the names of one kind, by the cell that they stand in


def governing(
    around: Surroundings, place: Span, marks: Marks[T], same: Callable[[T, T], bool]
) -> Stated[T] | None:
    """The mark in the coefficient's sentence, row, column, section or document."""
    cell, sentence = place.cell, place.sentence
    own = [mark for mark in marks.get(cell, []) if sentence.start <= mark.span.start < sentence.end]
    if own:
        before = [mark for mark in own if mark.span.start < place.start]
        leads = not any(unit_after(number) for number in numbers_in(own[0].span.lead))
        after = [mark for mark in own if mark not in before]
        return before[-1] if before and (leads or not after) else after[0]
    # The cell's own row may have gaps.
    rows = (cell.row, *([cell.up.row] if cell.up and around.is_data(cell.up) else []))
    across = any(sum(map(around.is_data, row.cells)) > 1 for row in rows)
    column = islice(takewhile(lambda other: not other.alone, cell.towards("up")), 70 if across else 0)
    for other in (*cell.towards("left"), *cell.towards("right"), *column):
        if other in marks and not (cell.is_prose and other.is_prose):  # columns of text are no table
            return marks[other][-1]
    everywhere = [mark for found in marks.values() for mark in found]
    section = around.section(cell)
    near = [mark for mark in everywhere if around.section(mark.span.cell) is section]
    for pool in (
        [m for m in near if not m.weak],
        [m for m in everywhere if not m.weak],
        near,
        everywhere,
    ):
        earlier = [mark for mark in pool if mark.span.position < place.position]
        if pool and all(
            same(mark.value, pool[0].value) and not _is_taken(mark, cell, marks, same) for mark in pool
        ):
            return (earlier[-1:] or pool)[0]
        if pool:
            return replace((earlier[-1:] or pool)[0], guessed=True)
    return None


def _is_taken(mark: Stated[T], result: Cell, marks: Marks[T], same: Callable[[T, T], bool]) -> bool:
    """Whether the mark heads another row or column of a table, and so is for that one alone."""
    cell = mark.span.cell
    beside = (marks.get(other, []) for other in (cell.left, cell.right) if other and not other.is_prose)
    return any(not same(mark.value, other.value) for found in beside for other in found) or any(
        other.box.shared_width(result.box) > 0 and _shape(other) == _shape(result)
        for other in cell.row.cells
        if other is not result
    )


def _shape(cell: Cell) -> str:
    return re.sub(r"\d", "0", cell.text)
