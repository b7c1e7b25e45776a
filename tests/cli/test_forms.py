"""One review teaches a form, picks stand for typing, and nothing learned lets a wrong sticker through."""

import io

import pypdfium2
import pytest
from reportlab.pdfgen.canvas import Canvas

import dmcdesk
from tests.forms import FIRST, SECOND, with_overlay, write_misstored
from tests.letters import reads, write_certificate
from tests.stickers import sticker

BY = ("--by", "Ada")
COEFFICIENT = "Absorbed dose to water calibration coefficient"


@pytest.fixture
def first(tmp_path):
    return FIRST.write(tmp_path)


@pytest.fixture
def second(tmp_path):
    return SECOND.write(tmp_path)


@pytest.fixture
def taught(command, first):
    """Record 1, approved after a pick of the right coefficient."""
    assert command("add", FIRST.genuine, "--certificate", first).status == 3
    assert command("approve", 1, *BY, "--pick", "CF=2").status == 0


@pytest.fixture
def told(command, keithley, tmp_path):
    """What the technician sees before an upload, and the report's text."""

    def told(record_id):
        upload = command("upload", record_id, "--driver", "keithley", "--port", keithley.port, *BY, "--yes")
        assert upload.status == 0
        command("report", record_id, "-o", tmp_path / "report.pdf")
        page = pypdfium2.PdfDocument((tmp_path / "report.pdf").read_bytes())[0]
        return upload.out, " ".join(page.get_textpage().get_text_range().split())

    return told


def coefficient(command, text, file):
    return command("check", text, file, "--json").json["fields"]["CF"]


def learned(command):
    return [lesson["id"] for form in command("forms", "--json").json for lesson in form["lessons"]]


@pytest.mark.parametrize("settling", [("--pick", "CF=2"), ("--reads", "CF=4.913e7 Gy/C")])
def test_one_review_teaches_the_form(command, first, second, settling):
    assert command("check", SECOND.genuine, second).status == 3
    command("add", FIRST.genuine, "--certificate", first)
    assert command("approve", 1, *BY, *settling).status == 0
    for text, verdict in ((SECOND.genuine, "agrees"), (SECOND.wrong, "differs")):
        field = coefficient(command, text, second)
        assert (field["verdict"], "Ada's review of record 1" in field["note"]) == (verdict, True)
    assert command("add", SECOND.genuine, "--certificate", second).status == 0
    assert (command("approve", 2, *BY).status, command("recheck").status) == (0, 0)
    assert (learned(command), command("audit").status) == ([1], 0)


def test_the_python_function_stays_free_of_what_was_learned(taught, second):
    check = dmcdesk.cross_check(dmcdesk.parse(SECOND.genuine), dmcdesk.read_certificate(second))
    assert check.open_keys == ("CF",)


def test_a_reading_teaches_nothing_until_it_is_approved(command, desk, first, second):
    command("add", FIRST.genuine, "--certificate", first)
    review = desk.reviews.of(desk.ledger.record(1), desk.reviews.read_certificate(first))
    desk.reviews.read_field(review, "CF", "49.13 mGy/nC", "Ada")
    assert coefficient(command, SECOND.genuine, second)["verdict"] == "unclear"


@pytest.mark.parametrize(
    "ending",
    [
        ("reject", 1, *BY, "--comment", "wrong row"),
        ("reopen", 1, *BY, "--comment", "look again"),
        ("forms", "--forget", 1, *BY),
    ],
)
def test_what_was_approved_through_a_lesson_is_in_doubt_when_that_ends(command, taught, second, told, ending):
    command("add", SECOND.genuine, "--certificate", second)
    command("approve", 2, *BY)
    assert command(*ending).status == 0
    assert (learned(command), coefficient(command, SECOND.genuine, second)["verdict"]) == ([], "unclear")
    listed = command("recheck", "--json").json["records"]
    assert [(each["id"], each["verdict"], each["fields"]) for each in listed] == [(2, "review", ["CF"])]
    assert all("learned form that no longer holds" in text for text in told(2))


