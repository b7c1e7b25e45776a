"""Opens a certificate together with the other issues of it that lie near."""

from collections.abc import Sequence
from pathlib import Path

from dmcdesk.certificate import Certificate, Match
from dmcdesk.certificate.reissues import with_other_issues
from dmcdesk.desk.reissues.neighbours import neighbours_of
from dmcdesk.progress import Progress
from dmcdesk.records import Home


def with_issues_beside(
    certificate: Certificate, path: Path, home: Home, password: str | None, progress: Progress | None
) -> Certificate:
    """The certificate that was read from `path`, with any other issues of it in the same folder."""
    neighbours = neighbours_of(
        certificate,
        path,
        password=password,
        progress=progress or Progress(),
        vocabulary=home.vocabulary,
        cache=home.cache,
    )
    return with_other_issues(certificate, neighbours)


def best_with_its_issues(matches: Sequence[Match]) -> Certificate | None:
    """The best result of a folder's search, with those of the other results that are at odds with it."""
    if not matches:
        return None
    return with_other_issues(matches[0].certificate, (match.certificate for match in matches[1:]))
