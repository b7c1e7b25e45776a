"""A comparison in words, table cells and JSON, the same in the window and on the command line."""

import math
from collections.abc import Callable
from decimal import Decimal
from typing import Any, NamedTuple

from dmcdesk.adcl import scientific
from dmcdesk.analysis.comparison import Comparison, Outcome, Score
from dmcdesk.analysis.measurements import listed
from dmcdesk.analysis.statistics import COVERAGE_FACTOR, Method

_NOTHING = "–"


class ResultColumn(NamedTuple):
    heading: str
    meaning: str
    text: Callable[[Score], str]
    is_number: bool = True


def result_columns(outcome: Outcome) -> list[ResultColumn]:
    scale, unit = outcome.scale
    decimals = 1 if outcome.linked else 2
    stated = [
        ResultColumn(
            "Coefficient",
            "In the group's unit, after any correction",
            lambda score: _significant(score.measurement.coefficient) if score.measurement else _NOTHING,
        ),
        ResultColumn(
            "U, %",
            "The result's expanded uncertainty (k = 2)",
            lambda score: _fixed(
                score.measurement.expanded_uncertainty_percent if score.measurement else None, 2
            ),
        ),
    ]
    return [
        ResultColumn("Result", "Whose result it is", lambda score: score.laboratory, is_number=False),
        *(stated if outcome.group.measurements else []),
        ResultColumn("Ratio", "R: the result over the reference value", lambda score: _fixed(score.ratio, 4)),
        ResultColumn(
            f"D, {unit}",
            "The degree of equivalence, R − 1",
            lambda score: _fixed(score.deviation, decimals, scale, sign="+"),
        ),
        ResultColumn(
            "U(D)",
            f"The expanded uncertainty of D (k = 2), in {unit}",
            lambda score: _fixed(score.ratio_uncertainty, decimals, scale * COVERAGE_FACTOR),
        ),
        ResultColumn("En", "Consistent if at most 1", lambda score: _fixed(score.en, 2)),
        ResultColumn(
            "Verdict",
            "By En; doubtful if it passes only because the reference results disagree",
            lambda score: verdict(outcome, score),
            is_number=False,
        ),
    ]


def verdict(outcome: Outcome, score: Score) -> str:
    if score.ratio is None:
        return "No reference"
    if score.in_reference and outcome.linked:
        return "Link"
    if score.in_reference and outcome.reference and outcome.reference.method is Method.SINGLE:
        return "Reference"
    if score.consistent is None:
        return "No En" if outcome.linked else "Needs U"
    return "Doubtful" if outcome.is_doubtful(score) else "Consistent" if score.consistent else "Inconsistent"


def headline(outcome: Outcome) -> str:
    reference, group = outcome.reference, outcome.group
    if reference is None:
        return "No reference value" if group.measurements else "Degrees of equivalence through the link"
    unit = "" if group.unit in ("", "1") else f" {group.unit}"
    celsius = f" at {group.reference_temperature:g} °C" if group.reference_temperature is not None else ""
    return f"Reference value {_with_uncertainty(reference.value, reference.uncertainty)}{unit}{celsius}"


def explanation(outcome: Outcome) -> str:
    """How the reference value came about, and any reason to distrust it."""
    reference, names = outcome.reference, outcome.reference_laboratories
    if outcome.linked and names:
        unknown = all(score.en is None for score in outcome.scores)
        return f"Linked through {names[0]}." + (
            " U(D) and En need the link's uncertainty." if unknown else ""
        )
    if reference is None:
        return "No result in this group can serve as the reference."
    method = reference.method[0].upper() + reference.method[1:]
    facts = [f"{method} of {listed(names, 4)}"]
    if reference.uncertainty:
        facts.append("± is the standard uncertainty")
    if reference.chi_squared is not None:
        facts.append(f"χ² = {reference.chi_squared:.2f}")
    if reference.dixon_q is not None:
        facts.append(f"Dixon's Q = {reference.dixon_q:.3f}")
    sentences = ["; ".join(facts) + "."]
    if reference.outlier is not None:
        sentences.append(
            f"Dixon's test marks {names[reference.outlier]} as an outlier; it is still included."
        )
    if reference.discrepant:
        sentences.append("The reference results disagree, which widens the uncertainty and lowers every En.")
    return " ".join(sentences)


