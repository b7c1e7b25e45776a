"""Stand-ins for what a document scanner and a webcam would deliver."""

from pathlib import Path

import cv2
import numpy as np

from dmcdesk.files.pdf import open_pdf, render_page
from dmcdesk.printing import symbol_png

_SCAN_DPI, _SCAN_TILT_DEGREES, _SCAN_JPEG_QUALITY = 200, 0.7, 70
_INK, _PAPER, _GRAIN = 35, 244, 4  # grey levels of an office scanner
_VIDEO_WIDTH, _VIDEO_HEIGHT, _FRAMES_A_SECOND, _VIDEO_SECONDS = 960, 540, 12, 5
_STILL_SECONDS = 2.6  # in the middle of the video
_VIDEO_QUALITY = 15  # OpenCV's own scale; the symbol stays sharp, and the file small
_BACKDROP = (120, 112, 104)


def scanned_jpeg(pdf: bytes) -> bytes:
    """A JPEG of a PDF's first page as an office scanner gives it: grey, grainy and a little askew."""
    with open_pdf(pdf, "the demo's certificate") as document:
        page = render_page(document, 0, _SCAN_DPI)
    height, width = page.shape
    tilt = cv2.getRotationMatrix2D((width / 2, height / 2), _SCAN_TILT_DEGREES, 1)
    askew = cv2.warpAffine(page, tilt, (width, height), borderMode=cv2.BORDER_REPLICATE)
    grain = np.random.default_rng(0).normal(0, _GRAIN, page.shape)
    grey = np.clip(_INK + askew * ((_PAPER - _INK) / 255) + grain, 0, 255).astype(np.uint8)
    return cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, _SCAN_JPEG_QUALITY])[1].tobytes()


def write_video(path: Path, sticker_text: str) -> None:
    """Write an AVI file in which a sticker slides in, is held still, and is taken away."""
    sticker = cv2.imdecode(np.frombuffer(symbol_png(sticker_text, 5), np.uint8), cv2.IMREAD_COLOR)
    assert sticker is not None
    middle, size = sticker.shape[0] / 2, (_VIDEO_WIDTH, _VIDEO_HEIGHT)
    # Motion JPEG is the one format that OpenCV plays without FFmpeg, which the Windows bundle leaves out.
    motion_jpeg = cv2.CAP_OPENCV_MJPEG, cv2.VideoWriter.fourcc(*"MJPG")
    writer = cv2.VideoWriter(str(path), *motion_jpeg, _FRAMES_A_SECOND, size)
    writer.set(cv2.VIDEOWRITER_PROP_QUALITY, _VIDEO_QUALITY)
    for frame in range(_FRAMES_A_SECOND * _VIDEO_SECONDS):
        seconds_from_middle = abs(frame / _FRAMES_A_SECOND - _VIDEO_SECONDS / 2)
        away = max(0.0, seconds_from_middle - _STILL_SECONDS / 2) ** 2
        pose = cv2.getRotationMatrix2D((middle, middle), 8 + 20 * away, 1)
        pose[:, 2] += (_VIDEO_WIDTH / 2 - middle, _VIDEO_HEIGHT / 2 - middle + 450 * away)
        writer.write(cv2.warpAffine(sticker, pose, size, borderValue=_BACKDROP))
    writer.release()
