"""`dmcdesk explain`"""

import argparse
import textwrap
from itertools import groupby
from pathlib import Path

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.cli.console import options, reviews
from dmcdesk.cli.console.output import Exit, report, table, warnings
from dmcdesk.desk import Desk
from dmcdesk.desk.reviewing.explanation import ROLE_NAMES, Explanation, Finding

_LONG_RUN = 6  # candidates that are explained alike, such as a column of beams, share a row
_WIDTH = 110
_MOST_CHARACTERS = 60  # of the words that are quoted as evidence; --json has them whole


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("certificate", type=Path, metavar="CERTIFICATE", help="a PDF or a photograph")
    advice = "also list what only looks like a field, such as a pressure"
    parser.add_argument("--all", action="store_true", help=advice)
    options.add_output(parser, "also save the marked pages, ending in .pdf", required=False)
    options.add_password(parser)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    certificate = reviews.read_certificate(Desk(), arguments.certificate, arguments.password)
    explanation = Explanation.of(certificate, with_minor=arguments.all)
    result = {
        "certificate": certificate.name,
        "candidates": [{"number": each.number, **each.candidate.to_dict()} for each in explanation.findings],
        "minor_left_out": explanation.left_out,
        "cautions": explanation.cautions,
    }
    lines = [f"Certificate: {certificate.name}", *_lines(explanation), "", *warnings(explanation.cautions)]
    if explanation.left_out:
        lines.append(f"{explanation.left_out:,} more only look like a field. --all lists them.")
    if arguments.output:
        explanation.save_marked_pages(arguments.output, arguments.certificate)
        result["file"] = str(arguments.output)
        lines.append(f"Saved “{arguments.output}”.")
    report(arguments.json, result, *lines)
    return Exit.GOOD


def _lines(explanation: Explanation) -> list[str]:
    lines = []
    for key, findings in explanation.by_field().items():
        lines += ["", FIELD_NAMES[key], *(_field_lines(findings) if findings else ["  Nothing was found."])]
    return lines


def _field_lines(findings: list[Finding]) -> list[str]:
    runs: list[list[Finding]] = []
    for _, group in groupby(findings, lambda each: each.reasoning):
        alike = list(group)
        runs += [alike] if len(alike) >= _LONG_RUN else [[each] for each in alike]
    heading, *rows = table(
        [["  No.", "Page", "Written", "Role", "Taken for", "Because of"], *map(_row, runs)]
    )
    lines = [heading]
    for row, run in zip(rows, runs, strict=True):
        lines.append(row)
        if len(run) > 1:
            values = ", ".join(each.candidate.written for each in run)
            lines += textwrap.wrap(values, _WIDTH, initial_indent=" " * 6, subsequent_indent=" " * 6)
    return lines


def _row(run: list[Finding]) -> list[str]:
    first, last, candidate = run[0], run[-1], run[0].candidate
    return [
        f"  {_span(first.number, last.number)}",
        _span(candidate.page, last.candidate.page),
        _short(candidate.written) if first is last else f"these {len(run)}:",
        ROLE_NAMES[candidate.role],
        candidate.taken_for,
        _short(first.because),
    ]


def _span(first: int, last: int) -> str:
    return str(first) if first == last else f"{first}-{last}"


def _short(text: str) -> str:
    return text if len(text) <= _MOST_CHARACTERS else f"{text[:_MOST_CHARACTERS]}…"
