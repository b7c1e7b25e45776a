import io

import pypdfium2
import pytest
from reportlab.pdfbase import pdfdoc
from reportlab.pdfgen.canvas import Canvas

from dmcdesk.certificate import CertificateError
from tests.certificate.pages.drawing import Seen, certificate


def cover(text):
    canvas = Canvas(io.BytesIO())
    canvas.drawString(60, 700, text)
    return canvas


def with_attachments(data, **files):
    with pypdfium2.PdfDocument(data) as document:
        for name, contents in files.items():
            document.new_attachment(f"{name}.pdf").set_data(contents)
        document.save(file := io.BytesIO())
    return file.getvalue()


PORTFOLIO = cover("For the best experience, open this PDF portfolio in Acrobat.").getpdfdata()


def test_a_portfolios_only_pdf_is_read_and_shown():
    seen = Seen(with_attachments(PORTFOLIO, report=certificate()))
    assert seen.doubt("54.17") == ""


def test_a_portfolio_of_several_is_refused_with_their_names():
    with pytest.raises(CertificateError, match=r"portfolio that holds “first\.pdf”, “second\.pdf”"):
        Seen(with_attachments(PORTFOLIO, first=certificate(), second=certificate()))


def test_a_certificate_with_an_attachment_is_read_itself():
    assert "54.17" in Seen(with_attachments(certificate(), old=certificate(value="49.30"))).text


def test_an_xfa_form_is_refused_by_name():
    canvas = cover("Please wait...")
    form = pdfdoc.PDFDictionary({"Fields": pdfdoc.PDFArray([]), "XFA": pdfdoc.PDFStream(content="<xdp/>")})
    canvas.setCatalogEntry("AcroForm", form)
    data = canvas.getpdfdata().replace(b"/Type /Catalog", b"/NeedsRendering true /Type /Catalog")
    with pytest.raises(CertificateError, match="XFA"):
        Seen(data)
