"""What can go wrong with a certificate, or with a reviewer's reading of it."""

from dmcdesk.errors import DmcdeskError, PasswordNeeded


class CertificateError(DmcdeskError):
    """A certificate, or the vocabulary that it is read with, cannot be used."""


class PasswordRequired(CertificateError, PasswordNeeded):
    """The PDF opens only with a password, and none or a wrong one was given."""


class ReadingError(DmcdeskError, ValueError):
    """What a reviewer typed or picked has no single meaning for the field `key`."""

    def __init__(self, message: str, key: str) -> None:
        super().__init__(message)
        self.key = key
