"""Candidates for the coefficient: every measured number, with a unit or without."""

import re
from bisect import bisect_left, insort
from collections.abc import Iterator, Sequence
from decimal import Decimal

from dmcdesk.adcl import Quantity
from dmcdesk.adcl.notation import shift_point
from dmcdesk.certificate.layout.cell import Row
from dmcdesk.certificate.notation.dates import dates_in
from dmcdesk.certificate.notation.numbers import Number, numbers_in
from dmcdesk.certificate.notation.passage import Mention, Span
from dmcdesk.certificate.notation.units import other_unit_after, other_unit_in, unit_after
from dmcdesk.certificate.statements.candidate import (
    UNEXPLAINED,
    UNRELATED,
    Amount,
    Candidate,
    Coefficient,
    Explanation,
    Role,
    other,
    own,
)
from dmcdesk.certificate.statements.context import Context, Document, nearest
from dmcdesk.certificate.statements.labels import lacks_value
from dmcdesk.certificate.statements.owners import owner_of
from dmcdesk.certificate.statements.purposes import other_purpose
from dmcdesk.certificate.statements.uncertainty import Uncertainties
from dmcdesk.certificate.statements.unit_places import NO_COEFFICIENT, ScaledUnit, UnitPlaces, may_divide
from dmcdesk.certificate.vocabulary import Cue

_OTHER_PURPOSES = (Cue.PREVIOUS, Cue.EXAMPLE, Cue.NOMINAL, Cue.CUSTOMERS_VALUE)
_COMPARED_WITH = "a value that the result is compared with"
_LABELS = (Cue.COEFFICIENT, *Quantity)
_WEAKER_LABELS = (Cue.RESULT, Cue.CURRENT, Cue.AS_FOUND, Cue.MEAN, Cue.SINGLE_RUN, Cue.CALIBRATED)
_RIVAL_RANGE = Decimal("0.03")  # a bare number whose digits lie this near a coefficient's could be one
_CORRECTION_RANGE = Decimal("0.1")  # a bare "factor" this near 1 is a correction
_RIVAL_DIGITS = 3  # no coefficient is given with fewer
_THOUSAND = 3  # as a power of ten
_WORDS_TO_VERB = 3  # from its subject, as in "the clinic has been using"
_WORDS_FROM_COMPARISON = 4

_COMMA_BEFORE_THREE = re.compile(r"[1-9]\d{0,2},\d{3}")
_DECIMAL_POINT = re.compile(r"(?<![\d.])\d+\.\d+(?![\d.]*\.\d)")
_DECIMAL_COMMA = re.compile(r"\d,(?!\d{3}(?![\deE]| ?[x×·]))\d|\b0,\d")


