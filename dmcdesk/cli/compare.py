"""`dmcdesk compare`: comparison statistics for a table of results."""

import argparse
import json
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from dmcdesk import analysis
from dmcdesk.analysis import presentation
from dmcdesk.analysis.figures import check_plot_name
from dmcdesk.analysis.measurements import listed
from dmcdesk.analysis.numbers import read_number
from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, note, say, warnings


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="a CSV or XLSX table of results")
    basis = parser.add_mutually_exclusive_group()
    basis.add_argument(
        "--reference",
        metavar="LAB,LAB",
        type=_names,
        default=[],
        help="whose mean is the reference (default: all)",
    )
    basis.add_argument("--link", metavar="LAB", help="the laboratory that links to a key comparison")
    parser.add_argument(
        "--link-d", metavar="MGY_PER_GY", type=_link_d, help="the link's own D: -3.4, or AK=-3.4,ADW=-3.0"
    )
    for name, meaning in (
        ("--stability", "the instrument's stability"),
        ("--link-uncertainty", "the link"),
        ("--key-uncertainty", "the key comparison's reference value"),
    ):
        parser.add_argument(name, metavar="PERCENT", type=_percent, help=f"standard uncertainty of {meaning}")
    parser.add_argument("--group", metavar="WORDS", help="only groups with these words, such as 'MAGNA RQR5'")
    parser.add_argument("--plot", metavar="FILE", type=Path, help="save both plots as PNG, PDF or SVG")
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """0 once the table is compared, whether or not its results are consistent."""
    if mistake := _usage_mistake(arguments):
        arguments.usage_error(mistake)
    if arguments.plot:
        check_plot_name(arguments.plot)
    comparison = analysis.compare(
        _chosen_groups(analysis.read_dataset(arguments.file), arguments.group),
        reference=arguments.reference,
        stability_percent=arguments.stability or 0,
        link=_link(arguments),
    )
    shown = comparison.equivalences or comparison.outcomes
    if arguments.plot:
        analysis.save_figure(analysis.overview_figure(shown), arguments.plot)
    if arguments.json:
        print(_json(analysis.comparison_to_dict(comparison)))
    else:
        say("\n\n".join("\n".join(_lines(outcome)) for outcome in shown))
    for line in warnings(comparison.warnings):
        note(line)
    return Exit.GOOD


def _names(text: str) -> list[str]:
    if names := [name.strip() for name in text.split(",") if name.strip()]:
        return names
    raise argparse.ArgumentTypeError("name at least one laboratory")


def _number(text: str) -> float:
    try:
        return read_number(text.strip())
    except ValueError as error:
        raise argparse.ArgumentTypeError(f"“{text}” {error}") from None


def _percent(text: str) -> float:
    return _number(text.removesuffix("%"))


def _link_d(text: str) -> float | dict[str, float]:
    if "=" not in text:
        return _number(text)
    pairs = [pair.rpartition("=") for pair in text.split(",")]
    if not all(quantity.strip() for quantity, _, _ in pairs):
        raise argparse.ArgumentTypeError("write one D for each quantity, as in AK=-3.4,ADW=-3.0")
    return {quantity.strip(): _number(d) for quantity, _, d in pairs}


def _usage_mistake(arguments: argparse.Namespace) -> str | None:
    details = (arguments.link_d, arguments.link_uncertainty, arguments.key_uncertainty)
    if arguments.link is None and any(detail is not None for detail in details):
        return "--link-d, --link-uncertainty and --key-uncertainty need --link LAB"
    if arguments.link is not None and arguments.link_d is None:
        return "--link needs --link-d, that laboratory's own degree of equivalence in mGy/Gy"
    if arguments.key_uncertainty is not None and arguments.link_uncertainty is None:
        return "--key-uncertainty needs --link-uncertainty"
    return None


def _link(arguments: argparse.Namespace) -> analysis.Link | None:
    if arguments.link is None:
        return None
    key_uncertainty = arguments.key_uncertainty or 0
    return analysis.Link(arguments.link, arguments.link_d, arguments.link_uncertainty, key_uncertainty)


def _chosen_groups(dataset: analysis.Dataset, words: str | None) -> analysis.Dataset:
    wanted = set((words or "").casefold().split())
    groups = [group for group in dataset.groups if wanted <= set(group.title.casefold().split())]
    if not groups:
        titles = listed([group.title for group in dataset.groups], 15, "; ")
        raise analysis.ComparisonError(f"No group has the words “{words}”. Choose from: {titles}.")
    return replace(dataset, groups=groups)


def _json(lists: dict[str, list[Any]]) -> str:
    """One row to a line, which reads well and is several times faster than json's own indenting."""
    encode = json.JSONEncoder(allow_nan=False).encode
    parts = [
        f'  "{name}": [' + ",".join(f"\n    {encode(row)}" for row in rows) + ("\n  ]" if rows else "]")
        for name, rows in lists.items()
    ]
    return "{\n" + ",\n".join(parts) + "\n}"


def _lines(outcome: analysis.Outcome) -> Iterator[str]:
    yield outcome.group.title
    yield f"{presentation.headline(outcome)}. {presentation.explanation(outcome)}"
    columns = [_aligned(column, outcome.scores) for column in presentation.result_columns(outcome)]
    for cells in zip(*columns, strict=True):
        yield "  " + "  ".join(cells).rstrip()


def _aligned(column: presentation.ResultColumn, scores: Sequence[analysis.Score]) -> list[str]:
    cells = [column.heading, *map(column.text, scores)]
    width = max(map(len, cells))
    return [cell.rjust(width) if column.is_number else cell.ljust(width) for cell in cells]
