"""PTW MULTIDOS, in its multi-channel and constancy applications.

Sources and assumptions are in docs/electrometers.md.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from functools import cached_property

from dmcdesk.adcl import Calibration
from dmcdesk.electrometers.driver import MISHAPS, Driver, DriverInfo, Proposal, Role, Row, Setting, read_all
from dmcdesk.electrometers.drivers import multidos_use
from dmcdesk.electrometers.errors import Refusal, Rejected
from dmcdesk.electrometers.fitting import check_reference_temperature, fit_number, fit_text
from dmcdesk.electrometers.instrument import Identity, LineSettings
from dmcdesk.electrometers.numbers import NUMBER, exponent_form
from dmcdesk.electrometers.use import Observation

SETS = range(1, 6)
CHANNELS = range(1, 13)
_DIGITS = 5
_SMALLEST, _LARGEST = Decimal("1E-99"), Decimal("9.9999E+99")
_ID_LENGTH = 15
_ROENTGEN_BIT, _22_CELSIUS_BIT = 1 << 4, 1 << 5

_SLOT = re.compile(
    r"(?:s(?:et)? *)?0?(\d)(?: *[:/.,;_ -] *(?:c(?:h(?:annel)?)? *)?|c(?:h(?:annel)?)? *)(\d\d?)",
    re.ASCII | re.IGNORECASE,
)
_FLAG_KEY = re.compile(r"CR\dI|XRF;\d")
_FLAG_WORDS = {"0": "no", "1": "yes"}
_OTHER_APPLICATIONS = {"D": "dual-channel", "A": "afterloading", "L": "linear-array"}
_BUSY = {
    "HLD": "is holding a measurement",
    "NUL": "is zeroing",
    "ERR": "reports an error",
}
_STATES = "RES|STA|HLD|INT|RUN|NUL|ERR"
_UNKNOWN_COMMAND, _MENU_OPEN = "E01", "E03"
_ERRORS = {
    _UNKNOWN_COMMAND: "it does not know the command or the value. Check its application and firmware",
    "E02": "the command does not suit what it is doing. Check its application and reset it",
    _MENU_OPEN: "a menu is open. Close the menu on its panel and try again",
    "E06": "zeroing failed. Zero it again",
    "E07": "its send buffer is full. Try again",
    "E09": "it could not write to its memory. Have it serviced if that happens again",
    "E10": "the value is out of its limits. Check that the detector suits it",
}


class _MenuOpen(Rejected):
    """Someone is at the panel."""


class _UnknownCommand(Rejected):
    """Its firmware does not know the command or the value."""


class Multidos(Driver):
    """A setting's key is the command that reads it."""

    info = DriverInfo(
        title="PTW MULTIDOS",
        stores="A channel's coefficient and ID (the serial number), and its set's date and calibrated flag",
        evidence="PTW's manual “MULTIDOS RS232 Interface”, D177.131.2/0, seen in excerpts",
        needs_panel_confirmation=True,
        slot_help="Give the set (1 to 5) and the channel (1 to 12): 1:3 is set 1, channel 3.",
        needs_slot=True,
        line=LineSettings(baud=38400, terminator="CRLF"),
    )

    _locked = False

    @classmethod
    def parse_slot(cls, text: str) -> str:
        parts = _SLOT.fullmatch(text)
        if not parts or int(parts[1]) not in SETS or int(parts[2]) not in CHANNELS:
            raise Refusal(f"“{text}” is not a slot of the MULTIDOS. {cls.info.slot_help}")
        return f"{int(parts[1])}:{int(parts[2])}"

    @property
    def _set(self) -> int:
        return int(str(self.slot).partition(":")[0])

    @property
    def _channel(self) -> int:
        return int(str(self.slot).partition(":")[2])

    @cached_property
    def _is_constancy(self) -> bool:
        application = self._ask("A", "[MCDAL]")
        if application in _OTHER_APPLICATIONS:
            raise Refusal(
                f"The MULTIDOS runs its {_OTHER_APPLICATIONS[application]} application, which this driver "
                "does not support. Switch it to multi channel or constancy, or use guided manual entry."
            )
        return application == "C"

    def identify(self) -> Identity:
        # The character after the version stands for the unit, which `SD` tells us in a documented way.
        firmware = self.link.greet("PTW", r"MULTIDOS *(\d+\.\d+).{0,2}")[1]
        return Identity("PTW", "MULTIDOS", self._ask("SER", "[A-Za-z0-9-]+"), firmware)

    def check_ready(self) -> None:
        if (state := self._ask("S", _STATES)) != "RES":
            raise Refusal(
                f"The MULTIDOS {_BUSY.get(state, 'is measuring')} (status {state}). "
                "Let it finish, reset it with RES, and try again."
            )

    def propose(self, calibration: Calibration) -> Proposal:
        proposal = self._proposal(calibration)
        notices = [check_reference_temperature(calibration, each) for each in self._reference_temperatures()]
        return Proposal(proposal.settings, [*notices[0], *proposal.notices])

    def _proposal(self, calibration: Calibration) -> Proposal:
        constancy, number, channel = self._is_constancy, self._set, f"{self._channel:02d}"
        self._check_unit(calibration)
        notices = []
        value = fit_number(calibration.coefficient, digits=_DIGITS, minimum=_SMALLEST, maximum=_LARGEST)
        factor_key, date_key, flag_key = (
            (f"XR;{number};{channel}", f"XRD;{number}", f"XRF;{number}")
            if constancy
            else (f"CR{number}F{channel}", f"CR{number}D", f"CR{number}I")
        )
        unit = calibration.unit.symbol
        settings = [
            Setting(factor_key, "Coefficient", exponent_form(value), ("CF",), numeric=True, unit=unit)
        ]
        if day := calibration.calibration_date:
            date = f"{day:%d.%m.%Y}"
            settings.append(Setting(date_key, f"Date of set {number}", date, ("CD",), role=Role.SHARED))
        else:
            notices.append(f"The sticker has no calibration date, so set {number} keeps its old one.")
        settings.append(Setting(flag_key, f"Set {number} marked calibrated", "yes"))
        if not constancy:
            # Last, because a blank ID is the one value that we cannot be sure of putting back.
            name, changed = fit_text("The serial number", calibration.serial, _ID_LENGTH)
            settings.append(Setting(f"CR{number}T{channel}", "Channel ID", name, ("SN",)))
            notices += changed
        notices.append(f"The factor's unit is assumed to be {unit}. Only the front panel can confirm that.")
        return Proposal(settings, notices)

    def _setup_bits(self) -> int:
        return int(self._ask("SD", r"\d{1,5}"))

    def _check_unit(self, calibration: Calibration) -> None:
        unit = "R/C" if self._setup_bits() & _ROENTGEN_BIT else "Gy/C"
        if calibration.unit.symbol != unit:
            raise Refusal(
                f"This MULTIDOS takes coefficients in {unit}, and this one is in {calibration.unit.symbol}. "
                "Choose another calibration or another instrument."
            )

    def _reference_temperatures(self) -> list[int]:
        """In °C. Two commands report it in the multi-channel application, and a chamber must suit both."""
        is_22 = [bool(self._setup_bits() & _22_CELSIUS_BIT)]
        if not self._is_constancy:
            is_22.append(self._ask("KTR", "[01]") == "1")
        return [22 if each else 20 for each in is_22]

    def side_effects(self, changing: Sequence[Setting]) -> list[str]:
        notices = []
        flag = any(_FLAG_KEY.fullmatch(setting.key) for setting in changing)
        date = any("CD" in setting.fields for setting in changing)
        if flag or date:
            effects = ["show the new date"] * date + [
                "count as calibrated, whatever factors they hold"
            ] * flag
            notices.append(
                f"The date and the calibrated flag are shared by all of set {self._set}. Its other channels"
                f"{self._neighbours()} keep their factors, but will {' and '.join(effects)}."
            )
        if not self._is_constancy and not self._checksum_intact():
            notices.append(
                f"The checksum of set {self._set} is not intact, and an upload renews it. "
                "Check the factors of its other channels afterwards."
            )
        return notices

    def _neighbours(self) -> str:
        if self._is_constancy:
            return ""
        try:
            names = {c: self.read(f"CR{self._set}T{c:02d}") for c in CHANNELS if c != self._channel}
        except MISHAPS:
            return ""
        named = ", ".join(f"{channel} “{name}”" for channel, name in names.items() if name)
        return f" (among them {named})" if named else ""

    def compare(self, calibration: Calibration) -> list[Row]:
        rows = [setting.row(held) for setting, held in read_all(self, self._proposal(calibration).settings)]
        if not self._is_constancy:
            intact = self._checksum_intact()
            rows.append(
                Row(f"Checksum of set {self._set}", "intact", "intact" if intact else "broken", intact)
            )
        return rows

    def observe_use(self, calibration: Calibration) -> list[Observation]:
        application = multidos_use.constancy if self._is_constancy else multidos_use.multi_channel
        return [
            *application(self._ask_if_known, self._set, calibration),
            *multidos_use.reference_temperature(self._reference_temperatures(), calibration),
            multidos_use.status(self._ask("S", _STATES)),
        ]

    def _ask_if_known(self, header: str, reply: str) -> str | None:
        try:
            return self._ask(header, reply)
        except _UnknownCommand:
            return None

    def read(self, key: str) -> str:
        if _FLAG_KEY.fullmatch(key):
            return _FLAG_WORDS[self._ask(key, "[01]")]
        return self._ask(key, NUMBER if re.match(r"CR\dF|XR;", key) else "[ -~\xa0-\xff]*")

    def write(self, key: str, value: str) -> None:
        if _FLAG_KEY.fullmatch(key):
            value = "1" if value == "yes" else "0"
        # A command without a value would only read, so blank text is written as a space.
        self._ask(key, ".*", value or " ")

    def commit(self) -> None:
        if self._is_constancy:
            self._ask(f"XRC;{self._set}", ".*")
            return
        self._ask(f"CR{self._set}U", r"\d", "1")
        if not self._checksum_intact():
            raise Rejected(f"The MULTIDOS did not renew the checksum of set {self._set}. Try again.")

    def _checksum_intact(self) -> bool:
        return self._ask(f"CR{self._set}U", r"\d") == "1"

    def lock_panel(self) -> None:
        self._locked = True
        try:
            self._ask("K", "0", "0")
        except _MenuOpen:
            raise
        except MISHAPS:
            pass  # the read-back does not depend on the lock

    def release(self) -> None:
        if not self._locked:
            return
        for _ in range(2):
            if self.link.in_step:
                with suppress(*MISHAPS):
                    self._ask("K", "1", "1")
                    return
        self.link.send("K1")  # it may still hear us

    def _ask(self, header: str, reply: str, value: str = "") -> str:
        """Read, or with a value set. The reply repeats the header, and what follows that is returned."""
        separator = ";" if ";" in header else ""
        command = f"{header}{separator}{value}" if value else header
        pattern = rf"(?P<error>E\d\d)|{re.escape(header)}(?:{separator} *(?P<value>{reply}))"
        match = self.link.ask(command, pattern + ("?" if re.fullmatch(reply, "") else ""))
        if code := match["error"]:
            reason = _ERRORS.get(code, "see its manual")
            failure = {_MENU_OPEN: _MenuOpen, _UNKNOWN_COMMAND: _UnknownCommand}.get(code, Rejected)
            raise failure(f"The MULTIDOS rejected “{command}” with {code}: {reason}.")
        return match["value"] or ""
