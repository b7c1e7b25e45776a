"""Numbers and names within a report's figures, such as the scale of a plot of its coefficients."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any

from dmcdesk.certificate.layout.cell import Cell
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.candidate import Candidate, Coefficient, Role, other
from dmcdesk.certificate.statements.context.document import Document
from dmcdesk.certificate.statements.context.purposes import FIGURE, figure_caption

_FEWEST_TICKS = 4  # on an axis
_ALIGNED = 0.5  # type sizes, between the right edges of an axis's numbers


def explain_figures(document: Document, candidates: Iterable[Candidate[Any]]) -> None:
    """What a picture shows is a figure's, if the nearest text above or below the picture is a caption."""
    stored: dict[int, list[Span]] = {}
    for text in document.texts:
        if not text.is_recognised:
            stored.setdefault(text.cell.page, []).append(text)
    captioned_pages = {page for page, texts in stored.items() if any(map(figure_caption, texts))}
    for each in candidates:
        cell = each.cell
        if cell.page in captioned_pages and each.span.is_recognised:
            for caption in filter(None, map(figure_caption, _above_and_below(cell, stored[cell.page]))):
                each.explanation = other(FIGURE, caption)


def _above_and_below(cell: Cell, texts: Sequence[Span]) -> list[Span]:
    """The nearest of the texts above the cell, and the nearest below it."""
    middle = cell.box.centre[1]
    above = [text for text in texts if text.cell.box.bottom < middle]
    below = [text for text in texts if text.cell.box.top > middle]
    return above[-1:] + below[:1]


def explain_axes(coefficients: Sequence[Coefficient]) -> None:
    """Bare numbers that stand one above another in equal steps are the scale of a plot."""
    bare = [each for each in coefficients if each.value and not each.value.unit and not each.span.start]
    for rival in [each for each in bare if each.role is Role.RIVAL]:
        cell = rival.cell
        column = [
            each.value.written
            for each in bare
            if each.value
            and each.cell.page == cell.page
            and abs(each.cell.box.right - cell.box.right) < _ALIGNED * cell.size
        ]
        if _rises_in_equal_steps(sorted(set(column))):
            rival.explanation = other("the scale of a plot")


def _rises_in_equal_steps(numbers: Sequence[Decimal]) -> bool:
    steps = {higher - lower for lower, higher in pairwise(numbers)}
    return len(numbers) >= _FEWEST_TICKS and len(steps) == 1
