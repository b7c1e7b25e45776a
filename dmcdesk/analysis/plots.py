"""A comparison's two plots: degrees of equivalence with error bars, and the PomPlot."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from dmcdesk.analysis.comparison import Outcome
from dmcdesk.analysis.figures import (
    SMALL_SIZE,
    TEXT_SIZE,
    Palette,
    add_legend,
    new_figure,
    palette,
    shortened,
    show_message,
    style_axes,
)
from dmcdesk.analysis.measurements import ComparisonError
from dmcdesk.analysis.statistics import COVERAGE_FACTOR

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MAX_PLOTTED_GROUPS = 30
_MOST_NAMES = 45  # along the axis; more would overlap
_MOST_ERROR_BARS = 500  # more would merge into a block
_MOST_POM_NAMES = 8
_LEVEL_NAME_CHARACTERS = 36  # of all names together; beyond that they are slanted to fit
_LABEL_WIDTH, _LABEL_HEIGHT = 0.3, 0.07  # of a name in the PomPlot, as shares of its reach and depth
_SIZE = (7.0, 3.8)


class _Point(NamedTuple):
    position: int
    name: str
    deviation: float
    uncertainty: float | None  # standard
    in_reference: bool
    inconsistent: bool


def equivalence_figure(outcome: Outcome, *, dark: bool = False, titled: bool = True) -> "Figure":
    """Plot each result's degree of equivalence D, with its expanded uncertainty as an error bar."""
    figure = _empty_figure(outcome, palette(dark), titled)
    _draw_equivalence(figure.add_subplot(), outcome, palette(dark))
    return figure


def pomplot_figure(outcome: Outcome, *, dark: bool = False, titled: bool = True) -> "Figure":
    """Plot D across and its standard uncertainty downward, with lines at |D|/u = 1, 2 and 3."""
    figure = _empty_figure(outcome, palette(dark), titled)
    _draw_pomplot(figure.add_subplot(), outcome, palette(dark))
    return figure


def overview_figure(outcomes: Sequence[Outcome]) -> "Figure":
    """One figure with a row for each group: its equivalence plot beside its PomPlot."""
    if not 1 <= len(outcomes) <= MAX_PLOTTED_GROUPS:
        raise ComparisonError(
            f"A plot holds 1 to {MAX_PLOTTED_GROUPS} groups, and there are {len(outcomes):,}. Choose groups."
        )
    colours = palette(dark=False)
    figure = new_figure(13, _SIZE[1] * len(outcomes), colours)
    rows = figure.subplots(len(outcomes), 2, squeeze=False, width_ratios=(3, 2))
    for (left, right), outcome in zip(rows, outcomes, strict=True):
        _draw_equivalence(left, outcome, colours)
        _draw_pomplot(right, outcome, colours)
        left.set_title(shortened(outcome.group.title, 45), loc="left", **_title_style(colours))
    return figure


def _empty_figure(outcome: Outcome, colours: Palette, titled: bool) -> "Figure":
    figure = new_figure(*_SIZE, colours)
    if titled:
        figure.suptitle(shortened(outcome.group.title, 70), **_title_style(colours))
    return figure


def _title_style(colours: Palette) -> dict[str, Any]:
    return {"color": colours.text, "size": TEXT_SIZE + 1.5, "weight": "bold", "parse_math": False}


def _points(outcome: Outcome) -> list[_Point]:
    """The scores that have a D, as points in the unit of the plot."""
    scale = outcome.scale[0]
    return [
        _Point(
            position,
            score.laboratory,
            score.deviation * scale,
            score.ratio_uncertainty and score.ratio_uncertainty * scale,
            score.in_reference,
            score.consistent is False,
        )
        for position, score in enumerate(outcome.scores, 1)
        if score.deviation is not None
    ]


def _points_by_style(
    points: list[_Point], linked: bool, colours: Palette
) -> Iterator[tuple[list[_Point], dict[str, Any]]]:
    """Split points by consistency and by being in the reference, each set with its marker and colour."""
    looks = {
        (True, False): ("Link" if linked else "In the reference", "s", colours.text),
        (False, False): ("Result", "o", colours.series[0]),
        (False, True): ("En > 1", "D", colours.bad),
        (True, True): ("In the reference, En > 1", "s", colours.bad),
    }
    many = len(points) > _MOST_ERROR_BARS
    for kind, (label, marker, colour) in looks.items():
        if chosen := [point for point in points if (point.in_reference, point.inconsistent) == kind]:
            look = {"label": label, "marker": marker, "color": colour, "markersize": 1.5 if many else 4.5}
            yield chosen, {**look, "linestyle": "none", "rasterized": many}


