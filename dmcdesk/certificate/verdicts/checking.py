"""The cross-check of all twelve fields."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from dmcdesk.adcl import FIELD_NAMES, Calibration
from dmcdesk.certificate.document import Certificate
from dmcdesk.certificate.results import CrossCheck, FieldCheck, FieldVerdict
from dmcdesk.certificate.statements.model import Coefficient, Stated, Statements, plainest
from dmcdesk.certificate.verdicts import rules
from dmcdesk.certificate.verdicts.coefficient import (
    check_coefficient,
    compare_beam,
    compare_unit,
    compare_value,
)
from dmcdesk.certificate.verdicts.readings import plain_meaning, understand, unit_on_page
from dmcdesk.certificate.verdicts.rules import DIFFERENT, SAME, Outcome
from dmcdesk.certificate.verdicts.weighing import shown, weigh
from dmcdesk.certificate.vocabulary import Brand, load_vocabulary

Rule = Callable[[Stated[Any]], Outcome]

_FOR_ELECTROMETER = "This report is for an electrometer."


def cross_check(
    calibration: Calibration,
    certificate: Certificate | None,
    readings: Mapping[str, str] | None = None,
    *,
    vocabulary: Path | None = None,
) -> CrossCheck:
    """Compares a sticker with its certificate, which is `None` if it exists only on paper.

    `readings` holds, by key, what a reviewer read on the certificate. Each replaces the program's reading
    of that field alone and is compared by the same rules, with `vocabulary` as for `read_certificate`.
    May raise `ReadingError`.
    """
    compare = _rules(calibration)
    fields = {key: FieldCheck(key, FieldVerdict.NOT_STATED, calibration.display(key)) for key in FIELD_NAMES}
    chosen = None
    if certificate:
        checks, chosen = check_coefficient(calibration, certificate.statements)
        fields.update((check.key, check) for check in checks)
        for key, stated in stated_for(certificate.statements, chosen).items():
            fields[key] = weigh(key, calibration.display(key), stated, compare[key])
        fields["MF"] = _maker_by_brand(fields["MF"], stated_for(certificate.statements, chosen)["TN"])
        if certificate.statements.for_electrometer:
            fields["SN"] = replace(fields["SN"], verdict=FieldVerdict.DIFFERS, note=_FOR_ELECTROMETER)
    for key, stated_by_reviewer in _understood(readings or {}, vocabulary, certificate).items():
        check = weigh(key, calibration.display(key), [stated_by_reviewer], compare[key])
        # The place that the program read stays marked, so that anyone can see who was right.
        fields[key] = replace(check, page=fields[key].page, evidence=fields[key].evidence)
        fields[key] = replace(fields[key], meaning=plain_meaning(key, stated_by_reviewer))
    return CrossCheck(fields, _summary(list(fields.values())), chosen.uncertainty_percent if chosen else None)


def stated_for(statements: Statements, coefficient: Coefficient | None) -> dict[str, Sequence[Stated[Any]]]:
    """The statements for each field but the coefficient's own. Of several detectors, those about its one."""
    stated: dict[str, Sequence[Stated[Any]]] = {
        **statements.names,
        "CD": statements.dates,
        "CT": statements.temperatures,
        "DN": statements.detector_types,
    }
    if coefficient and coefficient.serial and not coefficient.serial.guessed:
        own = statements.detectors.get(coefficient.serial, set())
        others = set().union(*statements.detectors.values())
        stated = {
            key: [s for s in found if s.span.cell in own] or [s for s in found if s.span.cell not in others]
            for key, found in stated.items()
        }
        stated["SN"] = [coefficient.serial]
    if coefficient and not (cell := coefficient.number.span.cell).is_prose:
        in_row = [
            day for day in stated["CD"] if day.span.cell.row is cell.row and not (day.aside or day.guessed)
        ]
        stated["CD"] = [*in_row, *(day for day in stated["CD"] if day.aside)] if in_row else stated["CD"]
    if coefficient and coefficient.temperature and _has_twin(coefficient, statements):
        stated["CT"] = [coefficient.temperature]
    return stated


