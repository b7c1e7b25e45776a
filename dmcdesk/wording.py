"""Wording that the messages of every package share."""


def counted(count: int, noun: str, plural: str = "") -> str:
    """A count with its noun: "1 file", "1,200 files". Give `plural` unless it just adds an s."""
    return f"1 {noun}" if count == 1 else f"{count:,} {plural or f'{noun}s'}"
