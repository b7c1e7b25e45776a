"""PTW MULTIDOS, in its multi-channel and constancy applications.

Sources and assumptions are in docs/electrometers.md.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from functools import cached_property

from dmcdesk.adcl import Calibration
from dmcdesk.electrometers.driver import (
    REPLY_ERRORS,
    Driver,
    DriverInfo,
    Proposal,
    Role,
    Row,
    Setting,
    read_settings,
)
from dmcdesk.electrometers.drivers import multidos_use
from dmcdesk.electrometers.errors import Refusal, Rejected
from dmcdesk.electrometers.fitting import check_reference_temperature, fit_number, fit_text
from dmcdesk.electrometers.instrument import Identity, LineSettings
from dmcdesk.electrometers.numbers import NUMBER, exponent_form
from dmcdesk.electrometers.use import Observation

SETS = range(1, 6)
CHANNELS = range(1, 13)
# What the protocol's fields can hold.
_FACTOR_DIGITS = 5
_SMALLEST_FACTOR, _LARGEST_FACTOR = Decimal("1E-99"), Decimal("9.9999E+99")
_ID_LENGTH = 15
_ROENTGEN_BIT, _22_CELSIUS_BIT = 1 << 4, 1 << 5  # in the reply to SD
_UNLOCK_ATTEMPTS = 2  # one lost reply must not leave the panel locked

_SLOT = re.compile(
    r"(?:s(?:et)? *)?0?(\d)(?: *[:/.,;_ -] *(?:c(?:h(?:annel)?)? *)?|c(?:h(?:annel)?)? *)(\d\d?)",
    re.ASCII | re.IGNORECASE,
)
_FLAG_KEY = re.compile(r"CR\dI|XRF;\d")
_FACTOR_KEY = re.compile(r"CR\dF|XR;")
_PRINTABLE_TEXT = "[ -~\xa0-\xff]*"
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
    """The instrument refuses commands because a menu is open on its panel."""


class _UnknownCommand(Rejected):
    """Its firmware does not know the command or the value."""


class Multidos(Driver):
    """The driver for the PTW MULTIDOS. A setting's key is the command that reads it."""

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
        """Convert a slot such as "set 1, ch 3" to "1:3".

        Raises `Refusal` for a set or channel that is absent.
        """
        parts = _SLOT.fullmatch(text)
        if not parts or int(parts[1]) not in SETS or int(parts[2]) not in CHANNELS:
            raise Refusal(f"“{text}” is not a slot of the MULTIDOS. {cls.info.slot_help}")
        return f"{int(parts[1])}:{int(parts[2])}"

    @property
    def _set_number(self) -> int:
        """The number of the calibration set in the slot: 1 for "1:3"."""
        return int(str(self.slot).partition(":")[0])

    @property
    def _channel(self) -> int:
        """The number of the channel in the slot: 3 for "1:3"."""
        return int(str(self.slot).partition(":")[2])

    @cached_property
    def _is_constancy(self) -> bool:
        """True in the constancy application, False in the multi-channel one.

        Raises `Refusal` in any other.
        """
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
        """Raise `Refusal` unless the instrument is reset (status RES)."""
        if (state := self._ask("S", _STATES)) != "RES":
            raise Refusal(
                f"The MULTIDOS {_BUSY.get(state, 'is measuring')} (status {state}). "
                "Let it finish, reset it with RES, and try again."
            )

    def propose(self, calibration: Calibration) -> Proposal:
        """The settings for this slot. Raises `Refusal` if the unit or reference temperature does not suit."""
        proposal = self._propose_without_temperature_check(calibration)
        notices = [check_reference_temperature(calibration, each) for each in self._reference_temperatures()]
        return Proposal(proposal.settings, [*notices[0], *proposal.notices])

    def _propose_without_temperature_check(self, calibration: Calibration) -> Proposal:
        """The coefficient, date, calibrated flag and channel ID for this slot, whatever the temperature."""
        constancy, number, channel = self._is_constancy, self._set_number, f"{self._channel:02d}"
        self._check_unit(calibration)
        notices = []
        value = fit_number(
            calibration.coefficient, digits=_FACTOR_DIGITS, minimum=_SMALLEST_FACTOR, maximum=_LARGEST_FACTOR
        )
        if constancy:
            factor_key, date_key, flag_key = f"XR;{number};{channel}", f"XRD;{number}", f"XRF;{number}"
        else:
            factor_key, date_key, flag_key = f"CR{number}F{channel}", f"CR{number}D", f"CR{number}I"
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
        """Read the bits (`SD`) that tell the instrument's unit and reference temperature."""
        return int(self._ask("SD", r"\d{1,5}"))

    def _check_unit(self, calibration: Calibration) -> None:
        """Raise `Refusal` unless the coefficient is in the instrument's unit, Gy/C or R/C."""
        unit = "R/C" if self._setup_bits() & _ROENTGEN_BIT else "Gy/C"
        if calibration.unit.symbol != unit:
            raise Refusal(
                f"This MULTIDOS takes coefficients in {unit}, and this one is in {calibration.unit.symbol}. "
                "Choose another calibration or another instrument."
            )

    def _reference_temperatures(self) -> list[int]:
        """Read the reference temperature, 20 or 22 °C, from each command that reports it.

        The multi-channel application has two such commands, and a chamber must suit both.
        """
        is_22 = [bool(self._setup_bits() & _22_CELSIUS_BIT)]
        if not self._is_constancy:
            is_22.append(self._ask("KTR", "[01]") == "1")
        return [22 if each else 20 for each in is_22]

    def side_effects(self, changing: Sequence[Setting]) -> list[str]:
        """Notices that a new date or flag applies to the whole set, and that a broken checksum is renewed."""
        notices = []
        effects = []
        if any("CD" in setting.fields for setting in changing):
            effects.append("show the new date")
        if any(_FLAG_KEY.fullmatch(setting.key) for setting in changing):
            effects.append("count as calibrated, whatever factors they hold")
        if effects:
            notices.append(
                f"The date and the calibrated flag are shared by all of set {self._set_number}. "
                f"Its other channels{self._other_channels_phrase()} keep their factors, "
                f"but will {' and '.join(effects)}."
            )
        if not self._is_constancy and not self._checksum_intact():
            notices.append(
                f"The checksum of set {self._set_number} is not intact, and an upload renews it. "
                "Check the factors of its other channels afterwards."
            )
        return notices

    def _other_channels_phrase(self) -> str:
        """A phrase that names the set's other channels that have an ID, or "" if none can be read."""
        if self._is_constancy:
            return ""
        others = [channel for channel in CHANNELS if channel != self._channel]
        try:
            names = {channel: self.read(f"CR{self._set_number}T{channel:02d}") for channel in others}
        except REPLY_ERRORS:
            return ""
        named = ", ".join(f"{channel} “{name}”" for channel, name in names.items() if name)
        return f" (among them {named})" if named else ""

    def compare(self, calibration: Calibration) -> list[Row]:
        """Compare the slot's settings with the calibration, and in multi-channel the set's checksum too."""
        rows = [
            setting.row(held)
            for setting, held in read_settings(
                self, self._propose_without_temperature_check(calibration).settings
            )
        ]
        if not self._is_constancy:
            intact = self._checksum_intact()
            rows.append(
                Row(f"Checksum of set {self._set_number}", "intact", "intact" if intact else "broken", intact)
            )
        return rows

    def observe_use(self, calibration: Calibration) -> list[Observation]:
        """Read the applied set, the other factors, the reference temperature and the error status."""
        observe = multidos_use.observe_constancy if self._is_constancy else multidos_use.observe_multi_channel
        return [
            *observe(self._ask_if_known, self._set_number, calibration),
            *multidos_use.judge_reference_temperature(self._reference_temperatures(), calibration),
            multidos_use.judge_status(self._ask("S", _STATES)),
        ]

    def _ask_if_known(self, header: str, reply: str) -> str | None:
        """Read a value as `_ask` does, or give None if the firmware does not know the command."""
        try:
            return self._ask(header, reply)
        except _UnknownCommand:
            return None

    def read(self, key: str) -> str:
        if _FLAG_KEY.fullmatch(key):
            return _FLAG_WORDS[self._ask(key, "[01]")]
        return self._ask(key, NUMBER if _FACTOR_KEY.match(key) else _PRINTABLE_TEXT)

    def write(self, key: str, value: str) -> None:
        if _FLAG_KEY.fullmatch(key):
            value = "1" if value == "yes" else "0"
        # A command without a value would only read, so blank text is written as a space.
        self._ask(key, ".*", value or " ")

    def commit(self) -> None:
        """Renew the checksum of the set that was written."""
        if self._is_constancy:
            self._ask(f"XRC;{self._set_number}", ".*")
            return
        self._ask(f"CR{self._set_number}U", r"\d", "1")
        if not self._checksum_intact():
            raise Rejected(f"The MULTIDOS did not renew the checksum of set {self._set_number}. Try again.")

    def _checksum_intact(self) -> bool:
        """Ask the instrument whether the checksum of the slot's set is intact."""
        return self._ask(f"CR{self._set_number}U", r"\d") == "1"

    def lock_panel(self) -> None:
        """Lock the keys. Raises `Rejected` if a menu is open; any other failure to lock is ignored."""
        self._locked = True
        try:
            self._ask("K", "0", "0")
        except _MenuOpen:
            raise
        except REPLY_ERRORS:
            pass  # the read-back does not depend on the lock

    def release(self) -> None:
        """Unlock the keys if they were locked.

        If that is not confirmed, send the command once more unchecked.
        """
        if not self._locked:
            return
        for _ in range(_UNLOCK_ATTEMPTS):
            if self.link.in_step:
                with suppress(*REPLY_ERRORS):
                    self._ask("K", "1", "1")
                    return
        self.link.send("K1")  # it may still hear us

    def _ask(self, header: str, reply: str, value: str = "") -> str:
        """Send `header` to read a setting, or with `value` to write it, and return the value in the reply.

        The reply repeats the header, and the rest must match `reply`. Raises `Rejected` for an error code.
        """
        separator = ";" if ";" in header else ""
        command = f"{header}{separator}{value}" if value else header
        pattern = rf"(?P<error>E\d\d)|{re.escape(header)}(?:{separator} *(?P<value>{reply}))"
        if re.fullmatch(reply, ""):
            pattern += "?"  # a blank value may come without its separator
        match = self.link.ask(command, pattern)
        if code := match["error"]:
            reason = _ERRORS.get(code, "see its manual")
            failure = {_MENU_OPEN: _MenuOpen, _UNKNOWN_COMMAND: _UnknownCommand}.get(code, Rejected)
            raise failure(f"The MULTIDOS rejected “{command}” with {code}: {reason}.")
        return match["value"] or ""
