import io

import pytest
from reportlab.pdfgen.canvas import Canvas

from dmcdesk.files.pdf import open_pdf
from tests.certificate.pages.drawing import (
    HEIGHT,
    WIDTH,
    Seen,
    X,
    Y,
    certificate,
    fill,
    lettering,
    paste,
    write,
)

PLAIN = Seen(certificate()).text


def clipped(canvas):
    window = canvas.beginPath()
    window.rect(0, 0, 50, 50)
    canvas.clipPath(window, stroke=0)
    write(canvas, X, 500, "54.71")


def covered(canvas):
    write(canvas, X, 500, "54.71")
    fill(canvas, X - 2, 497, 40, 13)


def blacked_out(canvas):
    write(canvas, X, 500, "54.71")
    fill(canvas, X - 2, 497, 40, 13, "black")


def like_its_tint(canvas):
    fill(canvas, X - 9, 490, 80, 26, "lightblue")
    write(canvas, X, 500, "54.71", colour="lightblue")


def covered_in_a_form(canvas):
    canvas.beginForm("inner")
    covered(canvas)
    canvas.endForm()
    canvas.doForm("inner")


@pytest.mark.parametrize(
    "hide",
    [
        clipped,
        covered,
        blacked_out,
        like_its_tint,
        covered_in_a_form,
        pytest.param(lambda canvas: write(canvas, X, 500, "54.71", colour="white"), id="white"),
        pytest.param(lambda canvas: write(canvas, X, 500, "54.71", alpha=0), id="transparent"),
        pytest.param(lambda canvas: write(canvas, X, Y, "54.71", alpha=0), id="transparent on the value"),
        pytest.param(lambda canvas: write(canvas, WIDTH + 9, 500, "54.71"), id="off the page"),
        pytest.param(lambda canvas: write(canvas, 99, 400, "VOID", size=90, alpha=0, degrees=30), id="stamp"),
    ],
)
def test_text_that_puts_no_ink_on_the_page_is_left_out(hide):
    seen = Seen(certificate(hide))
    assert (seen.text, seen.page.stamps) == (PLAIN, ())


def test_a_layer_that_is_off_is_left_out():
    content = "BT /F 11 Tf 60 700 Td (Serial 8842) Tj /OC /L BDC 0 -20 Td (Serial 9107) Tj EMC ET"
    data = f"""%PDF-1.5
        1 0 obj <</Type/Catalog/Pages 2 0 R/OCProperties<</OCGs[5 0 R]/D<</OFF[5 0 R]>>>>>> endobj
        2 0 obj <</Type/Pages/Count 1/Kids[3 0 R]>> endobj
        3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources
            <</Properties<</L 5 0 R>>/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
        4 0 obj <</Length {len(content)}>> stream\n{content}\nendstream endobj
        5 0 obj <</Type/OCG/Name(Old)>> endobj
        trailer <</Root 1 0 R>>"""
    assert Seen(data.encode()).text == "Serial 8842"


@pytest.mark.parametrize("lift", [0, 0.4, 3])
def test_a_value_that_was_covered_and_retyped_is_read_as_retyped(lift):
    def retype(canvas):
        fill(canvas, X - 1, Y - 2, 30, 12)
        write(canvas, X, Y + lift, "54.71")

    seen = Seen(certificate(retype))
    assert "54.17" not in seen.text
    assert seen.doubt("54.71") == ""


@pytest.mark.parametrize(("across", "down"), [(0, 0), (0.3, 0), (0.5, 0.5)])
def test_text_that_is_printed_twice_is_read_once(across, down):
    def again(canvas):
        write(canvas, X + across, Y - down, "54.17")
        write(canvas, 60 + across, Y - down, "Calibration coefficient:")

    assert Seen(certificate(again)).text == PLAIN


