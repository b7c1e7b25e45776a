"""Reads and judges what a MULTIDOS applies to its readings. Commands carry no value, so they only read."""

from collections.abc import Callable, Sequence
from decimal import Decimal

from dmcdesk.adcl import Calibration
from dmcdesk.electrometers.drivers.corrections import (
    AIR_DENSITY,
    air_density_off,
    air_density_on,
    other_factor,
)
from dmcdesk.electrometers.errors import Refusal
from dmcdesk.electrometers.fitting import check_reference_temperature
from dmcdesk.electrometers.use import Bearing, Observation

# Takes a command and the pattern of its value, and gives the value; None if the command is unknown.
Ask = Callable[[str, str], str | None]

_DECIMAL = r"\d{1,4}\.\d{1,4}"
_DISPLAY_UNITS = {"A": "amperes", "S": "dose per second", "M": "dose per minute", "H": "dose per hour"}
_ELECTRICAL_ERROR_BIT = 1 << 1
_SET_1_ERROR_BIT = 1 << 8


def observe_multi_channel(ask: Ask, set_number: int, calibration: Calibration) -> list[Observation]:
    """Read and judge the applied set, overall factor, display unit and air-density correction."""
    switch, factor = ask("KS", "[01]"), ask("KD", _DECIMAL)
    conditions = ""
    if switch == "1":
        celsius, hectopascals = ask("KT", _DECIMAL), ask("KP", _DECIMAL)
        if celsius and hectopascals:
            conditions = f"{Decimal(celsius)} °C and {Decimal(hectopascals)} hPa"
    return [
        _judge_applied_set(ask("SET", "[1-5]"), set_number),
        _judge_factor("overall factor", ask("KK", _DECIMAL)),
        _judge_display_unit(ask("U", "[ASMH]")),
        _judge_air_density(switch, factor, calibration, conditions),
    ]


def observe_constancy(ask: Ask, set_number: int, calibration: Calibration) -> list[Observation]:
    """Read and judge the beam-quality factor, air-density correction and error flags."""

    def ask_value(command: str, pattern: str) -> str | None:
        """Ask for a value, and drop the semicolon before it. None if the command is unknown."""
        reply = ask(command, f"; *{pattern}")
        return reply and reply.lstrip("; ")

    return [
        _judge_applied_set(None, set_number),  # no source shows how this application tells it
        _judge_factor("beam-quality factor", ask_value("CK", _DECIMAL)),
        _judge_air_density(ask_value("C", "[01]"), ask_value("CD", _DECIMAL), calibration),
        _judge_error_flags(ask_value("ERR", r"\d{1,5}"), set_number),
    ]


def judge_reference_temperature(reported: Sequence[int], calibration: Calibration) -> list[Observation]:
    """Judge whether each reported temperature is the calibration's. Empty if it is not vented."""
    if not calibration.may_be_vented:
        return []
    label, expected = "Reference temperature", calibration.display("CT") or "(not stated)"
    for celsius in reported:
        try:
            check_reference_temperature(calibration, celsius)
        except Refusal as refusal:
            return [Observation(label, expected, f"{celsius} °C", Bearing.AGAINST, str(refusal))]
    return [Observation(label, expected, expected, Bearing.FOR)]


def judge_status(state: str) -> Observation:
    """Judge the instrument's status: ERR speaks against the calibration."""
    advice = "It reports an error (status ERR). See its display, and reset it."
    found = "error" if state == "ERR" else "no error"
    return Observation.checked("Status", "no error", found, agrees=state != "ERR", advice=advice)


def _judge_applied_set(applied: str | None, set_number: int) -> Observation:
    """Judge whether the set that the instrument applies is `set_number`. None means not reported."""
    label, expected = "Set applied", str(set_number)
    if applied is None:
        advice = f"It does not tell which set it applies. Check on the panel that it is set {set_number}."
        return Observation.not_reported(label, expected, advice)
    advice = f"It applies set {applied}, not set {set_number}. Select set {set_number} on the panel."
    return Observation.checked(label, expected, applied, agrees=applied == expected, advice=advice)


def _judge_factor(name: str, factor: str | None) -> Observation:
    """Judge a further factor on the readings, which must be 1. None means not reported."""
    if factor is None:
        advice = f"It does not tell its {name}. Check on the panel that it is 1."
        return Observation.not_reported(name.capitalize(), "1", advice)
    return other_factor(name, Decimal(factor))


def _judge_display_unit(letter: str | None) -> Observation:
    """Judge the letter of the display unit: in amperes no coefficient is applied."""
    label, expected = "Readings in", "a dose unit"
    if letter is None:
        return Observation.not_reported(label, expected, "Check on the panel that it shows dose.")
    advice = "It shows amperes, and so applies no coefficient. Select a dose unit on the panel."
    return Observation.checked(label, expected, _DISPLAY_UNITS[letter], agrees=letter != "A", advice=advice)


def _judge_air_density(
    switch: str | None, factor: str | None, calibration: Calibration, conditions: str = ""
) -> Observation:
    """Judge the air-density correction from its switch ("0" or "1") and factor. None means not reported."""
    if switch == "0":
        return air_density_off(calibration)
    if switch is None or factor is None:
        expected = "on or off" if calibration.may_be_vented else "off"
        return Observation.not_reported(
            AIR_DENSITY, expected, "Check its air-density correction on the panel."
        )
    return air_density_on(calibration, Decimal(factor), conditions)


def _judge_error_flags(flags: str | None, set_number: int) -> Observation:
    """Judge the calibration error bits: the electrical one and this set's count, and other sets' do not."""
    label = "Calibration errors"
    if flags is None:
        return Observation.not_reported(label, "none", "Check that its panel shows no calibration error.")
    if int(flags) & _ELECTRICAL_ERROR_BIT:
        advice = "It flags its electrical calibration as in error. Have it serviced."
        return Observation(label, "none", "electrical", Bearing.AGAINST, advice)
    set_error_bit = _SET_1_ERROR_BIT << (set_number - 1)
    if int(flags) & set_error_bit:
        advice = f"It flags the calibration of set {set_number} as in error. Check the set, and upload again."
        return Observation(label, "none", f"set {set_number}", Bearing.AGAINST, advice)
    return Observation(label, "none", "none", Bearing.FOR)
