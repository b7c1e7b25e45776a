"""Counts wrong verdicts on damaged pages: python -m tests.benchmarks.damage [PAGES] [--learned]"""

import argparse
import sys
from collections import Counter

from tests.certificate.damage_trials import trial, trial_with_lessons


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", type=int, nargs="?", default=10_000)
    parser.add_argument("--first", type=int, default=0, help="the first page's seed")
    parser.add_argument("--learned", action="store_true", help="after a review of the same form")
    options = parser.parse_args()
    total = Counter()
    for seed in range(options.first, options.first + options.pages):
        count, faults = (trial_with_lessons if options.learned else trial)(seed)
        total += count
        for fault in faults[:1]:
            print(f"{seed}: {fault}", flush=True)
    print(
        f"{options.pages} damaged pages: {total['slipped']} of {total['wrong']} wrong stickers slipped, "
        f"{total['alarms']} of {total['genuine']} genuine ones differed, "
        f"and {total['agreed']} still agreed"
    )
    return int(bool(total["slipped"] or total["alarms"]))


if __name__ == "__main__":
    sys.exit(main())
