"""Which of the beams, quantities or detectors that a certificate names each coefficient is for."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice, takewhile
from typing import Any, TypeVar

from dmcdesk.certificate.layout.cell import Cell
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.candidate import Candidate, Condition, Role
from dmcdesk.certificate.statements.context import Context, Document
from dmcdesk.certificate.statements.owners import owner_of
from dmcdesk.certificate.statements.purposes import other_purpose
from dmcdesk.certificate.vocabulary import Cue

T = TypeVar("T")
K = TypeVar("K")
Name = Candidate[Any]  # of a beam, a quantity or a detector

_ROWS_TO_HEADING = 70


class ConditionFinder:
    """Looks in the coefficient's sentence, its row and column, its block, and last in the whole document."""

    def __init__(
        self,
        document: Document,
        names: Sequence[Name],
        results: Sequence[Span],
        are_same: Callable[[Any, Any], bool],
    ) -> None:
        """`results` are the places of all the coefficients that have a unit."""
        self._document = document
        self._are_same = are_same
        names = [name for name in names if name.role is not Role.OTHER]
        self._names = _grouped(names, lambda name: name.span.cell)
        self._results = _grouped(results, lambda place: place.cell)
        self._free = [
            name for name in names if not self._is_tied_to_a_result(name) and not self._is_aside(name)
        ]
        self._all = names
        self._by_section = _grouped(self._free, lambda name: self._section_of(name.span.cell))
        self.inherited: set[Span] = set()  # the coefficients whose condition stands outside their own labels

    def condition_of(self, context: Context) -> Condition | None:
        place = context.place
        if name := self._in_sentence(context) or self._in_table(context):
            return Condition(name)
        self.inherited.add(place)
        in_section = self._by_section.get(self._section_of(place.cell), [])
        pools = (
            [name for name in self._names.get(place.cell, []) if name in self._free],
            *(
                [name for name in self._in(heading) if name in self._free]
                for heading in context.block_headings
            ),
            *([name for name in names if not name.span.cell.is_prose] for names in (in_section, self._free)),
            *(
                [name for name in names if _is_about_calibrating(name.span)]
                for names in (in_section, self._free)
            ),
            self._free,
            self._all,
        )
        pool = next(filter(None, pools), None)
        if pool is None:
            return None
        name = next((each for each in reversed(pool) if each.span.position < place.position), pool[0])
        is_only_one = all(self._are_same(each.value, name.value) for each in pool)
        if pool is self._all:  # all are another result's, which is a good sign only if there is no other
            return Condition(
                name,
                is_only_one
                and not self._is_aside(name)
                and (place.cell.is_prose or not self._heads_row(name)),
            )
        return Condition(name, is_only_one or self._opens_a_part(name, pool, context))

    def _in(self, words: Span) -> list[Name]:
        cells = words.passage.cells
        names = [name for cell in cells for name in self._names.get(cell, [])]
        return names if len(cells) > 1 else [name for name in names if name.span.overlaps(words)]

    def _in_sentence(self, context: Context) -> Name | None:
        """A sentence puts all its names before their values, or all after them."""
        place = context.place
        names = self._in(place.sentence)
        before = [name for name in names if name.span.start < place.start]
        after = [name for name in names if name.span.start > place.start]
        results = [each for each in self._results.get(place.cell, []) if each.overlaps(place.sentence)]
        names_lead = not results or not names or names[0].span.start < results[0].start
        is_in_tail = (
            after
            and after[0].span.overlaps(context.tail)
            and after[0].span.lead.after(place.end).text.strip()
        )
        is_unclaimed = after and not any(each.start > after[0].span.start for each in results)
        if after and (
            not before or not names_lead or (is_in_tail and is_unclaimed and not self._in(context.lead))
        ):
            return after[0]
        return before[-1] if before else None

    def _in_table(self, context: Context) -> Name | None:
        cell = context.place.cell
        headings = context.column_heading.passage.cells if context.column_heading else ()
        # Above a lone column of figures, the other cells are a form's values.
        rows = (cell.row, *([cell.up.row] if cell.up and self._document.is_figures(cell.up) else []))
        has_several_columns = any(sum(map(self._document.is_figures, row.cells)) > 1 for row in rows)
        column = takewhile(lambda above: not above.alone, cell.towards("up"))
        above = islice(column, _ROWS_TO_HEADING if has_several_columns else 0)
        for other in (*cell.towards("left"), *reversed(headings), *cell.towards("right"), *above):
            is_other_result = other in self._results and other.row is not cell.row
            if other in self._names and not is_other_result and not (cell.is_prose and other.is_prose):
                return self._names[other][-1]
        return None

    def _section_of(self, cell: Cell) -> Cell | None:
        section = self._document.blocks.section(cell)
        return section.cell if section else None

    def _is_aside(self, name: Name) -> bool:
        """True if it is named for the standard, for an example or for an earlier calibration."""
        place, document = name.span, self._document
        purpose = other_purpose(document.context(place), [Cue.PREVIOUS, Cue.EXAMPLE])
        owner = owner_of(document, place, document.row_label(place.cell) or place)
        # The standard is calibrated in the same beam, so only a word in the name's own row sets it aside.
        is_standards = (
            owner and owner.instrument is Cue.STANDARD and owner.evidence.cell.row is place.cell.row
        )
        return bool(is_standards or (purpose and purpose.role is Role.OTHER))

    def _heads_row(self, name: Name) -> bool:
        cell = name.span.cell
        return not cell.is_prose and any(each in self._results for each in cell.row.cells if each is not cell)

    def _is_tied_to_a_result(self, name: Name) -> bool:
        """True if it heads a row or a column of a table, and so is for that one alone."""
        cell = name.span.cell
        beside = (self._names.get(each, []) for each in (cell.left, cell.right) if each and not each.is_prose)
        is_one_of_several = any(
            not self._are_same(name.value, each.value) for names in beside for each in names
        )
        return is_one_of_several or self._heads_row(name)

    def _opens_a_part(self, name: Name, pool: Sequence[Name], context: Context) -> bool:
        """True in a report of several parts, each of which names its beam or detector before its results."""
        start_of_table = context.column_heading or context.place
        if name.span.cell.is_prose or name.span.position > start_of_table.position:
            return False
        starts = [
            each
            for before, each in zip([None, *pool], pool, strict=False)
            if not (before and self._are_same(before.value, each.value))
        ]
        orders = [each.span.cell.order for each in starts]
        ends = [*orders[1:], len(self._document.cells)]
        return all(
            any(start < cell.order < end for cell in self._results)
            for start, end in zip(orders, ends, strict=True)
        )


def _is_about_calibrating(place: Span) -> bool:
    return place.sentence.has(Cue.CALIBRATED, Cue.COEFFICIENT) and not place.sentence.has(Cue.QUALITY_FACTOR)


def _grouped(items: Iterable[T], key_of: Callable[[T], K]) -> dict[K, list[T]]:
    grouped: dict[K, list[T]] = {}
    for item in items:
        grouped.setdefault(key_of(item), []).append(item)
    return grouped
