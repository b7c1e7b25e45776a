"""Finds the sticker in what a scanner or an editor delivers, and proves it by its checksum."""

import re

from crcmod.predefined import mkPredefinedCrcFun

from dmcdesk.adcl.fields import FIELD_NAMES, ForeignCode, StickerError

MAX_CHARACTERS = 3116

_xmodem = mkPredefinedCrcFun("xmodem")
# Byte-order mark, white space, and the framing characters NUL, STX, ETX, EOT and Ctrl-Z.
_PADDING = "\ufeff\u200b\xa0 \t\r\n\x0b\x0c\x00\x02\x03\x04\x1a"
# ISO/IEC 15424's prefix for Data Matrix, and the ECI number that may follow it.
_SYMBOLOGY_IDENTIFIER = re.compile(r"\A\]d[0-9](\\[0-9]{6})?")


def checksum(body: str) -> int:
    """CRC-16/XMODEM of the UTF-8 bytes from the first key to the last semicolon, inclusive."""
    return int(_xmodem(body.encode("utf-8", "surrogatepass")))


def as_text(data: str | bytes) -> str:
    """Scanned data as text. Raises `StickerError` for bytes that are not UTF-8."""
    if isinstance(data, str):
        return data
    try:
        return bytes(data).decode("utf-8")
    except UnicodeDecodeError:
        raise StickerError(
            "The code is not UTF-8 text, so its checksum cannot be verified. If it is an ADCL sticker, "
            "set the scanner to send UTF-8, or ask the laboratory for a corrected one."
        ) from None


def unwrap(text: str) -> str:
    """The sticker less the padding and prefix that scanners add. Refuses empty or overlong text."""
    sticker = _SYMBOLOGY_IDENTIFIER.sub("", text.strip(_PADDING)).lstrip(_PADDING)
    if not sticker:
        raise StickerError("There is no text to read. Scan the sticker again.")
    if len(sticker) > MAX_CHARACTERS:
        raise StickerError(
            f"The text has {len(sticker)} characters and a sticker holds at most {MAX_CHARACTERS}. "
            "Check that this is one ADCL sticker."
        )
    return sticker


def verify(sticker: str) -> tuple[list[str], int]:
    """Check a sticker's checksum, and return its key-value pairs and that checksum. Raises if it is wrong."""
    *pairs, stated = sticker.split(";")
    has_checksum = re.fullmatch("[0-9]{1,5}", stated)
    if pairs and has_checksum and int(stated) == checksum(sticker.removesuffix(stated)):
        return pairs, int(stated)
    if not any(pair[:2].upper() in FIELD_NAMES for pair in pairs):
        raise ForeignCode(
            "This is not an ADCL calibration sticker: it has no calibration fields with a checksum. "
            "Scan the Data Matrix code that the calibration laboratory issued."
        )
    if not has_checksum:
        raise StickerError(
            "The sticker does not end with a checksum, so it may have been cut short. Scan it again."
        )
    # The computed value is withheld: shown, it would invite someone to type it in.
    raise StickerError(
        f"The checksum {stated} does not match the sticker's text, so a character is wrong or lost. "
        "Scan it again; if this repeats, ask the laboratory for a new sticker."
    )
