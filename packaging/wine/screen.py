"""Uses a program as a person does: reads the screen, and clicks on what it reads."""

import os
import re
import subprocess
import time
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image, ImageGrab
from rapidocr import RapidOCR

_PATIENCE_SECONDS = 120
_COLOURS_OF_A_PAINTED_WINDOW = 100  # smoothed text has hundreds, and an empty frame a few


class Screen:
    def __init__(self, folder: Path) -> None:
        """Screenshots are saved in `folder`."""
        self._folder = folder
        self._saved = 0
        self._reader = RapidOCR(params={"Global.log_level": "error", "Global.use_cls": False})

    def wait_for_paint(self) -> None:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while self._grab().getcolors(_COLOURS_OF_A_PAINTED_WINDOW) is not None:
            if time.monotonic() > deadline:
                raise TimeoutError("No window was painted.")
            time.sleep(0.05)

    def find(self, pattern: str) -> tuple[int, int]:
        """Waits for a text that matches, and gives the middle of the lowest, as buttons stand low."""
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while time.monotonic() < deadline:
            time.sleep(1)
            read: Any = self._reader(np.asarray(self._grab()))
            lines = zip(read.txts, read.boxes, strict=True) if read.txts else ()
            if places := [box.mean(axis=0) for text, box in lines if re.search(pattern, text)]:
                x, y = max(places, key=lambda place: float(place[1]))
                return int(x), int(y)
        raise TimeoutError(f"The screen never showed “{pattern}”; see {self.save('failure')}.")

    def click(self, pattern: str) -> None:
        x, y = self.find(pattern)
        subprocess.run(["xdotool", "mousemove", str(x), str(y), "click", "1"], check=True)

    def type(self, text: str) -> None:
        """As fast as a scanner."""
        subprocess.run(["xdotool", "type", "--delay", "4", text], check=True)

    def save(self, name: str) -> Path:
        self._saved += 1
        file = self._folder / f"{self._saved:02}-{name}.png"
        self._grab().save(file)
        return file

    def _grab(self) -> Image.Image:
        return ImageGrab.grab(xdisplay=os.environ["DISPLAY"])
