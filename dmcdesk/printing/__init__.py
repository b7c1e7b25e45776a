"""Labels, the scanner test sheet and the verification report, as the bytes of their files."""

from dmcdesk.printing.drawing import PrintError
from dmcdesk.printing.label import LABEL_KINDS, Issuer, rasterize_label, render_label
from dmcdesk.printing.report import render_report
from dmcdesk.printing.report_data import Report, ReportEvent, ReportField
from dmcdesk.printing.sheet import render_test_sheet
from dmcdesk.printing.symbol import symbol_png

__all__ = [
    "LABEL_KINDS",
    "Issuer",
    "PrintError",
    "Report",
    "ReportEvent",
    "ReportField",
    "rasterize_label",
    "render_label",
    "render_report",
    "render_test_sheet",
    "symbol_png",
]
