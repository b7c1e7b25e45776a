"""Judges the correction factors that an instrument applies, in the same way for every driver."""

from decimal import Decimal

from dmcdesk.adcl import Calibration
from dmcdesk.electrometers.use import Bearing, Observation

AIR_DENSITY = "Air-density correction"


def other_factor(name: str, factor: Decimal) -> Observation:
    """Judge a factor that multiplies every reading besides the coefficient: anything but 1 speaks against."""
    return Observation.checked(
        name.capitalize(),
        "1",
        f"{factor:f}",
        agrees=factor == 1,
        advice=f"Its {name} is {factor:f}, which changes every dose by {(factor - 1) * 100:+.2f} %. "
        "Set it to 1 on the panel.",
    )


def air_density_off(calibration: Calibration) -> Observation:
    """Judge an air-density correction that is off: right if the detector is not vented, else a reminder."""
    if not calibration.may_be_vented:
        return Observation(AIR_DENSITY, "off", "off", Bearing.FOR)
    celsius = calibration.reference_temperature
    conditions = f"{celsius} °C" if celsius else "the certificate's conditions"
    advice = f"It applies no air-density correction: correct its readings to {conditions} yourself."
    return Observation(AIR_DENSITY, "on or off", "off", Bearing.REMARK, advice)


def air_density_on(calibration: Calibration, factor: Decimal, conditions: str = "") -> Observation:
    """Judge an air-density correction that is on: a reminder if the detector is vented, else wrong unless 1.

    `conditions` are those that the instrument corrects for, such as "21.5 °C and 1002.0 hPa".
    """
    found = f"on, {factor:f}"
    if calibration.may_be_vented:
        basis = f", for {conditions}" if conditions else ""
        advice = f"It corrects for air density by {factor:f}{basis}: keep that up to date."
        return Observation(AIR_DENSITY, "on or off", found, Bearing.REMARK, advice)
    advice = f"It corrects for air density by {factor:f}, which this detector does not take. "
    bearing = Bearing.REMARK if factor == 1 else Bearing.AGAINST
    return Observation(AIR_DENSITY, "off", found, bearing, f"{advice}Switch the correction off on the panel.")