def _has_twin(coefficient: Coefficient, statements: Statements) -> bool:
    """Whether the certificate gives coefficients for the other reference temperature as well."""
    temperatures = {
        c.temperature.value for c in statements.coefficients if c.temperature and not c.number.aside
    }
    return len(temperatures) > 1


def _maker_by_brand(check: FieldCheck, models: Sequence[Stated[str]]) -> FieldCheck:
    """A brand does not state the maker, but it does rule out another one."""
    for model in plainest(models) if check.verdict is FieldVerdict.NOT_STATED and check.sticker else ():
        for brand, meaning in model.span.named(Brand):
            outcome = rules.maker(check.sticker, brand)
            if outcome.verdict is not FieldVerdict.AGREES:
                note = f"{brand.written} is a brand of {meaning.maker}."
                return shown("MF", check.sticker, Stated(brand.text, brand), outcome._replace(note=note))
    return check


def _understood(
    readings: Mapping[str, str], folder: Path | None, certificate: Certificate | None
) -> dict[str, Stated[Any]]:
    if not readings:
        return {}
    vocabulary = load_vocabulary(folder)
    read = {key: understand(key, text, vocabulary) for key, text in readings.items()}
    if "CF" in read:
        value, unit = read["CF"].value
        if unit:
            return dict.fromkeys(("UN", "UD"), Stated(unit, unit.span)) | read
        if "UN" in read and "UD" in read:
            unit = replace(read["UN"].value, denominator=read["UD"].value.denominator)
            read["CF"] = replace(read["CF"], value=(value, unit))
        else:
            unit = unit_on_page(
                read["CF"].span.text, certificate.statements if certificate else None, vocabulary
            )
            read["CF"] = unit
    return read


def _rules(calibration: Calibration) -> dict[str, Rule]:
    show = calibration.display
    return {
        "CN": lambda stated: rules.certificate_number(show("CN"), stated.span),
        "CD": lambda stated: rules.day(calibration, stated.value),
        "CS": lambda stated: compare_beam(calibration, stated),
        "ME": lambda stated: SAME if stated.value is calibration.quantity else DIFFERENT,
        "CF": lambda stated: compare_value(calibration, *stated.value),
        "UN": lambda stated: compare_unit(calibration, "UN", stated.value),
        "UD": lambda stated: compare_unit(calibration, "UD", stated.value),
        "CT": lambda stated: rules.temperature(calibration, stated.value),
        "MF": lambda stated: rules.maker(show("MF"), stated.span),
        "TN": lambda stated: rules.model(show("TN"), stated.span),
        "SN": lambda stated: rules.serial(show("SN"), stated.span),
        "DN": lambda stated: SAME if stated.value is calibration.detector_type else DIFFERENT,
    }


def _summary(fields: Sequence[FieldCheck]) -> str:
    differing = [field for field in fields if field.verdict is FieldVerdict.DIFFERS]
    if any(field.note == _FOR_ELECTROMETER for field in differing):
        return f"{_FOR_ELECTROMETER} Open the detector's own certificate."
    if len(differing) == 1:
        name, note = FIELD_NAMES[differing[0].key].lower(), differing[0].note
        plural = f"{name[:-1]}ies" if name.endswith("y") else f"{name}s"
        return f"The {plural} differ: {note[0].lower()}{note[1:]}" if note else f"The {plural} differ."
    if differing:
        return f"The sticker differs from the certificate in {_listed(differing)}."
    if waiting := [field for field in fields if field.is_open]:
        return f"A reviewer must read {_listed(waiting)} on the certificate."
    return "The sticker agrees with the certificate."


def _listed(fields: Sequence[FieldCheck]) -> str:
    if len(fields) > 3:
        return f"{len(fields)} fields"
    *first, last = (f"the {FIELD_NAMES[field.key].lower()}" for field in fields)
    return f"{', '.join(first)} and {last}" if first else last
