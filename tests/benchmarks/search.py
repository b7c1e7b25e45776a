"""Searching a folder of 500 certificates, with a cache: python -m tests.benchmarks.search

Each has its own numbers, and every twenty-fifth is a scan. Three are of the sticker's chamber, one a scan.
"""

import tempfile
import time
from pathlib import Path

from dmcdesk.certificate import find_certificates
from dmcdesk.certificate.pages.cache import FILE_NAME
from dmcdesk.certificate.pages.networks import forget_readings
from tests.certificate import scanning
from tests.certificate.layouts.drawing import NDW, Grid, Layout
from tests.stickers import calibration

FILES = 500
OWN = (100, 201, 302)
PROSE = "The chamber was placed with its axis across the beam, and allowed to settle before it was read. " * 6


def certificate(index):
    rows = f"""
        Certificate number: | HV{240000 + index}
        Chamber model: | 30013
        Serial number: | {8842 if index in OWN else 1000 + index}
        Calibration date: | 18 March 2025
        Calibration coefficient {NDW}, Co-60: | {50 + index / 100:.2f} mGy/nC"""
    pdf = Layout("search", ["# Certificate of Calibration", Grid(rows), PROSE, PROSE], "").pdf()
    return pdf if index % 25 else scanning.scan(pdf)


def main():
    sticker = calibration(CN="HV240201", SN="8842", TN="30013", CF="5.201e+07", CD="2025-03-18T12:00:00Z")
    with tempfile.TemporaryDirectory() as name:
        folder, cache = Path(name), Path(name) / "cache"
        for index in range(FILES):
            (folder / f"{index}.pdf").write_bytes(certificate(index))

        def search(title):
            forget_readings()
            start, processors = time.perf_counter(), time.process_time()
            found = [match.path.name for match in find_certificates(sticker, folder, cache=cache)]
            clock, processors = time.perf_counter() - start, time.process_time() - processors
            print(f"{title}: {clock:.2f} s ({processors:.2f} s of processor time), found {found}")

        search("first search")
        search("second search")
        print(f"the cache takes {(cache / FILE_NAME).stat().st_size / 1e6:.1f} MB")
        (cache / FILE_NAME).write_bytes(b"damaged" * 1000)
        search("with a damaged cache")
        search("and again")


if __name__ == "__main__":
    main()
