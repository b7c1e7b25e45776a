"""Collects all that a certificate states."""

from collections.abc import Sequence

from dmcdesk.certificate.layout.grid import arrange
from dmcdesk.certificate.pages.words import Page
from dmcdesk.certificate.statements import identity
from dmcdesk.certificate.statements.beams import BeamFinder
from dmcdesk.certificate.statements.coefficients import CoefficientFinder
from dmcdesk.certificate.statements.dates import dates
from dmcdesk.certificate.statements.history import with_history_aside
from dmcdesk.certificate.statements.model import Statements
from dmcdesk.certificate.statements.surroundings import Surroundings
from dmcdesk.certificate.statements.temperatures import temperatures
from dmcdesk.certificate.vocabulary import Cue, Vocabulary

_TITLE_CELLS = 8


def gather_statements(pages: Sequence[Page], vocabulary: Vocabulary) -> Statements:
    around = Surroundings(arrange(pages), vocabulary)
    serials = identity.serials(around)
    models, makers = identity.models_and_makers(around)
    beams = BeamFinder(around)
    finder = CoefficientFinder(around, serials, beams.marks)
    coefficients = finder.coefficients()
    titles = (around.text(cell) for cell in around.cells[:_TITLE_CELLS])
    statements = Statements(
        coefficients,
        {"CN": list(identity.certificate_numbers(around)), "MF": makers, "TN": models, "SN": serials},
        dates(around),
        list(temperatures(around)),
        list(identity.detector_types(around)),
        beams.by_factor,
        beams.mentioned,
        finder.headed_quantities(),
        identity.territories(around, serials),
        for_electrometer=not coefficients
        and any(t.has(Cue.DOCUMENT) and t.has(Cue.ELECTROMETER) and not t.has(Cue.DETECTOR) for t in titles),
    )
    return with_history_aside(statements, around)
