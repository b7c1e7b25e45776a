"""Read rate and time beside bare zxing-cpp, on simulated frames: python -m tests.benchmarks.reader"""

import statistics
import time

from dmcdesk import read_symbols
from dmcdesk.capture.reader.decoders import zxing
from tests.capture.frames import CONDITIONS, frame
from tests.stickers import sticker

EACH = 10


def main():
    for condition in CONDITIONS:
        cases = [(text := sticker(SN=f"{seed * 7919}"), frame(text, condition, seed)) for seed in range(EACH)]
        figures = []
        for name, read in (("dmcdesk", lambda image: read_symbols(image, 1)), ("zxing-cpp", zxing)):
            right, times = 0, []
            for text, image in cases:
                start = time.perf_counter()
                right += [symbol.data for symbol in read(image)] == [text.encode()]
                times.append(time.perf_counter() - start)
            figures.append(f"{name} {right:2}/{EACH} in {1000 * statistics.median(times):5.1f} ms")
        print(f"{condition:14}", *figures, sep="   ")


if __name__ == "__main__":
    main()
