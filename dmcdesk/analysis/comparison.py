"""Scores every result against its group's reference value: ratio, degree of equivalence and En."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean

from dmcdesk.analysis.measurements import ComparisonError, Dataset, Group, Measurement, listed
from dmcdesk.analysis.names import beam_key, name_key, quantity_key
from dmcdesk.analysis.statistics import COVERAGE_FACTOR, Method, Reference, reference_value

MAX_PERCENT = 100
MAX_LINK_D = 500  # mGy/Gy


@dataclass(frozen=True)
class Link:
    """A laboratory whose own degree of equivalence ties the others to a key comparison."""

    laboratory: str
    d_mgy_per_gy: float | Mapping[str, float]  # one for all, or one for each quantity
    uncertainty_percent: float | None = None  # u_link, standard; without it there is no En
    key_uncertainty_percent: float = 0  # u_BIPM, standard

    def ratio(self, quantity: str) -> float | None:
        if not isinstance(self.d_mgy_per_gy, Mapping):
            return 1 + self.d_mgy_per_gy / 1000
        stated = (d for name, d in self.d_mgy_per_gy.items() if quantity_key(name) == quantity_key(quantity))
        return next((1 + d / 1000 for d in stated), None)


@dataclass(frozen=True, slots=True)
class Score:
    laboratory: str
    measurement: Measurement | None  # None for a mean over instruments
    in_reference: bool = False
    ratio: float | None = None  # None if the group has no reference value
    ratio_uncertainty: float | None = None  # u_R: standard and relative
    en: float | None = None

    @property
    def deviation(self) -> float | None:
        """The degree of equivalence, D = R − 1."""
        return None if self.ratio is None else self.ratio - 1

    @property
    def consistent(self) -> bool | None:
        return None if self.en is None else self.en <= 1


@dataclass(frozen=True, slots=True)
class Outcome:
    """One group's scores."""

    group: Group
    reference: Reference | None
    scores: Sequence[Score]
    linked: bool = False

    @property
    def scale(self) -> tuple[int, str]:
        """What D is multiplied by for display, and its unit then."""
        return (1000, "mGy/Gy") if self.linked else (100, "%")

    def is_doubtful(self, score: Score) -> bool:
        """Whether En ≤ 1 only because reference results that disagree have widened the limits."""
        own = score.measurement and score.measurement.expanded_uncertainty_percent
        is_wide = self.reference and self.reference.discrepant
        return bool(is_wide and score.consistent and own and abs(score.deviation or 0) * 100 > own)

    @property
    def reference_laboratories(self) -> list[str]:
        return [score.laboratory for score in self.scores if score.in_reference]


@dataclass(frozen=True)
class Comparison:
    outcomes: Sequence[Outcome]  # one for each instrument, quantity and beam
    equivalences: Sequence[Outcome]  # with a link: for each quantity and beam, the means over instruments
    warnings: Sequence[str]


def compare(
    dataset: Dataset,
    *,
    reference: Sequence[str] = (),
    stability_percent: float = 0,
    link: Link | None = None,
) -> Comparison:
    """Compare within each group, against the `reference` laboratories or through a `link`.

    `stability_percent` is the instrument's standard uncertainty.
    """
    _check_choices(reference, stability_percent, link)
    chosen = _keys([link.laboratory] if link else reference or dataset.default_reference, dataset)
    outcomes = [_outcome(group, chosen, stability_percent, link) for group in dataset.groups]
    warnings = [*dataset.warnings, *_warnings(outcomes, link, chosen if reference else set())]
    return Comparison(outcomes, _equivalences(outcomes) if link else [], warnings)


def _check_choices(reference: Sequence[str], stability_percent: float, link: Link | None) -> None:
    percentages = {"stability": stability_percent}
    if link:
        if reference:
            raise ComparisonError("Choose either reference laboratories or a linking laboratory, not both.")
        stated = link.d_mgy_per_gy
        if not all(
            abs(d) <= MAX_LINK_D for d in (stated.values() if isinstance(stated, Mapping) else [stated])
        ):
            raise ComparisonError(f"The link's own D must be within ±{MAX_LINK_D} mGy/Gy. Check its unit.")
        percentages["link's uncertainty"] = link.uncertainty_percent or 0
        percentages["key comparison's uncertainty"] = link.key_uncertainty_percent
    for name, percent in percentages.items():
        if not 0 <= percent <= MAX_PERCENT:
            raise ComparisonError(f"The {name} must be from 0 to {MAX_PERCENT} %, not {percent:g}.")


def _keys(names: Sequence[str], dataset: Dataset) -> set[str]:
    known = dataset.laboratories() if names else []
    keys = set(map(name_key, known))
    if unknown := [f"“{name}”" for name in names if name_key(name) not in keys]:
        raise ComparisonError(
            f"“{dataset.name}” has no laboratory {listed(unknown)}. Choose from {listed(known, 30)}."
        )
    return set(map(name_key, names))


