"""The coefficient with its beam, quantity and unit. The sticker alone chooses the row that is compared."""

from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

from dmcdesk.adcl import Calibration, Quantity, scientific
from dmcdesk.adcl.conversion import UnitError, convert
from dmcdesk.certificate.notation.beams import Beam, labelled_beam
from dmcdesk.certificate.notation.numbers import WrittenUnit
from dmcdesk.certificate.notation.passage import Passage
from dmcdesk.certificate.results import FieldCheck, FieldVerdict
from dmcdesk.certificate.statements.model import Coefficient, Stated, Statements
from dmcdesk.certificate.verdicts import rules
from dmcdesk.certificate.verdicts.rules import DIFFERENT, SAME, Outcome, unclear
from dmcdesk.certificate.verdicts.weighing import shown, weigh

_UNREAD = "This {} is named, but no coefficient was found for it."


def compare_value(calibration: Calibration, value: Decimal, unit: WrittenUnit | None) -> Outcome:
    """Without a unit, `value` is in the sticker's."""
    try:
        if unit:
            value = convert(value, f"{unit.numerator}/{unit.denominator}", calibration.unit.symbol)
    except UnitError:
        return Outcome(FieldVerdict.DIFFERS, "The units measure different things.")
    return rules.coefficient(calibration.coefficient, value)


def compare_unit(calibration: Calibration, key: str, unit: WrittenUnit) -> Outcome:
    fits = (
        calibration.quantity in unit.quantities
        if key == "UN"
        else unit.reading == calibration.unit.denominator
    )
    return SAME if fits else DIFFERENT


def compare_beam(calibration: Calibration, stated: Stated[Beam]) -> Outcome:
    ours = labelled_beam(Passage(calibration.beam_quality or "", stated.span.passage.vocabulary).whole)
    if not ours.is_same(stated.value):
        return DIFFERENT
    numbers = {word for word in ours.details if word.isdigit()}
    has_more_codes = stated.value.codes and not ours.codes <= stated.value.codes
    if has_more_codes or (ours.codes and not numbers <= stated.value.details):
        return unclear("The sticker says more about the beam than the certificate does here.")
    return SAME


def check_coefficient(
    calibration: Calibration, statements: Statements
) -> tuple[list[FieldCheck], Coefficient | None]:
    """The checks of CS, ME, CF, UN and UD, and the coefficient that they are about."""
    current = [found for found in statements.coefficients if not found.number.aside]
    own = [c for c in current if not c.serial or rules.serial(calibration.serial, c.serial.span) != DIFFERENT]
    of_quantity = [c for c in own if not c.quantity or c.quantity.value is calibration.quantity]
    chosen = [c for c in of_quantity if not c.beam or compare_beam(calibration, c.beam) != DIFFERENT]
    # Of two seed models of one nuclide, the one that the sticker names.
    chosen = [c for c in chosen if not c.beam or compare_beam(calibration, c.beam) == SAME] or chosen
    chosen = _at_temperature(chosen, calibration.reference_temperature)
    equal = [c for c in statements.coefficients if _equals(calibration, c)]
    pool = chosen or of_quantity or own or current
    nearest = next((c for c in equal if c in pool), pool[0] if pool else None)
    beams = [nearest.beam] if nearest and nearest.beam else []
    by_factor = [beam for beam in statements.factor_beams if compare_beam(calibration, beam) == SAME]
    quantities = [nearest.quantity] if nearest and nearest.quantity else []
    units = [Stated(nearest.unit, nearest.unit.span)] if nearest else []
    show = calibration.display
    return [
        _check_beam(calibration, by_factor or beams, statements),
        _check_quantity(calibration, quantities, statements),
        _check_value(calibration, chosen, equal),
        weigh("UN", show("UN"), units, lambda unit: compare_unit(calibration, "UN", unit.value)),
        weigh("UD", show("UD"), units, lambda unit: compare_unit(calibration, "UD", unit.value)),
    ], (nearest if chosen else None)


def _at_temperature(rivals: list[Coefficient], celsius: int | None) -> list[Coefficient]:
    """Where a coefficient is given for both reference temperatures, the one for the sticker's."""
    if not any(c.temperature for c in rivals) or len({c.number.value for c in rivals}) < 2:
        return rivals
    stated = [c for c in rivals if c.temperature and c.temperature.value == celsius]
    other = [c for c in rivals if c.temperature and c not in stated]
    # Unless it is plain that the rest are for the other temperature, they stay rivals.
    return stated if stated and other else stated + [c for c in rivals if not c.temperature] or rivals


