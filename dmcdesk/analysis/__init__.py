"""Plausibility, drift and comparison statistics, with their plots. matplotlib loads on first use."""

from dmcdesk.analysis.comparison import Comparison, Link, Outcome, Score, compare
from dmcdesk.analysis.comparison_json import comparison_to_dict
from dmcdesk.analysis.figures import save_figure
from dmcdesk.analysis.history import Drift, drift, due_date
from dmcdesk.analysis.history_plot import history_figure
from dmcdesk.analysis.library import CalibrationEntry, compare_calibrations, library_dataset
from dmcdesk.analysis.measurements import ComparisonError, Dataset, Group, Measurement
from dmcdesk.analysis.names import beam_key, detector_key
from dmcdesk.analysis.nominal import plausibility
from dmcdesk.analysis.plots import equivalence_figure, overview_figure, pomplot_figure
from dmcdesk.analysis.review import review_warnings
from dmcdesk.analysis.statistics import Method, Reference
from dmcdesk.analysis.table import read_dataset

__all__ = [
    "CalibrationEntry",
    "Comparison",
    "ComparisonError",
    "Dataset",
    "Drift",
    "Group",
    "Link",
    "Measurement",
    "Method",
    "Outcome",
    "Reference",
    "Score",
    "beam_key",
    "compare",
    "compare_calibrations",
    "comparison_to_dict",
    "detector_key",
    "drift",
    "due_date",
    "equivalence_figure",
    "history_figure",
    "library_dataset",
    "overview_figure",
    "plausibility",
    "pomplot_figure",
    "read_dataset",
    "review_warnings",
    "save_figure",
]
