"""Words that several of the desk's messages share."""

from collections.abc import Iterable

from dmcdesk.adcl import FIELD_NAMES

NOT_STATED = "not stated"  # what a person gives for a field that the certificate does not have


def field_names(keys: Iterable[str]) -> str:
    """Name fields for a message: "coefficient (CF), serial number (SN)"."""
    return ", ".join(f"{FIELD_NAMES[key].lower()} ({key})" for key in keys)


def counted(count: int, noun: str) -> str:
    """A count with its noun in the singular or plural: "1 file", "1,200 files"."""
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"
