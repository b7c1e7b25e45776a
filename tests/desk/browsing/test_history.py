from dmcdesk.desk.browsing.history import history_of
from tests.desk.in_use.clinic import approve, on, save_workbook, upload


def since_the_upload(desk, record_id):
    events = history_of(desk.ledger.record(record_id))
    return events[[event.what for event in events].index("Uploaded") + 1 :]


def test_daily_checks_of_two_places_are_two_lines(desk, keithley, tmp_path):
    record, bench = approve(desk), desk.instruments.save(on(keithley))
    upload(desk, record, bench)
    desk.worksheets.link(record, save_workbook(tmp_path / "output.xlsx", 4.913), "B2", "cGy/nC", "Physicist")
    for person in ("Technician", "Physicist", "Technician"):
        desk.uploads.verify(record, bench, person)
        desk.worksheets.verify(desk.worksheets.links()[0], person)
    instrument, worksheet = since_the_upload(desk, record)
    assert (instrument.what, worksheet.what) == (
        "Instrument verified, 3 times",
        "Worksheet verified, 4 times",
    )
    assert instrument.detail.endswith("by Technician, Physicist.")
    assert worksheet.when == desk.ledger.record(record).entries[-1].time


def test_a_failed_check_stands_between_the_runs(desk, keithley):
    record, bench = approve(desk), desk.instruments.save(on(keithley))
    upload(desk, record, bench)
    right = keithley.device.memory["KMAT:MMF"]
    for held in (right, right, "5e7", right, right):
        keithley.device.memory["KMAT:MMF"] = held
        desk.uploads.verify(record, bench, "Technician")
    assert [event.what for event in since_the_upload(desk, record)] == [
        "Instrument verified, 2 times",
        "Instrument differs",
        "Instrument verified, 2 times",
    ]
