import os
import sys
import threading

import pytest

from dmcdesk.capture.reader.live import LiveReader
from dmcdesk.desk import demo
from dmcdesk.ui.tasks import wait_for_background_work
from tests.stickers import CERTIFICATE, sticker


@pytest.fixture
def camera(desk):
    desk.settings.update(camera=str(demo.VIDEO))


def test_a_sticker_held_to_the_camera_is_read(user, camera):
    user.click("Start the camera")
    user.wait(lambda: user.review and not user.page.sticker.card.live.image.isNull())
    assert user.review.calibration.text == sticker()


def test_the_window_closes_in_mid_decode(user, camera, monkeypatch, gate):
    monkeypatch.setattr(LiveReader, "read", gate.before(LiveReader.read))
    user.click("Start the camera")
    user.wait(gate.is_reached)
    user.window.inbox.open_sticker(demo.WRONG_STICKER)
    assert user.window.close()
    gate.open()
    wait_for_background_work()
    user.wait(lambda: "dmcdesk-camera" not in [thread.name for thread in threading.enumerate()])
    assert user.review is None


def test_a_scan_presses_nothing_and_never_replaces_a_review_silently(user):
    user.drop(demo.AGREEING_STICKER, CERTIFICATE)
    user.buttons()["Approve"].setFocus()
    user.scan(sticker(SN="OTHER"))
    assert (user.review.calibration.serial, user.review.record) == ("XA112347", None)
    assert user.sees("Newly scanned: Exradin A12 · OTHER")
    user.click("Open it")
    assert user.review.calibration.serial == "OTHER"


def test_a_scan_does_not_land_in_a_text_field_and_caps_lock_is_repaired(user):
    user.window.shell.name.setFocus()
    user.scan(sticker().swapcase())
    assert (user.window.shell.name.text(), user.review.calibration.text) == ("Reviewer", sticker())
    assert user.sees("Caps Lock")


def test_a_bad_checksum_is_shown_with_its_text_and_takes_an_approved_sticker_off_the_screen(user, approved):
    user.scan(sticker())
    user.scan(sticker().replace("4.913", "4.918"))
    assert "checksum" in user.window.shell.notice.text()
    assert "CF4.918e+07" in user.window.shell.notice.text().replace("\u200b", "")
    assert user.review is None


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminals")
def test_a_serial_scanner_is_set_up_and_its_state_shown(user):
    scanner, port = os.openpty()
    user.choose_from_menu("Settings…")
    user.front.port.set_port(os.ttyname(port))
    user.click("Save")
    user.wait(lambda: user.sees("ready"))
    os.write(scanner, sticker().encode() + b"\r")
    user.wait(lambda: user.review)
    os.close(scanner)
    user.wait(lambda: not user.sees("ready"))
    os.close(port)
    assert user.review.calibration.text == sticker()
