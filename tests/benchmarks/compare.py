"""A table of 100,000 rows through the command: python -m tests.benchmarks.compare"""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def main():
    chance = random.Random(1)
    rows = (
        f"C{row // 100},L{row % 20},RQR{row // 20 % 5},{chance.gauss(8.2, 0.04):.4f},mGy/nC,0.8"
        for row in range(100_000)
    )
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "large.csv")
        table.write_text(
            "\n".join(
                ["instrument,laboratory,beam_quality,coefficient,unit,expanded_uncertainty_percent", *rows]
            )
        )
        for words in ([], ["--json"]):
            start = time.perf_counter()
            subprocess.run(
                [sys.executable, "-m", "dmcdesk", "compare", table, *words],
                stdout=subprocess.DEVNULL,
                check=True,
            )
            print(" ".join(["dmcdesk compare", *words]), f"{time.perf_counter() - start:.1f} s")


if __name__ == "__main__":
    main()
