"""Is a coefficient plausible for its model? Wide bands that catch a wrong exponent or quantity."""

import csv
import math
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from dmcdesk.adcl import Calibration, Quantity, format_coefficient, temperature_factor
from dmcdesk.adcl.names import model_key
from dmcdesk.analysis.names import beam_key
from dmcdesk.bundled import resource

# Thimble chambers in Co-60.
_DOSE_TO_KERMA = 1.085
_DOSE_COEFFICIENT_TIMES_VOLUME = 3.2e7  # Gy·cm³/C
_GRAY_PER_ROENTGEN = 8.79e-3
_TABLE_CELSIUS = 20

# The factor by which a coefficient may lie either side of the typical one.
_BAND_OF_MEAN = 1.05  # narrower than the 8.5 % between N_D,w and N_K
_BAND_OF_VOLUME = 1.6
_BAND_OF_OTHER_BEAM = 3.0  # a small chamber's response depends strongly on energy


class Plausibility(NamedTuple):
    doubtful: bool
    sentence: str


@dataclass(frozen=True)
class _Model:
    name: str
    typical: dict[Quantity, float]  # in Co-60, per coulomb
    band: float


def plausibility(calibration: Calibration) -> str:
    """One sentence on how the coefficient compares with what is typical of its model."""
    return assess_plausibility(calibration).sentence


def assess_plausibility(calibration: Calibration) -> Plausibility:
    """Judge whether a coefficient is near what is typical of its model, and say so in a sentence."""
    model = _models_by_key().get(model_key(calibration.model or ""))
    if model is None:
        return Plausibility(False, "There is no reference value for this model.")
    if calibration.quantity not in model.typical or calibration.unit.denominator != "C":
        return Plausibility(False, f"There is no reference value for the {model.name} in this unit.")
    band = model.band if beam_key(calibration.beam_quality) == "co60" else _BAND_OF_OTHER_BEAM
    value = _at_table_temperature(calibration)
    typical = model.typical[calibration.quantity]
    about = f"about {format_coefficient(Decimal(f'{typical:.1e}'), calibration.unit)} in Co-60"
    if _is_within_band(value / typical, band):
        return Plausibility(False, f"The coefficient is plausible for the {model.name} ({about}).")
    cause = _likely_cause(value, calibration.quantity, model, band)
    return Plausibility(True, f"The coefficient is implausible for the {model.name} ({about}). {cause}")


def _at_table_temperature(calibration: Calibration) -> float:
    """The coefficient at 20 °C, the reference temperature of the typical values."""
    stated = calibration.reference_temperature or _TABLE_CELSIUS
    return float(calibration.coefficient * temperature_factor(stated, _TABLE_CELSIUS))


def _likely_cause(value: float, quantity: Quantity, model: _Model, band: float) -> str:
    """Advice on what to check in an implausible coefficient: its quantity, exponent or model."""
    for other, typical in model.typical.items():
        if band == _BAND_OF_MEAN and _is_within_band(value / typical, band):
            return f"It would suit {other.label.lower()}: check the quantity."
    ratio = value / model.typical[quantity]
    power = round(math.log10(ratio))
    if power and _is_within_band(ratio / 10.0**power, band):
        return "Check its exponent and unit."
    return "Check the coefficient and the model."


def _is_within_band(ratio: float, band: float) -> bool:
    """True if `ratio` is within a factor of `band` of 1, either way."""
    return 1 / band <= ratio <= band


@cache
def _models_by_key() -> dict[str, _Model]:
    """The typical coefficients that ship with the program, by `model_key`."""
    with resource("nominal-coefficients.csv").open(encoding="utf-8", newline="") as file:
        return {model_key(row["model"]): _model_from_row(row) for row in csv.DictReader(file)}


def _model_from_row(row: dict[str, str]) -> _Model:
    """A row of the nominal table as a model. What it lacks is estimated from the chamber's volume."""
    dose = float(row["n_dw_gy_per_c"] or _DOSE_COEFFICIENT_TIMES_VOLUME / float(row["volume_cm3"]))
    kerma = float(row["n_k_gy_per_c"] or dose / _DOSE_TO_KERMA)
    return _Model(
        f"{row['manufacturer']} {row['model']}",
        {Quantity.ADW: dose, Quantity.AK: kerma, Quantity.EX: kerma / _GRAY_PER_ROENTGEN},
        _BAND_OF_MEAN if row["n_dw_gy_per_c"] else _BAND_OF_VOLUME,
    )
