"""Plausibility, drift and comparison statistics."""

from dmcdesk.analysis.history import Drift, drift, due_date
from dmcdesk.analysis.names import beam_key, detector_key
from dmcdesk.analysis.nominal import plausibility
from dmcdesk.analysis.review import review_warnings

__all__ = ["Drift", "beam_key", "detector_key", "drift", "due_date", "plausibility", "review_warnings"]
