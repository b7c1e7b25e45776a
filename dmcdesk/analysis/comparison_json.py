"""A comparison as the JSON that `dmcdesk compare --json` prints."""

from typing import Any

from dmcdesk.analysis.comparison import Comparison, Outcome, Score
from dmcdesk.analysis.statistics import COVERAGE_FACTOR


def comparison_to_dict(comparison: Comparison) -> dict[str, Any]:
    """A comparison as data for JSON. Its `results` are in the order of the input."""
    results = [
        (score.measurement.row, _result_to_dict(score, outcome))
        for outcome in comparison.outcomes
        for score in outcome.scores
        if score.measurement
    ]
    return {
        "references": [_reference_to_dict(outcome) for outcome in comparison.outcomes if outcome.reference],
        "results": [result for _, result in sorted(results, key=lambda numbered: numbered[0])],
        "equivalences": [
            {
                "laboratory": score.laboratory,
                "quantity": outcome.group.quantity,
                "beam_quality": outcome.group.beam_quality,
                **_score_to_dict(score),
            }
            for outcome in comparison.equivalences
            for score in outcome.scores
        ],
        "warnings": list(comparison.warnings),
    }


def _result_to_dict(score: Score, outcome: Outcome) -> dict[str, Any]:
    """A row's own columns with its scores. A column named like a score gets the prefix "input_"."""
    assert score.measurement
    stated = score.measurement.columns
    added = {
        "compared_coefficient": score.measurement.coefficient,
        "compared_unit": outcome.group.unit,
        **_score_to_dict(score),
    }
    if not added.keys().isdisjoint(stated):
        stated = {f"input_{name}" if name in added else name: value for name, value in stated.items()}
    return {**stated, **added}


def _score_to_dict(score: Score) -> dict[str, Any]:
    deviation, uncertainty = score.deviation, score.ratio_uncertainty
    return {
        "ratio": score.ratio,
        "d_mgy_per_gy": deviation and deviation * 1000,
        "expanded_uncertainty_mgy_per_gy": uncertainty and uncertainty * COVERAGE_FACTOR * 1000,
        "en": score.en,
        "consistent": score.consistent,
        "in_reference": score.in_reference,
    }


def _reference_to_dict(outcome: Outcome) -> dict[str, Any]:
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
