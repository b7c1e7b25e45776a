"""Finds the table in a CSV or XLSX file, however it was saved."""

from pathlib import Path

from dmcdesk.files.csv_tables import read_csv_table
from dmcdesk.files.disk import FileError, read_bytes
from dmcdesk.files.kinds import is_image, is_pdf
from dmcdesk.files.table_rows import HeaderTest, Table
from dmcdesk.files.workbook_tables import read_workbook_table
from dmcdesk.files.workbooks import OLD_WORKBOOK_SIGNATURE
from dmcdesk.progress import Progress

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")
MAX_MEGABYTES = 50

_ZIP_SIGNATURE = b"PK\x03\x04"


def read_table(path: Path, is_header: HeaderTest, progress: Progress | None = None) -> Table | None:
    """Read a CSV or XLSX file's table, whose header is the first row that passes `is_header`, if any does."""
    data = read_bytes(path, MAX_MEGABYTES)
    if data.startswith(OLD_WORKBOOK_SIGNATURE):
        raise FileError(f"“{path.name}” is an old or password-protected workbook. Save it as XLSX or CSV.")
    if is_pdf(data) or is_image(data):
        raise FileError(f"“{path.name}” is a PDF or a picture, not a table. Choose a CSV or XLSX file.")
    read = read_workbook_table if data.startswith(_ZIP_SIGNATURE) else read_csv_table
    return read(data, path.name, is_header, progress or Progress())
