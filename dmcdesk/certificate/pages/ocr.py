"""Recognises the words of a whitened, upright picture, offline."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise
from statistics import mean, median

import numpy as np

from dmcdesk.certificate.pages.line_finding import Line, lines_in
from dmcdesk.certificate.pages.networks import (
    SURE,
    Character,
    Reading,
    confidence_of,
    read_in_parallel,
    read_line,
)
from dmcdesk.certificate.pages.pixels import FAINT_INK, PAPER, dilated, mask_of, resized
from dmcdesk.certificate.pages.second_reading import levelled, text_of
from dmcdesk.certificate.pages.typesetting import RAISED, line_box
from dmcdesk.certificate.pages.words import Word
from dmcdesk.files.images import Pixels

MAX_LINES = 1500  # pieces of text on one page


_STROKE_PITCH = 0.2  # of a strip's height; the network reads strokes this close as well as any
_NARROWEST = 0.72  # of a strip's own width
_MIDDLE_OF_SMALL_LETTERS = 0.27  # type sizes above the baseline
_LEGIBLE = 0.7  # the mean confidence of a line that is worth a second try
_NOISE = 0.5  # a line with less is an ornament or part of a signature
_FEW_CHARACTERS = 2  # any blot reads as so many, so they must be legible
_TIMES_TEN = re.compile(r"[x×·•*] ?10")
_ION_WITH_AN_L = re.compile(r"\bl(?=on(?:\b|i[sz]))")  # without serifs, I and l are one shape
_BOLD = 1.22  # times the usual width of a stroke
_FLATTENED_POWER = re.compile(r"([x×·•*] ?10)([-−⁻]?[1-9¹²³⁴-⁹][\d⁰¹²³⁴-⁹]?)(?![\d.,])")


def phrases_in(page: Pixels, scale: float, report: Callable[[float], None]) -> list[tuple[Line, list[Word]]]:
    """Each line of `page` with its words, in page units. `report` is told the share that is done."""
    lines = islice(lines_in(page, scale), MAX_LINES)
    return list(
        read_in_parallel(lambda line: (line, list(_words(line, _best_reading(line), scale))), lines, report)
    )


def _best_reading(line: Line) -> Reading:
    """A quick reading; and where that leaves a figure in doubt, the surest of some slower ones."""
    quick = read_line(_condensed(line))
    if _mean_confidence(quick) < _LEGIBLE or _confidence_in_figures(quick) >= SURE:
        return quick
    readings = [quick, read_line(line.strip)]
    if _TIMES_TEN.search(text_of(quick)):
        readings.append(
            _placed_as(readings[-1], read_line(levelled(line.strip)))
        )  # its exponent in full size
    # A reading that leaves out the doubtful character is not the better for it.
    whole = [
        each
        for each in readings
        if len(text_of(each).replace(" ", "")) >= len(text_of(quick).replace(" ", ""))
    ]
    return max(whole, key=_confidence_in_figures)


def _placed_as(original: Reading, reading: Reading) -> Reading:
    """`reading`, of a strip whose letters were moved, with the places that they have in `original`."""
    letters = [[each.position for each in one if not each.text.isspace()] for one in (original, reading)]
    if len(letters[0]) != len(letters[1]) or not letters[0]:
        return reading
    return tuple(
        each._replace(position=float(np.interp(each.position, letters[1], letters[0]))) for each in reading
    )


def _mean_confidence(reading: Sequence[Character]) -> float:
    return mean([character.confidence for character in reading if not character.text.isspace()] or [0])


def _confidence_in_figures(reading: Reading) -> float:
    """The confidence of the least certain word that has a digit; 1 if no word has one."""
    figures = (word for word in _in_words(reading) if any(character.text.isdigit() for character in word))
    return min(map(confidence_of, figures), default=1)


def _condensed(line: Line) -> Pixels:
    """The line's strip, as narrow as its strokes allow: the network's time goes with the width."""
    middle = round(line.baseline - line.box.top - _MIDDLE_OF_SMALL_LETTERS * line.size)
    ink = line.strip[max(middle - 1, 0) : middle + 2] < FAINT_INK
    strokes = (ink[:, 1:] > ink[:, :-1]).sum(axis=1).max(initial=0)
    # Leaders and wide gaps have no strokes, but do not leave the letters any more room.
    lettered = np.count_nonzero(dilated(mask_of(ink).max(axis=0, keepdims=True), line.size / 2, 1))
    needed = _STROKE_PITCH * len(line.strip) * (strokes + 1)
    return resized(line.strip, float(np.clip(needed / max(lettered, 1), _NARROWEST, 1)), 1)


def with_bold(phrases: Sequence[tuple[Line, list[Word]]]) -> Iterator[Word]:
    """The words of all phrases, marked bold where a phrase's strokes are clearly wider than usual."""
    strokes = [(_stroke_width(line.strip), words) for line, words in phrases if words]
    usual = median([stroke for stroke, words in strokes for _ in words] or [0])
    for stroke, words in strokes:
        yield from (replace(word, bold=stroke > _BOLD * usual) for word in words)


