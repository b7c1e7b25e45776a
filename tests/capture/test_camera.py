import sys
import time
from queue import Queue
from threading import Semaphore
from types import SimpleNamespace

import cv2
import pytest

from dmcdesk.capture import Camera, camera, list_cameras
from dmcdesk.capture.reader.live import LiveReader
from dmcdesk.errors import DmcdeskError
from tests.capture.frames import clutter, frame, place, sensed, symbol, write_video
from tests.stickers import sticker

FIRST, SECOND = sticker(SN="1"), sticker(SN="2")
PATIENCE = 60  # seconds; only a fault uses them up
RATE = 4  # frames a second
GONE_FRAMES = round(camera.GONE_SECONDS * RATE)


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


class Player:
    """Plays a video frame by frame as the test allows, on a clock that only frames advance.

    So it does not matter how fast this machine decodes.
    """

    def __init__(self):
        self.played = 0
        self._allowed, self._decoded = Semaphore(0), Semaphore(0)

    def open(self, source):
        video = cv2.VideoCapture(source)

        def read():
            if not self._allowed.acquire(timeout=PATIENCE):
                return False, None
            delivered, picture = video.read()
            self.played += delivered
            return delivered, picture

        return SimpleNamespace(read=read, get=video.get, release=video.release)

    def now(self):
        return self.played / RATE

    def allow(self, frames):
        self._allowed.release(frames)

    def note_decoded(self):
        self._decoded.release()

    def wait_until_decoded(self):
        assert self._decoded.acquire(timeout=PATIENCE)

    def play_and_decode(self, frames):
        for _ in range(frames):
            self.allow(1)
            self.wait_until_decoded()


@pytest.fixture
def player(monkeypatch):
    """Ask for it before `watch`, so that the camera is stopped before its last read is let go."""
    player, report = Player(), Camera._report_sighting

    def report_and_note(*arguments):
        report(*arguments)
        player.note_decoded()

    monkeypatch.setattr(camera, "_opened", player.open)
    monkeypatch.setattr(camera, "time", SimpleNamespace(monotonic=player.now))
    monkeypatch.setattr(Camera, "_report_sighting", report_and_note)
    yield player
    player.allow(1)


def reported(news):
    return list(news.codes.queue)


def test_a_sticker_held_still_is_outlined_and_reported_once(tmp_path, player, watch):
    news = watch(write_video(tmp_path / "still.avi", [frame(FIRST)] * 2 * GONE_FRAMES, RATE))
    player.play_and_decode(2 * GONE_FRAMES)
    assert (reported(news), any(news.outlines)) == ([FIRST], True)


def test_a_video_plays_by_itself_and_nothing_is_delivered_after_a_stop(tmp_path, watch):
    news = watch(write_video(tmp_path / "still.avi", [frame(FIRST)] * 10))
    assert news.codes.get(timeout=PATIENCE) == FIRST
    news.camera.stop()
    frames = len(news.outlines)
    time.sleep(0.2)
    assert len(news.outlines) == frames


@pytest.mark.parametrize(("away", "again"), [(GONE_FRAMES - 2, []), (GONE_FRAMES + 1, [FIRST])])
def test_a_sticker_is_reported_again_only_after_it_has_left(tmp_path, player, watch, away, again):
    frames = [frame(FIRST), *[frame(SECOND)] * away, frame(FIRST)]
    news = watch(write_video(tmp_path / "two.avi", frames, RATE))
    player.play_and_decode(len(frames))
    assert reported(news) == [FIRST, SECOND, *again]


def test_a_slow_reader_gets_the_newest_frame_and_not_the_next(tmp_path, player, watch, monkeypatch):
    frames = [frame(FIRST), *[frame(sticker(SN="stale"))] * 4, frame(SECOND)]
    read = LiveReader.read

    def read_while_all_the_rest_arrive(reader, grey):
        if player.played == 1:
            player.allow(len(frames) - 1)
            while len(news.outlines) < len(frames):
                time.sleep(0.01)
        return read(reader, grey)

    monkeypatch.setattr(LiveReader, "read", read_while_all_the_rest_arrive)
    news = watch(write_video(tmp_path / "three.avi", frames, RATE))
    player.allow(1)
    assert [news.codes.get(timeout=PATIENCE) for _ in range(2)] == [FIRST, SECOND]


def test_a_source_that_cannot_be_opened_is_explained(tmp_path, watch):
    states = watch(str(tmp_path / "absent.avi")).states
    _, state = states.get(timeout=PATIENCE), states.get(timeout=PATIENCE)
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