def test_a_lesson_rests_while_its_sticker_is_blocked(command, taught, first, tmp_path):
    (tmp_path / "copy.pdf").write_bytes(first.read_bytes() + b"\n")
    command("add", FIRST.genuine, "--certificate", tmp_path / "copy.pdf")
    command("approve", 2, *BY)
    command("reject", 2, *BY, "--comment", "recalled")
    assert learned(command) == []
    command("resolve", 1, *BY, "--reason", "the recall was for another chamber")
    assert learned(command) == [1]


def test_a_wrong_pick_that_was_withdrawn_lets_nothing_slip(command, first, second, keithley):
    command("add", FIRST.wrong, "--certificate", first)
    command("approve", 1, *BY, "--pick", "CF=1")
    command("add", SECOND.wrong, "--certificate", second)
    assert command("approve", 2, *BY).status == 0
    command("reject", 1, *BY, "--comment", "I picked the wrong bench")
    for report, file in ((FIRST, first), (SECOND, second)):
        for text in (report.wrong, report.genuine):
            assert coefficient(command, text, file)["verdict"] == "unclear"
    assert command("recheck").status == 3

    command("add", FIRST.genuine, "--certificate", first)
    assert command("approve", 3, *BY, "--pick", "CF=2").status == 0
    upload = command("upload", 2, "--driver", "keithley", "--port", keithley.port, *BY, "--yes")
    assert (command("recheck").status, upload.status, keithley.commands) == (1, 1, [])


def test_a_reviewer_who_corrects_a_learned_verdict_ends_the_lesson(command, taught, second):
    command("add", SECOND.genuine, "--certificate", second)
    assert "--reason" in command("approve", 2, *BY, "--reads", "CF=48.52 mGy/nC").err
    assert learned(command) == [1]
    command("approve", 2, *BY, "--reads", "CF=48.52 mGy/nC", "--reason", "alpha is our bench")
    assert (learned(command), "a reviewer read otherwise" in command("show", 1).out) == ([], True)


def test_a_second_attempt_teaches_nothing(command, first):
    command("add", FIRST.wrong, "--certificate", first)
    assert "differs" in command("approve", 1, *BY, "--pick", "CF=2").err
    assert command("approve", 1, *BY, "--pick", "CF=1", "--reason", "this one fits").status == 0
    assert learned(command) == []


def test_an_order_of_dates_does_not_outlive_the_review_that_settled_it(command, tmp_path):
    for record_id, (report, picks) in enumerate([(FIRST, ["--pick", "CD=1"]), (SECOND, [])], 1):
        file = report.write(tmp_path, CD="Calibration date: 03/02/2023", CF=None)
        text = report.sticker(report.right, CD="2023-02-03T12:00:00Z")
        command("add", text, "--certificate", file)
        assert command("approve", record_id, *BY, *picks).status == 0
    command("reject", 1, *BY, "--comment", "the laboratory is American")
    assert (learned(command), command("recheck").status) == ([], 3)


def test_lessons_are_in_a_backup(command, taught, second, tmp_path):
    command("backup", tmp_path / "copy.sqlite3")
    command("forms", "--forget", 1)
    assert command("restore", tmp_path / "copy.sqlite3").status == 0
    assert command("check", SECOND.genuine, second).status == 0


def test_forms_are_listed_and_an_unknown_one_is_refused(command, taught):
    listing = command("forms").out
    assert all(words in listing for words in ("Calibration certificate", "record 1", "Ada", "Co-60"))
    assert "No form is known from record 7" in command("forms", "--forget", 7).err


def test_the_choices_are_listed_and_a_pick_is_recorded_as_one(command, first):
    for ran in (command("add", FIRST.genuine, "--certificate", first), command("approve", 1, *BY)):
        (line,) = (line for line in ran.err.splitlines() if "CF=2" in line)
        assert (ran.status, "omega bench: [49.13" in line) == (3, True)
    choices = command("check", FIRST.wrong, first, "--json").json["choices"]["CF"]
    assert [each["written"] for each in choices] == ["49.31 mGy/nC", "49.13 mGy/nC"]
    assert "from 1 to 2" in command("approve", 1, *BY, "--pick", "CF=3").err
    assert "nothing to pick" in command("approve", 1, *BY, "--pick", "SN=1").err
    assert "takes no unit" in command("approve", 1, *BY, "--pick", "CF=2 Gy/C").err
    command("approve", 1, *BY, "--pick", "CF=2")
    assert "Picked on page 1" in command("show", 1).out


