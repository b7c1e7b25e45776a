import csv
import io
from decimal import Decimal

import openpyxl

from dmcdesk.records.spreadsheets import to_csv, to_xlsx

AT_RISK = ["007", "=1+1", "+1", "-A1", "@SUM(A1)", "1E5", "1-2", "MAR12", "true", "'x", "#N/A", "1" * 16]
SAFE = ["XA112347", "30013", "Wellhöfer", "a,b"]


def test_csv_marks_only_the_text_that_a_spreadsheet_would_change():
    rows = list(csv.reader(io.StringIO(to_csv([AT_RISK, SAFE]).decode("utf-8-sig"))))
    assert rows == [[f"'{text}" for text in AT_RISK], SAFE]


def test_xlsx_keeps_text_as_text_and_the_coefficient_as_a_number():
    table = [["serial", "coefficient"], *([text, Decimal("4.750E+7")] for text in AT_RISK + SAFE)]
    sheet = openpyxl.load_workbook(io.BytesIO(to_xlsx(table))).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [
        (text, "s") for text in AT_RISK + SAFE
    ]
    assert (sheet["B2"].value, sheet["B2"].number_format) == (47_500_000, "0.000E+00")