class CoefficientFinder:
    """After it is made, `candidates` holds what it found, and `contexts` the words around each."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._units = UnitPlaces(document)
        self._uncertainties = Uncertainties(document)
        whole = " ".join(text.text for text in document.texts)
        # 465,200 has a thousands separator only in a document that has decimal points and no decimal comma.
        self._commas_part_thousands = len(_DECIMAL_POINT.findall(whole)) > 1 and not _DECIMAL_COMMA.search(
            whole
        )
        self.contexts: dict[Coefficient, Context] = {}
        self.candidates = [each for text in document.texts for each in self._candidates_in(text)]
        self._explain_bare_numbers()
        self.candidates += self._labels_without_numbers()

    def _candidates_in(self, text: Span) -> Iterator[Coefficient]:
        days = [day.span for day in dates_in(text)]
        numbers = [n for n in numbers_in(text) if n.is_measured and not any(map(n.span.overlaps, days))]
        with_units = [_with_unit(number) for number in numbers if unit_after(number)]
        earlier = None
        for number in numbers:
            context = self._document.context(_with_unit(number), with_units)
            candidate = self._candidate(number, context, earlier)
            self.contexts[candidate] = context
            earlier = candidate if unit_after(number) else earlier
            yield candidate

    def _candidate(self, number: Number, context: Context, earlier: Coefficient | None) -> Coefficient:
        bare = Amount((number.value,), None, number.value)
        if measure := _other_measure(number, context):
            return Candidate(number.span, bare, other("another measure", measure), is_by_shape_alone=True)
        found = ScaledUnit(unit, None) if (unit := unit_after(number)) else None
        if not found and self._is_a_labels_value(number):
            found = self._units.unit_for(context)
        if not found:
            is_labelled = _is_labelled_coefficient(number, context)
            return Candidate(number.span, bare, self._doubted(context) if is_labelled else UNRELATED)
        values = self._values(number, found, context)
        amount = Amount(values, found.unit, number.value, None, self._uncertainties.of(number.span.cell))
        parts = (found.unit.span, *([found.scale.span] if found.scale else []))
        return Candidate(number.span, amount, self._explain(context, earlier), parts=parts)

    def _is_a_labels_value(self, number: Number) -> bool:
        """True for a number alone in its cell or after its label's colon. Its unit may stand elsewhere."""
        place = number.span
        if place.lead.text.endswith(": ") and not place.cell.is_prose:
            return not place.trail.text.strip(" .")
        return not place.lead.text.strip(" (~") and self._document.is_figures(place.cell)

    def _values(self, number: Number, found: ScaledUnit, context: Context) -> tuple[Decimal, ...]:
        """Each value that the number may stand for."""
        powers = [found.scale.power if found.scale and not number.has_power else 0]
        if powers[0] and may_divide(context.labels, found):
            powers.append(-powers[0])
        if self._commas_part_thousands and _COMMA_BEFORE_THREE.fullmatch(number.span.text):
            # 4,913 under "10⁷ Gy/C" may have a decimal comma after all.
            powers = [*(power + _THOUSAND for power in powers), *filter(None, powers)]
        return tuple(shift_point(number.value, power) for power in powers)

    def _explain(self, context: Context, earlier: Coefficient | None) -> Explanation:
        """`earlier` is the coefficient before it in its cell."""
        if elsewhere := self._elsewhere(context):
            return elsewhere
        label = nearest(context.labels, *_LABELS) or nearest([context.tail], Cue.COEFFICIENT)
        if earlier and earlier.explanation.purpose == _COMPARED_WITH and context.lead.text.strip() == "to":
            label = nearest([context.place.lead], *_LABELS)  # "The coefficient has changed from … to …"
        carries_on = earlier and (
            earlier.span.sentence.overlaps(context.place) or context.lead.has(Cue.PRONOUN)
        )
        if earlier and carries_on and not (label or context.lead.has(Cue.CURRENT, Cue.MEAN)):
            return earlier.explanation
        label = label or nearest([*context.labels, *context.block_headings], *_LABELS, *_WEAKER_LABELS)
        if label is None:
            return UNEXPLAINED
        return own(*([label] if context.place.cell.is_prose else dict.fromkeys([*context.labels, label])))

    def _elsewhere(self, context: Context) -> Explanation | None:
        """Evidence or a hint that it is not this calibration's result."""
        place = context.place
        if purpose := other_purpose(context, _OTHER_PURPOSES):
            return purpose
        label = nearest(context.labels, Cue.COEFFICIENT)
        if customer := _said_by_customer(context, label):
            return other("the customer's own value", customer)
        owner = owner_of(self._document, place, label or place)
        # A source, a holder or a phantom may be named with a coefficient, but cannot have one.
        if owner and owner.instrument in (Cue.STANDARD, Cue.ELECTROMETER):
            return owner.explanation
        if place.words_before(1).text.strip() in ("between", "zwischen"):
            return other("the end of a range", place.words_before(1))
        if comparison := _comparison_before(context):
            return other(_COMPARED_WITH, comparison)
        return None

    def _doubted(self, context: Context) -> Explanation:
        """For a number that has no known unit, and so can at most be a rival."""
        return self._elsewhere(context) or UNEXPLAINED

    def _explain_bare_numbers(self) -> None:
        """A bare number is a rival if it is near a coefficient, as a correction of that one would be."""
        results = [each for each in self.candidates if each.is_contender and each.value and each.value.unit]
        digits = {_digits_of(each.value.written) for each in results if each.value}
        everywhere = sorted(size for each in results for size in _sizes_of(each))
        by_row: dict[Row, list[Decimal]] = {}
        for each in (each for each in results if not each.span.cell.is_prose):
            insort(by_row.setdefault(each.span.cell.row, []), _sizes_of(each)[0])
        for each in self.candidates:
            if not each.value or each.value.unit or each.role is Role.OTHER:
                continue
            number = each.value.written
            if _digits_of(number) in digits:
                each.explanation = Explanation(Role.UNRELATED, "a coefficient's digits again")
            elif not each.span.text.isdigit() and _is_near(
                number, by_row.get(each.span.cell.row, everywhere)
            ):
                each.explanation = self._doubted(self.contexts[each])
            elif each.span.cell.row in by_row:  # the word "coefficient" heads several columns
                each.explanation = UNRELATED

    def _labels_without_numbers(self) -> list[Coefficient]:
        document = self._document
        used = {label.passage for each in self.candidates for label in self.contexts[each].labels}
        found: list[Coefficient] = []
        for text in (text for text in document.texts if text.passage not in used):
            label = nearest([text], Cue.COEFFICIENT)
            if label and not text.has(*NO_COEFFICIENT) and _lacks_number(document, label):
                context = document.context(text.after(text.end - 1))
                found.append(Candidate(text, None, self._doubted(context)))
                self.contexts[found[-1]] = context
        return found


