"""Reads a calibration certificate and checks a sticker against it.

`pages` turns a file into the words and rules that a person sees, and `layout` arranges them in cells and
rows. `statements` collects each field's candidates and explains them, without sight of the sticker.
`verdicts` then judges every field by one rule, helped by what `learning` has kept from earlier reviews.
"""

from dmcdesk.certificate.document import Certificate, certificate_from_bytes, read_certificate
from dmcdesk.certificate.errors import CertificateError, PasswordRequired, ReadingError
from dmcdesk.certificate.explanation import ExplainedCandidate, explain
from dmcdesk.certificate.learning.lessons import Lesson, lesson_from
from dmcdesk.certificate.offers import Offer, offers
from dmcdesk.certificate.pages.words import Box, Page, Word
from dmcdesk.certificate.results import Choice, CrossCheck, Evidence, FieldCheck, FieldVerdict, Verdict
from dmcdesk.certificate.search import Match, find_certificates
from dmcdesk.certificate.statements.candidate import Role
from dmcdesk.certificate.verdicts.checking import cross_check

__all__ = [
    "Box",
    "Certificate",
    "CertificateError",
    "Choice",
    "CrossCheck",
    "Evidence",
    "ExplainedCandidate",
    "FieldCheck",
    "FieldVerdict",
    "Lesson",
    "Match",
    "Offer",
    "Page",
    "PasswordRequired",
    "ReadingError",
    "Role",
    "Verdict",
    "Word",
    "certificate_from_bytes",
    "cross_check",
    "explain",
    "find_certificates",
    "lesson_from",
    "offers",
    "read_certificate",
]
