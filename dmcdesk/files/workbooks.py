"""Opens an XLSX workbook in memory, so that the file is neither changed nor kept locked."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from dmcdesk.errors import DmcdeskError
from dmcdesk.files.disk import MEGABYTE, FileError

OLD_WORKBOOK_SIGNATURE = b"\xd0\xcf\x11\xe0"  # also that of an encrypted XLSX file
_MAX_UNPACKED_MEGABYTES = 500


@contextmanager
def opened_workbook(data: bytes, name: str, *, save_as: str, formulas: bool = False) -> Iterator[Any]:
    """Open XLSX data as a read-only openpyxl workbook, with stored results or else with `formulas`.

    Whatever fails inside the block becomes a `FileError`, which advises saving the file as `save_as`.
    """
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(part.file_size for part in archive.infolist()) > _MAX_UNPACKED_MEGABYTES * MEGABYTE:
                raise FileError(f"“{name}” unpacks to over {_MAX_UNPACKED_MEGABYTES} MB. Split it.")
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # of styles and extensions, not of values
            yield load_workbook(io.BytesIO(data), read_only=True, data_only=not formulas)
    except DmcdeskError:
        raise
    except Exception as error:  # openpyxl passes on whatever zipfile, zlib or the XML parser raises
        raise FileError(
            f"“{name}” is damaged or is not an XLSX workbook. Save it again as {save_as}."
        ) from error
