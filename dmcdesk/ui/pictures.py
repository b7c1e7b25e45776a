"""Turns arrays into Qt's images. Safe on any thread."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QImage

if TYPE_CHECKING:
    from dmcdesk.files.images import Pixels


def image_of(rgb: "Pixels") -> QImage:
    """An RGB array as a `QImage` with its own copy of the pixels."""
    height, width = rgb.shape[:2]
    pixels = rgb.tobytes()
    return QImage(pixels, width, height, 3 * width, QImage.Format.Format_RGB888).copy()
