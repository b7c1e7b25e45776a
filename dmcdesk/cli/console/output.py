"""Results go to standard output; remarks and questions go to standard error."""

import json
import re
import sys
from collections.abc import Iterable, Sequence
from enum import IntEnum
from pathlib import Path

_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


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
    return _CONTROLS.sub(lambda control: ascii(control[0])[1:-1], text)