def _stroke_width(strip: Pixels) -> float:
    """The mean width of the strokes in pixels: twice the area of the ink over the length of its edges."""
    ink = np.clip(1 - strip.astype(np.float32) / PAPER, 0, 1)
    return float(2 * ink.sum() / (np.hypot(*np.gradient(ink)).sum() + 1))


def _words(line: Line, characters: Sequence[Character], scale: float) -> Iterator[Word]:
    """A line's characters as words with boxes in page units; none if the reading is only noise."""
    spelt = _in_words(characters)
    if _mean_confidence(characters) < (_NOISE if len(characters) > _FEW_CHARACTERS else _LEGIBLE):
        return
    texts = (
        " ".join("".join(character.text for character in word) for word in spelt)
        .replace("°℃", "℃")
        .replace("℃", "°C")
    )
    texts = _FLATTENED_POWER.sub(lambda power: power[1] + power[2].translate(RAISED), texts)
    texts = _ION_WITH_AN_L.sub("I", texts)
    baseline, size = line.baseline / scale, line.size / scale
    for text, word, (left, right) in zip(texts.split(" "), spelt, _spans(spelt, line.strip), strict=True):
        box = line_box((line.box.left + left) / scale, (line.box.left + right) / scale, baseline, size)
        yield Word(text, box.rounded(), baseline, size, confidence=confidence_of(word), recognised=True)


def _spans(words: Sequence[Sequence[Character]], strip: Pixels) -> Iterator[tuple[float, float]]:
    """The first and last column of each word: a wide gap in the ink near the space parts two words."""
    width = strip.shape[1]
    inked = np.flatnonzero((strip < FAINT_INK).any(axis=0))
    gap_starts, gap_ends = inked[:-1] + 1, inked[1:]
    left = float(inked[0])
    for word, following in pairwise(words):
        start, end = word[-1].position * width, following[0].position * width
        gaps = np.flatnonzero((gap_ends > start) & (gap_starts > left) & (gap_starts < end))
        if len(gaps):
            off_middle = np.abs(gap_starts[gaps] + gap_ends[gaps] - start - end) / 2
            best = gaps[(gap_ends[gaps] - gap_starts[gaps] - off_middle).argmax()]
            right, next_left = float(gap_starts[best]), float(gap_ends[best])
        else:
            right = next_left = (start + end) / 2
        yield left, max(right, left + 1)
        left = next_left
    yield left, max(float(inked[-1]), left) + 1


def _in_words(characters: Sequence[Character]) -> list[list[Character]]:
    """Splits characters into words at spaces, and before a bracket that follows a letter, as in NK(Gy/C).

    That way a doubtful subscript casts no doubt on the unit after it.
    """
    words: list[list[Character]] = [[]]
    for character in characters:
        is_glued = character.text in "([" and words[-1] and words[-1][-1].text.isalpha()
        if character.text.isspace() or is_glued:
            words.append([])
        if not character.text.isspace():
            words[-1].append(character)
    return [word for word in words if word]
