"""Tells a file's kind from its first bytes, because its name may have the wrong ending."""

_IMAGE_SIGNATURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*")
PDF_CREATOR = "dmcdesk"
IMAGE_SUFFIXES = (".png", ".jpg", ".jpeg", ".heic", ".heif", ".webp", ".tif", ".tiff", ".bmp", ".gif")


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def is_own_pdf(data: bytes) -> bool:
    """True for a PDF that this program made: a label, a report or a test sheet."""
    return is_pdf(data) and f"/Creator ({PDF_CREATOR})".encode() in data


def is_image(data: bytes) -> bool:
    return (
        data.startswith(_IMAGE_SIGNATURES)
        or (data[:2] == b"BM" and data[6:10] == bytes(4))
        or data[8:12] == b"WEBP"
        or data[4:8] == b"ftyp"
    )
