"""The steps of a review: compare, store, read a field, approve, reject, resolve."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from dmcdesk.adcl import FIELD_NAMES, Calibration
from dmcdesk.certificate import Certificate, CrossCheck, cross_check, find_certificates, read_certificate
from dmcdesk.desk import rules
from dmcdesk.desk.background import background_of
from dmcdesk.desk.review import Review
from dmcdesk.desk.reviewing.approvals import Approvals
from dmcdesk.desk.reviewing.blinding import blinded
from dmcdesk.desk.reviewing.checks import check_with_readings, field_names
from dmcdesk.desk.reviewing.readings import reading_details
from dmcdesk.desk.reviewing.reasons import unexplained_keys
from dmcdesk.desk.reviewing.resolving import resolution_details
from dmcdesk.desk.reviewing.storing import record_for, stored_record
from dmcdesk.errors import NeedsReviewer, Refused
from dmcdesk.progress import Progress
from dmcdesk.records import Home, Kind, Ledger, LedgerError, Record, SettingsFile, State, Writer


class Reviews:
    """Every step takes a `Review` and returns the next. None trusts the verdict in the one it is given."""

    def __init__(self, home: Home, ledger: Ledger, settings: SettingsFile) -> None:
        self._home = home
        self._ledger = ledger
        self._settings = settings
        self.approvals = Approvals(home, ledger, settings)

    def read_certificate(
        self, path: Path, password: str | None = None, progress: Progress | None = None
    ) -> Certificate:
        return read_certificate(path, password=password, progress=progress, vocabulary=self._home.vocabulary)

    def find_certificate(
        self, calibration: Calibration, folder: Path, progress: Progress | None = None
    ) -> Certificate | None:
        matches = find_certificates(
            calibration, folder, progress=progress, vocabulary=self._home.vocabulary, cache=self._home.cache
        )
        return matches[0].certificate if matches else None

    def stored_certificate(
        self, record: Record, password: str | None = None, progress: Progress | None = None
    ) -> Certificate | None:
        return self.approvals.certificates.of(record, password, progress)

    def compare(self, calibration: Calibration, certificate: Certificate | None = None) -> Review:
        """Stores nothing. A known sticker comes with its record, unless the certificate is another one."""
        record = None
        with suppress(LedgerError), self._ledger.reading() as reader:  # the background warns of it
            record = record_for(reader.records_of(calibration), certificate)
        if record and (certificate is None or record.certificate_sha256):
            return self.of(record, certificate)
        return self.compare_afresh(calibration, certificate)

    def compare_afresh(self, calibration: Calibration, certificate: Certificate | None) -> Review:
        """The program's own verdict, whatever reviewers have recorded."""
        background = background_of(calibration, self._ledger, self._settings)
        return Review(calibration, certificate, cross_check(calibration, certificate), background)

    def of(self, record: Record, certificate: Certificate | None = None) -> Review:
        """A decided record shows the check that its reviewer saw; an open one is checked afresh.

        An approved record also comes with whatever today's reader finds against it.
        """
        background = background_of(record.calibration, self._ledger, self._settings, record)
        is_live = record.state is State.TO_REVIEW and rules.belongs(certificate, record)
        check = self._check(record, certificate) if is_live else CrossCheck.from_dict(record.check)
        review = Review(record.calibration, certificate, check, background, record)
        if not record.is_approved:
            return review
        findings = self.approvals.findings_on_screen(record, certificate, background.standing)
        return replace(review, findings=tuple(findings))

    def store(self, review: Review, by: str) -> Review:
        with self._ledger.writing() as writer:
            record = stored_record(writer, review, rules.signature(by))
        return self.of(record, review.certificate)

    def store_label(self, calibration: Calibration, certificate: Certificate, by: str) -> Review:
        """Start the review of a sticker's text that was written from the certificate itself."""
        review = self.compare(calibration, certificate)
        with self._ledger.writing() as writer:
            record = stored_record(writer, review, rules.signature(by), from_certificate=True)
        return self.of(record, certificate)

    def read_field(self, review: Review, key: str, text: str, by: str, reason: str = "") -> Review:
        """Record what a reviewer reads on the certificate, whether it then agrees or not."""
        if key not in FIELD_NAMES:
            raise Refused(f"“{key}” is not a field. The keys are {', '.join(FIELD_NAMES)}.")
        text, by = rules.remark(text), rules.signature(by)
        with self._ledger.writing() as writer:
            record = self._for_reviewer(writer, review, by)
            details = reading_details(
                record,
                writer.standing(record.calibration),
                review.certificate,
                self._home.vocabulary,
                key=key,
                text=text,
                reason=reason,
            )
            record = writer.append(record.id, Kind.READ, by, details)
        return self.of(record, review.certificate)

    def approve(self, review: Review, by: str, comment: str = "") -> Review:
        by = rules.signature(by)
        with self._ledger.writing() as writer:
            record = self._for_reviewer(writer, review, by)
            check = self._check(record, review.certificate)
            rules.require_agreement(check)
            rules.require_own_blind_reading(record, by)
            self._require_reasons(record, review.certificate, check)
            rules.require_no_objection(record, writer.standing(record.calibration))
            details = {
                "comment": rules.remark(comment),
                "check": check.to_dict(),
                "cautions": review.cautions,
            }
            record = writer.append(record.id, Kind.APPROVED, by, details)
        return self.of(record, review.certificate)

    def reject(self, review: Review, by: str, comment: str = "") -> Review:
        """Anyone may reject, at any time: that also withdraws an approval."""
        by = rules.signature(by)
        with self._ledger.writing() as writer:
            record = stored_record(writer, review, by)
            if record.is_rejected:
                raise Refused(f"Record {record.id} is already rejected.")
            comment = rules.remark(
                comment, needed_for="Withdrawing an approval" if record.is_approved else None
            )
            record = writer.append(record.id, Kind.REJECTED, by, {"comment": comment})
        return self.of(record, review.certificate)

    def reopen(self, review: Review, by: str, comment: str) -> Review:
        by = rules.signature(by)
        with self._ledger.writing() as writer:
            record = stored_record(writer, review, by)
            if record.state is State.TO_REVIEW:
                raise Refused(f"Record {record.id} is already open for review.")
            details = {"comment": rules.remark(comment, needed_for="Reopening a review")}
            record = writer.append(record.id, Kind.REOPENED, by, details)
        return self.of(record, review.certificate)

    def resolve(self, review: Review, by: str, reason: str) -> Review:
        """Lift the withdrawals and differences that the review shows against its sticker.

        The records that raised them keep their state, and one that differs still cannot be approved.
        """
        by, seen = rules.signature(by), review.background.standing
        lifting = resolution_details(seen, review.findings)
        if not lifting:
            raise Refused(
                "No record blocks this sticker, so there is nothing to resolve. If today's reader does not "
                "confirm an approved record, reopen that record and review it again."
            )
        reason = rules.remark(reason, needed_for="Resolving a withdrawal or a difference")
        with self._ledger.writing() as writer:
            if writer.standing(review.calibration) != seen:
                raise Refused("Someone else has worked on this sticker meanwhile. Open it again.")
            rules.require_second_person(self._settings.load(), seen.records[-1].stored.person, by)
            for record_id, details in lifting.items():
                writer.append(record_id, Kind.RESOLVED, by, details | {"comment": reason})
        if review.record:
            return self.of(self._ledger.record(review.record.id), review.certificate)
        return self.compare(review.calibration, review.certificate)

    def _for_reviewer(self, writer: Writer, review: Review, reviewer: str) -> Record:
        record = stored_record(writer, review, reviewer)
        rules.require_open_for_review(record)
        rules.require_second_person(self._settings.load(), record.stored.person, reviewer)
        rules.require_own_certificate(record, review.certificate)
        seen = review.record.readings if review.record else {}
        if record.readings != seen:
            raise Refused(f"Someone else has worked on record {record.id} meanwhile. Open it again.")
        return record

    def _check(self, record: Record, certificate: Certificate | None) -> CrossCheck:
        check = check_with_readings(record, certificate, self._home.vocabulary)
        return blinded(check) if record.is_blind else check

    def _require_reasons(self, record: Record, certificate: Certificate | None, check: CrossCheck) -> None:
        """A reading made under an earlier reader may contradict the page as it is read today."""
        if not (certificate and record.readings):
            return
        program = cross_check(record.calibration, certificate, vocabulary=self._home.vocabulary)
        if keys := unexplained_keys(record, program, check):
            raise NeedsReviewer(
                "The program reads another value than the reviewer did. Read again, and give a reason: "
                f"{field_names(keys)}."
            )