def _with_unit(number: Number) -> Span:
    unit = unit_after(number)
    return Span(number.span.passage, number.span.start, unit.span.end) if unit else number.span


def _digits_of(value: Decimal) -> Decimal:
    """5.417 for 54.17 and for 5.417 × 10⁷."""
    return shift_point(value, -value.adjusted())


def _sizes_of(result: Coefficient) -> list[Decimal]:
    """Its number as written and, if that has a power of ten, the number before it."""
    number = next(numbers_in(result.span))
    return [number.value, _digits_of(number.value)] if number.has_power else [number.value]


def _is_near(number: Decimal, sorted_results: Sequence[Decimal]) -> bool:
    if len(number.as_tuple().digits) < _RIVAL_DIGITS:
        return False
    index = bisect_left(sorted_results, number)
    nearest_results = sorted_results[max(index - 1, 0) : index + 1]
    return any(abs(number / result - 1) < _RIVAL_RANGE for result in nearest_results)


def _other_measure(number: Number, context: Context) -> Span | None:
    """The unit or the label which shows that a number is a pressure, an uncertainty or the like."""
    cell = number.span.cell
    before = context.lead if number.span.start else next(iter(context.row_labels), context.lead)
    if before.text.rstrip().endswith("±"):
        return before
    if unit := other_unit_after(number):
        return unit
    if cell.is_prose:
        word = nearest([context.lead.after(number.span.clause.start)], Cue.COEFFICIENT, Cue.UNCERTAINTY)
        return word if word and word.means(Cue.UNCERTAINTY) else None
    for label in context.labels[:1] if unit_after(number) else _own_labels(context):
        is_seed_model = label.has(Cue.MODEL) and label.has_digits  # "Model 200" names a row
        if (label.has(Cue.COEFFICIENT) and not label.trimmed(" )]").text.endswith("%")) or is_seed_model:
            continue
        if measure := nearest([label], *NO_COEFFICIENT) or (not unit_after(number) and other_unit_in(label)):
            return measure
    return None


def _own_labels(context: Context) -> list[Span]:
    return [context.lead, *context.row_labels[:1], *filter(None, [context.column_heading])]


def _is_labelled_coefficient(number: Number, context: Context) -> bool:
    """True if a label or its own clause calls a number without a known unit a coefficient."""
    is_correction = abs(number.value - 1) < _CORRECTION_RANGE
    is_count = number.digits.isdigit() and not number.has_power
    if is_count or is_correction or len(number.value.as_tuple().digits) < _RIVAL_DIGITS:
        return False
    if not number.span.cell.is_prose:
        return nearest(_own_labels(context), Cue.COEFFICIENT) is not None
    before = number.span.words_before(1)
    is_stated = before.has(Cue.VERB, Cue.FILLER) or number.span.words_before(_WORDS_TO_VERB).has(
        Cue.COEFFICIENT
    )
    label = nearest([context.lead], Cue.COEFFICIENT, *NO_COEFFICIENT)
    return is_stated and label is not None and label.means(Cue.COEFFICIENT)


def _said_by_customer(context: Context, label: Mention | None) -> Span | None:
    """The words of "the customer's coefficient" or "the customer states that" which make it theirs."""
    for word in label.words_before(1).find(Cue.UNDER_TEST) if label else ():
        if word.text.endswith("s"):  # but "your coefficient" is how some laboratories give their result
            return word
    lead = context.lead
    lead = lead.after(max((word.end for word in lead.find(Cue.CURRENT, Cue.CONJUNCTION)), default=lead.start))
    speakers = (word for word in lead.find(Cue.CUSTOMER) if not word.words_before(2).has(Cue.OBLIQUE))
    return next((word for word in speakers if word.words_after(_WORDS_TO_VERB).has(Cue.REPORTS)), None)


def _comparison_before(context: Context) -> Mention | None:
    """The "than" of "0.2 % higher than 54.06 mGy/nC"."""
    before = context.place.words_before(_WORDS_FROM_COMPARISON).after(context.lead.start)
    word = nearest([before], Cue.COMPARISON)
    if word is None or not context.place.cell.is_prose or word.clause.end < context.place.start:
        return None
    return None if before.after(word.end).has(Cue.VERB, Cue.CURRENT) else word


def _lacks_number(document: Document, label: Mention) -> bool:
    """True for a form's label of a coefficient, beside or under which no number stands."""
    cell = label.cell
    if cell.is_prose or (document.blocks.is_heading(cell) and cell.bold):
        return False
    if cell.right:
        return lacks_value(document, label) or cell.text.endswith(":")
    leads_to_table = (
        cell.text.endswith(":") and cell.down and not cell.down.alone and not cell.down.text.endswith(":")
    )
    return ":" in label.trail.text and not leads_to_table
