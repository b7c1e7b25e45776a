import csv
import io

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from dmcdesk import DmcdeskError, analysis

HEADER = ["laboratory", "serial", "coefficient", "unit", "expanded_uncertainty_percent"]
ROWS = [["Süd", "4442", "43.68", "Gy/uC", "0.46"], ["PTB", "4442", "4.384", "cGy/nC", "0.5"]]
EXPECTED = [("Süd", 43.68, 0.46), ("PTB", pytest.approx(43.84), 0.5)]


def read(path):
    (group,) = analysis.read_dataset(path).groups
    return [
        (each.laboratory, each.coefficient, each.expanded_uncertainty_percent) for each in group.measurements
    ]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=60)
@given(
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    separator=st.sampled_from(",;\t"),
    mark=st.sampled_from(".,"),
    title=st.sampled_from([[], [["Results, 2023"], []]]),
    case=st.sampled_from([str.lower, str.upper, str.title]),
)
def test_a_table_reads_alike_however_it_was_saved(tmp_path, encoding, separator, mark, title, case):
    first, second = ([cell.replace(".", mark) for cell in row] for row in ROWS)
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([*title, list(map(case, HEADER)), first, [], second])
    (tmp_path / "a.csv").write_bytes(text.getvalue().encode(encoding))
    assert read(tmp_path / "a.csv") == EXPECTED


def test_a_workbook_reads_alike(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Results"], HEADER, ["Süd", 4442, 43.68, "Gy/uC", 0.46], ROWS[1]):
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    assert read(tmp_path / "a.xlsx") == EXPECTED


@pytest.mark.parametrize(
    ("column", "cell"), [(2, "n/a"), (2, "-1"), (2, ""), (2, "nan"), (3, "R/C"), (4, "0")]
)
def test_an_unusable_cell_is_named_by_row_and_column(tmp_path, column, cell):
    spoilt = [*ROWS[1][:column], cell, *ROWS[1][column + 1 :]]
    (tmp_path / "a.csv").write_text("\n".join(map(",".join, [HEADER, ROWS[0], spoilt])), encoding="utf-8")
    with pytest.raises(DmcdeskError, match=f"Row 3, column “{HEADER[column]}”"):
        read(tmp_path / "a.csv")
