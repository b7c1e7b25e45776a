"""The places on the page among which a reviewer picks, worded for the window and the command line."""

from contextlib import suppress
from datetime import date
from typing import Any

from dmcdesk.certificate import Box, Certificate, Choice

_MONTHS = "January February March April May June July August September October November December"
_CONTEXT_LENGTH = 60  # characters on each side


def choice_label(choice: Choice) -> str:
    """As the page has it. The two readings of 03/02/2023 get their months in words."""
    with suppress(ValueError):
        if choice.written.count("-") == 2:
            day = date.fromisoformat(choice.written)
            return f"{day.day} {_MONTHS.split()[day.month - 1]} {day.year}"
    return choice.written


def line_around(certificate: Certificate, choice: Choice) -> str:
    """The choice's line of the page, with the choice in brackets."""
    page, box = choice.evidence[0].page, choice.evidence[0].box
    width = certificate.pages[page - 1].width
    before = certificate.text_in(page, Box(0, box.top, box.left, box.bottom))
    after = certificate.text_in(page, Box(box.right, box.top, width, box.bottom))
    if len(before) > _CONTEXT_LENGTH:
        before = f"…{before[-_CONTEXT_LENGTH:]}"
    if len(after) > _CONTEXT_LENGTH:
        after = f"{after[:_CONTEXT_LENGTH]}…"
    return f"{before} [{certificate.text_in(page, box) or choice.written}] {after}".strip()


def choice_to_dict(choice: Choice) -> dict[str, Any]:
    return {
        "written": choice.written,
        "page": choice.evidence[0].page,
        "evidence": [place.to_dict() for place in choice.evidence],
    }
