"""Keithley 6485, 6487, 6514, 6517A and 6517B: the coefficient becomes the factor of their math function.

Sources and assumptions are in docs/electrometers.md.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from dmcdesk.adcl import Calibration
from dmcdesk.electrometers.driver import Driver, DriverInfo, Proposal, Role, Row, Setting, read_all
from dmcdesk.electrometers.drivers.corrections import air_density_off
from dmcdesk.electrometers.errors import BadReply, NoReply, Refusal, Rejected, WrongInstrument
from dmcdesk.electrometers.exchange import visible
from dmcdesk.electrometers.fitting import fit_number
from dmcdesk.electrometers.instrument import Identity, LineSettings
from dmcdesk.electrometers.numbers import NUMBER, exponent_form, read_number
from dmcdesk.electrometers.use import Bearing, Observation


@dataclass(frozen=True)
class _Model:
    subsystem: str
    polynomial: bool = False
    current_only: bool = False
    has_ohms: bool = False
    math_cancels_rel: bool = False
    # Both spellings are legal SCPI, but not every emulator knows both. The one in our source comes first.
    function_headers: tuple[str, ...] = (":SENS:FUNC", "FUNC")


_MODELS = {
    "6485": _Model("CALC1", current_only=True),
    "6487": _Model("CALC1", current_only=True, has_ohms=True, math_cancels_rel=True),
    "6514": _Model("CALC", math_cancels_rel=True, function_headers=("FUNC", ":SENS:FUNC")),
    "6517A": _Model(":CALC", polynomial=True),
    "6517B": _Model(":CALC", polynomial=True),
}
_FUNCTIONS = {"VOLT": "voltage", "CURR": "current", "RES": "resistance", "CHAR": "charge"}
_FUNCTION_FOR = {"C": "CHAR", "A": "CURR"}
# X is the instrument's own letter for "some unit".
_UNIT_LETTERS = {"GY": "G", "R": "R", "uGY_M2_HR-1": "U"}
_LARGEST = Decimal("9.99999E+20")
_DIGITS = 6
_MAX_QUEUED_ERRORS = 100
_UNDEFINED_HEADER = -113

_IDENTITY = r"[\"']?([A-Za-z][ -+\--~]*),([^,]+),([^,]*),(.*?)[\"']?"
_ERROR = rf"({NUMBER}) *,(.*)"
_KEYWORD = r"[A-Za-z][A-Za-z0-9:]*"
_SWITCH = rf"(?i:ON|OFF)|{NUMBER}"
_REPLIES = {"FORM": _KEYWORD, "STAT": _SWITCH, "MUN": r"[^\"';]?"}


class Keithley(Driver):
    info = DriverInfo(
        title="Keithley 6485, 6487, 6514, 6517A or 6517B",
        stores="The coefficient, as the factor that scales every reading",
        evidence="Keithley's manuals, seen in excerpts, and public drivers",
        line=LineSettings(baud=9600),
    )

    _model: _Model
    _foreign = False

    def identify(self) -> Identity:
        """Unless the user chose a terminator, find the one that the instrument runs commands on."""
        link = self.link
        try:
            return self._introduce()
        except (NoReply, BadReply) as error:
            if link.line.terminator:
                raise
            failure = error
        timeout, terminator = link.timeout, link.terminator
        try:
            link.timeout = timeout / 2
            for link.terminator in ("\r", "\n"):
                link.send("")  # ends whatever the last attempt left in the instrument's buffer
                with suppress(NoReply, BadReply):
                    return self._introduce()
        finally:
            link.timeout = timeout
        link.terminator = terminator
        link.send("")
        raise failure

    def _introduce(self) -> Identity:
        maker, model, serial, firmware = map(str.strip, self.link.greet("*IDN?", _IDENTITY).groups())
        name = model.upper().removeprefix("MODEL").strip()
        self._foreign = "KEITHLEY" not in maker.upper()
        if self._foreign or name not in _MODELS:
            raise WrongInstrument(
                f"The instrument is a {visible(maker)} {visible(model)}, not a {self.info.title}. "
                "Check the port, or choose another driver."
            )
        self._model = _MODELS[name]
        self._errors()
        return Identity("Keithley", name, serial, " ".join(firmware.split()))

    def propose(self, calibration: Calibration) -> Proposal:
        notices = self._check_function(calibration)
        settings = self._settings(calibration)
        if self._model.polynomial:
            notices.append(
                "This instrument goes on multiplying if its function is changed. Switch math off before "
                "you measure anything else with it."
            )
        notices.append(
            "The factor may not survive power-off. It is not saved, since that would overwrite a user "
            "setup: verify the instrument each time it is switched on."
        )
        if calibration.may_be_vented:
            celsius = calibration.reference_temperature
            notices.append(
                "This instrument corrects nothing for air density. Correct its readings to "
                + (f"{celsius} °C yourself." if celsius else "the certificate's conditions yourself.")
            )
        return Proposal(settings, notices)

    def side_effects(self, changing: Sequence[Setting]) -> list[str]:
        if self._model.math_cancels_rel and any(setting.key.endswith(":STAT") for setting in changing):
            return ["Switching math on cancels REL. If you use REL, set it again after the upload."]
        return []

    def compare(self, calibration: Calibration) -> list[Row]:
        """The factor and its unit letter. The other settings decide whether the factor is applied."""
        stored = [setting for setting in self._settings(calibration) if not _governs_use(setting)]
        return [setting.row(held) for setting, held in read_all(self, stored)]

    def observe_use(self, calibration: Calibration) -> list[Observation]:
        governing = [setting for setting in self._settings(calibration) if _governs_use(setting)]
        math = [_observe_math(setting.row(held)) for setting, held in read_all(self, governing)]
        return [self._observe_function(calibration), *math, air_density_off(calibration)]

    def _settings(self, calibration: Calibration) -> list[Setting]:
        factor = exponent_form(fit_number(calibration.coefficient, digits=_DIGITS, maximum=_LARGEST))
        root, unit = self._model.subsystem, calibration.unit
        if self._model.polynomial:
            formula, slope, offset = "POL", "MA1F", "MA0F"
            third = Setting(f"{root}:KMAT:MA2F", "Square term", "0", numeric=True)
        else:
            formula, slope, offset = "MXB", "MMF", "MBF"
            # With a current reading, a coefficient per coulomb gives a rate, which has no letter.
            is_rate = self._model.current_only and unit.denominator == "C"
            letter = "X" if is_rate else _UNIT_LETTERS.get(unit.numerator, "X")
            third = Setting(f"{root}:KMAT:MUN", "Unit letter", letter, role=Role.COSMETIC)
        return [
            Setting(f"{root}:FORM", "Math function", formula),
            Setting(f"{root}:KMAT:{slope}", "Coefficient", factor, ("CF",), numeric=True, unit=unit.symbol),
            Setting(f"{root}:KMAT:{offset}", "Offset", "0", numeric=True),
            third,
            Setting(f"{root}:STAT", "Math applied", "ON"),
        ]

    def _check_function(self, calibration: Calibration) -> list[str]:
        """Refuses a function that does not suit the unit. Returns notices."""
        function, unit = self._observe_function(calibration), calibration.unit
        if function.bearing is Bearing.AGAINST:
            raise Refusal(function.advice)
        notices = [function.advice] if function.bearing is Bearing.OPEN else []
        if self._model.current_only and unit.denominator == "C":
            notices.append(
                f"This model measures current only, so its readings will be in {unit.numerator_symbol}/s."
            )
        return notices

    def _observe_function(self, calibration: Calibration) -> Observation:
        model, unit = self._model, calibration.unit
        needed = "current" if model.current_only else _FUNCTIONS[_FUNCTION_FOR[unit.denominator]]
        if (function := self._function()) is None:
            advice = f"This instrument does not tell what it measures. Check that it is set to {needed}."
            return Observation.untold("Function", needed, advice)
        cause = (
            f"The instrument is set to measure {function}, but a coefficient in {unit.symbol} is for "
            f"{needed}."
        )
        if model.polynomial:
            cause += f" With math on, it multiplies the {function} all the same."
        step = "Switch the ohms function off" if model.has_ohms else f"Select the {needed} function"
        advice = f"{cause} {step} on its panel and try again."
        return Observation.checked("Function", needed, function, agrees=function == needed, advice=advice)

    def _function(self) -> str | None:
        """What it measures, in a word; None if it does not know the question."""
        if self._model.has_ohms:
            ohms = self._query_if_known("SENS:OHMS", _SWITCH)
            return None if ohms is None else "resistance" if _is_on(ohms) else "current"
        if self._model.current_only:
            return "current"
        for header in self._model.function_headers:
            if name := self._query_if_known(header, _KEYWORD):
                return next((word for short, word in _FUNCTIONS.items() if name.startswith(short)), name)
        return None

    def _query_if_known(self, header: str, reply: str) -> str | None:
        """An unknown question gets no reply, so only the error queue tells it from a lost one."""
        try:
            return self._query(header, reply).upper()
        except NoReply:
            if _UNDEFINED_HEADER in self._errors():
                return None
            raise

    def read(self, key: str) -> str:
        leaf = key.rpartition(":")[2]
        value = self._query(key, _REPLIES.get(leaf, NUMBER)).upper()
        if leaf == "STAT":
            return "ON" if _is_on(value) else "OFF"
        return "POL" if value == "POLYNOMIAL" else value

    def write(self, key: str, value: str) -> None:
        self._errors()  # so that an earlier error is not blamed on this command
        command = f'{key} "{value}"' if key.endswith("MUN") else f"{key} {value}"
        self.link.send(command)
        if errors := self._errors():
            reasons = "; ".join(f"error {code}, {text}" for code, text in errors.items())
            raise Rejected(f"The instrument rejected “{command}” with {reasons}. See its manual.")

    def release(self) -> None:
        if not self._foreign:
            self.link.send("SYST:LOC")

    def _query(self, header: str, reply: str) -> str:
        return self.link.ask(f"{header}?", rf"([\"']?)({reply})\1")[2].replace(" ", "")

    def _errors(self) -> dict[int, str]:
        """Empty the instrument's error queue."""
        errors: dict[int, str] = {}
        for _ in range(_MAX_QUEUED_ERRORS):
            code, text = self.link.ask("SYST:ERR?", _ERROR).groups()
            if not (number := read_number(code)):
                return errors
            errors[int(number)] = visible(text.strip(" \"'"))
        raise Rejected(
            f"The instrument keeps reporting errors ({errors[int(number or 0)]}). "
            "Switch it off and on, and try again."
        )


def _is_on(reply: str) -> bool:
    return reply == "ON" or bool(read_number(reply))


def _governs_use(setting: Setting) -> bool:
    return setting.role is Role.ESSENTIAL and "CF" not in setting.fields


def _observe_math(row: Row) -> Observation:
    advice = (
        f"“{row.label}” is {row.found}, so a reading is not the measured value times the coefficient. "
        f"Set it to {row.expected} under MATH on the panel, or upload again."
    )
    return Observation.checked(row.label, row.expected, row.found, agrees=row.agrees, advice=advice)
