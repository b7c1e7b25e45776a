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
MAX_LINK_D = 500  # mGy/Gy; no laboratory is 50 % off, so more is a mistake of unit


@dataclass(frozen=True)
class Link:
    """A laboratory whose own degree of equivalence ties the others to a key comparison."""

    laboratory: str
    d_mgy_per_gy: float | Mapping[str, float]  # one for all, or one for each quantity
    uncertainty_percent: float | None = None  # u_link, standard; without it there is no En
    key_uncertainty_percent: float = 0  # u_BIPM, standard

    def ratio(self, quantity: str) -> float | None:
        """The linking laboratory's own R = 1 + D for a quantity; None if no D was given for it."""
        if not isinstance(self.d_mgy_per_gy, Mapping):
            return 1 + self.d_mgy_per_gy / 1000
        for name, d in self.d_mgy_per_gy.items():
            if quantity_key(name) == quantity_key(quantity):
                return 1 + d / 1000
        return None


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
        """True if En is at most 1; None if there is no En."""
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
        if not (self.reference and self.reference.discrepant and score.consistent and score.measurement):
            return False
        own_percent = score.measurement.expanded_uncertainty_percent
        deviation_percent = abs(score.deviation or 0) * 100
        return bool(own_percent and deviation_percent > own_percent)

    @property
    def reference_laboratories(self) -> list[str]:
        """The names of the laboratories whose results make up the reference value."""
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
    """Score each result in its group, against the `reference` laboratories or through a `link`.

    `stability_percent` is the instrument's standard uncertainty.
    """
    _check_choices(reference, stability_percent, link)
    names = [link.laboratory] if link else reference or dataset.default_reference
    chosen = _laboratory_keys(names, dataset)
    outcomes = [_score_group(group, chosen, stability_percent, link) for group in dataset.groups]
    warnings = [*dataset.warnings, *_reference_warnings(outcomes, link, chosen if reference else set())]
    return Comparison(outcomes, _linked_means(outcomes) if link else [], warnings)


def _check_choices(reference: Sequence[str], stability_percent: float, link: Link | None) -> None:
    """Raise `ComparisonError` if the options of `compare` conflict or are out of range."""
    percentages = {"stability": stability_percent}
    if link:
        if reference:
            raise ComparisonError("Choose either reference laboratories or a linking laboratory, not both.")
        stated = link.d_mgy_per_gy
        own_ds = stated.values() if isinstance(stated, Mapping) else [stated]
        if not all(abs(d) <= MAX_LINK_D for d in own_ds):
            raise ComparisonError(f"The link's own D must be within ±{MAX_LINK_D} mGy/Gy. Check its unit.")
        percentages["link's uncertainty"] = link.uncertainty_percent or 0
        percentages["key comparison's uncertainty"] = link.key_uncertainty_percent
    for name, percent in percentages.items():
        if not 0 <= percent <= MAX_PERCENT:
            raise ComparisonError(f"The {name} must be from 0 to {MAX_PERCENT} %, not {percent:g}.")


def _laboratory_keys(names: Sequence[str], dataset: Dataset) -> set[str]:
    """The `name_key` of each name. Raises `ComparisonError` for one that the dataset lacks."""
    known = dataset.laboratories() if names else []
    keys = set(map(name_key, known))
    if unknown := [f"“{name}”" for name in names if name_key(name) not in keys]:
        raise ComparisonError(
            f"“{dataset.name}” has no laboratory {listed(unknown)}. Choose from {listed(known, 30)}."
        )
    return set(map(name_key, names))


def _score_group(group: Group, chosen: set[str], stability_percent: float, link: Link | None) -> Outcome:
    """Score a group's results against the `chosen` laboratories, or against all if none is chosen."""
    measurements = group.measurements
    is_member = [not chosen or name_key(each.laboratory) in chosen for each in measurements]
    members = [each for each, member in zip(measurements, is_member, strict=True) if member]
    reference = None
    if members:
        reference = (
            _linked_reference(members, link, group.quantity) if link else _reference_from_results(members)
        )
    scores = [
        _score_result(each, member, reference, stability_percent)
        if reference
        else Score(each.laboratory, each)
        for each, member in zip(measurements, is_member, strict=True)
    ]
    return Outcome(group, reference, scores, linked=link is not None)


def _reference_from_results(members: Sequence[Measurement]) -> Reference:
    """The reference value of these results: their mean, weighted by their uncertainties."""
    uncertainties = []
    for each in members:
        percent = each.expanded_uncertainty_percent
        uncertainties.append(
            each.coefficient * _relative_standard_uncertainty(percent) if percent else percent
        )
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


