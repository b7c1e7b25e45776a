"""One-page certificates for tests of the workflow, which need a certain page and not a hard one."""

from PIL import Image
from reportlab.pdfgen.canvas import Canvas

# What a reviewer reads on paper for the genuine sticker, in the order in which the window asks.
ON_PAPER = {
    "CF": "49.13 mGy/nC",
    "ME": "absorbed dose to water",
    "CS": "Co-60",
    "CT": "22",
    "SN": "XA112347",
    "TN": "A12",
    "CN": "LK230417",
    "CD": "17 April 2023",
}
CORRECTED = "Absorbed dose to water calibration coefficient: 49.31 mGy/nC"
REVISION = "Revision 1. This certificate replaces the first issue."
_LINES = {
    "CN": "Certificate number: LK230417",
    "TN": "Ionization chamber: Exradin A12",
    "SN": "Serial number: XA112347",
    "CD": "Calibration date: April 17, 2023",
    "CS": "Beam quality: Co-60",
    "CT": "Reference temperature: 22 °C",
    "CF": "Absorbed dose to water calibration coefficient: 49.13 mGy/nC",
}


def write_certificate(path, password=None, **lines):
    """The genuine sticker's certificate with some lines replaced; None leaves one out."""
    canvas = Canvas(str(path), encrypt=password, invariant=True)
    text = canvas.beginText(60, 760)
    text.setLeading(24)
    text.textLines(["Calibration certificate", *filter(None, (_LINES | lines).values())])
    canvas.drawText(text)
    canvas.save()
    return path


def write_scan(path, certificate):
    """A picture of the certificate's first page, a little askew."""
    Image.fromarray(certificate.render(1, 2.5)).rotate(0.6, fillcolor="white").save(path)
    return path


def reads(**changes):
    """The command line's words for reading the whole of a paper certificate."""
    return [word for key, text in (ON_PAPER | changes).items() for word in ("--reads", f"{key}={text}")]
