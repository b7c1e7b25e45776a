"""Turns a text PDF into what a scanner or a phone would make of it."""

import io

import cv2
import numpy as np
from PIL import Image

from dmcdesk.files.pdf import open_pdf, render_page


def pages_of(pdf, dpi, colour=False):
    with open_pdf(pdf, "original") as document:
        return [render_page(document, index, dpi, colour=colour) for index in range(len(document))]


def grainy(page):
    grain = np.random.default_rng(0).normal(0, 4, page.shape)
    return Image.fromarray(
        np.clip(cv2.GaussianBlur(page, (0, 0), 0.7) * 0.9 + grain, 0, 255).astype(np.uint8)
    )


def scan(pdf, *, dpi=200, degrees=0.0, kind="PDF", colour=False):
    pages = [
        grainy(page).rotate(degrees, Image.BICUBIC, expand=True, fillcolor="#e6e6e6")
        for page in pages_of(pdf, dpi, colour)
    ]
    file = io.BytesIO()
    pages[0].save(file, kind, save_all=True, append_images=pages[1:], resolution=dpi)
    return file.getvalue()


def photograph(pdf):
    """The first page on a dark desk, seen from a little below, in uneven light."""
    page = pages_of(pdf, 220)[0]
    height, width = page.shape
    corners = np.float32([[0, 0], [width, 0], [width, height], [0, height]])
    seen = np.float32([[290, 180], [1930, 230], [2080, 2750], [130, 2700]])
    picture = cv2.warpPerspective(
        page, cv2.getPerspectiveTransform(corners, seen), (2250, 3000), borderValue=60
    )
    file = io.BytesIO()
    grainy((picture * np.linspace(0.65, 1, 2250)).astype(np.uint8)).save(file, "JPEG", quality=85)
    return file.getvalue()
