"""Finds a sticker's certificate in a folder."""

from contextlib import suppress
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from dmcdesk.adcl import Calibration
from dmcdesk.certificate.document import Certificate, certificate_from_sheets, file_contents
from dmcdesk.certificate.errors import CertificateError
from dmcdesk.certificate.pages.sheets import open_sheets
from dmcdesk.certificate.results import CrossCheck, FieldVerdict, Verdict
from dmcdesk.certificate.verdicts.checking import cross_check
from dmcdesk.certificate.vocabulary import load_vocabulary
from dmcdesk.files.kinds import IMAGE_SUFFIXES
from dmcdesk.progress import Progress

MAX_FILES = 5000


@dataclass(frozen=True)
class Match:
    path: Path
    certificate: Certificate
    check: CrossCheck


def find_certificates(
    calibration: Calibration,
    folder: str | PathLike[str],
    *,
    progress: Progress | None = None,
    vocabulary: Path | None = None,
) -> list[Match]:
    """The certificates for this detector in `folder` and below it, best first. Unreadable files are skipped.

    Scans are slow, so they are read last, and only until one file has the sticker's certificate number.
    """
    progress = progress or Progress()
    words = load_vocabulary(vocabulary)
    paths = _candidates(Path(folder), progress)
    matches: list[Match] = []
    queue = [(path, False) for path in paths]
    for done, (path, with_ocr) in enumerate(queue):
        if with_ocr and any(match.check.fields["CN"].verdict is FieldVerdict.AGREES for match in matches):
            break
        progress.report(f"Looking at {path.name}", done / len(queue))
        with suppress(CertificateError):
            data = file_contents(path)
            sheets = open_sheets(data, path.name, None, progress)
            if not with_ocr and any(sheet.needs_ocr for sheet in sheets):
                queue.append((path, True))
                continue
            certificate = certificate_from_sheets(data, path.name, sheets, words, progress)
            check = cross_check(calibration, certificate)
            if (
                check.fields["SN"].verdict is FieldVerdict.AGREES
                and check.fields["TN"].verdict is not FieldVerdict.DIFFERS
            ):
                matches.append(Match(path, certificate, check))
    return sorted(matches, key=_rank)


def _candidates(folder: Path, progress: Progress) -> list[Path]:
    if not folder.is_dir():
        raise CertificateError(
            f"There is no folder “{folder}”. Choose the folder that holds the certificates."
        )
    paths = []
    for path in folder.rglob("*"):
        progress.report(f"Listing {folder.name}")
        if path.suffix.lower() in (".pdf", *IMAGE_SUFFIXES):
            paths.append(path)
        if len(paths) > MAX_FILES:
            raise CertificateError(
                f"“{folder}” holds more than {MAX_FILES} documents. Choose a smaller folder."
            )
    return sorted(paths)


def _rank(match: Match) -> tuple[bool, int]:
    agreed = sum(field.verdict is FieldVerdict.AGREES for field in match.check.fields.values())
    return match.check.verdict is Verdict.DIFFERS, -agreed
