"""Draws the demo's stickers and its video into `resources/demo/`. Run it after changing the samples."""

import cv2
import numpy as np

from dmcdesk.desk import demo, samples
from dmcdesk.printing import symbol_png

_WIDTH, _HEIGHT, _RATE, _SECONDS = 960, 540, 12, 5
_JPEG_QUALITY = 15  # OpenCV's own scale; the symbol stays sharp, and the file small


def draw_video() -> None:
    """The agreeing sticker slides in, is held still, and is taken away."""
    sticker = cv2.imdecode(np.frombuffer(symbol_png(samples.AGREEING, 5), np.uint8), cv2.IMREAD_COLOR)
    assert sticker is not None
    middle = sticker.shape[0] / 2
    # Motion JPEG is the one format that OpenCV plays without FFmpeg, which the Windows bundle leaves out.
    motion_jpeg = cv2.CAP_OPENCV_MJPEG, cv2.VideoWriter.fourcc(*"MJPG")
    writer = cv2.VideoWriter(str(demo.VIDEO), *motion_jpeg, _RATE, (_WIDTH, _HEIGHT))
    writer.set(cv2.VIDEOWRITER_PROP_QUALITY, _JPEG_QUALITY)
    for frame in range(_RATE * _SECONDS):
        seconds = frame / _RATE
        away = max(0.0, abs(seconds - _SECONDS / 2) - 1.3) ** 2
        pose = cv2.getRotationMatrix2D((middle, middle), 8 + 20 * away, 1)
        pose[:, 2] += (_WIDTH / 2 - middle, _HEIGHT / 2 - middle + 450 * away)
        writer.write(cv2.warpAffine(sticker, pose, (_WIDTH, _HEIGHT), borderValue=(120, 112, 104)))
    writer.release()


if __name__ == "__main__":
    demo.AGREEING_STICKER.write_bytes(symbol_png(samples.AGREEING))
    demo.WRONG_STICKER.write_bytes(symbol_png(samples.WRONG_DIGIT))
    draw_video()
