"""Reading scans, against Tesseract on one thread at 300 dpi: python -m tests.benchmarks.scans FOLDER

FOLDER holds scanned PDFs; pages that have text are passed over. It needs the program `tesseract`.
Both times include rendering. Tesseract loads its model for each page, as it does for its users.
"""

import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import cv2

from dmcdesk.certificate.pages.networks import forget_readings
from dmcdesk.certificate.pages.sheets import open_sheets, recognised
from dmcdesk.files.pdf import open_pdf, render_page
from dmcdesk.progress import Progress


def timed(work, *arguments):
    """Its result, and the seconds that it took on the clock and of processors."""
    start, processors = time.perf_counter(), sum(os.times()[:4])
    result = work(*arguments)
    return result, time.perf_counter() - start, sum(os.times()[:4]) - processors


def ours(data):
    forget_readings()
    sheets = recognised(open_sheets(data, "scan", None, Progress()), "scan", Progress())
    return sum(len(sheet.page.words) for sheet in sheets)


def tesseract(data):
    words = 0
    with tempfile.TemporaryDirectory() as folder, open_pdf(data, "scan") as document:
        for index in range(len(document)):
            cv2.imwrite(file := f"{folder}/page.pgm", render_page(document, index, 300))
            command = ["tesseract", file, "-", "--dpi", "300"]
            environment = os.environ | {"OMP_THREAD_LIMIT": "1"}
            words += len(
                subprocess.run(command, env=environment, capture_output=True, check=True).stdout.split()
            )
    return words


def main(folder):
    files = {path.name: path.read_bytes() for path in sorted(folder.glob("*.pdf"))}
    sheets = {name: open_sheets(data, name, None, Progress()) for name, data in files.items()}
    scans = [name for name in files if all(sheet.needs_ocr for sheet in sheets[name])]
    ours(files[scans[0]])  # loads the network
    rows = []
    for name in scans:
        rows.append((*timed(ours, files[name]), *timed(tesseract, files[name])))
        report(name, *rows[-1])
    report(f"all {sum(len(sheets[name]) for name in scans)} pages", *map(sum, zip(*rows, strict=True)))
    print(f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000:.0f} MB")


def report(name, words, clock, processors, their_words, their_clock, their_processors):
    print(
        f"{name}: {words} words in {clock:.2f} s, Tesseract {their_words} in {their_clock:.2f} s; "
        f"ratio {clock / their_clock:.2f} on the clock, {processors / their_processors:.2f} of processor time"
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
