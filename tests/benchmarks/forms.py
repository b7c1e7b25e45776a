"""What learned forms cost in a large library: python -m tests.benchmarks.forms [RECORDS [LESSONS]]

Each lesson has the size of a long report's. They are about 20 forms, and one is the certificate's own.
"""

import hashlib
import statistics
import sys
import tempfile
import time
from pathlib import Path

import dmcdesk
from dmcdesk.certificate import Verdict
from dmcdesk.desk import Desk
from dmcdesk.desk.reviewing.forms import lessons_about
from dmcdesk.records import Home, Kind
from tests.forms import FIRST, SECOND
from tests.records.filling import store

FORMS = 20
SENTENCES = 120
REPEATS = 5


def other_lesson(number):
    form = number % FORMS
    digests = sorted(hashlib.sha256(f"{form} {each}".encode()).hexdigest()[:8] for each in range(SENTENCES))
    return {
        "form": {"title": "Calibration certificate", "sentences": digests},
        "beam": "co60",
        "quantity": "ADW",
        "places": {"CF": {"chosen": digests[:1], "passed_over": digests[1:6]}},
        "day_first": None,
    }


def fill(desk, records, lessons):
    with desk.ledger.writing() as writer:
        for number in range(records):
            record = store(writer, SN=f"X{number:06}", CN=f"C{number}")
            writer.append(record.id, Kind.APPROVED, "reviewer", {"comment": ""})
            if number < lessons:
                details = {"lesson": other_lesson(number), "result": "Co-60"}
                writer.append(record.id, Kind.LEARNED, "reviewer", details)


def seconds(work):
    """On the clock and on the processor."""
    start = time.perf_counter(), time.process_time()
    work()
    return time.perf_counter() - start[0], time.process_time() - start[1]


def main(records=10_000, lessons=1_000):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        desk = Desk(Home(folder, folder, folder / "local"))
        first, second = (dmcdesk.read_certificate(each.write(folder)) for each in (FIRST, SECOND))
        review = desk.reviews.compare(dmcdesk.parse(FIRST.genuine), first)
        desk.reviews.approve(desk.reviews.pick(review, "CF", review.choices("CF")[1], "Ada"), "Ada")
        fill(desk, records, lessons)

        def find():
            with desk.ledger.reading() as reader:
                assert len(lessons_about(reader, second)) == 1

        def check():
            assert desk.reviews.compare(dmcdesk.parse(SECOND.genuine), second).check.verdict is Verdict.AGREES

        figures = {"find the lessons, first time": seconds(find)}
        for what, work in {"again": find, "whole check": check, "list forms": desk.reviews.forms.all}.items():
            figures[what] = tuple(
                map(statistics.median, zip(*(seconds(work) for _ in range(REPEATS)), strict=True))
            )
    print(f"{records:,} records, {lessons:,} lessons:")
    for what, (clock, processor) in figures.items():
        print(f"  {what}: {clock:.3f} s ({processor:.3f} s CPU)")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
