"""Warm start-up times and the idle window's memory, on Linux: python -m tests.benchmarks.startup [REPEATS]"""

import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from tests.stickers import sticker

REPEATS = 9
IDLE_SECONDS = 10
# The real entry point, with one line printed at the window's first paint.
WINDOW = """
import sys, time
from dmcdesk.__main__ import main
from dmcdesk.ui.window import MainWindow
MainWindow.paintEvent = lambda *_: print(time.process_time(), flush=True)
sys.exit(main(sys.argv[1:]))
"""


def seconds_to_scan():
    start = time.perf_counter()
    subprocess.run(
        [sys.executable, "-m", "dmcdesk", "scan", sticker()], stdout=subprocess.DEVNULL, check=True
    )
    return time.perf_counter() - start


class Start(NamedTuple):
    seconds: float  # to the first paint
    processor_seconds: float  # the same, without the time spent waiting for other programs
    megabytes: float  # resident, after idling


def open_window(*words, idle=0):
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", WINDOW, *words], stdout=subprocess.PIPE) as window:
        processor_seconds = float(window.stdout.readline())
        taken = time.perf_counter() - start
        time.sleep(idle)
        kilobytes = re.search(r"VmRSS:\s*(\d+)", Path(f"/proc/{window.pid}/status").read_text())[1]
        window.terminate()
    return Start(taken, processor_seconds, int(kilobytes) * 1024 / 1e6)


def report_window(name, repeats, *words):
    starts = [open_window(*words) for _ in range(repeats)]
    seconds = statistics.median(start.seconds for start in starts)
    processor_seconds = statistics.median(start.processor_seconds for start in starts)
    megabytes = open_window(*words, idle=IDLE_SECONDS).megabytes
    print(f"{name} painted in {seconds:.2f} s ({processor_seconds:.2f} s of CPU); idle {megabytes:.0f} MB")


def main(repeats=REPEATS):
    if not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed program has its bytecode
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(DMCDESK_HOME=f"{folder}/home", DMCDESK_LOCAL=f"{folder}/local")
        subprocess.run(
            [sys.executable, "-m", "dmcdesk", "add", sticker(SN="1")], capture_output=True, check=False
        )
        open_window("--demo")  # warms the caches
        print(f"dmcdesk scan TEXT: {statistics.median(seconds_to_scan() for _ in range(repeats)):.3f} s")
        report_window("window", repeats)
        report_window("demo", repeats, "--demo")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
