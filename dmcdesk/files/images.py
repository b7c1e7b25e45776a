"""Opens pictures as phones and scanners save them: upright, opaque, 8 bits a channel."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np
import pi_heif
from numpy.typing import NDArray
from PIL import Image, ImageOps

from dmcdesk.files.disk import FileError

Pixels = NDArray[np.uint8]

MAX_MEGAPIXELS = 120
_FORMATS = ("PNG", "JPEG", "WEBP", "TIFF", "BMP", "GIF", "HEIF")

pi_heif.register_heif_opener()


def count_pages(data: bytes, name: str) -> int:
    """A TIFF from a document scanner may hold several pages; any other picture is one."""
    with _opened(data, name) as image:
        return getattr(image, "n_frames", 1) if image.format == "TIFF" else 1


def decode_image(data: bytes, name: str, *, page: int = 0, colour: bool = False) -> Pixels:
    """A grey array, or an RGB one. `name` is the file's, for messages."""
    with _opened(data, name) as image:
        if page:
            image.seek(page)
        if image.width * image.height > MAX_MEGAPIXELS * 1e6:
            raise _too_large(name)
        return np.array(_flattened(ImageOps.exif_transpose(image)).convert("RGB" if colour else "L"))


@contextmanager
def _opened(data: bytes, name: str) -> Iterator[Image.Image]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", Image.DecompressionBombWarning)
            image = Image.open(io.BytesIO(data), formats=_FORMATS)
        with image:
            yield image
    except Image.DecompressionBombError:
        raise _too_large(name) from None
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError) as error:
        raise FileError(f"“{name}” is damaged or is not a picture. Save it again as PNG or JPEG.") from error


def _too_large(name: str) -> FileError:
    return FileError(f"“{name}” has more than {MAX_MEGAPIXELS} megapixels. Crop it or save a smaller copy.")


def _flattened(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I") or image.mode == "F":
        deep = np.asarray(image, np.float32)
        return Image.fromarray((deep * (255 / (float(deep.max()) or 1))).clip(0, 255).astype(np.uint8))
    if not image.has_transparency_data:
        return image
    layer = image.convert("RGBA")
    grey, alpha = np.asarray(layer.convert("L")), np.asarray(layer.getchannel("A"))
    ink = grey[alpha > 127]
    # White ink on nothing would vanish on white paper.
    paper = "black" if ink.size and ink.min() > 127 else "white"
    return Image.alpha_composite(Image.new("RGBA", image.size, paper), layer)
