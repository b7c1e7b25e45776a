import os
import time
from queue import Queue

import pytest
import serial
from hypothesis import given
from hypothesis import strategies as st

from dmcdesk.capture import SerialScanner
from dmcdesk.capture.serial_scanner import Framer
from tests.stickers import sticker

tty = pytest.importorskip("tty", reason="Windows has no pseudo-terminals")
SCAN = sticker(MF="Wellhöfer").encode()


class Bench:
    """A scanner on a pseudo-terminal, behind a name that stays the same when it is plugged in again."""

    def __init__(self, name):
        self.name, self.scans, self.states = name, Queue(), Queue()
        self.scanner = SerialScanner(str(name), on_scan=self.scans.put, on_state=self.states.put)

    def plug_in(self):
        self.near, self.far = os.openpty()
        tty.setraw(self.far)
        self.name.symlink_to(os.ttyname(self.far))

    def unplug(self):
        self.name.unlink()
        os.close(self.near)
        os.close(self.far)

    def wait_for(self, word):
        while word not in self.states.get(timeout=20).message:
            pass


@pytest.fixture
def bench(tmp_path):
    bench = Bench(tmp_path / "port")
    bench.plug_in()
    yield bench
    bench.scanner.stop()
    bench.unplug()


@given(st.sampled_from([b"%s\r", b"%s\n", b"%s\r\n", b"%s\t", b"\x02%s\x03"]), st.integers(1, 300))
def test_every_framing_in_pieces_of_any_size(framing, size):
    stream, framer = (framing % SCAN) * 2, Framer()
    pieces = (stream[start : start + size] for start in range(0, len(stream), size))
    assert [scan for piece in pieces for scan in framer.feed(piece)] + framer.silence() == [SCAN, SCAN]


def test_an_old_scan_is_dropped_and_a_new_one_may_end_in_silence(bench, monkeypatch):
    # So long that a busy machine cannot put a silence between two pieces.
    monkeypatch.setattr("dmcdesk.capture.serial_scanner._SILENCE_SECONDS", 3)
    os.write(bench.near, sticker(SN="old").encode() + b"\r")
    bench.scanner.start()
    bench.wait_for("ready")
    for start in range(0, len(SCAN), 20):
        os.write(bench.near, SCAN[start : start + 20])
        time.sleep(0.005)
    assert bench.scans.get(timeout=20) == SCAN


def test_it_waits_for_a_busy_port_and_reconnects_after_unplugging(bench):
    with serial.Serial(str(bench.name), exclusive=True):
        bench.scanner.start()
        bench.wait_for("busy")
    bench.wait_for("ready")
    bench.unplug()
    bench.wait_for("unplugged")
    bench.plug_in()
    bench.wait_for("ready")
    os.write(bench.near, SCAN + b"\r\n")
    assert bench.scans.get(timeout=20) == SCAN
