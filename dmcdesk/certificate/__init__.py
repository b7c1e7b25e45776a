"""Reads a calibration certificate and checks a sticker against it.

The work has four steps, one package each: `pages` turns a file into words with boxes, `layout` arranges them
in cells, rows and columns, `statements` finds what they say, and `verdicts` compares that with a sticker.
"""

from dmcdesk.certificate.document import Certificate, certificate_from_bytes, read_certificate
from dmcdesk.certificate.errors import CertificateError, PasswordRequired, ReadingError
from dmcdesk.certificate.offers import Offer, offers
from dmcdesk.certificate.pages.words import Box, Page, Word
from dmcdesk.certificate.results import CrossCheck, Evidence, FieldCheck, FieldVerdict, Verdict
from dmcdesk.certificate.search import Match, find_certificates
from dmcdesk.certificate.verdicts.checking import cross_check

__all__ = [
    "Box",
    "Certificate",
    "CertificateError",
    "CrossCheck",
    "Evidence",
    "FieldCheck",
    "FieldVerdict",
    "Match",
    "Offer",
    "Page",
    "PasswordRequired",
    "ReadingError",
    "Verdict",
    "Word",
    "certificate_from_bytes",
    "cross_check",
    "find_certificates",
    "offers",
    "read_certificate",
]
