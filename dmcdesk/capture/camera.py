"""Reads stickers from a webcam or a video file. One thread takes frames; another decodes the newest."""

import os
import sys
import threading
import time
from collections.abc import Callable
from functools import cache
from pathlib import Path

import cv2

from dmcdesk.capture.codes import Code
from dmcdesk.capture.devices import DeviceState
from dmcdesk.capture.reader.cutout import cutout
from dmcdesk.capture.reader.decoders import Array, Point
from dmcdesk.capture.reader.live import LiveReader, Sighting

GONE_SECONDS = 2.0  # unseen for so long, a sticker counts as new when it returns
_OUTLINE_SECONDS = 0.4  # an outline outlasts a few unread frames, so that it does not flicker
_HINT_SECONDS = 1.5  # long enough to read a hint
_RETRY_SECONDS = 2.0
_WANTED_SIZE = (1280, 720)  # the default 640 × 480 is too coarse for a 2 cm symbol


class Camera:
    """`start` and `stop` return at once. Callbacks come on other threads, and none starts after `stop`."""

    def __init__(
        self,
        source: int | str,
        *,
        on_frame: Callable[[Array, list[tuple[Point, ...]]], object],
        on_codes: Callable[[list[Code]], object],
        on_hint: Callable[[str], object],
        on_state: Callable[[DeviceState], object],
    ) -> None:
        self._source = source
        self._on_frame, self._on_codes, self._on_hint, self._on_state = on_frame, on_codes, on_hint, on_state
        self._stopped = threading.Event()
        self._changed = threading.Condition()
        self._newest: Array | None = None
        self._outlines: tuple[float, list[tuple[Point, ...]]] = (0, [])
        self._last_seen: dict[bytes, float] = {}
        self._hint, self._hinted_at = "", 0.0

    def start(self) -> None:
        """Start the threads that capture and decode frames, and return at once."""
        if sys.platform == "darwin" and isinstance(self._source, int):
            _ask_permission(self._source)
        for work in (self._keep_capturing, self._keep_decoding):
            threading.Thread(target=work, name="dmcdesk-camera").start()

    def stop(self) -> None:
        """Tell both threads to end. No callback starts after this returns."""
        with self._changed:
            self._stopped.set()
            self._changed.notify_all()

    @property
    def _is_running(self) -> bool:
        # Not daemons, because Python's exit would tear OpenCV down under them.
        return not self._stopped.is_set() and threading.main_thread().is_alive()

    def _call_unless_stopped(self, callback: Callable[..., object], *news: object) -> None:
        with self._changed:
            if self._is_running:
                callback(*news)

    def _keep_capturing(self) -> None:
        """Open the camera and deliver its frames until stopped, opening it again after a failure."""
        self._call_unless_stopped(self._on_state, DeviceState(False, False, "Opening the camera…"))
        while self._is_running:
            device = _opened(self._source)
            try:
                had_frames = self._deliver_frames(device)
            finally:
                device.release()
            if had_frames and isinstance(self._source, str):
                continue  # a video starts again
            with self._changed:
                self._newest = None
            self._call_unless_stopped(
                self._on_state, DeviceState(False, True, _failure_message(self._source, had_frames))
            )
            self._stopped.wait(_RETRY_SECONDS)

    def _deliver_frames(self, device: cv2.VideoCapture) -> bool:
        """Pass each frame to the decoder and to `on_frame` until they end. True if there were any."""
        interval = 1 / max(device.get(cv2.CAP_PROP_FPS), 1) if isinstance(self._source, str) else 0
        started, frames = time.monotonic(), 0
        while self._is_running:
            delivered, frame = device.read()
            if not delivered:
                break
            if not frames:
                self._call_unless_stopped(self._on_state, DeviceState(True, False, "ready"))
            frames += 1
            with self._changed:
                self._newest = frame
                self._changed.notify_all()
            seen_at, outlines = self._outlines
            is_fresh = time.monotonic() - seen_at < _OUTLINE_SECONDS
            self._call_unless_stopped(
                self._on_frame, cv2.cvtColor(frame, cv2.COLOR_BGR2RGB), outlines if is_fresh else []
            )
            self._stopped.wait(started + frames * interval - time.monotonic())
        return frames > 0

    def _keep_decoding(self) -> None:
        """Decode the newest frame and report what is in it, again and again until stopped."""
        reader = LiveReader()
        while self._is_running:
            with self._changed:
                if self._newest is None:
                    self._changed.wait(0.2)
                frame, self._newest = self._newest, None
            if frame is not None:
                grey, taken_at = cv2.cvtColor(frame, cv2.COLOR_BGR2GRAY), time.monotonic()
                self._report_sighting(grey, reader.read(grey), taken_at)

    def _report_sighting(self, grey: Array, sighting: Sighting, now: float) -> None:
        """Pass on a frame's newly seen codes and any changed hint, and keep its outlines for the preview."""
        in_view = {data: seen for data, seen in self._last_seen.items() if now - seen < GONE_SECONDS}
        new = {symbol.data: symbol for symbol in sighting.symbols if symbol.data not in in_view}
        # A sticker that has only gone out of focus has not left.
        still_there = [*(in_view if sighting.hint else ()), *(symbol.data for symbol in sighting.symbols)]
        self._last_seen = in_view | dict.fromkeys(still_there, time.monotonic())
        if sighting.symbols:
            self._outlines = time.monotonic(), [symbol.corners for symbol in sighting.symbols]
        if new:
            self._call_unless_stopped(
                self._on_codes, [Code(data, cutout(grey, symbol)) for data, symbol in new.items()]
            )
        hint = "" if sighting.symbols else sighting.hint
        was_shown_long_enough = now - self._hinted_at > _HINT_SECONDS
        if hint != self._hint and (was_shown_long_enough or sighting.symbols or not self._hint):
            self._hint, self._hinted_at = hint, now
            self._call_unless_stopped(self._on_hint, hint)
        elif hint == self._hint:
            self._hinted_at = now


