"""The live path at 720p, on Linux: python -m tests.benchmarks.live [SECONDS]"""

import re
import statistics
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from dmcdesk.capture import Camera
from dmcdesk.capture.reader.decoders import zxing
from dmcdesk.capture.reader.live import LiveReader
from tests.capture.frames import CONDITIONS, frame, write_video
from tests.stickers import sticker


def mean_milliseconds(read, frames):
    start = time.perf_counter()
    for each in frames:
        read(each)
    return 1000 * (time.perf_counter() - start) / len(frames)


def megabytes():
    return int(re.search(r"VmRSS:\s*(\d+)", Path("/proc/self/status").read_text())[1]) * 1024 / 1e6


def play(video, seconds):
    count, read = Counter(), LiveReader.read

    def counted(reader, grey):
        count["examined"] += 1
        return read(reader, grey)

    LiveReader.read = counted
    camera = Camera(
        video,
        on_frame=lambda *_: count.update(shown=1),
        on_codes=lambda codes: count.update(stickers=len(codes)),
        on_hint=lambda _: None,
        on_state=lambda _: None,
    )
    camera.start()
    levels = []
    for _ in range(20):
        time.sleep(seconds / 20)
        levels.append(megabytes())
    camera.stop()
    print(f"{count['shown'] / seconds:.1f} frames a second shown, {count['examined'] / seconds:.1f} examined")
    print(f"{count['stickers']} stickers reported, of about {seconds / 2:.0f} shown")
    early, late = statistics.median(levels[2:6]), statistics.median(levels[-4:])
    print(f"memory {early:.0f} MB early, {late:.0f} MB at the end")


def main():
    seconds = float(sys.argv[1]) if sys.argv[1:] else 30
    empty = [frame(None, seed=seed) for seed in range(60)]
    ours, bare = (mean_milliseconds(read, empty * 3) for read in (LiveReader().read, zxing))
    print(f"empty frame: {ours:.1f} ms, {ours / bare:.2f} times zxing-cpp's {bare:.1f} ms")
    with tempfile.TemporaryDirectory() as folder:
        held = (frame(sticker(SN=name), name) for name in CONDITIONS)
        frames = (picture for each in held for picture in [each] * 30 + empty[:30])
        play(write_video(Path(folder, "stickers.avi"), frames), seconds)


if __name__ == "__main__":
    main()