def test_both_letters_of_a_ligature_are_kept():
    drawn = certificate(lambda canvas: write(canvas, 60, 500, "eﬀective coeﬃcient", font="DejaVuSans"))
    assert "effective coefficient" in Seen(drawn).lines


def test_white_text_on_a_dark_band_and_small_grey_print_are_seen():
    def draw(canvas):
        fill(canvas, 50, 492, 400, 22, "navy")
        write(canvas, 60, 500, "Result 49.30", colour="white")
        write(canvas, 60, 450, "Page 1, i.e. the last_one", size=5, colour="darkgrey")

    seen = Seen(certificate(draw))
    assert {"Result 49.30", "Page 1, i.e. the last_one"} < set(seen.lines)
    assert seen.doubt("49.30") == ""


def with_stored_letters(mapping):
    """The certificate, with a font that draws the right letters and claims that they are others."""
    pairs = "".join(f"<{ord(drawn):02X}> <{ord(stored):04X}>\n" for drawn, stored in mapping.items())
    table = f"1 begincodespacerange <00> <FF> endcodespacerange\n{len(mapping)} beginbfchar\n{pairs}endbfchar"
    data = certificate(pageCompression=0).replace(
        b"/BaseFont /Helvetica", b"/ToUnicode 99 0 R /BaseFont /Helvetica"
    )
    extra = f"99 0 obj <</Length {len(table)}>> stream\n{table}\nendstream endobj\n"
    return data.replace(b"xref\n", extra.encode() + b"xref\n", 1)


def test_a_page_whose_letters_are_shifted_is_read_as_a_scan():
    letters = "abcdefghijklmnopqrstuvwxyz0123456789"
    seen = Seen(with_stored_letters(dict(zip(letters, letters[3:] + letters[:3], strict=True))))
    assert seen.page.ocr
    assert "Calibration coefficient: 54.17 mGy/nC" in seen.lines


@pytest.mark.parametrize("stored", ["\ufffd", "\ue012", "Ɵ"])
def test_words_with_an_unknown_letter_are_read_from_the_pixels(stored):
    seen = Seen(with_stored_letters({"z": stored, "v": stored}))
    assert (seen.text, seen.page.ocr) == (PLAIN, False)


@pytest.mark.parametrize(
    ("mapping", "word"), [({"7": "1"}, "54.11"), ({"n": "p"}, "mGy/pC"), ({"m": "µ"}, "µGy/nC")]
)
def test_one_swapped_character_is_caught_by_the_second_reading(mapping, word):
    assert "other than" in Seen(with_stored_letters(mapping)).doubt(word)


def test_the_symbol_fonts_m_is_micro():
    def draw(canvas):
        write(canvas, X + 32, Y, "μ", font="Symbol")
        write(canvas, X + 38.3, Y, "Gy/pC")

    seen = Seen(certificate(draw, value="54.17"))
    (unit,) = (word.text for word in seen.page.words if "Gy" in word.text)
    assert unit[0] in "µμ"
    assert seen.doubt("54.17", unit) == ""


def test_the_half_of_a_sheet_that_is_cropped_away_is_left_out():
    with open_pdf(certificate(), "whole") as document:
        document[0].set_cropbox(0, 0, X - 10, HEIGHT)
        document.save(file := io.BytesIO())
    assert "54.17" not in Seen(file.getvalue()).text


def test_text_under_a_picture_gives_way_to_the_pictures():
    seen = Seen(certificate(lambda canvas: paste(canvas, X - 2, Y - 3.5, lettering("54.71 mGy/nC"))))
    assert "Calibration coefficient: 54.71 mGy/nC" in seen.lines
    assert [word.text for word in seen.page.words if word.recognised] == ["54.71", "mGy/nC"]
    assert seen.doubt("54.71", "mGy/nC") == ""


def test_a_blank_page_is_not_sent_to_ocr():
    canvas = Canvas(io.BytesIO())
    canvas.showPage()
    assert not Seen(canvas.getpdfdata()).page.ocr
