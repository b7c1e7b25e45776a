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
        """The exit status for success if `good`, and else for failure."""
        return cls.GOOD if good else cls.FAILED


def say(*lines: str) -> None:
    """Print lines of a result on standard output, with control characters escaped."""
    print(*map(_escape_controls, lines), sep="\n", flush=True)


def note(*lines: str) -> None:
    """Print remarks on standard error, with control characters escaped."""
    print(*map(_escape_controls, lines), sep="\n", file=sys.stderr, flush=True)


def emit(data: object) -> None:
    """Print data as JSON on standard output."""
    print(json.dumps(data, indent=2), flush=True)


def report(as_json: bool, data: object, *lines: str) -> None:
    """Print a result: `data` as JSON if `as_json`, and else the `lines` of text."""
    if as_json:
        emit(data)
    else:
        say(*lines)


def report_saved(as_json: bool, file: Path, advice: str = "") -> None:
    """Print that a file was saved, as JSON or in words."""
    report(as_json, {"file": str(file)}, f"Saved “{file}”. {advice}".strip())


def table(rows: Iterable[Sequence[str]]) -> list[str]:
    """Rows of cells as lines of text with aligned columns."""
    rows = list(rows)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def warnings(sentences: Iterable[str]) -> list[str]:
    """The sentences, each with "Warning: " before it."""
    return [f"Warning: {sentence}" for sentence in sentences]


def _escape_controls(text: str) -> str:
    """Spell out control characters, so that a file's name or a certificate cannot steer the terminal."""
    return _CONTROLS.sub(lambda control: ascii(control[0])[1:-1], text)
