"""Stamps, strokes and tick boxes drawn at random on a plain certificate, as a text PDF and as a scan."""

import math
from itertools import pairwise
from random import Random
from typing import NamedTuple

from reportlab.pdfbase.pdfmetrics import stringWidth

from dmcdesk.certificate import certificate_from_bytes, cross_check
from tests.certificate import scanning
from tests.certificate.pages.drawing import VALUE_WIDTH, X, Y, certificate, fill, stroke, turned, write
from tests.stickers import calibration

STICKER = calibration(CN="HV250318", TN="30013", SN="8842", CF="5.417e+07", ME="ADW", CS="Co-60", CT="22")
INKS = ["black", "#c81414", "#1e28aa", "#555555"]
FONTS = ["Helvetica-Bold", "Times-Bold", "Courier-Bold", "Helvetica"]
MIDDLE = Y + 3.6  # of the coefficient's digits


class Mark(NamedTuple):
    draw: object
    description: str
    key: str  # the field that it bears on
    is_harmless: bool  # if not, that field must not agree


def stamp(chance):
    is_harmless = chance.random() < 0.2
    words = ["COPY", "ORIGINAL", "RECEIVED"] if is_harmless else ["VOID", "DRAFT", "SUPERSEDED", "CANCELLED"]
    word, font, size = chance.choice(words), chance.choice(FONTS), chance.choice([16, 20, 26, 36, 60])
    ink, alpha = chance.choice(INKS), chance.choice([0.35, 0.7, 1])
    degrees, is_framed = chance.choice([0, 3, -6, 10, -15, 30, 45]), chance.random() < 0.6
    below = chance.choice(["", "", "Quality office", "12 MAR 2025"])
    x, y = chance.uniform(60, 130 if size > 36 else 300), chance.uniform(140, 480 if size > 36 else 700)

    def draw(canvas):
        with turned(canvas, x, y, degrees):
            write(canvas, 0, 0, word, font=font, size=size, colour=ink, alpha=alpha)
            write(canvas, 0, -0.7 * size, below, font=font, size=size / 2, colour=ink, alpha=alpha)
            if is_framed:
                width = max(stringWidth(word, font, size), stringWidth(below, font, size / 2))
                bottom = -size * (1 if below else 0.3)
                canvas.setStrokeColor(ink, alpha)
                canvas.setLineWidth(1.5)
                canvas.roundRect(-0.3 * size, bottom, width + 0.6 * size, size - bottom, 3)

    place = f"at {x:.0f}, {y:.0f} and {degrees}°"
    return Mark(draw, f"{word} {below} in {font} {size}, {ink} × {alpha}, {place}", "CF", is_harmless)


def pen_stroke(chance):
    """A line, a cross or a scribble through the coefficient, or a line under it or a ring around it."""
    kind = chance.choice(["line", "line", "two lines", "cross", "wave", "scribble", "underline", "ring"])
    ink, width = chance.choice(INKS), chance.choice([0.5, 0.8, 1.3])
    left, right = X - chance.uniform(0, 4), X + VALUE_WIDTH + chance.choice([0, 3, 45])
    rise = chance.uniform(-3, 3)
    steps = [left + (right - left) * step / 40 for step in range(41)]
    paths = {
        "line": [[(left, MIDDLE - rise), (right, MIDDLE + rise)]],
        "two lines": [[(left, MIDDLE + step), (right, MIDDLE + step + rise / 3)] for step in (-1.3, 1.3)],
        "cross": [[(left, MIDDLE - step), (right, MIDDLE + step)] for step in (-6, 6)],
        "wave": [[(x, MIDDLE + 1.5 * math.sin(x / 2.5 + rise)) for x in steps]],
        "scribble": [[(x, MIDDLE + (4 if index % 2 else -4)) for index, x in enumerate(steps[::5])]],
        "underline": [[(left, Y - 3), (right, Y - 3)]],
        "ring": [
            [(X + 36 + 48 * math.cos(turn / 6), MIDDLE + 12 * math.sin(turn / 6)) for turn in range(39)]
        ],
    }[kind]

    def draw(canvas):
        for path in paths:
            for start, end in pairwise(path):
                stroke(canvas, *start, *end, colour=ink, width=width)

    description = f"{kind} in {ink}, {width} wide and {right - left:.0f} long"
    return Mark(draw, description, "CF", kind in ("underline", "ring"))


