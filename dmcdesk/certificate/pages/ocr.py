"""Recognises the words of a scanned or photographed page, offline."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from statistics import median

import cv2
import numpy as np

from dmcdesk.certificate.pages.networks import Character, read_line, text_mask
from dmcdesk.certificate.pages.straightening import Straightening, find_straightening
from dmcdesk.certificate.pages.typesetting import RAISED, lines_of
from dmcdesk.certificate.pages.words import Box, Page, Word
from dmcdesk.files.images import Pixels

MAX_LINES = 1500  # pieces of text on one page

_SCALE = 3.0  # pixels a page unit: 216 dots an inch
_FINDER_SIDE = 1440
_INK = 150  # darker than this, once the paper is white
_BOLD = 1.22  # times the usual width of a stroke
_CELL_GAP = 1.0  # of the height of the letters
_FLATTENED_POWER = re.compile(r"([x×·•*] ?10)([-−⁻]?[1-9¹²³⁴-⁹][\d⁰¹²³⁴-⁹]?)(?![\d.,])")


def recognise(grey: Pixels, report: Callable[[float], None]) -> tuple[Page, Straightening]:
    """`report` is told the share that is done, and may raise to cancel."""
    report(0)
    straightening = find_straightening(grey)
    report(0.15)
    page = _without_rules(_whitened(straightening.apply(grey, _SCALE)))
    pieces = [piece for box in _line_boxes(page) for piece in _cells(page, box)][:MAX_LINES]
    phrases: list[tuple[list[Word], float]] = []
    for done, piece in enumerate(pieces):
        report(0.35 + 0.65 * done / len(pieces))
        if words := list(_read(page, piece)):
            phrases.append((words, _stroke_width(_crop(page, piece))))
    ordered = tuple(word for line in lines_of(_with_bold(phrases)) for word in line)
    return Page(straightening.width, straightening.height, True, ordered), straightening


def _stroke_width(strip: Pixels) -> float:
    """Ink over edge, from the grey levels, so that it is finer than a pixel."""
    ink = np.clip((230 - strip.astype(np.float32)) / 230, 0, 1)
    return float(2 * ink.sum() / (np.hypot(*np.gradient(ink)).sum() + 1))


def _with_bold(phrases: Sequence[tuple[list[Word], float]]) -> Iterator[Word]:
    """Bold type marks the headings that the layout is read by."""
    usual = median([stroke for words, stroke in phrases for _ in words] or [0])
    for words, stroke in phrases:
        yield from (replace(word, bold=stroke > _BOLD * usual) for word in words)


def _whitened(page: Pixels) -> Pixels:
    """Evens out shadows and tinted cells, and stretches faint ink to black."""
    paper = cv2.blur(cv2.morphologyEx(page, cv2.MORPH_CLOSE, np.ones((25, 25), np.uint8)), (9, 9))
    even = cv2.divide(page, paper, scale=255)
    ink = min(float(np.percentile(even[::3, ::3], 0.2)), 170)
    return ((even.astype(np.float32) - ink) * (255 / (240 - ink))).clip(0, 255).astype(np.uint8)


def _without_rules(page: Pixels) -> Pixels:
    """A table's lines would be read as ones and dashes, and would join neighbouring cells."""
    ink = (page < 190).astype(np.uint8)
    across, down = (
        cv2.morphologyEx(ink, cv2.MORPH_OPEN, np.ones(size, np.uint8)) for size in ((1, 90), (55, 1))
    )
    return np.where(cv2.dilate(cv2.bitwise_or(across, down), np.ones((3, 3), np.uint8)), 255, page).astype(
        np.uint8
    )


def _line_boxes(page: Pixels) -> Iterator[Box]:
    """The finder marks only a line's core, which is widened here to take in all of its letters."""
    for left, top, width, height, area in cv2.connectedComponentsWithStats(text_mask(page, _FINDER_SIDE))[2][
        1:
    ]:
        thickness = area / width
        if thickness > 4 and height < 3 * width:
            margin = 0.6 * thickness + 2
            right, bottom = left + width + 1.5 * margin, top + height + margin
            yield Box(max(left - 1.5 * margin, 0), max(top - margin, 0), right, bottom)