def _check_beam(calibration: Calibration, beams: list[Stated[Beam]], statements: Statements) -> FieldCheck:
    sticker = calibration.display("CS")
    check = weigh("CS", sticker, beams, lambda beam: compare_beam(calibration, beam))
    listed = [c.beam for c in statements.coefficients if c.beam]
    if check.verdict is FieldVerdict.DIFFERS and all(
        compare_beam(calibration, b) == DIFFERENT for b in listed
    ):
        for beam in statements.mentioned_beams:
            if compare_beam(calibration, beam) == SAME:
                return shown("CS", sticker, beam, unclear(_UNREAD.format("beam")))
    return check


def _check_quantity(
    calibration: Calibration, quantities: list[Stated[Quantity]], statements: Statements
) -> FieldCheck:
    sticker, wanted = calibration.display("ME"), calibration.quantity
    was_found = any(c.quantity and c.quantity.value is wanted for c in statements.coefficients)
    for named in [] if was_found else statements.headed_quantities:
        if named.value is wanted:
            return shown("ME", sticker, named, unclear(_UNREAD.format("quantity")))
    return weigh("ME", sticker, quantities, lambda stated: SAME if stated.value is wanted else DIFFERENT)


def _equals(calibration: Calibration, found: Coefficient) -> bool:
    return compare_value(calibration, found.number.value, found.unit).verdict is FieldVerdict.AGREES


def _check_value(
    calibration: Calibration, chosen: Sequence[Coefficient], equal: Sequence[Coefficient]
) -> FieldCheck:
    sticker = calibration.display("CF")
    elsewhere = f"The sticker gives {_described(equal[0], calibration)}." if equal else ""
    if not chosen:
        note = f"The certificate has no coefficient for this detector, quantity and beam. {elsewhere}"
        return FieldCheck("CF", FieldVerdict.NOT_STATED, sticker, note=note.strip())
    found = next((c for c in chosen if c in equal), chosen[0])
    outcome = compare_value(calibration, found.number.value, found.unit)
    marks = [mark for mark in (found.quantity, found.beam, found.serial) if mark]
    if found.is_doubtful or any(mark.span.doubtful for mark in marks):
        outcome = unclear("The scan is hard to read here.")
    elif found.other_values:
        outcome = _either_way(calibration, found)
    elif any(mark.guessed for mark in marks):
        outcome = unclear("The certificate does not say plainly which coefficient is for this purpose.")
    elif found in equal and (rival := next((c for c in chosen if c not in equal), None)):
        outcome = unclear(f"The certificate also gives {rival.number.span.written} for this purpose.")
    elif found not in equal and elsewhere:
        outcome = Outcome(outcome.verdict, elsewhere)
    context = (*found.number.context, found.unit.span, *(mark.span for mark in marks))
    check = shown("CF", sticker, replace(found.number, context=tuple(dict.fromkeys(context))), outcome)
    if found.other_values:
        return check
    scaled = found.number.value.adjusted() > 3
    number = scientific(found.number.value) if scaled else f"{found.number.value:f}"
    return replace(check, certificate=f"{number} {found.unit.span.written}")


def _either_way(calibration: Calibration, found: Coefficient) -> Outcome:
    values = (found.number.value, *found.other_values)
    if all(compare_value(calibration, each, found.unit).verdict is FieldVerdict.DIFFERS for each in values):
        return DIFFERENT
    return unclear("With the heading's power of ten, this number can be read in more than one way.")


def _described(found: Coefficient, calibration: Calibration) -> str:
    if found.number.aside:
        return found.number.aside
    if found.quantity and found.quantity.value is not calibration.quantity:
        return f"the coefficient for {found.quantity.value.label.lower()}"
    if found.serial and rules.serial(calibration.serial, found.serial.span) == DIFFERENT:
        return f"the coefficient of detector {found.serial.value}"
    if found.temperature and found.temperature.value != calibration.reference_temperature:
        return f"the coefficient for {found.temperature.value:.0f} °C"
    return f"the row for {found.beam.value.name}" if found.beam else "another coefficient"
