"""Proves which coefficient any electrometer applies, from one measurement read as charge and as dose."""

from dmcdesk.electrometers.measurement.causes import Suspect
from dmcdesk.electrometers.measurement.displays import Readings
from dmcdesk.electrometers.measurement.proof import Proof, Proved, prove
from dmcdesk.electrometers.measurement.spans import Span

__all__ = ["Proof", "Proved", "Readings", "Span", "Suspect", "prove"]