def test_a_choice_without_a_unit_needs_the_reviewers(command, tmp_path):
    file = write_certificate(tmp_path / "bare.pdf", CF=f"{COEFFICIENT}: 49.13")
    command("add", sticker(), "--certificate", file)
    assert "CF=1 UNIT" in command("approve", 1, *BY, "--pick", "CF=1").err
    assert command("approve", 1, *BY, "--pick", "CF=1 mGy/nC").status == 0


def test_a_choice_that_the_pixels_do_not_confirm_must_be_typed(command, tmp_path):
    command("add", sticker(), "--certificate", write_misstored(tmp_path / "misstored.pdf"))
    refused = command("approve", 1, *BY, "--pick", "CF=1")
    assert (refused.status, "Type what you see" in refused.err) == (3, True)
    assert "differs" in command("approve", 1, *BY, "--reads", "CF=49.31 mGy/nC").err


def test_a_drafted_label_has_no_choices(command, first):
    drafted = command(
        "draft", first, "--pick", 1, "--set", "MF=Standard Imaging", "--set", "DN=OPEN", "--json"
    )
    assert not any(drafted.json["choices"].values())
    assert "nothing to pick" in command("approve", 1, *BY, "--pick", "CF=1").err


@pytest.mark.parametrize(
    ("lines", "fields", "reading", "cause"),
    [
        ({}, {"CF": "4.999e+07"}, "CF=49.99 mGy/nC", "nowhere on the page"),
        ({}, {"CF": "4.913e+01"}, "CF=49.13 Gy/C", "nowhere on the page"),
        (
            {"old": "Previous calibration coefficient: 49.08 mGy/nC"},
            {"CF": "4.908e+07"},
            "CF=49.08",
            "gives this as",
        ),
        ({"CF": None, "SN": None}, {}, "SN=XA112347", "nowhere on the page"),
        ({"CF": None, "CD": "Date of issue: April 17, 2023"}, {}, "CD=17 April 2023", "gives this as"),
    ],
)
def test_a_reading_that_contradicts_the_page_needs_a_reason_and_teaches_nothing(
    command, told, tmp_path, lines, fields, reading, cause
):
    command("add", sticker(**fields), "--certificate", FIRST.write(tmp_path, **lines))
    refused = command("approve", 1, *BY, "--reads", reading)
    assert (refused.status, cause in refused.err, "--reason" in refused.err) == (1, True, True)
    assert command("approve", 1, *BY, "--reads", reading, "--reason", "erratum of 2 May").status == 0
    assert "erratum of 2 May" in command("show", 1, "--json").out
    assert (learned(command), command("recheck").status) == ([], 0)


@pytest.mark.parametrize("on_paper", [True, False])
@pytest.mark.parametrize(
    ("key", "on_sticker", "line"),
    [
        ("TN", "TN30013", "Ionization chamber: TW30013"),
        ("CD", "2023-04-17T23:30:00Z", "Calibration date: April 18, 2023"),
    ],
)
def test_a_near_match_is_accepted_with_a_reason(command, told, tmp_path, on_paper, key, on_sticker, line):
    file = write_certificate(tmp_path / "near.pdf", **{key: line})
    added = command("add", sticker(**{key: on_sticker}), *["--certificate", file] * (not on_paper), "--json")
    written = line.partition(": ")[2]
    choices = [each["written"] for each in added.json["choices"][key]]
    readings = reads(**{key: written}) if on_paper else ["--pick", f"{key}={choices.index(written) + 1}"]
    stuck = command("approve", 1, *BY, *readings)
    assert (stuck.status, f"--accept {key}" in stuck.err) == (3, True)
    assert "needs a reason" in command("approve", 1, *BY, "--accept", key).err
    assert command("approve", 1, *BY, "--accept", key, "--reason", "asked the laboratory").status == 0
    for text in told(1):
        assert "Ada accepted that (asked the laboratory)" in text and "first read" not in text
    assert (command("recheck").status, learned(command)) == (0, [])


