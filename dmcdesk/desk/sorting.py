"""Tells what a dropped file is, so that nobody has to say."""

from dataclasses import dataclass
from pathlib import Path

from dmcdesk.certificate import Certificate, CertificateError, offers
from dmcdesk.desk.intake import MAX_FILE_MEGABYTES, NoSticker, Scan, scans_in
from dmcdesk.desk.reviews import Reviews
from dmcdesk.files.disk import read_bytes
from dmcdesk.files.kinds import is_image, is_pdf
from dmcdesk.progress import Progress


@dataclass(frozen=True)
class Table:
    """Calibrations to compare."""

    path: Path


Sorted = list[Scan] | Certificate | Table


def sort_file(
    reviews: Reviews, path: Path, password: str | None, progress: Progress, *, certificate_is_due: bool
) -> Sorted:
    """While a certificate is due, a PDF is taken for it without a search for stickers."""
    suffix = path.suffix.lower()
    if suffix == ".xlsx":
        return Table(path)
    data = read_bytes(path, MAX_FILE_MEGABYTES)
    if is_pdf(data) and certificate_is_due:
        return reviews.read_certificate(path, password, progress)
    try:
        scans = scans_in(data, path.name, password, progress)
    except NoSticker:
        if not (is_pdf(data) or is_image(data)):
            raise
        scans = []
    if suffix in (".csv", ".tsv") and not any(scan.calibration for scan in scans):
        return Table(path)
    if is_pdf(data) and all(scan.is_foreign for scan in scans):
        return reviews.read_certificate(path, password, progress)
    return scans or _photographed_certificate(reviews, path, progress)


def _photographed_certificate(reviews: Reviews, path: Path, progress: Progress) -> Certificate:
    """A blurred sticker must not pass for a certificate just because no symbol was read."""
    try:
        certificate = reviews.read_certificate(path, progress=progress)
        if offers(certificate):
            return certificate
    except CertificateError:
        pass
    raise NoSticker(
        f"“{path.name}” shows neither a readable sticker nor a coefficient. Take a sharper picture or, "
        "if it is a certificate, use Open certificate."
    )
