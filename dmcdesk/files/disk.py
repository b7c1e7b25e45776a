"""Reads and writes whole files, with limits and with errors in plain words."""

import errno
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from dmcdesk.errors import DmcdeskError

MEGABYTE = 1_000_000


class FileError(DmcdeskError):
    """A file cannot be read, understood or saved."""


def read_bytes(path: Path, max_megabytes: int) -> bytes:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise FileError(f"“{path}” is a folder or a device, not a file. Choose a file.")
        if status.st_size > max_megabytes * MEGABYTE:
            raise FileError(
                f"“{path.name}” is {status.st_size / MEGABYTE:.1f} MB and the limit is {max_megabytes} MB. "
                "Save a smaller copy and open that."
            )
        data = path.read_bytes()
    except FileNotFoundError:
        raise FileError(f"There is no file “{path}”. Check the name and the folder.") from None
    except OSError as error:
        raise FileError(
            f"“{path}” cannot be opened: {error.strerror}. Check that you may read it."
        ) from error
    if not data:
        raise FileError(f"“{path.name}” is empty. Save or download it again.")
    return data


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that becomes `path` when the block ends well, so a failure destroys nothing."""
    scratch = path.parent / f".{path.name}.{os.urandom(4).hex()}.part"
    try:
        try:
            scratch.touch(exist_ok=False)
            yield scratch
            with scratch.open("rb+") as file:
                os.fsync(file.fileno())
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        remedy = "Free some space" if error.errno == errno.ENOSPC else "Choose another name or folder"
        raise FileError(f"“{path}” cannot be saved: {error.strerror}. {remedy} and try again.") from error


def write_bytes(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)