def _score_result(result: Measurement, member: bool, reference: Reference, stability_percent: float) -> Score:
    """One result's ratio to the reference value and, if both have an uncertainty, its En."""
    ratio = result.coefficient / reference.value
    if result.expanded_uncertainty_percent is None or reference.uncertainty is None:
        return Score(result.laboratory, result, member, ratio)
    own = _relative_standard_uncertainty(result.expanded_uncertainty_percent)
    stability = stability_percent if result.stability_percent is None else result.stability_percent
    other_variance = (reference.uncertainty / reference.value) ** 2 + (stability / 100) ** 2
    if reference.method is Method.LINKED:
        other_variance -= (result.correlated_percent / 100) ** 2
    if min(own, own * ratio) ** 2 + other_variance <= 0:
        raise ComparisonError(
            f"Row {result.row}: the correlated uncertainty exceeds all the others together. Correct it."
        )
    en = abs(ratio - 1) / (COVERAGE_FACTOR * math.sqrt((own * ratio) ** 2 + other_variance))
    return Score(result.laboratory, result, member, ratio, math.sqrt(own**2 + other_variance), en)


def _relative_standard_uncertainty(expanded_percent: float) -> float:
    """An expanded uncertainty in percent as a standard one in parts of 1: 1 % is 0.005."""
    return expanded_percent / COVERAGE_FACTOR / 100


def _linked_means(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """For each quantity and beam, every laboratory's mean score over the instruments."""
    alike: dict[tuple[str, str], list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        if outcome.reference:
            alike[quantity_key(outcome.group.quantity), beam_key(outcome.group.beam_quality)].append(outcome)
    return [_mean_over_instruments(instruments) for instruments in alike.values()]


def _mean_over_instruments(outcomes: Sequence[Outcome]) -> Outcome:
    """Merge the outcomes of several instruments into one, with a score for each laboratory."""
    # A laboratory's repeats are averaged first, so that every instrument counts once.
    per_instrument = [score for outcome in outcomes for score in _laboratory_means(outcome.scores)]
    first = outcomes[0].group
    group = Group("Mean over instruments", first.quantity, first.beam_quality, "", ())
    return Outcome(group, None, _laboratory_means(per_instrument), linked=True)


def _laboratory_means(scores: Sequence[Score]) -> list[Score]:
    """One score for each laboratory: the mean of its scores among these."""
    by_laboratory: dict[str, list[Score]] = defaultdict(list)
    for score in scores:
        by_laboratory[name_key(score.laboratory)].append(score)
    return [_mean_score(repeats) for repeats in by_laboratory.values()]


def _mean_score(scores: Sequence[Score]) -> Score:
    """Average one laboratory's ratios and uncertainties, and work out En from the means."""
    ratio = fmean([score.ratio for score in scores if score.ratio is not None])
    # One laboratory's results share its standard, so averaging does not shrink their uncertainty.
    known = [score.ratio_uncertainty for score in scores if score.ratio_uncertainty is not None]
    uncertainty = fmean(known) if len(known) == len(scores) else None
    en = abs(ratio - 1) / (COVERAGE_FACTOR * uncertainty) if uncertainty else None
    return Score(scores[0].laboratory, None, scores[0].in_reference, ratio, uncertainty, en)


def _reference_warnings(outcomes: Sequence[Outcome], link: Link | None, named: set[str]) -> Iterator[str]:
    """Sentences on groups whose reference value is missing, incomplete or unsound.

    `named` has the keys of the reference laboratories that the user chose.
    """
    if unscored := [each.group.title for each in outcomes if each.reference is None]:
        lacking = "the linking laboratory's result or its D" if link else "a reference laboratory's result"
        yield f"Not scored, for want of {lacking}: {listed(unscored)}."
    scored = [each for each in outcomes if each.reference]
    incomplete = [
        each for each in scored if len(set(map(name_key, each.reference_laboratories))) < len(named)
    ]
    if incomplete:
        titles = listed([each.group.title for each in incomplete])
        yield f"Only some of the reference laboratories have a result for {titles}."
    disagreeing = [each.group.title for each in scored if each.reference and each.reference.discrepant]
    if disagreeing and not named:
        titles = listed(disagreeing, 3)
        yield f"The results disagree in {titles}, so their mean proves little. Choose a reference."
    quantities = {quantity_key(each.group.quantity) for each in outcomes}
    if link and not isinstance(link.d_mgy_per_gy, Mapping) and len(quantities) > 1:
        yield f"The link's D of {link.d_mgy_per_gy:g} mGy/Gy was used for every quantity; each has its own."
