"""Counts the marks on a page that go unnoticed: python -m tests.benchmarks.marks [PAGES]"""

import argparse
import sys
from collections import Counter, defaultdict

from tests.certificate.pages.random_marks import trial


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pages", type=int, nargs="?", default=400)
    parser.add_argument("--first", type=int, default=0, help="the first page's seed")
    options = parser.parse_args()
    counts = defaultdict(Counter)
    for seed in range(options.first, options.first + options.pages):
        kind, mark, verdict = trial(seed)
        if mark.is_harmless:
            found = Counter(harmless=1, asked=verdict != "agrees", wrong=verdict == "differs")
        else:
            found = Counter(telling=1, missed=verdict == "agrees", wrong=verdict == "agrees")
        counts[kind].update(found)
        if found["wrong"]:
            print(f"{seed}: {kind}: {mark.description}: {verdict}", flush=True)
    for kind, count in sorted(counts.items()):
        print(
            f"{kind}: {count['missed']} of {count['telling']} missed; "
            f"{count['asked']} of {count['harmless']} harmless ones kept the field from agreeing"
        )
    return int(any(count["wrong"] for count in counts.values()))


if __name__ == "__main__":
    sys.exit(main())