def _draw_equivalence(axes: "Axes", outcome: Outcome, colours: Palette) -> None:
    points, unit = _points(outcome), outcome.scale[1]
    if not points:
        show_message(axes, "This group has no reference value.", colours)
        return
    has_bars = len(points) <= _MOST_ERROR_BARS and any(point.uncertainty for point in points)
    is_named = len(points) <= _MOST_NAMES
    y_label = f"D ± U (k = 2), {unit}" if has_bars else f"D, {unit}"
    style_axes(axes, colours, "" if is_named else "Results in the order of the table", y_label)
    axes.grid(axis="y", color=colours.grid)
    axes.axhline(0, color=colours.muted, linewidth=0.9)
    for chosen, look in _points_by_style(points, outcome.linked, colours):
        across, deviations = [point.position for point in chosen], [point.deviation for point in chosen]
        axes.plot(across, deviations, zorder=3, **look)
        if has_bars:
            bars = [COVERAGE_FACTOR * (point.uncertainty or float("nan")) for point in chosen]
            axes.errorbar(across, deviations, bars, fmt="none", color=look["color"], linewidth=1, capsize=2)
    axes.set_xlim(0.3, len(points) + 0.7)
    if is_named:
        names = [shortened(point.name, 22 if len(points) <= 8 else 14) for point in points]
        slant: dict[str, Any] = {"rotation": 50, "ha": "right", "rotation_mode": "anchor"}
        fits_level = max(map(len, names)) * len(names) <= _LEVEL_NAME_CHARACTERS
        axes.set_xticks(
            [p.position for p in points], names, parse_math=False, **({} if fits_level else slant)
        )
    add_legend(axes, colours, columns=4)


def _draw_pomplot(axes: "Axes", outcome: Outcome, colours: Palette) -> None:
    points, unit = [point for point in _points(outcome) if point.uncertainty], outcome.scale[1]
    if not points:
        show_message(axes, "The PomPlot needs a reference value and uncertainties.", colours)
        return
    style_axes(axes, colours, f"D, {unit}", f"Standard uncertainty u, {unit}")
    depth = 1.2 * max(point.uncertainty or 0 for point in points)
    reach = max(3.2 * depth, 1.15 * max(abs(point.deviation) for point in points))
    axes.set(xlim=(-reach, reach), ylim=(depth, 0))
    axes.axvline(0, color=colours.grid, linewidth=0.9, zorder=0)
    for multiple, dashes in ((1, ":"), (2, "-"), (3, "--")):
        across = [-multiple * depth, 0, multiple * depth]
        label = f"|D|/u = {multiple}"
        axes.plot(across, [depth, 0, depth], dashes, color=colours.muted, linewidth=0.9, label=label)
    for chosen, look in _points_by_style(points, outcome.linked, colours):
        downward = [point.uncertainty or 0 for point in chosen]
        axes.plot([point.deviation for point in chosen], downward, **{**look, "label": None})
    _label_outliers(axes, points, (reach, depth), colours)
    add_legend(axes, colours, columns=3)


def _label_outliers(
    axes: "Axes", points: list[_Point], extent: tuple[float, float], colours: Palette
) -> None:
    """Name the inconsistent points, the furthest first. A name that would cover another is left out."""
    outliers = sorted((p for p in points if p.inconsistent), key=lambda p: abs(p.deviation), reverse=True)
    reach, depth = extent
    label_width, label_height = _LABEL_WIDTH * reach, _LABEL_HEIGHT * depth
    named: list[tuple[float, float]] = []
    for point in outliers[:_MOST_POM_NAMES]:
        across, down = point.deviation, point.uncertainty or 0
        if all(abs(across - x) > label_width or abs(down - y) > label_height for x, y in named):
            named.append((across, down))
            axes.annotate(
                shortened(point.name, 14),
                (across, down),
                (0, 5),
                textcoords="offset points",
                ha="center",
                color=colours.bad,
                size=SMALL_SIZE,
                parse_math=False,
            )
