"""Warm start-up times and the idle window's memory, on Linux: python -m tests.benchmarks.startup"""

import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.stickers import sticker

REPEATS = 9
IDLE_SECONDS = 5
# The real entry point, with one line printed at the window's first paint.
WINDOW = """
import sys
from dmcdesk.__main__ import main
from dmcdesk.ui.window import MainWindow
MainWindow.paintEvent = lambda *_: print(flush=True)
sys.exit(main(sys.argv[1:]))
"""


def seconds_to_scan():
    start = time.perf_counter()
    subprocess.run(
        [sys.executable, "-m", "dmcdesk", "scan", sticker()], stdout=subprocess.DEVNULL, check=True
    )
    return time.perf_counter() - start


def open_window(*words, idle=0):
    """Seconds to the first paint, and resident megabytes after `idle` more."""
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", WINDOW, *words], stdout=subprocess.PIPE) as window:
        assert window.stdout.readline()
        taken = time.perf_counter() - start
        time.sleep(idle)
        kilobytes = re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{window.pid}/status").read_text())[1]
        window.terminate()
    return taken, int(kilobytes) * 1024 / 1e6


def warm_median(measure):
    return statistics.median([measure() for _ in range(REPEATS + 1)][1:])


def main():
    if not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as os.environ["DMCDESK_HOME"]:
        subprocess.run(
            [sys.executable, "-m", "dmcdesk", "add", sticker(SN="1")], capture_output=True, check=False
        )
        print(f"dmcdesk scan TEXT: {warm_median(seconds_to_scan):.3f} s")
        print(f"window painted:    {warm_median(lambda: open_window()[0]):.3f} s")
        print(f"demo painted:      {warm_median(lambda: open_window('--demo')[0]):.3f} s")
        print(f"idle window:       {open_window(idle=IDLE_SECONDS)[1]:.0f} MB")


if __name__ == "__main__":
    main()
