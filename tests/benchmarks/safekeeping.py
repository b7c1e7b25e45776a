"""What watching and backing up the records costs: python -m tests.benchmarks.safekeeping [SIZE ...]"""

import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from dmcdesk.desk import Desk
from dmcdesk.desk.safekeeping.automatic_backups import back_up_if_due
from dmcdesk.desk.safekeeping.condition import condition_of
from dmcdesk.records import Home
from tests.benchmarks.library import fill

LOOKS = 200


def timed(action, repeats=1):
    wall, processor = time.perf_counter(), time.process_time()
    for _ in range(repeats):
        assert action()
    wall, processor = time.perf_counter() - wall, time.process_time() - processor
    return f"{1000 * wall / repeats:.1f} ms ({1000 * processor / repeats:.1f} ms CPU)"


def look(desk):
    """As the open window does every two seconds."""
    return condition_of(desk).position and desk.settings.load()


def main(sizes):
    for size in sizes:
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            desk = Desk(Home(folder, folder, folder / "local"))
            desk.settings.update(name="Physicist")
            fill(desk, size)
            print(f"{size} calibrations, {desk.ledger.path.stat().st_size / 1e6:.1f} MB")
            print("  one look:", timed(partial(look, desk), LOOKS))
            print("  an audited backup:", timed(partial(back_up_if_due, desk)))


if __name__ == "__main__":
    main([int(size) for size in sys.argv[1:]] or [200, 10_000])
