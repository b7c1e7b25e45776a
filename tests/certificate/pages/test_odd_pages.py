"""Whatever a page holds, it is read or refused in plain words."""

import io
from contextlib import suppress
from random import Random

import numpy as np
import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from dmcdesk.certificate import CertificateError
from tests.certificate.pages.drawing import (
    HEIGHT,
    WIDTH,
    Seen,
    certificate,
    fill,
    lettering,
    paste,
    stroke,
    write,
)


def png(pixels):
    Image.fromarray(pixels.astype(np.uint8)).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


@pytest.mark.parametrize("shape", [(1, 1), (1, 3000), (3000, 2), (400, 300)])
@pytest.mark.parametrize("shade", [0, 255])
def test_an_empty_picture_of_any_shape_has_no_words(shape, shade):
    assert Seen(png(np.full(shape, shade))).page.words == ()


def test_noise_gives_no_word_that_is_confirmed():
    seen = Seen(png(np.random.default_rng(0).integers(0, 255, (800, 600))))
    assert [word for word in seen.page.words if not seen.inspector.doubt_about(1, [word])] == []


@pytest.mark.parametrize("size", [(3, 3), (14000, 20), (20, 14000)])
def test_a_page_of_any_shape_is_read(size):
    canvas = Canvas(io.BytesIO(), size)
    canvas.drawString(1, 2, "8842")
    canvas.line(0, 1, 9, 1)
    assert len(Seen(canvas.getpdfdata()).sheets) == 1


def scribble(canvas, chance):
    """Anything anywhere, over the page's edges too, but clear of the last two lines."""
    for _ in range(14):
        x = chance.choice([-9, 0, WIDTH - 9, chance.uniform(0, WIDTH)])
        y = chance.choice([HEIGHT - 4, HEIGHT, chance.uniform(480, HEIGHT)])
        text = chance.choice(["☐", "☒ 1", "[", "( ) 22", "● ○", " ", "....", "4.5", "\u0301", "VOID 7", "■"])
        colour = chance.choice(["black", "white", "red", "lightgrey"])
        match chance.randrange(6):
            case 0:
                stroke(canvas, x, y, x + chance.uniform(-99, 99), y + chance.choice([0, 40]), colour=colour)
            case 1:
                fill(canvas, x, y, chance.choice([0, 1, 8, 200]), chance.choice([0, 1, 8, 30]), colour)
            case 2:
                paste(canvas, x, y, lettering("4.5 Gy", size=chance.choice([1, 9]), colour=colour))
            case _:
                size, degrees = chance.choice([1.5, 9, 9, 50]), chance.choice([0, 0, 0, 30, 90])
                write(canvas, x, y, text, font="DejaVuSans", size=size, colour=colour, degrees=degrees)


@pytest.mark.parametrize("seed", range(12))
def test_scribbles_leave_the_rest_of_the_page_readable(seed):
    seen = Seen(certificate(lambda canvas: scribble(canvas, Random(seed))))
    assert seen.doubt("atmosphere,") == ""
    for word in seen.page.words[:12]:
        assert isinstance(seen.inspector.doubt_about(1, [word]), str)


def test_a_damaged_file_is_read_or_refused():
    whole, chance, read = (
        certificate(lambda canvas: canvas.grid([99, 199], [400, 420]), pageCompression=0),
        Random(0),
        0,
    )
    for _ in range(25):
        damaged = bytearray(whole)
        for place in chance.sample(range(9, len(whole)), 6):
            damaged[place] = chance.choice(b"0123456789 -./(")
        with suppress(CertificateError):
            read += bool(Seen(bytes(damaged)).page.words)
    assert read > 5
