"""What leaves the program as a file: labels, reports and exports."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from dmcdesk import __version__, capture, printing
from dmcdesk.certificate import Certificate, FieldCheck, FieldVerdict, Verdict
from dmcdesk.desk import rules, samples
from dmcdesk.desk.browsing.history import history_of
from dmcdesk.desk.exporting.certificate_cutouts import cutouts
from dmcdesk.desk.exporting.record_export import EXPORT_KINDS, export
from dmcdesk.desk.in_use.electrometer_calibrations import report_notes
from dmcdesk.desk.in_use.holdings import places_in_doubt
from dmcdesk.desk.reviewing.findings import Finding
from dmcdesk.desk.reviewing.review import Review
from dmcdesk.desk.reviewing.reviews import Reviews
from dmcdesk.desk.scanning.scans import MAX_FILE_MEGABYTES
from dmcdesk.errors import Refused
from dmcdesk.files.disk import read_bytes, write_bytes
from dmcdesk.files.kinds import is_own_pdf, is_pdf
from dmcdesk.progress import Progress
from dmcdesk.records import Kind, Ledger, Record, SettingsFile

_AS_LABEL = "printed as a label"


class Papers:
    def __init__(self, ledger: Ledger, settings: SettingsFile, reviews: Reviews, *, is_demo: bool) -> None:
        self._ledger = ledger
        self._settings = settings
        self._reviews = reviews
        self._is_demo = is_demo

    def save_label(
        self,
        record_id: int,
        path: Path,
        by: str,
        *,
        laboratory: str | None = None,
        dpi: int = 600,
        progress: Progress | None = None,
    ) -> None:
        """The record's sticker, unchanged. Only an issuing `laboratory` gets the disclaimer."""
        by, kind = rules.signature(by), kind_of(path, printing.LABEL_KINDS)
        record = self._reviews.approvals.require(record_id, _AS_LABEL, progress).record
        clinic = "DEMO, not a calibration" if self._is_demo else self._settings.load().clinic
        issuer = (
            printing.Issuer(clinic) if laboratory is None else printing.Issuer(laboratory, is_laboratory=True)
        )
        label = printing.render_label(record.calibration, kind, issuer=issuer, dpi=dpi)
        decoded = [
            symbol.data for symbol in capture.read_symbols(printing.rasterize_label(label, kind), limit=1)
        ]
        if decoded != [record.calibration.text.encode()]:
            raise Refused("The label did not read back as its sticker, so it was not saved. Try 600 dpi.")
        with self._ledger.reading() as reader:  # a colleague may have withdrawn it meanwhile
            rules.require_usable(reader, record_id, _AS_LABEL)
        save_file(path, label, progress)
        with self._ledger.writing() as writer:
            writer.append(record_id, Kind.LABEL_MADE, by, {"kind": kind, "statement": issuer.statement})

    def save_report(
        self, record_id: int, path: Path, certificate: Certificate | None, progress: Progress | None = None
    ) -> None:
        """`certificate` is the record's own, opened by the caller because that may need a password."""
        kind_of(path, ["pdf"])
        with self._ledger.reading() as reader:
            record, (_, head) = reader.record(record_id), reader.head()
            electrometer_notes = report_notes(reader, record)
        rules.require_own_certificate(record, certificate)
        review = self._reviews.of(record, certificate)
        if review.is_blind:
            raise Refused(
                "A report would show the coefficient that the reviewer has yet to type. Review it first."
            )
        pictures = cutouts(certificate, review.check) if certificate else {}
        report = printing.Report(
            record_id=record.id,
            calibration=record.calibration,
            state=review.standing.label.lower(),
            verdict=_report_verdict(review),
            fields=[
                _report_field(record, field, review.finding_about(field.key), pictures.get(field.key))
                for field in review.check.fields.values()
            ],
            certificate_name=record.certificate_name,
            certificate_sha256=record.certificate_sha256,
            events=[
                printing.ReportEvent(
                    event.when, event.what, f"{event.person} ({event.account})", event.detail
                )
                for event in history_of(record)
            ],
            warnings=[
                *review.cautions,
                *(
                    f"It is stored, but NOT shown to be in use, in {place}."
                    for place in places_in_doubt(record)
                ),
            ],
            ledger_head=head,
            made_at=datetime.now(UTC),
            program=f"dmcdesk {__version__}",
            demo=self._is_demo,
            electrometer_notes=electrometer_notes,
        )
        save_file(path, printing.render_report(report), progress)

    def save_export(self, path: Path, kind: str | None = None, progress: Progress | None = None) -> None:
        if path.exists() and self._ledger.path.exists() and path.samefile(self._ledger.path):
            raise Refused(f"“{path}” holds the records themselves. Choose another name.")
        kind = kind or kind_of(path, EXPORT_KINDS)
        save_file(path, export(self._ledger, self._settings.load(), kind), progress)


def save_test_sheet(path: Path) -> None:
    kind_of(path, ["pdf"])
    save_file(path, printing.render_test_sheet(samples.TEST_SHEET))


def save_file(path: Path, data: bytes, progress: Progress | None = None) -> None:
    """A slip of the hand must not put a label in the place of the certificate."""
    if path.suffix.lower() == ".pdf" and path.is_file() and path.stat().st_size:
        earlier = read_bytes(path, MAX_FILE_MEGABYTES)
        if is_pdf(earlier) and not is_own_pdf(earlier):
            raise Refused(f"“{path}” exists and was not made by dmcdesk. Choose another name.")
    if progress:
        progress.report(f"Saving {path.name}")  # the last moment to cancel
    write_bytes(path, data)


def kind_of(path: Path, kinds: Sequence[str]) -> str:
    if (kind := path.suffix.lower().removeprefix(".")) not in kinds:
        raise Refused(f"The name “{path.name}” must end in {' or '.join(f'.{each}' for each in kinds)}.")
    return kind


def _report_verdict(review: Review) -> str:
    """The verdict on record, unless today's reader reaches a worse one."""
    findings = [finding for key in review.check.fields if (finding := review.finding_about(key))]
    if any(finding.is_difference for finding in findings):
        return Verdict.DIFFERS
    return Verdict.REVIEW if findings else review.check.verdict


def _report_field(
    record: Record, field: FieldCheck, finding: Finding | None, cutout: bytes | None
) -> printing.ReportField:
    if finding:
        verdict = FieldVerdict.DIFFERS if finding.is_difference else FieldVerdict.UNCLEAR
        field = replace(field, verdict=verdict, note="It agreed when it was approved. See the warnings.")
    reading = record.readings.get(field.key)
    reader = reading.person if reading else {"ocr": "OCR", "reviewer": "the reviewer"}.get(field.source or "")
    return printing.ReportField(
        key=field.key,
        sticker=record.calibration.display(field.key),
        certificate=field.certificate,
        verdict=field.verdict,
        note=field.note,
        read_by=reader,
        cutout=cutout,
    )
