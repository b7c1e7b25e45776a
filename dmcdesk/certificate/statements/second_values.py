"""A value with no label, in the cell after one that has a label: that label may as well be its own."""

from collections.abc import Sequence
from typing import Any

from dmcdesk.certificate.statements.candidate import UNEXPLAINED, Candidate, Role

_DIGITS_OF_PAGE_NUMBER = 2  # as in 1/2


def doubt_second_values(candidates: Sequence[Candidate[Any]]) -> None:
    """Makes a rival of the last value in "Serial no. 229 | 2291" and in "Serial no. | 2941 | 2914"."""
    stated = {each.cell: each for each in candidates if each.role is Role.OWN and not each.cell.is_prose}
    for each in candidates:
        first = stated.get(each.cell.left) if each.cell.left else None
        if first is None or not _is_bare(each):
            continue
        has_label_in_its_cell = first.span.start > 0
        may_correct_it = each.is_by_shape_alone and _shape_of(first.span.text) == _shape_of(each.span.text)
        if has_label_in_its_cell or may_correct_it:
            each.explanation = UNEXPLAINED


def _is_bare(candidate: Candidate[Any]) -> bool:
    """True for a value that fills its cell, and that nothing explains."""
    text = candidate.span.text
    is_page_number = sum(map(str.isdigit, text)) <= _DIGITS_OF_PAGE_NUMBER
    is_unexplained = candidate.role is Role.UNRELATED and not candidate.purpose
    return is_unexplained and text == candidate.cell.text and not is_page_number


def _shape_of(text: str) -> list[bool]:
    """Where it has digits, which is the same for a value and its correction."""
    return [mark.isdigit() for mark in text]
