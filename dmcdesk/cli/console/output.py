"""Results go to standard output; remarks and questions go to standard error."""

import json
import sys
from collections.abc import Iterable, Sequence
from enum import IntEnum
from pathlib import Path


class Exit(IntEnum):
    GOOD = 0
    FAILED = 1
    REVIEW = 3

    @classmethod
    def of(cls, good: bool) -> "Exit":
        return cls.GOOD if good else cls.FAILED


def say(*lines: str) -> None:
    print(*map(_harmless, lines), sep="\n", flush=True)


def note(*lines: str) -> None:
    print(*map(_harmless, lines), sep="\n", file=sys.stderr, flush=True)


def emit(data: object) -> None:
    print(json.dumps(data, indent=2), flush=True)


def report(as_json: bool, data: object, *lines: str) -> None:
    if as_json:
        emit(data)
    else:
        say(*lines)


def report_saved(as_json: bool, file: Path, advice: str = "") -> None:
    report(as_json, {"file": str(file)}, f"Saved “{file}”. {advice}".strip())


def table(rows: Iterable[Sequence[str]]) -> list[str]:
    rows = list(rows)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def warnings(sentences: Iterable[str]) -> list[str]:
    return [f"Warning: {sentence}" for sentence in sentences]


def _harmless(text: str) -> str:
    """A file's name or a certificate's words must not be able to steer the terminal."""
    if text.isprintable():
        return text
    return "".join(each if each.isprintable() or each in "\n\xa0" else ascii(each)[1:-1] for each in text)
