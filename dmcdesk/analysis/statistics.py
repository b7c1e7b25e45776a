"""The reference value of several results, as in the comparison EURAMET.RI(I)-S9."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

COVERAGE_FACTOR = 2
_DIXON_LIMIT = 0.988  # the critical Q for three values, as in that comparison
_NORMAL_95_PERCENT = 1.645
_MAX_STEPS = 200  # of Newton's method, which needs only a few
_TOLERANCE = 1e-12


class Method(StrEnum):
    SINGLE = "single result"
    MEAN = "plain mean"
    WEIGHTED = "weighted mean"
    MANDEL_PAULE = "Mandel-Paule mean"
    LINKED = "linked"


@dataclass(frozen=True, slots=True)
class Reference:
    value: float
    uncertainty: float | None  # standard, in the value's unit; None if an input lacks one
    method: Method
    count: int
    chi_squared: float | None = None  # reduced, of the plain weighted mean
    between_laboratories: float = 0  # Mandel-Paule's s
    dixon_q: float | None = None
    outlier: int | None = None  # its index; it is marked, not removed

    @property
    def discrepant(self) -> bool:
        """True if the results disagree: χ² is beyond its 95 % point, by Wilson and Hilferty's formula."""
        if self.chi_squared is None:
            return False
        variance = 2 / (9 * (self.count - 1))
        return self.chi_squared > (1 - variance + _NORMAL_95_PERCENT * math.sqrt(variance)) ** 3


def reference_value(values: Sequence[float], uncertainties: Sequence[float | None]) -> Reference:
    """The weighted mean of the values, or Mandel-Paule's if χ² > 1.

    Uncertainties are standard and absolute. If one is missing, the result is the plain mean.
    """
    count = len(values)
    if count == 1:
        return Reference(values[0], uncertainties[0], Method.SINGLE, count)
    dixon_q, outlier = _dixon_test(values)
    variances = [each**2 for each in uncertainties if each is not None]
    if len(variances) < count:
        return Reference(
            math.fsum(values) / count, None, Method.MEAN, count, dixon_q=dixon_q, outlier=outlier
        )
    mean, weights, squares = _weighted_mean(values, variances, 0)
    chi_squared, excess, method = squares / (count - 1), 0.0, Method.WEIGHTED
    if chi_squared > 1:
        excess, method = _excess_variance(values, variances), Method.MANDEL_PAULE
        mean, weights, squares = _weighted_mean(values, variances, excess)
    # The published external uncertainty has no p − 1.
    uncertainty = math.sqrt(max(1, squares) / sum(weights))
    return Reference(mean, uncertainty, method, count, chi_squared, math.sqrt(excess), dixon_q, outlier)


def _weighted_mean(
    values: Sequence[float], variances: Sequence[float], excess: float
) -> tuple[float, list[float], float]:
    """The mean weighted by w = 1 / (variance + excess), the weights, and Σ w (N − mean)²."""
    weights = [1 / (variance + excess) for variance in variances]
    mean = math.fsum(w * value for w, value in zip(weights, values, strict=True)) / math.fsum(weights)
    return mean, weights, sum(w * (value - mean) ** 2 for w, value in zip(weights, values, strict=True))


def _excess_variance(values: Sequence[float], variances: Sequence[float]) -> float:
    """The s² that makes χ² one, by Newton's method on 1/χ², which is nearly straight in s²."""
    freedom, excess = len(values) - 1, 0.0
    for _ in range(_MAX_STEPS):
        mean, weights, squares = _weighted_mean(values, variances, excess)
        if abs(squares / freedom - 1) < _TOLERANCE:
            break
        slope = sum((w * (value - mean)) ** 2 for w, value in zip(weights, values, strict=True))
        excess = max(excess + (squares / freedom - 1) * squares / slope, 0)
    return excess


def _dixon_test(values: Sequence[float]) -> tuple[float | None, int | None]:
    """Dixon's Q for exactly three values, and the index of the outlier if there is one."""
    if len(values) != 3 or min(values) == max(values):
        return None, None
    low, middle, high = sorted(values)
    gap, suspect = max((middle - low, low), (high - middle, high))
    q = gap / (high - low)
    return q, values.index(suspect) if q > _DIXON_LIMIT else None
