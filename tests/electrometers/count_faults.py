"""Runs the whole fault sweep and prints its counts: `python -m tests.electrometers.count_faults`."""

from collections import Counter

from dmcdesk.electrometers import Fault, Status, Use
from tests.electrometers.mishaps import MISHAPS
from tests.electrometers.sweep import REFUSED, sweep_faults, sweep_interruptions, sweep_kills, sweep_use
from tests.electrometers.targets import WRITERS


def main():
    rows = {
        f"{fault}{', lasting' * lasting}": [
            sweep_faults(target, fault, lasting=lasting) for target in WRITERS
        ]
        for fault in Fault
        for lasting in (False, True)
    }
    for error in (KeyboardInterrupt, RuntimeError):
        rows[error.__name__] = [sweep_interruptions(target, error) for target in WRITERS]
    rows["killed process"] = [sweep_kills(target) for target in WRITERS]
    show("Uploads", rows, [REFUSED, *Status])
    rows = {
        f"{fault}{', lasting' * lasting}": [sweep_use(mishap, fault, lasting=lasting) for mishap in MISHAPS]
        for fault in Fault
        for lasting in (False, True)
    }
    show("Verifying, and uploading to, an instrument that applies something else", rows, [REFUSED, *Use])


def show(title, rows, columns):
    rows["all"] = [tally for tallies in rows.values() for tally in tallies]
    print(f"\n{title}")
    print(f"{'':20}{'cases':>8}", *(f"{column:>12}" for column in columns))
    for name, tallies in rows.items():
        total = sum(tallies, Counter())
        print(f"{name:20}{total.total():8}", *(f"{total[column]:12}" for column in columns))


if __name__ == "__main__":
    main()
