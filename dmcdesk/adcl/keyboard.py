"""Undoes what the computer did to the keystrokes of a scanner that types."""

from collections.abc import Iterator


def retypings(text: str) -> Iterator[tuple[str, str]]:
    """What the scanner may have sent, each with a sentence that tells the user of the repair."""
    yield text.swapcase(), "Caps Lock was on; the letter case was restored."
