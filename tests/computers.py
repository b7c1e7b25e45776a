"""Several computers that share one folder, and a drive that comes and goes."""

from contextlib import contextmanager

from dmcdesk.desk import Desk
from dmcdesk.records import Home


@contextmanager
def disconnected(folder):
    """Takes `folder` away, and fails the test if anything makes it anew meanwhile."""
    away = folder.with_name(f"{folder.name}-away")
    folder.rename(away)
    try:
        yield
        assert not folder.exists(), f"made while away: {list(folder.rglob('*'))}"
    finally:
        if not folder.exists():
            away.rename(folder)


def colleague(desk, name):
    """The same records, as another computer has them."""
    return Desk(Home(desk.home.data, desk.home.configuration, desk.home.local.with_suffix(f".{name}")))
