import csv
import io
import json

import openpyxl
import pytest
from ucumvert import PintUcumRegistry

import dmcdesk
from dmcdesk import printing
from dmcdesk.desk import samples
from dmcdesk.desk.exporting.output_files import save_test_sheet
from dmcdesk.desk.exporting.record_export import export
from dmcdesk.desk.scanning.scans import scans_in_file
from dmcdesk.electrometers import Instrument
from dmcdesk.errors import Refused
from dmcdesk.files.pdf import open_pdf
from tests.stickers import calibration, sticker

UNITS = {
    ("ADW", "GY", "C"): (1, "gray / coulomb"),
    ("EX", "R", "C"): (2.58e-4, "1 / kilogram"),
    ("DLP", "mGY_CM", "C"): (1e-5, "gray * meter / coulomb"),
    ("AKS", "uGY_M2_HR-1", "A"): (1e-6, "gray * meter ** 2 / hour / ampere"),
    ("AKS", "GY_M2_HR-1", "A"): (1, "gray * meter ** 2 / hour / ampere"),
    ("AKR", "uGy_MIN-1", "A"): (1e-6, "gray / minute / ampere"),
}


def exported(desk, kind):
    return export(desk.ledger, desk.settings.load(), kind)


def store(desk, **changes):
    return desk.reviews.store(desk.reviews.compare(calibration(**changes)), "Physicist").record


@pytest.mark.parametrize("kind", printing.LABEL_KINDS)
def test_a_label_holds_the_sticker_unchanged(desk, approved, tmp_path, kind):
    desk.papers.save_label(approved, path := tmp_path / f"label.{kind}", "Physicist")
    (symbol,) = dmcdesk.read_symbols(printing.rasterize_label(path.read_bytes(), kind))
    assert symbol.data == sticker().encode()


def test_a_label_that_does_not_read_back_is_not_saved(desk, approved, tmp_path, monkeypatch):
    other = printing.render_label(calibration(SN="1"), "png", issuer=printing.Issuer(""))
    monkeypatch.setattr(printing, "render_label", lambda *_, **__: other)
    with pytest.raises(Refused, match="did not read back"):
        desk.papers.save_label(approved, tmp_path / "label.png", "Physicist")
    assert not (tmp_path / "label.png").exists()


def test_no_label_is_made_of_an_unapproved_record(desk, tmp_path):
    with pytest.raises(Refused, match="Only an approved"):
        desk.papers.save_label(store(desk).id, tmp_path / "label.pdf", "Physicist")


def test_the_report_is_one_page_with_the_hashes_the_people_and_the_read_back(
    desk, approved, certificate, keithley, tmp_path
):
    plan = desk.uploads.prepare(approved, Instrument("Bench", "keithley", keithley.port))
    desk.uploads.upload(approved, plan, "Technician")
    desk.papers.save_report(approved, tmp_path / "report.pdf", certificate)
    with open_pdf((tmp_path / "report.pdf").read_bytes(), "report") as document:
        assert len(document) == 1
        text = " ".join(document[0].get_textpage().get_text_bounded().split())
    head = desk.ledger.record(approved).entries[-1].hash
    for expected in (certificate.sha256, head, "Reviewer", "Technician", "Keithley 6514", "Read back"):
        assert expected in text


def test_exported_unit_codes_mean_the_same_to_an_independent_ucum_library(desk):
    for quantity, numerator, denominator in UNITS:
        store(desk, ME=quantity, UN=numerator, UD=denominator)
    records, ucum = json.loads(exported(desk, "json"))["records"], PintUcumRegistry()
    for record, meaning in zip(records, UNITS.values(), strict=True):
        assert record["unit"]["coding_scheme_designator"] == "UCUM"
        factor, unit = meaning
        assert ucum.from_ucum(record["unit"]["code_value"]).to(unit).magnitude == pytest.approx(factor)
    celsius = ucum.from_ucum(records[0]["reference_temperature"]["unit"]["code_value"])
    assert celsius.check("[temperature]")


def test_serials_stay_text_in_both_spreadsheet_formats(desk):
    for serial in ("007", "=1+1"):
        store(desk, SN=serial)
    rows = list(csv.DictReader(io.StringIO(exported(desk, "csv").decode("utf-8-sig"))))
    assert [(row["serial"], row["coefficient"]) for row in rows] == [
        ("'007", "4.913E+7"),
        ("'=1+1", "4.913E+7"),
    ]
    sheet = openpyxl.load_workbook(io.BytesIO(exported(desk, "xlsx"))).active
    assert [(cell.value, cell.data_type) for cell in sheet["E"]] == [
        ("serial", "s"),
        ("007", "s"),
        ("=1+1", "s"),
    ]


def test_the_test_sheet_reads_as_its_captions_say(tmp_path):
    save_test_sheet(tmp_path / "sheet.pdf")
    is_good = {scan.raw: scan.calibration is not None for scan in scans_in_file(tmp_path / "sheet.pdf")}
    assert is_good == {text: "refused" not in caption for text, caption in samples.TEST_SHEET}
