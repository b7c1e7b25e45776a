import sys
import time
from queue import Queue
from types import SimpleNamespace

import cv2
import pytest

from dmcdesk.capture import Camera, camera, list_cameras
from dmcdesk.capture.reader.live import LiveReader
from dmcdesk.errors import DmcdeskError
from tests.capture.frames import clutter, frame, place, sensed, symbol, write_video
from tests.stickers import sticker

FIRST, SECOND = sticker(SN="1"), sticker(SN="2")


@pytest.fixture
def watch():
    cameras = []

    def watch(source):
        news = SimpleNamespace(outlines=[], codes=Queue(), states=Queue())
        news.camera = Camera(
            source,
            on_frame=lambda rgb, outlines: news.outlines.append(outlines),
            on_codes=lambda codes: news.codes.put(codes[0].data.decode()),
            on_hint=lambda hint: None,
            on_state=news.states.put,
        )
        cameras.append(news.camera)
        news.camera.start()
        return news

    yield watch
    for each in cameras:
        each.stop()


def test_a_sticker_held_still_is_outlined_and_reported_once(tmp_path, watch):
    news = watch(write_video(tmp_path / "still.avi", [frame(FIRST)] * 10))
    assert news.codes.get(timeout=30) == FIRST
    time.sleep(camera.GONE_SECONDS + 0.5)
    news.camera.stop()
    frames = len(news.outlines)
    time.sleep(0.2)
    assert (news.codes.empty(), any(news.outlines), len(news.outlines)) == (True, True, frames)


def test_a_sticker_that_left_is_reported_again_when_it_returns(tmp_path, watch, monkeypatch):
    monkeypatch.setattr(camera, "GONE_SECONDS", 0.5)
    news = watch(write_video(tmp_path / "two.avi", [frame(FIRST)] * 10 + [frame(SECOND)] * 10, rate=10))
    assert [news.codes.get(timeout=30) for _ in range(3)] == [FIRST, SECOND, FIRST]


def test_a_slow_reader_gets_the_newest_frame_and_not_the_next(tmp_path, watch, monkeypatch):
    frames = [frame(FIRST)] + [frame(sticker(SN="stale"))] * 4 + [frame(SECOND)] * 60
    read = LiveReader.read

    def read_slowly(reader, grey):
        while len(news.outlines) < 8:
            time.sleep(0.01)
        return read(reader, grey)

    monkeypatch.setattr(LiveReader, "read", read_slowly)
    news = watch(write_video(tmp_path / "three.avi", frames, rate=5))
    assert [news.codes.get(timeout=30) for _ in range(2)] == [FIRST, SECOND]


def test_a_source_that_cannot_be_opened_is_explained(tmp_path, watch):
    states = watch(str(tmp_path / "absent.avi")).states
    _, state = states.get(timeout=30), states.get(timeout=30)
    assert (state.failed, "cannot be played" in state.message) == (True, True)


class DirectShowCamera:
    """OpenCV's DirectShow back end, as its source reads: a new size sets the stream up afresh."""

    def __init__(self, source):
        self.settings = {}

    def set(self, setting, value):
        if setting in (cv2.CAP_PROP_FRAME_WIDTH, cv2.CAP_PROP_FRAME_HEIGHT):
            self.settings.pop(cv2.CAP_PROP_FOURCC, None)
        self.settings[setting] = value


def test_a_direct_show_camera_ends_up_large_and_compressed(monkeypatch):
    monkeypatch.setattr(cv2, "VideoCapture", DirectShowCamera)
    assert camera._opened(cv2.CAP_DSHOW + 1).settings == {
        cv2.CAP_PROP_FRAME_WIDTH: 1280,
        cv2.CAP_PROP_FRAME_HEIGHT: 720,
        cv2.CAP_PROP_FOURCC: cv2.VideoWriter.fourcc(*"MJPG"),
    }


def test_a_system_that_cannot_list_cameras_is_explained(monkeypatch):
    monkeypatch.setitem(sys.modules, "cv2_enumerate_cameras", None)
    with pytest.raises(DmcdeskError, match="Cameras cannot be listed"):
        list_cameras()


def unreadable():
    picture = symbol(FIRST)
    picture[48:168, 48:340] = picture[48:168, 48:340][::-1].copy()
    return picture


@pytest.mark.parametrize(
    ("image", "hint"),
    [
        (sensed(place(clutter(), unreadable()), light=0.15), "dark"),
        (sensed(place(clutter(), unreadable(), scale=0.22)), "small"),
        (sensed(cv2.GaussianBlur(place(clutter(), unreadable()), (0, 0), 2.4)), "blurred"),
        (sensed(cv2.circle(place(clutter(), symbol(FIRST)), (730, 375), 55, 255, -1), light=1.05), "glare"),
        (sensed(place(clutter(), unreadable(), scale=0.9)), "damage"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_symbol_that_is_seen_but_not_read_gets_a_hint(image, hint):
    reader = LiveReader()
    sightings = [reader.read(image) for _ in range(6)]
    assert not any(sighting.symbols for sighting in sightings)
    assert hint in next(sighting.hint for sighting in sightings if sighting.hint)


def test_an_empty_desk_gets_no_hint():
    reader = LiveReader()
    assert not any(reader.read(frame(None, seed=seed)).hint for seed in range(12))
