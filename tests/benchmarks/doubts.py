"""How often the look at the pixels doubts a sound value: python -m tests.benchmarks.doubts [FOLDER]

Figures are drawn at random from the test layouts, or from the PDFs in FOLDER, and each is inspected with
the word after it, which is often its unit. In a scan or a picture, a doubt may well be right.
"""

import sys
import time
from collections import Counter
from pathlib import Path
from random import Random

from dmcdesk.certificate.pages.inspection import PageInspector
from dmcdesk.certificate.pages.reading import read_sheets
from dmcdesk.certificate.pages.typesetting import lines_of
from dmcdesk.progress import Progress
from tests.certificate.layouts.scoring import layouts

PER_DOCUMENT = 25


def figures(sheets):
    for number, sheet in enumerate(sheets, 1):
        for line in lines_of(sheet.page.words):
            for word, following in zip(line, [*line[1:], None], strict=True):
                if sum(map(str.isdigit, word.text)) > 1:
                    is_close = following and following.box.left - word.box.right < word.size
                    yield number, [word, following] if is_close else [word]


def main(documents):
    asked, doubted, seconds = Counter(), Counter(), 0
    for name, data in documents:
        sheets = read_sheets(data, name, None, Progress())
        inspector, every = PageInspector(sheets), list(figures(sheets))
        for number, words in sorted(
            Random(name).sample(every, min(PER_DOCUMENT, len(every))), key=lambda each: each[0]
        ):
            kind = "recognised" if any(word.recognised for word in words) else "stored"
            start = time.process_time()
            doubt = inspector.doubt_about(number, words)
            seconds += time.process_time() - start
            asked[kind] += 1
            if doubt:
                doubted[kind] += 1
                print(f"{name}, page {number}, {kind} “{' '.join(word.text for word in words)}”: {doubt}")
    for kind, count in asked.items():
        print(f"{kind}: {doubted[kind]} of {count} doubted, {doubted[kind] / count:.2%}")
    print(f"{1000 * seconds / asked.total():.0f} ms of processor time each, rendering included")


if __name__ == "__main__":
    if sys.argv[1:]:
        main((path.name, path.read_bytes()) for path in sorted(Path(sys.argv[1]).glob("*.pdf")))
    else:
        main((layout.name, layout.pdf()) for layout in layouts())
