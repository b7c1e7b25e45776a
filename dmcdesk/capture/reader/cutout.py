"""A small upright picture of a symbol, as it was seen."""

import cv2
import numpy as np

from dmcdesk.capture.reader.decoders import Array, Symbol

_SIDE, _RIM = 250, 15


def cutout(grey: Array, symbol: Symbol) -> bytes:
    """A small PNG of a symbol as it appears in the image, turned upright and made square."""
    square = np.array([[0, 0], [_SIDE, 0], [_SIDE, _SIDE], [0, _SIDE]], np.float32) + _RIM
    warp = cv2.getPerspectiveTransform(np.array(symbol.corners, np.float32), square)
    upright = cv2.warpPerspective(grey, warp, (_SIDE + 2 * _RIM,) * 2, borderMode=cv2.BORDER_REPLICATE)
    return cv2.imencode(".png", upright)[1].tobytes()
