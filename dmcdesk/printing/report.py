"""The verification report: one page, set more tightly until everything fits."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime

from dmcdesk.adcl import FIELD_NAMES, spoken_forms
from dmcdesk.printing.drawing import A4, MARGIN, Box, Drawing, Picture, PrintError, Style
from dmcdesk.printing.pdf import to_pdf
from dmcdesk.printing.report_data import Report, ReportEvent, ReportField
from dmcdesk.printing.typesetting import CUT_MARK, write

_INK, _MUTED, _RULE, _WASH = "#1b2430", "#586573", "#cfd6de", "#f3f5f7"
_GOOD, _DOUBT, _BAD = "#14713a", "#8a5600", "#b82525"
# A verdict is a mark and a word as well as a colour: reports are filed in black and white.
_VERDICTS = {
    "agrees": ("✓ Agrees", _GOOD),
    "differs": ("✗ Differs", _BAD),
    "unclear": ("? Unclear", _DOUBT),
    "review": ("? Needs a reviewer", _DOUBT),
    "not_stated": ("– Not stated", _MUTED),
}
_STATE_COLOURS = {
    "Approved": _GOOD,
    "Uploaded": _GOOD,
    "Rejected": _BAD,
    "Blocked": _BAD,
    "Superseded": _MUTED,
}

_WIDTH = A4[0] - 2 * MARGIN
_GUTTER = 7
_FIELD_COLUMNS = (0.205, 0.215, 0.215, 0.115, 0.25)
_EVENT_COLUMNS = (0.205, 0.15, 0.185, 0.46)

_Paragraph = tuple[str, Style]


@dataclass(frozen=True)
class _Density:
    size: float
    cutout_height: float
    most_lines: int  # of one paragraph
    most_entries: int  # of the events, and of the warnings


# Tried in order until the report fits: first smaller type, then fewer lines and entries.
_DENSITIES = [
    _Density(8, 22, 30, 40),
    _Density(7.3, 17, 30, 40),
    _Density(6.5, 13, 30, 50),
    *(_Density(6, 11, lines, 60) for lines in (30, 8)),
    *(_Density(6, 11, 4, entries) for entries in (60, 44, 36, 30, 24, 18, 12)),
    *(_Density(6, 11, lines, entries) for lines in (2, 1) for entries in (12, 6)),
]


def render_report(report: Report) -> bytes:
    """One A4 page as a PDF. If even small type cannot hold everything, the page says what it left out."""
    for density in _DENSITIES:
        page = _Page(report, density)
        if page.lay_out():
            return to_pdf([page.drawing], f"Verification report, record {report.record_id}")
    raise PrintError(f"Record {report.record_id} does not fit a page. Export the record instead.")


class _Page:
    def __init__(self, report: Report, density: _Density) -> None:
        self.drawing = Drawing(*A4)
        self._report, self._density = report, density
        self._top = MARGIN
        self._plain = Style(density.size, colour=_INK)
        self._strong = Style(density.size, bold=True, colour=_INK)
        self._muted = Style(density.size, colour=_MUTED)
        self._small = Style(max(density.size - 1.2, 5.5), colour=_MUTED)

    def lay_out(self) -> bool:
        """Draw the whole report, and return True if it fits the page."""
        self._draw_title()
        self._draw_summary()
        self._draw_warnings()
        self._draw_fields()
        self._draw_electrometers()
        self._draw_events()
        self._draw_footer()
        return self._top <= A4[1] - MARGIN

    def _draw_title(self) -> None:
        report = self._report
        title = [("Calibration verification report", Style(15, bold=True, colour=_INK))]
        made = [(f"Record {report.record_id}", self._strong), (_format_time(report.made_at), self._muted)]
        self._draw_row([title, made], (0.74, 0.26))
        if report.demo:
            notice = "DEMONSTRATION: sample data and a simulated electrometer. Not a QA record."
            self._draw_row([[(notice, Style(9, bold=True, colour=_BAD))]])

    def _draw_summary(self) -> None:
        """Draw the panel with the detector, the coefficient, the record's state and the verdict."""
        report, calibration = self._report, self._report.calibration
        state = _code_in_words(report.state)
        verdict, colour = _verdict_text_and_colour(report.verdict)
        conditions = " · ".join(filter(None, map(calibration.display, ("ME", "CS", "CT"))))
        spoken = " = ".join(spoken_forms(calibration.coefficient, calibration.unit))
        values = [
            (calibration.detector, Style(10.5, bold=True, colour=_INK)),
            (calibration.display("CF"), Style(17, bold=True, colour=_INK)),
            (conditions, self._plain),
            (spoken, self._muted),
        ]
        outcome = [
            ("State", self._muted),
            (state, Style(12, bold=True, colour=_STATE_COLOURS.get(state, _DOUBT))),
            ("Sticker against certificate", self._muted),
            (verdict, Style(10, bold=True, colour=colour)),
        ]
        top = self._top + 4
        self._top = top + 5
        self._draw_row([[], values, outcome], (0.02, 0.72, 0.26))
        self._top += 5
        self.drawing.boxes.append(Box(MARGIN, top, _WIDTH, self._top - top, _WASH))

    def _draw_warnings(self) -> None:
        warnings = self._report.warnings
        if not warnings:
            return
        self._draw_heading("Warnings")
        shown = warnings[: self._density.most_entries]
        for warning in shown:
            self._draw_row(
                [[("⚠", Style(self._density.size, colour=_DOUBT))], [(warning, self._plain)]], (0.03, 0.97)
            )
        self._note_left_out(len(warnings) - len(shown), "warnings")

    def _draw_fields(self) -> None:
        self._draw_heading("Sticker and certificate")
        self._draw_column_names(("Field", "Sticker", "Certificate", "Verdict", "Evidence"), _FIELD_COLUMNS)
        for field in self._report.fields:
            self._draw_field(field)

    def _draw_field(self, field: ReportField) -> None:
        """Draw one field's row: sticker, certificate, verdict, remarks and the cut-out of its evidence."""
        top, height = self._top, self._density.cutout_height
        verdict, colour = _verdict_text_and_colour(field.verdict)
        value = self._strong if field.key == "CF" else self._plain
        cells = [
            [(FIELD_NAMES.get(field.key, field.key), self._muted)],
            [(field.sticker or "–", value)],
            [(field.certificate or "–", value)],
            [(verdict, Style(self._density.size, bold=field.verdict != "not_stated", colour=colour))],
        ]
        self._draw_row(cells, _FIELD_COLUMNS)
        if remarks := " ".join(filter(None, [field.read_by and f"Read by {field.read_by}.", field.note])):
            self._top -= self._density.size / 2
            self._draw_row([[], [(remarks, self._small)]], (_FIELD_COLUMNS[0], sum(_FIELD_COLUMNS[1:-1])))
        if field.cutout:
            width = _FIELD_COLUMNS[-1] * _WIDTH
            frame = Box(MARGIN + _WIDTH - width, top + 1.5, width, height)
            self.drawing.pictures.append(Picture(frame, field.cutout))
            self._top = max(self._top, top + height + 3)
        self._draw_rule()

    def _draw_electrometers(self) -> None:
        """Draw the notes on the electrometers' own calibrations, if there are any."""
        notes = self._report.electrometer_notes
        if not notes:
            return
        self._draw_heading("The electrometer's own calibration")
        shown = notes[: self._density.most_entries]
        for note in shown:
            self._draw_row([[(note, self._plain)]])
        self._note_left_out(len(notes) - len(shown), "electrometers")

    def _draw_events(self) -> None:
        """Draw the record's history, leaving out the middle if it is too long."""
        events, most = self._report.events, self._density.most_entries
        self._draw_heading("History")
        self._draw_column_names(("When", "What", "Who", "Details"), _EVENT_COLUMNS)
        # The scan and the approval come first, and what the electrometers hold now comes last.
        first, left_out = most // 3, max(len(events) - most, 0)
        for event in events[:first]:
            self._draw_event(event)
        self._note_left_out(left_out, "entries")
        for event in events[first + left_out :]:
            self._draw_event(event)

    def _draw_event(self, event: ReportEvent) -> None:
        cells = [
            [(_format_time(event.when), self._muted)],
            [(event.what, self._strong)],
            [(event.who, self._plain)],
            [(event.detail, self._plain)],
        ]
        self._draw_row(cells, _EVENT_COLUMNS)
        self._draw_rule()

    def _draw_footer(self) -> None:
        """Draw the provenance: the certificate's name and hash, the sticker's text and the ledger's head."""
        report = self._report
        self._draw_heading("Provenance")
        for name, value in (
            ("Certificate file", report.certificate_name or "None attached"),
            ("Its SHA-256", report.certificate_sha256),
            ("Sticker text", report.calibration.text),
            ("Ledger head", report.ledger_head),
        ):
            if value:
                self._draw_row([[(name, self._muted)], [(value, self._plain)]], (0.205, 0.795), padding=1)
        notes = f"Made by {report.program}. Names are as typed, not authenticated."
        if any(line.text.endswith(CUT_MARK) for line in self.drawing.lines):
            notes += f" {CUT_MARK} marks text cut to fit; the ledger holds all of it."
        self._top = write(self.drawing, notes, self._small, MARGIN, self._top + 6, _WIDTH, 3)

    def _note_left_out(self, count: int, things: str) -> None:
        """Say on the page that `count` more `things` did not fit, unless that is zero."""
        if count:
            notice = f"{count} more {things} do not fit this page. The library shows them all."
            self._draw_row([[(notice, Style(self._density.size, bold=True, colour=_DOUBT))]])
            self._draw_rule()

    def _draw_heading(self, text: str) -> None:
        self._top += self._density.size
        self._draw_row([[(text, Style(self._density.size + 1.5, bold=True, colour=_INK))]], padding=1)

    def _draw_column_names(self, names: Sequence[str], shares: Sequence[float]) -> None:
        self._draw_row([[(name, self._small)] for name in names], shares)
        self._draw_rule(_MUTED)

    def _draw_rule(self, colour: str = _RULE) -> None:
        self.drawing.boxes.append(Box(MARGIN, self._top, _WIDTH, 0.4, colour))

    def _draw_row(
        self, cells: Sequence[Sequence[_Paragraph]], shares: Sequence[float] = (1,), padding: float = 0
    ) -> None:
        """Draw cells side by side, each in its share of the width, and move down below the longest."""
        padding = padding or self._density.size * 0.3
        left, lowest = MARGIN, self._top
        for paragraphs, share in zip(cells, shares, strict=False):
            top, width = self._top + padding, share * _WIDTH
            for text, style in paragraphs:
                top = write(self.drawing, text, style, left, top, width - _GUTTER, self._density.most_lines)
            left, lowest = left + width, max(lowest, top)
        self._top = lowest + padding


def _verdict_text_and_colour(verdict: str) -> tuple[str, str]:
    return _VERDICTS.get(verdict, (_code_in_words(verdict) or "Not checked", _MUTED))


def _code_in_words(code: str) -> str:
    """A code such as "to_review" as "To review"."""
    text = code.replace("_", " ")
    return text[:1].upper() + text[1:]


def _format_time(when: datetime | str) -> str:
    """A moment in UTC, to the minute; text is returned as it is."""
    return when if isinstance(when, str) else f"{when.astimezone(UTC):%Y-%m-%d %H:%M} UTC"
