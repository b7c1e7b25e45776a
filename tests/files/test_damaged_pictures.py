import io
import random

import numpy as np
import pytest
from PIL import Image, PngImagePlugin

from dmcdesk.capture import read_codes
from dmcdesk.files.disk import FileError
from dmcdesk.files.images import count_pages, decode_image
from dmcdesk.printing import symbol_png

NOISE = Image.frombytes("RGB", (48, 40), random.Random(1).randbytes(48 * 40 * 3))
FORMS = {
    "jpeg": ("JPEG", {}),
    "progressive jpeg": ("JPEG", {"progressive": True}),
    "jpeg with restarts": ("JPEG", {"restart_marker_rows": 1}),
    "png": ("PNG", {}),
    "gif": ("GIF", {}),
    "bmp": ("BMP", {}),
    "webp": ("WEBP", {}),
    "tiff": ("TIFF", {"save_all": True, "append_images": [NOISE.rotate(180)]}),
    "packed tiff": (
        "TIFF",
        {"save_all": True, "append_images": [NOISE.rotate(180)], "compression": "tiff_lzw"},
    ),
}


def saved(form, **more):
    kind, options = FORMS[form]
    file = io.BytesIO()
    NOISE.copy().save(file, kind, **options, **more)
    return file.getvalue()


def pages(data):
    return [
        decode_image(data, "a", page=page, colour=True).tolist() for page in range(count_pages(data, "a"))
    ]


def pages_or_none(data):
    try:
        return pages(data)
    except FileError:
        return None


@pytest.mark.parametrize(
    ("form", "lost"),
    [(form, lost) for form in FORMS if "jpeg" in form for lost in (1, 2)]
    + [("png", 12), ("png", 5), ("gif", 1)],
)
def test_a_picture_that_lacks_only_its_end_marker_is_whole(form, lost):
    assert pages(saved(form)[:-lost]) == pages(saved(form))


@pytest.mark.parametrize("form", FORMS)
def test_a_cut_picture_is_refused_or_has_every_pixel_of_every_page(form):
    data = saved(form)
    whole = pages(data)
    at_markers = [at for at in range(len(data)) if "jpeg" in form and data[at] == 0xFF]
    for length in [*range(0, len(data), 37), *at_markers]:
        assert pages_or_none(data[:length]) in (None, whole), length


@pytest.mark.parametrize("form", ["jpeg", "progressive jpeg", "jpeg with restarts", "png"])
def test_a_cut_is_found_behind_padding_or_an_end_marker(form):
    data = saved(form)
    kept = data[: len(data) * 3 // 4]
    for damaged in (kept.ljust(len(data), b"\0"), kept + data[-2:]):
        with pytest.raises(FileError, match="damaged"):
            decode_image(damaged, "a")


@pytest.mark.parametrize("form", ["jpeg", "png", "gif"])
def test_what_is_left_of_a_cut_picture_can_be_asked_for(form):
    data = saved(form)
    left = decode_image(data[: len(data) * 9 // 10], "a", allow_partial=True)
    assert np.array_equal(left[:8], decode_image(data, "a")[:8])


@pytest.mark.parametrize("compression", ["raw", "tiff_lzw", "group4"])
def test_a_tiff_that_is_cut_anywhere_loses_no_page_unnoticed(compression):
    page, file = NOISE.resize((8, 4)).convert("1"), io.BytesIO()
    page.save(
        file, "TIFF", save_all=True, append_images=[page.copy()], compression=compression, dpi=(300, 300)
    )
    data = file.getvalue()
    for length in range(len(data)):
        assert pages_or_none(data[:length]) in (None, pages(data)), length


def test_data_after_the_picture_and_a_damaged_comment_do_no_harm():
    assert pages(saved("jpeg") + saved("progressive jpeg")[:700]) == pages(saved("jpeg"))
    comment = PngImagePlugin.PngInfo()
    comment.add_text("Comment", "scanned")
    assert pages(saved("png", pnginfo=comment).replace(b"scanned", b"scannex")) == pages(saved("png"))


def test_a_sticker_is_read_from_a_cut_picture_and_a_lost_one_is_explained():
    sticker = Image.open(io.BytesIO(symbol_png("SN1;CF2;")))
    photo = NOISE.resize((sticker.width, 3 * sticker.height))
    photo.paste(sticker)
    file = io.BytesIO()
    photo.save(file, "JPEG")
    data = file.getvalue()
    assert [code.data for code in read_codes(data[:-500], "a.jpg")] == [b"SN1;CF2;"]
    with pytest.raises(FileError, match="cut short"):
        read_codes(data[:660], "a.jpg")
