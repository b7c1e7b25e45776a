"""Times an import, and the look for a reissue in a crowded folder.

python -m tests.benchmarks.first_day [--certificates 100] [--crowd 3000]
"""

import argparse
import os
import shutil
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from dmcdesk.certificate import read_certificate
from dmcdesk.certificate.reissues import other_issues
from dmcdesk.desk import Desk
from dmcdesk.desk.importing.folder_import import FolderImport
from dmcdesk.desk.reissues.finding import with_issues_beside
from dmcdesk.progress import Progress
from tests.archive import write_chamber
from tests.letters import CORRECTED, REVISION
from tests.stickers import CERTIFICATE


@contextmanager
def timed(what):
    wall, cpu = time.perf_counter(), time.process_time()
    yield
    print(f"{what}: {time.perf_counter() - wall:.2f} s, CPU {time.process_time() - cpu:.2f} s")


def time_import(desk, folder, count):
    folder.mkdir()
    for number in range(count):
        names = {
            "CN": f"Certificate number: LK{7000 + number}",
            "SN": f"Serial number: XA{number // 10 + 100}",
        }
        write_chamber(folder / f"{number}.pdf", 2005 + 2 * (number % 10), **names)
    for run in ("first", "second"):
        job = FolderImport(desk, folder)
        with timed(f"The {run} import of {count} one-page PDFs"):
            job.read(Progress())
            job.draft("Physicist", Progress())
        print(f"  drafted {len(job.drafted_ids)}")


def time_crowd(desk, folder, count):
    folder.mkdir()
    for number in range(count):
        shutil.copy(CERTIFICATE, folder / f"download {number}.pdf")
    serial = "Serial number: ZQ90817"
    path = write_chamber(folder / "report.pdf", 2023, SN=serial)
    write_chamber(folder / "attachment.pdf", 2023, SN=serial, CF=CORRECTED, note=REVISION)
    certificate = read_certificate(path)
    with timed(f"Looking for a reissue among {count} other PDFs"):
        found = other_issues(with_issues_beside(certificate, path, desk.home, None, None))
    print(f"  found {[each.certificate.name for each in found]}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--certificates", type=int, default=100)
    parser.add_argument("--crowd", type=int, default=3000)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ |= {"DMCDESK_HOME": f"{scratch}/home", "DMCDESK_LOCAL": f"{scratch}/local"}
        time_import(Desk(), Path(scratch, "old"), options.certificates)
        time_crowd(Desk(), Path(scratch, "downloads"), options.crowd)


if __name__ == "__main__":
    main()