def _crop(page: Pixels, box: Box) -> Pixels:
    return page[int(box.top) : int(box.bottom), int(box.left) : int(box.right)]


def _cells(page: Pixels, box: Box) -> Iterator[Box]:
    """Cuts a line where it runs across the gap between two cells."""
    columns = np.flatnonzero((_crop(page, box) < _INK).any(axis=0))
    letters = 0.65 * box.height
    for run in np.split(columns, np.flatnonzero(np.diff(columns) > _CELL_GAP * letters) + 1):
        if len(run) > 2:
            left, right = int(box.left) + run[0] - 0.3 * letters, int(box.left) + run[-1] + 0.3 * letters
            yield Box(max(float(left), 0), box.top, float(right), box.bottom)


def _read(page: Pixels, box: Box) -> Iterator[Word]:
    strip = _crop(page, box)
    ink = strip < _INK
    spelt = _in_words(read_line(strip))
    if not spelt or not ink.any():
        return
    baseline, size = _baseline_and_size(ink)
    texts = ("".join(_plain(character.text) for character in word) for word in spelt)
    line = _FLATTENED_POWER.sub(lambda power: power[1] + power[2].translate(RAISED), " ".join(texts))
    inked = np.flatnonzero(ink.any(axis=0))
    borders = [(last[-1].position + first[0].position) / 2 * ink.shape[1] for last, first in pairwise(spelt)]
    lefts = [inked[0], *(border + 0.12 * size for border in borders)]
    rights = [*(border - 0.12 * size for border in borders), inked[-1] + 1]
    baseline += int(box.top)
    for text, word, left, right in zip(line.split(" "), spelt, lefts, rights, strict=True):
        edges = (box.left + left, baseline - 0.8 * size, box.left + right, baseline + 0.22 * size)
        place = Box(*(round(float(edge) / _SCALE, 1) for edge in edges))
        yield Word(
            text, place, baseline / _SCALE, size / _SCALE, confidence=_confidence(word), recognised=True
        )


def _in_words(characters: Sequence[Character]) -> list[list[Character]]:
    """A bracket starts a word too, so that a doubtful subscript casts no doubt on the unit after it."""
    words: list[list[Character]] = [[]]
    for character in characters:
        is_glued = character.text in "([" and words[-1] and words[-1][-1].text.isalpha()
        if character.text.isspace() or is_glued:
            words.append([])
        if not character.text.isspace():
            words[-1].append(character)
    return [word for word in words if word]


def _plain(character: str) -> str:
    """The network also knows Chinese, and sometimes picks a full-width bracket or colon."""
    return unicodedata.normalize("NFKC", character) if "！" <= character <= "～" else character


def _baseline_and_size(ink: np.ndarray) -> tuple[float, float]:
    """Most letters stand on the baseline, and the tall ones reach 0.72 of the type size."""
    shapes = cv2.connectedComponentsWithStats(ink.astype(np.uint8))[2][1:]
    letters = shapes[shapes[:, cv2.CC_STAT_HEIGHT] >= 0.5 * shapes[:, cv2.CC_STAT_HEIGHT].max()]
    tops = letters[:, cv2.CC_STAT_TOP]
    baseline = float(np.percentile(tops + letters[:, cv2.CC_STAT_HEIGHT], 40))
    return baseline, max((baseline - float(np.percentile(tops, 10))) / 0.72, 0.4 * ink.shape[0])


def _confidence(word: Sequence[Character]) -> float:
    if "".join(character.text for character in word[-2:]) in ("°C", "ºC"):
        word = word[:-2]  # the network wavers between two characters and the single ℃
    telling = [character for character in word if character.text.isalnum()] or word
    return round(min((character.confidence for character in telling), default=1), 3)
