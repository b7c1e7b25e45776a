"""Finds the table in a text file, whatever its encoding and separator."""

import csv
import io
import unicodedata
from collections.abc import Iterator

from dmcdesk.files.disk import FileError
from dmcdesk.files.table_rows import PADDING, HeaderTest, NumberedRow, Table, find_header, read_body
from dmcdesk.files.text import decode_text
from dmcdesk.progress import Progress

_SEPARATORS = ",;\t|"


def read_csv_table(data: bytes, name: str, is_header: HeaderTest, progress: Progress) -> Table | None:
    """The table under the first separator with which a row passes `is_header`; None if there is none."""
    decoded = decode_text(data, name)
    text = unicodedata.normalize("NFC", decoded.text)
    for separator in _SEPARATORS:
        rows = _split_rows(text, separator, name)
        try:
            found = find_header(rows, is_header)
        except FileError:  # under the wrong separator, quotation marks make no sense
            continue
        if found:
            _, header = found
            table = Table(header, read_body(rows, name, progress))
            if decoded.guessed:
                table.notes.append(
                    "The file is not UTF-8 and was read as Windows-1252. "
                    "If a name looks wrong, save it as “CSV UTF-8”."
                )
            return table
    return None


def _split_rows(text: str, separator: str, name: str) -> Iterator[NumberedRow]:
    """The text as numbered rows of trimmed cells. Refuses a quotation mark that is never closed."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    number, lines_read = 0, 0
    try:
        for number, cells in enumerate(reader, 1):
            if reader.line_num > lines_read + 1 and _has_swallowed_rows(cells, separator):
                raise _unclosed_quote_error(name, number)
            lines_read = reader.line_num
            yield number, [cell.strip(PADDING) for cell in cells]
    except csv.Error as error:
        raise _unclosed_quote_error(name, number + 1) from error


def _has_swallowed_rows(cells: list[str], separator: str) -> bool:
    """True if a cell has lines that look like whole rows, as after an unclosed quotation mark."""
    later_lines = (line for cell in cells for line in cell.splitlines()[1:])
    separators_in_row = max(len(cells) - 1, 2)
    return any(line.count(separator) >= separators_in_row for line in later_lines)


def _unclosed_quote_error(name: str, row: int) -> FileError:
    return FileError(f"Row {row} of “{name}” has an unclosed quotation mark or an overlong cell. Correct it.")
