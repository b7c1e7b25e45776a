"""Finds the files of `resources/` and `docs/`: inside the package when installed, beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent


def resource(*parts: str) -> Path:
    return _ROOT.joinpath("resources", *parts)


def documentation(*parts: str) -> Path:
    return _ROOT.joinpath("docs", *parts)
