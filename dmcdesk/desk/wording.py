"""Words that several of the desk's messages share."""

from collections.abc import Iterable

from dmcdesk.adcl import FIELD_NAMES

NOT_STATED = "not stated"  # what a person gives for a field that the certificate does not have


def field_names(keys: Iterable[str]) -> str:
    """Name fields for a message: "coefficient (CF), serial number (SN)"."""
    return ", ".join(f"{FIELD_NAMES[key].lower()} ({key})" for key in keys)
