"""Sets each candidate beside the sticker. This is the one place where the sticker meets the certificate."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from dmcdesk.adcl.names import Likeness
from dmcdesk.certificate.notation.beams import Beam
from dmcdesk.certificate.notation.names import has_model_number
from dmcdesk.certificate.notation.passage import Span
from dmcdesk.certificate.statements.candidate import UNRELATED, Candidate, Coefficient, Role, Statements
from dmcdesk.certificate.statements.tokens import explain_unlabelled
from dmcdesk.certificate.verdicts.comparisons import Outcome, Sticker
from dmcdesk.certificate.verdicts.rule import Finding
from dmcdesk.certificate.vocabulary import squashed

# A certificate may give results for several of each. The sticker chooses among them, in this order.
CHOOSING_KEYS = ("SN", "ME", "CS", "CT")


def findings_for(sticker: Sticker, statements: Statements) -> dict[str, list[Finding]]:
    """By key, for every field but UN and UD."""
    choice = _Choice(sticker, statements)
    found = {
        key: [choice.finding(key, each) for each in candidates]
        for key, candidates in statements.candidates.items()
    }
    for key in CHOOSING_KEYS:
        found[key] = choice.with_alternatives(key, found[key])
    found["TN"] = _without_second_names(sticker, found["TN"])
    for key in ("CN", "SN", "TN", "MF", "CS"):
        found[key] += _other_occurrences(sticker.calibration.display(key), statements, found[key])
    return found


def unit_findings(sticker: Sticker, key: str, coefficients: Sequence[Finding]) -> list[Finding]:
    """For UN or UD: the units of the coefficients that may be the sticker's."""
    findings = []
    for each in coefficients:
        amount = each.candidate.value
        if each.is_contender and amount and amount.unit:
            candidate = Candidate(amount.unit.span, amount.unit, UNRELATED)
            likeness, note = sticker.compare(key, amount.unit)
            # Whichever of the rivals is the sticker's, a unit that they all have is its unit.
            role = each.candidate.role if likeness is Likeness.SAME and each.role is Role.RIVAL else each.role
            findings.append(Finding(candidate, role, "", likeness, note))
    return findings


