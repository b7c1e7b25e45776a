"""What can go wrong with seeing a page that is no fault of the file."""

from dmcdesk.certificate.errors import CertificateError


class OcrMissing(CertificateError):
    def __init__(self) -> None:
        super().__init__("Certificates cannot be read, because OCR is not installed. Install dmcdesk again.")
