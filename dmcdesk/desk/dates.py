"""Dates and times in this computer's time zone."""

from datetime import date, datetime


def today() -> date:
    return datetime.now().astimezone().date()


def local_time(moment: datetime) -> str:
    """A moment as people here read it, to the minute: "2025-03-14 09:30"."""
    return f"{moment.astimezone():%Y-%m-%d %H:%M}"
