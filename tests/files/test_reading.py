import io

import numpy as np
import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from dmcdesk.files.disk import FileError, read_bytes, replacing, write_bytes
from dmcdesk.files.images import decode_image
from dmcdesk.files.kinds import is_image, is_pdf
from dmcdesk.files.pdf import PasswordRequired, open_pdf
from dmcdesk.files.text import decode_text, read_configuration


def saved(image, kind="PNG", **options):
    buffer = io.BytesIO()
    image.save(buffer, kind, **options)
    return buffer.getvalue()


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_text_reads_alike_in_every_encoding(encoding):
    decoded = decode_text("Wellhöfer • CC13".encode(encoding), "a.txt")
    assert (decoded.text, decoded.guessed) == ("Wellhöfer • CC13", encoding == "cp1252")


@pytest.mark.parametrize(
    ("content", "cause"),
    [(None, "no file"), (b"", "empty"), (bytes(1_000_001), "limit")],
    ids=["absent", "empty", "large"],
)
def test_unusable_files_are_explained(tmp_path, content, cause):
    if content is not None:
        (tmp_path / "a").write_bytes(content)
    with pytest.raises(FileError, match=cause):
        read_bytes(tmp_path / "a", max_megabytes=1)


def test_a_code_page_is_not_guessed_for_configuration(tmp_path):
    file = tmp_path / "settings.json"
    file.write_bytes("Łódź".encode("utf-16"))
    assert read_configuration(file) == "Łódź"
    file.write_bytes("Łódź".encode("cp1250"))
    with pytest.raises(FileError, match="Save it as UTF-8"):
        read_configuration(file)


def test_a_failed_save_keeps_the_old_file(tmp_path):
    write_bytes(tmp_path / "a", b"old")
    with pytest.raises(FileError, match="Free some space"), replacing(tmp_path / "a") as scratch:
        scratch.write_bytes(b"half")
        raise OSError(28, "No space left on device")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"]


def test_a_photograph_is_turned_upright():
    exif = Image.Exif()
    exif[0x0112] = 6
    assert decode_image(saved(Image.new("L", (40, 20)), "JPEG", exif=exif), "a.jpg").shape == (40, 20)


@pytest.mark.parametrize("ink", [0, 255])
def test_ink_on_a_transparent_ground_stays_visible(ink):
    image = Image.new("RGBA", (2, 1), (ink, ink, ink, 0))
    image.putpixel((0, 0), (ink, ink, ink, 255))
    assert decode_image(saved(image), "a.png").tolist() == [[ink, 255 - ink]]


def test_sixteen_bit_pictures_are_scaled_not_clipped():
    image = Image.fromarray(np.array([[4096, 65535]], np.uint16))
    assert decode_image(saved(image), "a.png").tolist() == [[15, 255]]


def test_a_cut_off_picture_is_explained():
    data = saved(Image.effect_noise((64, 64), 50))[:200]
    assert is_image(data) and not is_pdf(data)
    with pytest.raises(FileError, match="damaged"):
        decode_image(data, "a.png")


def test_a_protected_pdf_asks_for_its_password():
    canvas = Canvas(io.BytesIO(), encrypt="secret")
    canvas.showPage()
    data = canvas.getpdfdata()
    with pytest.raises(PasswordRequired), open_pdf(data, "a.pdf"):
        pass
    with open_pdf(data, "a.pdf", "secret") as document:
        assert len(document) == 1