@cache
def _ask_permission(source: int) -> None:
    """Open the camera once on the main thread, which makes macOS ask the user for permission."""
    cv2.VideoCapture(source).release()


def _opened(source: int | str) -> cv2.VideoCapture:
    """Open a camera at the wanted size and compression, or else a video file."""
    if isinstance(source, str):  # only a file: OpenCV would also fetch an address
        return cv2.VideoCapture(source) if Path(source).is_file() else cv2.VideoCapture()
    device = cv2.VideoCapture(source)
    # Uncompressed, most USB cameras manage only ten such frames a second. The focus is left alone.
    compression = [(cv2.CAP_PROP_FOURCC, cv2.VideoWriter.fourcc(*"MJPG"))]
    size = [(cv2.CAP_PROP_FRAME_WIDTH, _WANTED_SIZE[0]), (cv2.CAP_PROP_FRAME_HEIGHT, _WANTED_SIZE[1])]
    # DirectShow forgets the compression when the size changes. Elsewhere it decides which sizes there are.
    is_direct_show = source - source % 100 == cv2.CAP_DSHOW
    for setting, value in size + compression if is_direct_show else compression + size:
        device.set(setting, value)
    return device


def _failure_message(source: int | str, had_frames: bool) -> str:
    """Why the camera or video gives no frames, and what to do, as far as the system tells."""
    if isinstance(source, str):
        return f"“{source}” cannot be played. Choose another video."
    device = Path(f"/dev/video{source % 100}")
    if had_frames or (sys.platform == "linux" and not device.exists()):
        return "The camera is unplugged. Plug it in again."
    if sys.platform != "linux":
        return (
            "The camera is busy or not allowed. Close programs that use it, and check the privacy settings."
        )
    if not os.access(device, os.R_OK | os.W_OK):
        return "You may not use the camera. Ask to be added to the group “video”."
    return "The camera is busy. Close the program that is using it."
