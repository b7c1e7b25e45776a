"""`dmcdesk explain`"""

from dmcdesk.files.pdf import open_pdf
from tests.archive import BEAMS, write_beams
from tests.letters import write_certificate

PREVIOUS = "Previous absorbed dose to water calibration coefficient: 49.02 mGy/nC"


def test_each_candidate_has_its_role_and_its_evidence(command, tmp_path):
    path = write_certificate(tmp_path / "a.pdf", old=PREVIOUS, air="Pressure: 101.33 kPa")
    brief, full = command("explain", path, "--json").json, command("explain", path, "--json", "--all").json
    found = {each["written"]: each for each in brief["candidates"] if each["key"] == "CF"}
    assert {written: each["role"] for written, each in found.items()} == {
        "49.13 mGy/nC": "own",
        "49.02 mGy/nC": "other",
    }
    assert "Previous" in " ".join(found["49.02 mGy/nC"]["because"])
    assert len(full["candidates"]) - len(brief["candidates"]) == brief["minor_left_out"] > 0
    assert "101.33" in command("explain", path, "--all").out


def test_a_column_of_beams_shares_one_row(command, tmp_path):
    shown = command("explain", write_beams(tmp_path / "a.pdf")).out
    assert shown.count("the beam quality") == 1
    assert ", ".join(BEAMS) in shown


def test_the_marked_pages_have_a_legend_and_pass_for_no_certificate(command, tmp_path):
    path, marked = write_certificate(tmp_path / "a.pdf", old=PREVIOUS, stamp="VOID"), tmp_path / "marked.pdf"
    assert command("explain", path, "-o", marked).status == 0
    with open_pdf(marked.read_bytes(), marked.name) as document:
        text = document[0].get_textpage().get_text_bounded()
    assert all(words in text for words in ("Set aside: stated for another", "49.02 mGy/nC", "marked “VOID”"))
    assert "of dmcdesk" in command("explain", marked).err
    assert "the certificate itself" in command("explain", path, "-o", path).err
