"""Warm times to read and cross-check a certificate: python -m tests.benchmarks.certificates"""

import resource
import statistics
import time

from dmcdesk.certificate import certificate_from_bytes, cross_check
from dmcdesk.certificate.pages.networks import forget_readings
from tests.certificate import scanning
from tests.certificate.layouts.drawing import NEW_PAGE
from tests.certificate.layouts.tables import long_report

NOTE = (
    "The chamber was placed with its axis across the beam, and allowed to settle before the readings were "
    "taken. Leakage was small, and no correction was made for recombination or for polarity. "
) * 3


def measure(name, data, sticker, repeats):
    times = []
    for _ in range(repeats + 1):
        forget_readings()  # so that every run reads the pixels
        start = time.perf_counter()
        certificate = certificate_from_bytes(data, name)
        verdict = cross_check(sticker, certificate).fields["CF"].verdict
        times.append(time.perf_counter() - start)
    words = sum(len(page.words) for page in certificate.pages)
    print(
        f"{name}: {len(certificate.pages)} pages, {words} words, coefficient {verdict}: "
        f"{statistics.median(times[1:]):.2f} s (first {times[0]:.2f} s), "
        f"peak memory so far {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000:.0f} MB"
    )


def main():
    for scale in (1, 10):
        report = long_report(60 * scale, notes=[NEW_PAGE, NOTE, NOTE, NOTE] * (4 * scale + scale // 2))
        measure(f"{60 * scale} rows", report.pdf(), report.genuine()[0], repeats=5)
    dense = long_report()
    measure(
        "a photographed page of the table", scanning.photograph(dense.pdf()), dense.genuine()[1], repeats=2
    )


if __name__ == "__main__":
    main()
