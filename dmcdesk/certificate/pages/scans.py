"""Reads a scanned or photographed page: its words, rules, tick boxes and stamps."""

from collections.abc import Callable
from dataclasses import replace

from dmcdesk.certificate.pages.ocr import phrases_in, with_bold
from dmcdesk.certificate.pages.pixels import INK, WHITE, grey_of, mask_of, region, resized
from dmcdesk.certificate.pages.rules import scanned_rules
from dmcdesk.certificate.pages.scanned_stamps import lift_stamps
from dmcdesk.certificate.pages.straightening import Straightening, find_straightening
from dmcdesk.certificate.pages.tick_boxes import recognised_brackets, scanned_tick_boxes
from dmcdesk.certificate.pages.typesetting import lines_of
from dmcdesk.certificate.pages.whitening import whitened
from dmcdesk.certificate.pages.words import Page
from dmcdesk.files.images import Pixels

SCALE = 3.0  # pixels a page unit: 216 dots an inch

_COLOUR_SCALE = 1.5  # stamps are large
_PREPARATION = 0.2  # its share of the work


def _halved(picture: Pixels) -> Pixels:
    """The picture at half its size. An odd last row or column is dropped first, which is quicker."""
    return resized(picture[: len(picture) // 2 * 2 or 1, : picture.shape[1] // 2 * 2 or 1], 1 / 2)


def read_scan(picture: Pixels, report: Callable[[float], None]) -> tuple[Page, Straightening]:
    """Straightens and reads a colour scan. `report` is told the share that is done, and may raise."""
    report(0)
    grey = grey_of(picture)
    straightening = find_straightening(grey)
    report(_PREPARATION / 2)
    page = whitened(straightening.apply(grey, SCALE, sharp=True), SCALE)
    stamps = lift_stamps(straightening.apply(_halved(picture), _COLOUR_SCALE), _COLOUR_SCALE, page)
    tick_boxes = scanned_tick_boxes(mask_of(page < INK), page, SCALE)
    for tick_box in tick_boxes:
        page[region(tick_box.box.grown(1).scaled(SCALE))] = WHITE
    rules, page = scanned_rules(page, SCALE)
    phrases = phrases_in(page, SCALE, lambda share: report(_PREPARATION + (1 - _PREPARATION) * share))
    typed, words = recognised_brackets([word for line in lines_of(with_bold(phrases)) for word in line])
    found = Page(straightening.width, straightening.height, True, tuple(words), tuple(rules))
    return replace(found, tick_boxes=(*tick_boxes, *typed), stamps=tuple(stamps)), straightening
