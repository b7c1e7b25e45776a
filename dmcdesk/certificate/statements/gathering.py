"""Collects and explains all the candidates of a certificate."""

from collections.abc import Sequence
from itertools import chain
from typing import Any

from dmcdesk.certificate.layout.grid import arrange
from dmcdesk.certificate.pages.words import Page
from dmcdesk.certificate.statements import marks
from dmcdesk.certificate.statements.beams import beams, quantities
from dmcdesk.certificate.statements.candidate import Candidate, Statements
from dmcdesk.certificate.statements.certificate_numbers import certificate_numbers, explain_other_reports
from dmcdesk.certificate.statements.coefficients import CoefficientFinder
from dmcdesk.certificate.statements.context import Document
from dmcdesk.certificate.statements.dates import accept_only_date, dates, doubt_distant_dates
from dmcdesk.certificate.statements.detector_types import detector_types
from dmcdesk.certificate.statements.figures import explain_axes, explain_figures
from dmcdesk.certificate.statements.instruments import InstrumentNames
from dmcdesk.certificate.statements.results import ResultReader
from dmcdesk.certificate.statements.temperatures import temperatures
from dmcdesk.certificate.statements.tokens import unlabelled_names
from dmcdesk.certificate.vocabulary import Cue, Vocabulary

_TITLE_CELLS = 8  # the title is among the first few


def gather_statements(pages: Sequence[Page], vocabulary: Vocabulary) -> Statements:
    document = Document(arrange(pages), vocabulary)
    coefficients = CoefficientFinder(document)
    is_for_electrometer = _is_for_electrometer(document, coefficients)
    names = InstrumentNames(document, is_for_electrometer=is_for_electrometer)
    found: dict[str, list[Candidate[Any]]] = {
        "CN": certificate_numbers(document),
        "CD": dates(document),
        "CS": beams(document),
        "ME": quantities(document),
        "CT": list(temperatures(document)),
        "MF": names.makers,
        "TN": names.models,
        "SN": names.serials,
        "DN": list(detector_types(document)),
    }
    pictures = list(marks.unread_pictures(document, pages))
    marks.explain_ticks(chain(coefficients.candidates, *found.values()))
    explain_figures(document, chain(coefficients.candidates, pictures, *found.values()))
    explain_axes(coefficients.candidates)
    explain_other_reports(found["CN"], coefficients.candidates)
    found["CF"] = ResultReader(document, coefficients, found).coefficients()
    found["CF"] += pictures
    accept_only_date(document, found["CD"], found["SN"])
    doubt_distant_dates(found["CD"])
    for key, unlabelled in unlabelled_names(document, found).items():
        found[key] += unlabelled
    invalidations, reissue_notes = marks.invalidations(document, pages), marks.reissue_notes(document)
    return Statements(found, document, list(invalidations), list(reissue_notes), is_for_electrometer)


def _is_for_electrometer(document: Document, coefficients: CoefficientFinder) -> bool:
    if any(each.value and each.value.unit for each in coefficients.candidates):
        return False
    titles = (
        text for text in document.texts[:_TITLE_CELLS] if text.has(Cue.DOCUMENT) and not text.cell.is_prose
    )
    # "Meter" is a word for an electrometer, but also for what other trades calibrate.
    words = (word for title in titles if not title.has(Cue.DETECTOR) for word in title.find(Cue.ELECTROMETER))
    return any(word.text.lower().startswith("ele") for word in words)
