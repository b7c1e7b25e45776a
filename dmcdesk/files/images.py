"""Opens pictures as phones and scanners save them: upright, opaque, 8 bits a channel."""

import io
import struct
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
import pi_heif
from numpy.typing import NDArray
from PIL import Image, ImageFile, ImageOps

from dmcdesk.files.disk import FileError
from dmcdesk.files.image_damage import is_tiff_cut_short, mend

Pixels = NDArray[np.uint8]

MAX_MEGAPIXELS = 120
_FORMATS = ("PNG", "JPEG", "WEBP", "TIFF", "BMP", "GIF", "HEIF")
_MID_LEVEL = 127  # above it, a grey is light and an alpha is opaque
# Pillow's readers have no error class in common.
_PILLOW_ERRORS = (OSError, ValueError, SyntaxError, EOFError, RuntimeError, TypeError, KeyError, struct.error)

pi_heif.register_heif_opener()


def count_pages(data: bytes, name: str) -> int:
    """How many pages a picture file has: a document scanner's TIFF may have several, any other has one."""
    if not data.startswith((b"II", b"MM")):
        return 1
    if is_tiff_cut_short(data):
        raise _cut_short_error(name)
    with _open_image(data, name) as image:
        return getattr(image, "n_frames", 1)


def decode_image(
    data: bytes, name: str, *, page: int = 0, colour: bool = False, allow_partial: bool = False
) -> Pixels:
    """A picture file's pixels as a grey array, or an RGB one. `name` is the file's, for messages.

    A file that has lost pixels is refused, unless `allow_partial` asks for those that are left.
    """
    with _explain_errors(name):
        mended = mend(data, MAX_MEGAPIXELS)
    with _open_image(mended.data, name) as image:
        if page:
            image.seek(page)
        if image.width * image.height > MAX_MEGAPIXELS * 1e6:
            raise _too_large_error(name)
        is_whole = _load_pixels(image) and mended.is_whole
        if not is_whole and not allow_partial:
            raise _cut_short_error(name)
        upright = ImageOps.exif_transpose(image)
        return np.array(_opaque_8_bit(upright).convert("RGB" if colour else "L"))


@contextmanager
def _open_image(data: bytes, name: str) -> Iterator[ImageFile.ImageFile]:
    with _explain_errors(name), Image.open(io.BytesIO(data), formats=_FORMATS) as image:
        yield image


@contextmanager
def _explain_errors(name: str) -> Iterator[None]:
    """Turn Pillow's errors into a `FileError` that names the file, and silence its warnings."""
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="PIL")
            yield
    except Image.DecompressionBombError:
        raise _too_large_error(name) from None
    except _PILLOW_ERRORS as error:
        raise FileError(f"“{name}” is damaged or is not a picture. Save it again as PNG or JPEG.") from error


def _load_pixels(image: ImageFile.ImageFile) -> bool:
    """Decode as much of the image as its file holds. True if that is all of it."""
    try:
        image.load()
    except OSError:
        image.tile = []  # or Pillow would try again, and fail again, at each later step
        return False
    return True


def _cut_short_error(name: str) -> FileError:
    return FileError(
        f"“{name}” is cut short or damaged, so part of it is missing. Copy, download or scan it again."
    )


def _too_large_error(name: str) -> FileError:
    return FileError(f"“{name}” has more than {MAX_MEGAPIXELS} megapixels. Crop it or save a smaller copy.")


def _opaque_8_bit(image: Image.Image) -> Image.Image:
    """The image with deeper levels scaled to 8 bits, and transparent parts filled with paper."""
    if image.mode.startswith("I") or image.mode == "F":
        levels = np.asarray(image, np.float32)
        brightest = float(levels.max()) or 1
        return Image.fromarray((levels * (255 / brightest)).clip(0, 255).astype(np.uint8))
    if not image.has_transparency_data:
        return image
    layer = image.convert("RGBA")
    grey, alpha = np.asarray(layer.convert("L")), np.asarray(layer.getchannel("A"))
    ink = grey[alpha > _MID_LEVEL]
    # White ink on nothing would vanish on white paper.
    paper = "black" if ink.size and ink.min() > _MID_LEVEL else "white"
    return Image.alpha_composite(Image.new("RGBA", image.size, paper), layer)
