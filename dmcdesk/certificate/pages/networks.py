"""Runs the two networks that ship in RapidOCR's wheel: one finds lines of text, the other reads them.

They are opened as plain files, so nothing can be downloaded, and each character keeps its own position
and confidence.
"""

import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from dmcdesk.certificate.errors import CertificateError
from dmcdesk.certificate.pages.memo import Memo
from dmcdesk.certificate.pages.pixels import fingerprint
from dmcdesk.files.images import Pixels

_STRIDE = 32  # the finder takes sides that are multiples of this
_LINE_HEIGHT = 48
_MAX_LINE_WIDTH = 4000
_REMEMBERED_LINES = 8000  # some 10 MB
_TEXT_PROBABILITY = 0.3
_LOOK_ALIKES = str.maketrans("×°l|", "xoii")


class Character(NamedTuple):
    text: str
    position: float  # of its middle, as a share of the line's width
    confidence: float


_readings: Memo[bytes, tuple[Character, ...]] = Memo(_REMEMBERED_LINES)


def text_mask(grey: Pixels, longest_side: int) -> Pixels:
    """1 along the core of each line of text, in a picture as large as `grey`."""
    scale = longest_side / max(grey.shape)
    height, width = (max(round(side * scale / _STRIDE), 1) * _STRIDE for side in grey.shape)
    probability = _run("det", cv2.resize(grey, (width, height), interpolation=cv2.INTER_AREA))[0]
    return np.asarray(cv2.resize(probability, grey.shape[::-1]) > _TEXT_PROBABILITY, np.uint8)


def read_line(strip: Pixels) -> tuple[Character, ...]:
    """The characters of one line of dark text on white. The same pixels are read only once."""
    return _readings.get(fingerprint(strip), lambda: tuple(_read_line(strip)))


def _read_line(strip: Pixels) -> list[Character]:
    width = int(np.clip(strip.shape[1] * _LINE_HEIGHT / strip.shape[0], 16, _MAX_LINE_WIDTH))
    steps = _run("rec", cv2.resize(strip, (width, _LINE_HEIGHT), interpolation=cv2.INTER_CUBIC))
    alphabet, best = _alphabet(), steps.argmax(axis=1)
    characters: list[Character] = []
    for step, code in enumerate(best):
        confidence = _confidence(steps[step], code) if code else 0
        if code and step and code == best[step - 1]:
            characters[-1] = characters[-1]._replace(confidence=max(confidence, characters[-1].confidence))
        elif code:
            characters.append(Character(alphabet[code], (step + 0.5) / len(best), confidence))
    return characters


def _confidence(probabilities: NDArray[np.float32], code: int) -> float:
    """Wavering between x and ×, or 7 and ⁷, is no doubt about the meaning."""
    return float(probabilities[_equivalents()[_meaning(_alphabet()[code])]].sum())


def _meaning(character: str) -> str:
    return unicodedata.normalize("NFKC", character).casefold().translate(_LOOK_ALIKES)


@cache
def _equivalents() -> dict[str, list[int]]:
    codes: dict[str, list[int]] = {}
    for code, character in enumerate(_alphabet()):
        codes.setdefault(_meaning(character), []).append(code)
    return codes


def _run(task: str, grey: Any) -> NDArray[np.float32]:
    session = _session(task)
    planes = np.repeat((grey.astype(np.float32) / 127.5 - 1)[None, None], 3, axis=1)
    result: NDArray[np.float32] = session.run(None, {session.get_inputs()[0].name: planes})[0][0]
    return result


@cache
def _alphabet() -> list[str]:
    return ["", *_session("rec").get_modelmeta().custom_metadata_map["character"].splitlines(), " "]


@cache
def _session(task: str) -> Any:
    missing = CertificateError("Scans cannot be read, because OCR is not installed. Install dmcdesk again.")
    try:
        import onnxruntime
    except ImportError as error:
        raise missing from error
    package = find_spec("rapidocr")
    folders = (package and package.submodule_search_locations) or []
    models = sorted(path for folder in folders for path in Path(folder).glob(f"models/*_{task}*.onnx"))
    if not models:
        raise missing
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.log_severity_level = 4
    # Threads that spin while they wait would starve the window.
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    return onnxruntime.InferenceSession(str(models[-1]), options, providers=["CPUExecutionProvider"])
