"""Draws the demo's stickers and its video into `resources/demo/`. Run it after changing the samples."""

import cv2
import numpy as np

from dmcdesk.desk import demo, samples
from dmcdesk.printing import symbol_png

_WIDTH, _HEIGHT, _RATE, _SECONDS = 960, 540, 12, 5


def draw_video() -> None:
    """The agreeing sticker slides in, is held still, and is taken away."""
    sticker = cv2.imdecode(np.frombuffer(symbol_png(samples.AGREEING, 5), np.uint8), cv2.IMREAD_COLOR)
    assert sticker is not None
    middle = sticker.shape[0] / 2
    writer = cv2.VideoWriter(str(demo.VIDEO), cv2.VideoWriter.fourcc(*"mp4v"), _RATE, (_WIDTH, _HEIGHT))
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
