"""Lists the files of a folder that is to be imported."""

import os
from collections.abc import Iterator
from pathlib import Path

from dmcdesk.certificate.search import MAX_FILES
from dmcdesk.errors import Refused
from dmcdesk.progress import Progress

_SYSTEM_FILES = ("thumbs.db", "desktop.ini")


def files_in(folder: Path, progress: Progress) -> list[Path]:
    """The files in a folder and its subfolders, sorted. Refuses a missing, empty or huge folder."""
    if not folder.is_dir():
        raise Refused(f"There is no folder “{folder}”. Choose the folder that holds the certificates.")
    paths: list[Path] = []
    for path in _visible_files(folder):
        progress.report(f"Listing {folder.name}")
        paths.append(path)
        if len(paths) > MAX_FILES:
            raise Refused(f"“{folder}” holds more than {MAX_FILES:,} files. Import its parts one by one.")
    if not paths:
        raise Refused(f"“{folder}” holds no files. Choose the folder that holds the certificates.")
    return sorted(paths)


def _visible_files(folder: Path) -> Iterator[Path]:
    """Every file under a folder, less the hidden ones and those that Windows leaves."""

    def refuse(error: OSError) -> None:
        raise Refused(f"“{error.filename}” cannot be listed: {error.strerror}. Check that you may read it.")

    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith(".")]
        for name in names:
            if not name.startswith(".") and name.lower() not in _SYSTEM_FILES:
                yield Path(parent, name)
