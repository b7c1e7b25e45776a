import zipfile

import pytest
from openpyxl import Workbook

from dmcdesk.analysis import ComparisonError, read_dataset

HEADER = ["chamber", "laboratory", "coefficient", "expanded_uncertainty_percent"]
ROWS = [["A12", "PTB", 49.1, 0.5], ["A12", "NPL", 49.2, 0.6], ["A12", "VSL", 49.3, 0.7]]
RESULTS = [("PTB", 49.1, 0.5), ("NPL", 49.2, 0.6), ("VSL", 49.3, 0.7)]


def sheet_of(rows, merged=()):
    sheet = Workbook().active
    for row in rows:
        sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    return sheet


@pytest.fixture
def read(tmp_path):
    def read(sheet, xml_changes=()):
        """`xml_changes` store what openpyxl cannot, such as a formula's result."""
        sheet.parent.save(tmp_path / "plain.xlsx")
        with (
            zipfile.ZipFile(tmp_path / "plain.xlsx") as old,
            zipfile.ZipFile(tmp_path / "a.xlsx", "w") as new,
        ):
            for name in old.namelist():
                xml = old.read(name).decode().replace("<v />", "<v></v>").replace("<v/>", "<v></v>")
                for before, after in xml_changes:
                    xml = xml.replace(before, after)
                new.writestr(name, xml)
        return read_dataset(tmp_path / "a.xlsx")

    return read


def results(dataset):
    (group,) = dataset.groups
    assert group.instrument == "A12"
    return [(m.laboratory, m.coefficient, m.expanded_uncertainty_percent) for m in group.measurements]


def test_a_cell_merged_down_holds_for_each_of_its_rows(read):
    dataset = read(sheet_of([["Results"], HEADER, *ROWS], ["A1:D1", "A3:A5"]))
    assert (results(dataset), dataset.warnings) == (RESULTS, [])


def test_a_value_left_under_a_merged_cell_is_not_read(read):
    sheet = sheet_of([HEADER, ROWS[0], ["old", *ROWS[1][1:]], ROWS[2]])
    merge = ("</sheetData>", '</sheetData><mergeCells><mergeCell ref="A2:A4"/></mergeCells>')
    assert results(read(sheet, [merge])) == RESULTS


def test_a_result_two_rows_high_counts_once(read):
    sheet = sheet_of([HEADER, ROWS[0], [], *ROWS[1:]], [f"{column}2:{column}3" for column in "ABCD"])
    assert results(read(sheet)) == RESULTS


@pytest.mark.parametrize(
    ("upper", "lower", "merged"),
    [
        (["Chamber", "Lab", "Result"], [None, None, *HEADER[2:]], ["A1:A2", "B1:B2", "C1:D1"]),
        (["Chamber", "Lab", "Coefficient"], [None, None, "Value", HEADER[3]], ["A1:A2", "B1:B2", "C1:D1"]),
        (["Who and what", None, *HEADER[2:]], ["Chamber", "Lab"], ["A1:B1", "C1:C2", "D1:D2"]),
        ([*HEADER[:3], "Expanded uncertainty"], [None, None, "(mGy/nC)", "% (k=2)"], ["A1:A2", "B1:B2"]),
        (HEADER, [], ["A1:A2", "B1:B2", "C1:C2", "D1:D2"]),
    ],
)
def test_a_header_in_two_tiers_is_one_header(read, upper, lower, merged):
    dataset = read(sheet_of([upper, lower, *ROWS], merged))
    assert (results(dataset), dataset.warnings) == (RESULTS, [])


def test_hidden_rows_columns_and_sheets_are_read_and_named(read):
    sheet = sheet_of([HEADER, *ROWS])
    sheet.row_dimensions[3].hidden = True
    sheet.row_dimensions[9].hidden = True
    sheet.column_dimensions["D"].hidden = True
    sheet.parent.active = sheet.parent.create_sheet("Cover")
    sheet.sheet_state = "hidden"
    dataset = read(sheet)
    assert results(dataset) == RESULTS
    assert [warning.split(". ")[0] for warning in dataset.warnings] == [
        "Hidden rows were read like the others: 3",
        "Hidden columns were read like the others: “expanded_uncertainty_percent”",
        "The table was read from the hidden sheet “Sheet”.",
    ]


def test_rows_that_a_filter_hides_are_named(read):
    sheet = sheet_of([HEADER, *ROWS])
    sheet.auto_filter.ref = "A1:D4"
    sheet.auto_filter.add_filter_column(1, ["PTB", "NPL"])
    sheet.row_dimensions[4].hidden = True
    assert "filtered-out rows were read like the others: 4." in read(sheet).warnings[0]


@pytest.mark.parametrize("column", ["k_q", "stability_percent", "unit", "beam"])
@pytest.mark.parametrize("stored", ["", "0"])
def test_a_formula_with_no_stored_result_is_refused(read, column, stored):
    sheet = sheet_of([[*HEADER, column], [*ROWS[0], "=1+0.01"]])
    with pytest.raises(ComparisonError, match=f"Row 2, column “{column}”: .* formula with no stored result"):
        read(sheet, [("<v></v>", f"<v>{stored}</v>")])


def test_a_stored_result_is_used_and_an_unused_formula_does_no_harm(read):
    sheet = sheet_of([[*HEADER, "k_q", "remark"], [*ROWS[0], "=1+1", "=TODAY()"]])
    assert results(read(sheet, [("1+1</f><v>", "1+1</f><v>2")])) == [("PTB", 24.55, 0.5)]


def test_a_calculated_zero_is_a_result(read):
    sheet = sheet_of([[*HEADER, "stability_percent"], [*ROWS[0], "=1-1"]])
    dataset = read(sheet, [("<v></v>", "<v>0</v>"), ('fullCalcOnLoad="1"', "")])
    assert dataset.groups[0].measurements[0].stability_percent == 0