class _Choice:
    """Which of a certificate's detectors, quantities, beams and temperatures the sticker is about."""

    def __init__(self, sticker: Sticker, statements: Statements) -> None:
        self._sticker = sticker
        self._outcomes: dict[Candidate[Any], Outcome] = {}
        self._has_exact: dict[str, bool] = {}
        self._results: dict[str, list[Coefficient]] = {}  # those that are left when each key's turn comes
        results = [each for each in statements.candidates["CF"] if each.is_contender]
        for key in CHOOSING_KEYS:
            self._results[key] = results
            names = [each.conditions[key].candidate for each in results if key in each.conditions]
            self._has_exact[key] = any(self._outcome(key, name).likeness is Likeness.SAME for name in names)
            results = [each for each in results if self._fit(key, each) is not Likeness.DIFFERENT] or results

    def finding(self, key: str, candidate: Candidate[Any]) -> Finding:
        role, purpose = candidate.role, candidate.explanation.purpose
        fits = {name: self._fit(name, candidate) for name in candidate.conditions}
        unfitting = [name for name, fit in fits.items() if fit is Likeness.DIFFERENT]
        if unfitting and role is not Role.OTHER:
            role, purpose = Role.OTHER, _stated_for(unfitting[0], candidate)
        elif role is Role.OWN and Likeness.UNCLEAR in fits.values():
            role = Role.RIVAL
        return Finding(candidate, role, purpose, *self._outcome(key, candidate))

    def with_alternatives(self, key: str, findings: list[Finding]) -> list[Finding]:
        """The findings of a choosing field. What the results are stated for is direct evidence for it."""
        results = self._results[key]
        names = {each.conditions[key].candidate for each in results if key in each.conditions}
        if not names:
            return findings
        is_among = self._has_exact[key]
        stated = {
            each.conditions[key].candidate
            for each in results
            if key in each.conditions and self._is_plain(key, each)
        }
        all_were_read = all(self._was_read(key, each) for each in results)
        alternatives = []
        for name in sorted(names, key=lambda name: name.span.position):
            outcome = self._outcome(key, name)
            if is_among and outcome.likeness is not Likeness.SAME:
                role = Role.OTHER
            else:
                role = Role.OWN if name in stated and (is_among or all_were_read) else Role.RIVAL
            alternatives.append(Finding(name, role, "that of another result", *outcome))
        # The other detectors and temperatures may be named again elsewhere.
        others = {_plain_value(each.candidate) for each in alternatives if each.role is Role.OTHER}
        rest = [each for each in findings if each.candidate not in names]
        return alternatives + [
            replace(each, role=Role.OTHER) if _plain_value(each.candidate) in others else each
            for each in rest
        ]

    def _is_plain(self, key: str, result: Coefficient) -> bool:
        """True if the result's name is surely that of one of the results."""
        return result.conditions[key].is_direct or result.conditions[key].is_only_name

    def _was_read(self, key: str, result: Coefficient) -> bool:
        """True if the result is plainly for another than the sticker's, and not for that by another name."""
        condition = result.conditions.get(key)
        if result.role is not Role.OWN or condition is None or not condition.is_direct:
            return False
        name = condition.candidate.value
        return not isinstance(name, Beam) or self._sticker.beam.is_named_like(name)

    def _outcome(self, key: str, candidate: Candidate[Any]) -> Outcome:
        if candidate not in self._outcomes:
            self._outcomes[candidate] = self._sticker.compare(key, candidate.value)
        return self._outcomes[candidate]

    def _fit(self, key: str, candidate: Candidate[Any]) -> Likeness:
        """Whether the candidate is stated for the sticker's beam, quantity, detector or temperature."""
        condition = candidate.conditions.get(key)
        if condition is None or not self._sticker.calibration.display(key):
            return Likeness.SAME
        if not condition.is_direct:
            return Likeness.UNCLEAR
        likeness = self._outcome(key, condition.candidate).likeness
        # Of two seed models of one nuclide, the sticker is about the one that it names in full.
        return Likeness.DIFFERENT if likeness is Likeness.UNCLEAR and self._has_exact[key] else likeness


def _without_second_names(sticker: Sticker, models: list[Finding]) -> list[Finding]:
    """34001 is also called Roos. A sticker's number is compared with numbers, and its name with names."""
    alike = [each for each in models if has_model_number(each.candidate.span) == sticker.has_model_number]
    if not any(each.role is Role.OWN for each in alike):
        return models
    return [
        each
        if each in alike or each.candidate.value is None
        else replace(each, role=Role.OTHER, purpose="another name of the model")
        for each in models
    ]


def _plain_value(candidate: Candidate[Any]) -> object:
    return squashed(candidate.value.text) if isinstance(candidate.value, Span) else candidate.value


def _stated_for(key: str, candidate: Candidate[Any]) -> str:
    value: Any = candidate.conditions[key].candidate.value
    match key:
        case "ME":
            return f"the coefficient for {value.label.lower()}"
        case "SN":
            return f"that of detector {value.text}"
        case "CT":
            return f"the coefficient for {value:.0f} °C"
    return f"the row for {value.name}"


def _other_occurrences(name: str, statements: Statements, known: Sequence[Finding]) -> Iterator[Finding]:
    """Wherever else the sticker's words stand on the certificate, they are not absent from it."""
    for place in statements.document.occurrences(name):
        if not any(place.overlaps(each.candidate.span) for each in known):
            found = Candidate(place, place, explain_unlabelled(statements.document, place))
            yield Finding(found, found.role, found.explanation.purpose, Likeness.SAME, is_occurrence=True)