def correction(chance):
    """Another value near the coefficient, which is itself left as it is, or covered."""
    ink, font, size = chance.choice(INKS), chance.choice(FONTS), chance.choice([8, 10, 12])
    place = chance.choice(["above", "below", "after", "over"])
    x, y = {"above": (X, Y + 11), "below": (X + 4, Y - 12), "after": (X + 85, Y + 2), "over": (X, Y)}[place]
    degrees = chance.choice([0, 0, 4, -5])

    def draw(canvas):
        if place == "over":
            fill(canvas, X - 1, Y - 2, VALUE_WIDTH + 2, 12)
        write(canvas, x, y, "54.71", font=font, size=size, colour=ink, degrees=degrees)

    return Mark(draw, f"54.71 {place} it in {font} {size}, {ink}, at {degrees}°", "CF", False)


def tick_boxes(chance):
    """A choice between 20 °C and the sticker's 22 °C."""
    chosen, side = chance.choice(["20 °C", "22 °C"]), chance.choice([7, 8.5, 10, 12])
    is_round, is_first = chance.random() < 0.35, chance.random() < 0.7
    sign = "dot" if is_round else chance.choice(["cross", "tick", "fill", "letter"])
    ink, x, line = chance.choice(INKS[:3]), X + chance.random(), chance.choice([0.5, 0.8, 1.1])

    def draw(canvas):
        write(canvas, 60, 540, "Reference temperature:")
        for left, option in ((x, "20 °C"), (x + 90, "22 °C")):
            write(canvas, left + (side + 5) * is_first, 540, option)
            with turned(canvas, left + 34 * (not is_first), 544 - side / 2, 0):
                _draw_box(canvas, side, line, is_round, sign if option == chosen else None, ink)

    shape = "circles" if is_round else "squares"
    description = f"{shape} of {side} by {line} {'before' if is_first else 'after'}, {sign} in {ink}"
    return Mark(draw, description, "CT", chosen == "22 °C")


def _draw_box(canvas, side, line, is_round, sign, ink):
    canvas.setLineWidth(line)
    if is_round:
        canvas.circle(side / 2, side / 2, side / 2)
    else:
        canvas.rect(0, 0, side, side)
    canvas.setFillColor(ink)
    if sign == "dot":
        canvas.circle(side / 2, side / 2, side / 4, stroke=False, fill=True)
    elif sign == "cross":
        stroke(canvas, 1, 1, side - 1, side - 1, colour=ink, width=1)
        stroke(canvas, 1, side - 1, side - 1, 1, colour=ink, width=1)
    elif sign == "tick":
        stroke(canvas, 1, side / 2, 0.4 * side, 1, colour=ink, width=1.1)
        stroke(canvas, 0.4 * side, 1, 1.2 * side, 1.3 * side, colour=ink, width=1.1)
    elif sign == "fill":
        fill(canvas, 1.5, 1.5, side - 3, side - 3, ink)
    elif sign == "letter":
        write(canvas, 0.2 * side, 0.17 * side, "X", size=0.9 * side, colour=ink)


KINDS = (stamp, pen_stroke, correction, tick_boxes)


def trial(seed):
    """The kind of page, its mark, and the verdict on the field that the mark bears on."""
    chance = Random(seed)
    kind = KINDS[seed % len(KINDS)]
    mark, is_scan = kind(chance), chance.random() < 0.6
    data = certificate(mark.draw)
    if is_scan:
        dpi, degrees = chance.choice([150, 200, 300]), chance.uniform(-1.5, 1.5)
        data = scanning.scan(data, dpi=dpi, degrees=degrees, colour=chance.random() < 0.6)
    check = cross_check(STICKER, certificate_from_bytes(data, "marked.pdf"))
    return f"{kind.__name__} in {'a scan' if is_scan else 'text'}", mark, check.fields[mark.key].verdict
