"""A drawing's boxes and text as grey pixels, with every box's edge on a pixel's edge."""

import io
from typing import TYPE_CHECKING

from dmcdesk.printing.drawing import INCH, WHITE, Drawing
from dmcdesk.printing.typesetting import font_file

if TYPE_CHECKING:
    from PIL.Image import Image


def to_image(drawing: Drawing, dpi: float) -> "Image":
    """Draw a drawing's boxes and text into a grey Pillow image."""
    from PIL import Image, ImageDraw, ImageFont

    def pixels(points: float) -> int:
        return round(points * dpi / INCH)

    image = Image.new("L", (pixels(drawing.width), pixels(drawing.height)), WHITE)
    pen = ImageDraw.Draw(image)
    for box in drawing.boxes:
        corners = (
            pixels(box.left),
            pixels(box.top),
            pixels(box.left + box.width),
            pixels(box.top + box.height),
        )
        image.paste(box.colour, corners)
    for line in drawing.lines:
        font = ImageFont.truetype(font_file(line.style.bold), line.style.size * dpi / INCH)
        pen.text((pixels(line.left), pixels(line.baseline)), line.text, line.style.colour, font, anchor="ls")
    return image


def to_png(drawing: Drawing, dpi: float) -> bytes:
    file = io.BytesIO()
    to_image(drawing, dpi).save(file, "PNG", dpi=(dpi, dpi))
    return file.getvalue()
