"""Drawings as the pages of a PDF."""

import io
from collections.abc import Sequence
from itertools import groupby
from typing import Any

from dmcdesk.files.kinds import PDF_CREATOR
from dmcdesk.printing.drawing import Drawing, Picture
from dmcdesk.printing.typesetting import pdf_font

_MAX_PICTURE_SCALE = 0.5  # points a pixel: a small cut-out is not blown up


def to_pdf(pages: Sequence[Drawing], title: str, *, creator: str = PDF_CREATOR) -> bytes:
    """A PDF file with one page for each drawing, marked to be printed at true size.

    The usual `creator` marks it as the program's own, so that it is never taken for a certificate.
    """
    from reportlab.pdfgen.canvas import Canvas

    file = io.BytesIO()
    canvas = Canvas(file, initialFontName=pdf_font(False).fontName)
    canvas.setTitle(title)
    canvas.setCreator(creator)
    canvas.setAuthor("")
    canvas.setSubject("")
    # Asks the viewer to print at true size rather than fit the paper.
    canvas.setViewerPreference("PrintScaling", "None")
    for page in pages:
        canvas.setPageSize((page.width, page.height))
        _draw_boxes(canvas, page)
        for picture in page.pictures:
            _draw_picture(canvas, picture, page.height)
        for line in page.lines:
            canvas.setFillColor(line.style.colour)
            canvas.setFont(pdf_font(line.style.bold).fontName, line.style.size)
            canvas.drawString(line.left, page.height - line.baseline, line.text)
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def _draw_boxes(canvas: Any, page: Drawing) -> None:
    # One path for each colour: filled one by one, neighbouring modules would show seams.
    for colour, boxes in groupby(page.boxes, lambda box: box.colour):
        path = canvas.beginPath()
        for box in boxes:
            path.rect(box.left, page.height - box.top - box.height, box.width, box.height)
        canvas.setFillColor(colour)
        canvas.drawPath(path, stroke=0, fill=1, fillMode=1)


def _draw_picture(canvas: Any, picture: Picture, page_height: float) -> None:
    """Draw a picture at the left of its frame, scaled to fit."""
    from PIL import Image
    from reportlab.lib.utils import ImageReader

    from dmcdesk.files.images import decode_image

    image = Image.fromarray(decode_image(picture.data, "a cut-out of the certificate", colour=True))
    frame = picture.frame
    scale = min(frame.width / image.width, frame.height / image.height, _MAX_PICTURE_SCALE)
    width, height = image.width * scale, image.height * scale
    bottom = page_height - frame.top - (frame.height + height) / 2
    canvas.drawImage(ImageReader(image), frame.left, bottom, width, height)
