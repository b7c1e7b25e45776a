"""Uses a program as a person does: reads the screen, and clicks on what it reads."""

import os
import re
import subprocess
import time
from pathlib import Path
from typing import Any

from PIL import Image, ImageGrab
from rapidocr import RapidOCR

Point = tuple[int, int]

_PATIENCE_SECONDS = 180
_COLOURS_OF_A_PAINTED_WINDOW = 100  # smoothed text has hundreds, and an empty frame a few


class Screen:
    def __init__(self, folder: Path) -> None:
        """Screenshots are saved in `folder`."""
        self._folder = folder
        self._saved = 0
        self._last_read: Image.Image | None = None
        self._lines: list[tuple[str, Point]] = []
        self._reader = RapidOCR(
            params={
                "Global.log_level": "error",
                "Global.use_cls": False,
                "EngineConfig.onnxruntime.intra_op_num_threads": 1,
            }
        )

    def wait_for_paint(self) -> None:
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while self._grab().getcolors(_COLOURS_OF_A_PAINTED_WINDOW) is not None:
            if time.monotonic() > deadline:
                raise TimeoutError("No window was painted.")
            time.sleep(0.05)

    def find(self, pattern: str) -> Point:
        """Waits for a text that matches, and gives the middle of the lowest, as buttons stand low."""
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while time.monotonic() < deadline:
            time.sleep(1)
            if places := [place for text, place in self._read() if re.search(pattern, text)]:
                return max(places, key=lambda place: place[1])
        raise TimeoutError(f"The screen never showed “{pattern}”; see {self.save('failure')}.")

    def click(self, pattern: str) -> None:
        x, y = self.find(pattern)
        subprocess.run(["xdotool", "mousemove", str(x), str(y), "click", "1"], check=True)

    def press(self, key: str) -> None:
        subprocess.run(["xdotool", "key", key], check=True)

    def type(self, text: str) -> None:
        """As fast as a scanner."""
        subprocess.run(["xdotool", "type", "--delay", "4", text], check=True)

    def save(self, name: str) -> Path:
        self._saved += 1
        file = self._folder / f"{self._saved:02}-{name}.png"
        self._grab().save(file)
        return file

    def _read(self) -> list[tuple[str, Point]]:
        """Each line of text with its middle. OCR is slow, so an unchanged screen is not read again."""
        picture = self._grab()
        if picture != self._last_read and (windows := picture.getbbox()):
            read: Any = self._reader(picture.crop(windows))
            middles = [box.mean(axis=0) + windows[:2] for box in read.boxes] if read.txts else []
            places = [(int(x), int(y)) for x, y in middles]
            self._last_read, self._lines = picture, list(zip(read.txts or (), places, strict=True))
        return self._lines if picture == self._last_read else []

    def _grab(self) -> Image.Image:
        return ImageGrab.grab(xdisplay=os.environ["DISPLAY"])