def _outcome(group: Group, chosen: set[str], stability_percent: float, link: Link | None) -> Outcome:
    measurements = group.measurements
    is_member = [not chosen or name_key(each.laboratory) in chosen for each in measurements]
    members = [each for each, member in zip(measurements, is_member, strict=True) if member]
    reference = None
    if members:
        reference = _linked_reference(members, link, group.quantity) if link else _own_reference(members)
    scores = [
        _score(each, member, reference, stability_percent) if reference else Score(each.laboratory, each)
        for each, member in zip(measurements, is_member, strict=True)
    ]
    return Outcome(group, reference, scores, linked=link is not None)


def _own_reference(members: Sequence[Measurement]) -> Reference:
    uncertainties = [
        each.expanded_uncertainty_percent and each.coefficient * _standard(each.expanded_uncertainty_percent)
        for each in members
    ]
    return reference_value([each.coefficient for each in members], uncertainties)


def _linked_reference(members: Sequence[Measurement], link: Link, quantity: str) -> Reference | None:
    """What the key comparison's reference would be for this instrument: N_link / R_link."""
    ratio = link.ratio(quantity)
    if ratio is None:
        return None
    value, uncertainty = fmean(each.coefficient for each in members) / ratio, None
    if link.uncertainty_percent is not None:
        uncertainty = value * math.hypot(link.uncertainty_percent, link.key_uncertainty_percent) / 100
    return Reference(value, uncertainty, Method.LINKED, len(members))


def _score(result: Measurement, member: bool, reference: Reference, stability_percent: float) -> Score:
    ratio = result.coefficient / reference.value
    if result.expanded_uncertainty_percent is None or reference.uncertainty is None:
        return Score(result.laboratory, result, member, ratio)
    own = _standard(result.expanded_uncertainty_percent)
    stability = stability_percent if result.stability_percent is None else result.stability_percent
    rest = (reference.uncertainty / reference.value) ** 2 + (stability / 100) ** 2
    if reference.method is Method.LINKED:
        rest -= (result.correlated_percent / 100) ** 2
    if min(own, own * ratio) ** 2 + rest <= 0:
        raise ComparisonError(
            f"Row {result.row}: the correlated uncertainty exceeds all the others together. Correct it."
        )
    en = abs(ratio - 1) / (COVERAGE_FACTOR * math.sqrt((own * ratio) ** 2 + rest))
    return Score(result.laboratory, result, member, ratio, math.sqrt(own**2 + rest), en)


def _standard(expanded_percent: float) -> float:
    return expanded_percent / COVERAGE_FACTOR / 100


def _equivalences(outcomes: Sequence[Outcome]) -> list[Outcome]:
    alike: dict[tuple[str, str], list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        if outcome.reference:
            alike[quantity_key(outcome.group.quantity), beam_key(outcome.group.beam_quality)].append(outcome)
    return [_over_instruments(instruments) for instruments in alike.values()]


def _over_instruments(outcomes: Sequence[Outcome]) -> Outcome:
    # A laboratory's repeats are averaged first, so that every instrument counts once.
    per_instrument = [score for outcome in outcomes for score in _laboratory_means(outcome.scores)]
    first = outcomes[0].group
    group = Group("Mean over instruments", first.quantity, first.beam_quality, "", ())
    return Outcome(group, None, _laboratory_means(per_instrument), linked=True)


def _laboratory_means(scores: Sequence[Score]) -> list[Score]:
    by_laboratory: dict[str, list[Score]] = defaultdict(list)
    for score in scores:
        by_laboratory[name_key(score.laboratory)].append(score)
    return [_mean_score(repeats) for repeats in by_laboratory.values()]


def _mean_score(scores: Sequence[Score]) -> Score:
    ratio = fmean([score.ratio for score in scores if score.ratio is not None])
    # One laboratory's results share its standard, so averaging does not shrink their uncertainty.
    known = [score.ratio_uncertainty for score in scores if score.ratio_uncertainty is not None]
    uncertainty = fmean(known) if len(known) == len(scores) else None
    en = abs(ratio - 1) / (COVERAGE_FACTOR * uncertainty) if uncertainty else None
    return Score(scores[0].laboratory, None, scores[0].in_reference, ratio, uncertainty, en)


def _warnings(outcomes: Sequence[Outcome], link: Link | None, named: set[str]) -> Iterator[str]:
    if unscored := [each.group.title for each in outcomes if each.reference is None]:
        lacking = "the linking laboratory's result or its D" if link else "a reference laboratory's result"
        yield f"Not scored, for want of {lacking}: {listed(unscored)}."
    if partial := [
        each.group.title
        for each in outcomes
        if each.reference and len(set(map(name_key, each.reference_laboratories))) < len(named)
    ]:
        yield f"Only some of the reference laboratories have a result for {listed(partial)}."
    if not named and (
        wide := [each.group.title for each in outcomes if each.reference and each.reference.discrepant]
    ):
        yield f"The results disagree in {listed(wide, 3)}, so their mean proves little. Choose a reference."
    quantities = {quantity_key(each.group.quantity) for each in outcomes}
    if link and not isinstance(link.d_mgy_per_gy, Mapping) and len(quantities) > 1:
        yield f"The link's D of {link.d_mgy_per_gy:g} mGy/Gy was used for every quantity; each has its own."
