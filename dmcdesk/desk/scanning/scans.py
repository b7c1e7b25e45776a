"""Finds the codes in a file or a text, and parses each as a sticker or says why it is none."""

from dataclasses import dataclass
from pathlib import Path

from dmcdesk.adcl import Calibration, ForeignCode, StickerError, parse
from dmcdesk.errors import DmcdeskError
from dmcdesk.files.disk import read_bytes
from dmcdesk.progress import Progress

MAX_FILE_MEGABYTES = 100  # a file is read into memory whole
_SHOWN_CHARACTERS = 400  # more than a whole sticker usually has


class NoSticker(DmcdeskError):
    """A file was read and holds no code."""


@dataclass(frozen=True)
class Scan:
    """One code, whether it is a good sticker or not."""

    raw: str
    calibration: Calibration | None = None
    refusal: str = ""
    is_foreign: bool = False  # another kind of code altogether
    picture: bytes | None = None  # of the symbol, as PNG

    @classmethod
    def of(cls, data: str | bytes, *, typed: bool = False, picture: bytes | None = None) -> "Scan":
        """Parse one code. A bad one gives a `Scan` with a `refusal`; `typed` allows keyboard repair."""
        raw = data if isinstance(data, str) else data.decode("utf-8", "backslashreplace")
        try:
            return cls(raw, parse(data, typed), picture=picture)
        except StickerError as error:
            return cls(raw, refusal=str(error), is_foreign=isinstance(error, ForeignCode), picture=picture)

    @property
    def visible_raw(self) -> str:
        """The raw text, cut short, with control characters escaped so that no terminal obeys them."""
        text = self.raw.strip()
        start = text[:_SHOWN_CHARACTERS]
        escaped = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in start)
        return escaped if start == text else f"{escaped}…"


def scans_in_file(path: Path, password: str | None = None, progress: Progress | None = None) -> list[Scan]:
    """Every code in the picture, PDF or text file at `path`. Raises `NoSticker` if there is none."""
    return scans_in(read_bytes(path, MAX_FILE_MEGABYTES), path.name, password, progress)


def scans_in(
    data: bytes, name: str, password: str | None = None, progress: Progress | None = None
) -> list[Scan]:
    """Every code in a picture, a PDF or a text. Raises `NoSticker` if there is none."""
    from dmcdesk.capture import read_codes

    codes = read_codes(data, name, password=password, progress=progress)
    if not codes:
        raise NoSticker(
            f"No Data Matrix code was found in “{name}”. Use a sharp picture that shows the whole symbol "
            "with its white border."
        )
    return [Scan.of(code.data, picture=code.picture) for code in codes]
