"""Asks where a label, a report, an export or a backup goes, and writes it off the GUI thread."""

from collections.abc import Callable
from pathlib import Path

from dmcdesk.certificate import Certificate
from dmcdesk.desk.exporting.record_export import EXPORT_KINDS
from dmcdesk.progress import Progress
from dmcdesk.records import Record, backup
from dmcdesk.records.audit import Audit, audit
from dmcdesk.ui import dialogs
from dmcdesk.ui.shell import Shell
from dmcdesk.ui.theme import Tone

_PROBLEMS_SHOWN = 3


def save_label(shell: Shell, record: Record, then: Callable[[], object]) -> None:
    """Ask for the user's name and a file, save the record's label in the background, and call `then`."""

    def signed(name: str) -> None:
        """Ask for the label's file, and start saving it under this user's name."""

        def done(path: Path) -> None:
            _announce_saved(shell, path, "It was decoded again and matches. Print it at 100 %.")
            then()

        if path := dialogs.file_to_save(
            shell.window, "Save label", _suggested_name("label", record), ("pdf", "svg", "png")
        ):
            papers = shell.desk.papers
            shell.tasks.run(
                "Saving the label",
                lambda progress: papers.save_label(record.id, path, name, progress=progress),
                lambda _: done(path),
            )

    shell.signed(signed)


def save_report(shell: Shell, record: Record, certificate: Certificate | None) -> None:
    """Ask for a file, and save the record's verification report in the background."""
    if path := dialogs.file_to_save(shell.window, "Save report", _suggested_name("report", record), ["pdf"]):

        def work(password: str | None, progress: Progress) -> None:
            opened = certificate or shell.desk.reviews.stored_certificate(record, password, progress)
            shell.desk.papers.save_report(record.id, path, opened, progress)

        shell.read_file("Saving the report", work, lambda _: _announce_saved(shell, path))


def save_export(shell: Shell) -> None:
    """Ask for a file, and export all records to it in the background."""
    if path := dialogs.file_to_save(shell.window, "Export records", "calibrations", EXPORT_KINDS[::-1]):
        shell.tasks.run(
            "Exporting",
            lambda progress: shell.desk.papers.save_export(path, progress=progress),
            lambda _: _announce_saved(shell, path),
        )


def save_backup(shell: Shell) -> None:
    """Ask for a file, and back up the records and settings to it in the background."""
    if path := dialogs.file_to_save(
        shell.window, "Back up records", Path(backup.dated_name()).stem, ["sqlite3"]
    ):
        home, memory = shell.desk.home, shell.desk.memory
        shell.tasks.run(
            "Backing up",
            lambda _: backup.back_up(home.ledger, path, home.settings, memory),
            lambda _: _announce_saved(shell, path),
        )


def run_audit(shell: Shell) -> None:
    """Audit the records in the background, and show the result in the window's banner."""

    def done(result: Audit) -> None:
        findings = " ".join([result.summary, *result.problems[:_PROBLEMS_SHOWN]])
        shell.notice.say(findings, Tone.GOOD if result.intact else Tone.BAD)

    shell.tasks.run(
        "Auditing the records", lambda _: audit(shell.desk.ledger.path, memory=shell.desk.memory), done
    )


def _suggested_name(what: str, record: Record) -> str:
    return f"{what} {record.calibration.serial} {record.id}"


def _announce_saved(shell: Shell, path: Path, advice: str = "") -> None:
    shell.notice.say(f"Saved “{path}”. {advice}", Tone.GOOD)