def test_a_difference_cannot_be_accepted(command, first):
    command("add", FIRST.wrong, "--certificate", first)
    refused = command("approve", 1, *BY, "--pick", "CF=2", "--accept", "CF", "--reason", "close enough")
    assert (refused.status, "nothing to accept" in refused.err) == (1, True)


def struck_through(path):
    """A certificate with a line through the coefficient of the omega bench."""
    document = pypdfium2.PdfDocument(path.read_bytes())
    text = document[0].get_textpage()
    start, length = text.search(FIRST.right).get_next()
    (left, bottom, _, top), right = text.get_charbox(start), text.get_charbox(start + length - 1)[2]
    canvas = Canvas(line := io.BytesIO())
    canvas.line(left - 2, (bottom + top) / 2, right + 2, (bottom + top) / 2)
    canvas.save()
    return with_overlay(path, line.getvalue())


@pytest.mark.parametrize("warning", ["marked “DRAFT”", "struck through"])
def test_a_stamped_or_altered_certificate_needs_a_reason_and_teaches_nothing(
    command, told, tmp_path, warning
):
    file = (
        FIRST.write(tmp_path, stamp="DRAFT") if "DRAFT" in warning else struck_through(FIRST.write(tmp_path))
    )
    assert warning in command("add", FIRST.genuine, "--certificate", file).err
    refused = command("approve", 1, *BY, "--pick", "CF=2", "--comment", "no reason")
    assert (refused.status, warning in refused.err, "--reason" in refused.err) == (1, True, True)
    assert command("approve", 1, *BY, "--reason", "confirmed by letter").status == 0
    assert all(warning in text and "confirmed by letter" in text for text in told(1))
    assert (learned(command), command("recheck").status) == ([], 0)


def test_a_picked_product_that_only_rounding_parts_from_the_sticker_can_be_accepted(command, tmp_path):
    canvas = Canvas(str(file := tmp_path / "product.pdf"))
    rows = [
        ["Calibration certificate"],
        ["Serial number: XA112347"],
        [f"{COEFFICIENT} for Co-60: 49.13 mGy/nC"],
        [],
        ["At other qualities, multiply the coefficient by the factor kQ below."],
        ["Quality", "TPR", "kQ"],
        ["6 MV", "0.67", "0.992"],
        ["10 MV", "0.73", "0.981"],
        ["18 MV", "0.78", "0.970"],
    ]
    for row, cells in enumerate(rows):
        for column, text in enumerate(cells):
            canvas.drawString(60 + 150 * column, 760 - 24 * row, text)
    canvas.save()
    added = command("add", sticker(CS="6 MV", CF="4.875e+07"), "--certificate", file, "--json").json
    (number,) = (each["number"] for each in added["choices"]["CF"] if "0.992" in each["written"])
    assert "--accept CF" in command("approve", 1, *BY, "--pick", f"CF={number}").err
    command("approve", 1, *BY, "--accept", "CF", "--reason", "the factor has more digits")
    assert (
        command("show", 1, "--json").json["entries"][-1]["details"]["check"]["fields"]["CF"]["verdict"]
        == "agrees"
    )


def test_a_genuine_sticker_that_a_wrong_lesson_called_different_is_approved_with_a_reason(
    command, first, second
):
    command("add", FIRST.wrong, "--certificate", first)
    command("approve", 1, *BY, "--pick", "CF=1")
    assert command("add", SECOND.genuine, "--certificate", second).status == 1
    command("reject", 1, *BY, "--comment", "I picked the wrong bench")
    assert "differed in an earlier check" in command("approve", 2, *BY, "--pick", "CF=2").err
    assert command("approve", 2, *BY, "--pick", "CF=2", "--reason", "the lesson was wrong").status == 0