def comparison_to_dict(comparison: Comparison) -> dict[str, Any]:
    """The JSON of `dmcdesk compare`. `results` are in the order of the input."""
    results = [
        (score.measurement.row, _result(score, outcome))
        for outcome in comparison.outcomes
        for score in outcome.scores
        if score.measurement
    ]
    return {
        "references": [_reference(outcome) for outcome in comparison.outcomes if outcome.reference],
        "results": [result for _, result in sorted(results, key=lambda numbered: numbered[0])],
        "equivalences": [
            {
                "laboratory": score.laboratory,
                "quantity": outcome.group.quantity,
                "beam_quality": outcome.group.beam_quality,
                **_scores(score),
            }
            for outcome in comparison.equivalences
            for score in outcome.scores
        ],
        "warnings": list(comparison.warnings),
    }


def _result(score: Score, outcome: Outcome) -> dict[str, Any]:
    assert score.measurement
    stated = score.measurement.columns
    added = {
        "compared_coefficient": score.measurement.coefficient,
        "compared_unit": outcome.group.unit,
        **_scores(score),
    }
    if not added.keys().isdisjoint(stated):
        stated = {f"input_{name}" if name in added else name: value for name, value in stated.items()}
    return {**stated, **added}


def _scores(score: Score) -> dict[str, Any]:
    deviation, uncertainty = score.deviation, score.ratio_uncertainty
    return {
        "ratio": score.ratio,
        "d_mgy_per_gy": deviation and deviation * 1000,
        "expanded_uncertainty_mgy_per_gy": uncertainty and uncertainty * COVERAGE_FACTOR * 1000,
        "en": score.en,
        "consistent": score.consistent,
        "in_reference": score.in_reference,
    }


def _reference(outcome: Outcome) -> dict[str, Any]:
    reference, group, names = outcome.reference, outcome.group, outcome.reference_laboratories
    assert reference
    stated = group.measurements[0].columns
    return {
        "instrument": group.instrument,
        **{name: stated[name] for name in ("manufacturer", "model", "serial") if name in stated},
        "quantity": group.quantity,
        "beam_quality": group.beam_quality,
        "value": reference.value,
        "standard_uncertainty": reference.uncertainty,
        "unit": group.unit,
        "reference_temperature_c": group.reference_temperature,
        "method": str(reference.method),
        "laboratories": names,
        "chi_squared": reference.chi_squared,
        "discrepant": reference.discrepant,
        "between_laboratories": reference.between_laboratories,
        "dixon_q": reference.dixon_q,
        "outlier": None if reference.outlier is None else names[reference.outlier],
    }


def _fixed(value: float | None, decimals: int, scale: float = 1, sign: str = "") -> str:
    return _NOTHING if value is None else f"{value * scale:{sign}z.{decimals}f}".replace("-", "−")


def _significant(value: float) -> str:
    return f"{value:#.5g}".rstrip(".") if 1e-3 <= value < 1e4 else scientific(Decimal(f"{value:.4e}"))


def _with_uncertainty(value: float, uncertainty: float | None) -> str:
    """Rounded to two digits of the uncertainty."""
    if not uncertainty:
        return _significant(value)
    power = 0 if 1e-3 <= value < 1e4 else math.floor(math.log10(value))
    decimals = max(1 - math.floor(math.log10(uncertainty)) + power, 0)
    digits = f"{value / 10.0**power:.{decimals}f} ± {uncertainty / 10.0**power:.{decimals}f}"
    return f"({digits}){scientific(Decimal(f'1e{power}')).removeprefix('1')}" if power else digits
