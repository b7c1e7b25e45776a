"""What a UNIDOS Tango or Romeo says that it applies. Only the keys are known, not their values' types."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime

from dmcdesk.adcl import Calibration
from dmcdesk.electrometers.drivers.corrections import air_density_off
from dmcdesk.electrometers.use import Bearing, Observation

_SWITCH_WORDS = {"true": True, "on": True, "1": True, "false": False, "off": False, "0": False}


def display_mode(is_electrical: object) -> Observation:
    label, expected = "Readings in", "a dose unit"
    if (electrical := _switch(is_electrical)) is None:
        return Observation.untold(label, expected, "Check on the panel that it shows dose.")
    found = "coulombs or amperes" if electrical else expected
    advice = "It shows electrical units, and so applies no coefficient. Select dose units on the panel."
    return Observation.checked(label, expected, found, agrees=not electrical, advice=advice)


def correction(value: object, calibration: Calibration) -> Observation:
    """No source says what the correction comprises, so the user is asked to look at one that is on."""
    if _switch(value) is False:
        return air_density_off(calibration)
    if _switch(value) and not calibration.may_be_vented:
        advice = "Its correction is on, and this detector takes none for air density. Switch it off."
        return Observation("Correction", "off", "on", Bearing.AGAINST, advice)
    if _switch(value):
        advice = "Its correction is on. Check on the panel that it holds only the factors that you intend."
        return Observation("Correction", "on or off", "on", Bearing.REMARK, advice)
    advice = "Its corrections are told in a form that is not documented. Check them on the panel."
    found = "(not told)" if value is None else f"{value!s:.60}"
    return Observation("Correction", "on or off", found, Bearing.OPEN, advice)


def own_calibration(information: Mapping[str, object]) -> list[Observation]:
    """The electrometer's own due date. It changes no reading, so it is only a remark."""
    due = information.get("nextCalibration")
    if not (due and isinstance(due, str)):
        return []
    advice = ""
    with suppress(ValueError):
        if date.fromisoformat(due[:10]) < datetime.now().astimezone().date():
            advice = f"By its own account, the electrometer's calibration was due on {due[:10]}."
    found = f"made {information.get('calibrationDate') or '(not told)'}, due {due}"
    return [Observation("Electrometer's own calibration", "not overdue", found, Bearing.REMARK, advice)]


def _switch(value: object) -> bool | None:
    return _SWITCH_WORDS.get(str(value).strip().casefold())
