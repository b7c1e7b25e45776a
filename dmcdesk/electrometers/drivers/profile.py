"""The driver that follows a TOML profile."""

import re
from contextlib import suppress
from pathlib import Path
from typing import ClassVar

from dmcdesk.adcl import FIELD_NAMES, Calibration
from dmcdesk.adcl.conversion import convert, convertible
from dmcdesk.electrometers.driver import MISHAPS, Driver, Proposal, Setting
from dmcdesk.electrometers.drivers.profile_format import (
    AppliedCheck,
    CoefficientField,
    Command,
    Profile,
    TextField,
    read_profile,
)
from dmcdesk.electrometers.errors import BadReply, Refusal
from dmcdesk.electrometers.exchange import visible
from dmcdesk.electrometers.fitting import check_reference_temperature, fit_number, fit_text, would_round
from dmcdesk.electrometers.instrument import Identity
from dmcdesk.electrometers.numbers import exponent_form, read_number
from dmcdesk.electrometers.use import Observation


def load_profile(path: Path) -> type[Driver]:
    class Loaded(_ProfileDriver):
        profile = read_profile(path)
        info = profile.info

    return Loaded


class _ProfileDriver(Driver):
    """A setting's key is the sticker's."""

    profile: ClassVar[Profile]
    _identified = False
    _locked = False

    @classmethod
    def parse_slot(cls, text: str) -> str:
        for slot in cls.profile.slots:
            if slot.casefold() == text.casefold():
                return slot
        raise Refusal(f"“{text}” is not a slot of the {cls.info.title}. {cls.info.slot_help}")

    def identify(self) -> Identity:
        profile = self.profile
        found = self.link.greet(profile.identity.send, str(profile.identity.reply)).groupdict("")
        self._identified = True
        if profile.serial:
            found |= self._run(profile.serial)
        return Identity(profile.maker, found["model"], found["serial"], found.get("firmware", ""))

    def check_ready(self) -> None:
        if ready := self.profile.steps.get("ready"):
            state = self.link.ask(self._filled(ready), error=self.profile.error)[0]
            if not re.fullmatch(str(ready.reply), state):
                raise Refusal(
                    f"The instrument is not ready: it reports “{visible(state)}”. "
                    "End its measurement and try again."
                )

    def propose(self, calibration: Calibration) -> Proposal:
        settings = [self._coefficient(calibration)]
        notices = self._check_temperature(calibration)
        for key, field in self.profile.texts.items():
            label = FIELD_NAMES[key]
            if field.date_format:
                day = calibration.calibration_date
                text = day.strftime(field.date_format) if day else ""
            elif text := calibration.display(key):
                text, changed = fit_text(label, text, field.length, spaces=field.spaces)
                notices += changed
            if text:
                settings.append(Setting(key, label, text, (key,)))
            else:
                notices.append(f"The sticker has no {label.lower()}, so the instrument keeps its old one.")
        return Proposal(settings, notices)

    def _coefficient(self, calibration: Calibration) -> Setting:
        field, own = self.profile.coefficient, calibration.unit.symbol
        if not convertible(own, field.unit):
            raise Refusal(
                f"The {self.info.title} takes coefficients in {field.unit}, and this one is in {own}. "
                "Choose another calibration or another instrument."
            )
        value = convert(calibration.coefficient, own, field.unit)
        value = fit_number(value, digits=field.digits, minimum=field.minimum, maximum=field.maximum)
        text = exponent_form(value) if field.decimals is None else f"{value:.{field.decimals}f}"
        if read_number(text) != value:
            raise would_round(value, f"{field.decimals} decimals")
        return Setting("CF", "Coefficient", text, ("CF",), numeric=True, unit=field.unit)

    def _check_temperature(self, calibration: Calibration) -> list[str]:
        source = self.profile.reference_temperature
        if source is None:
            return ["This instrument corrects nothing for air density."] * calibration.may_be_vented
        if isinstance(source, int):
            return check_reference_temperature(calibration, source)
        text = self._run(source)["value"]
        if (celsius := read_number(text)) is None or celsius != int(celsius) or not 0 <= celsius <= 40:
            raise BadReply(f"“{visible(text)}” is no reference temperature in °C. Check the profile.")
        return check_reference_temperature(calibration, int(celsius))

    def observe_use(self, calibration: Calibration) -> list[Observation]:
        return list(map(self._observe, self.profile.applied)) or super().observe_use(calibration)

    def _observe(self, check: AppliedCheck) -> Observation:
        expected = check.expect.replace("{slot}", self.slot or "")
        found = visible(self._run(check.read)["value"].strip())
        number = read_number(expected)
        agrees = found == expected if number is None else read_number(found) == number
        advice = f"{check.label} reads {found}, not {expected}. {check.step}"
        return Observation.checked(check.label, expected, found, agrees=agrees, advice=advice)

    def read(self, key: str) -> str:
        return self._run(self._field(key).read)["value"].strip()

    def write(self, key: str, value: str) -> None:
        self._run(self._field(key).write, value)

    def commit(self) -> None:
        if commit := self.profile.steps.get("commit"):
            self._run(commit)

    def lock_panel(self) -> None:
        if lock := self.profile.steps.get("lock"):
            self._locked = True
            with suppress(*MISHAPS):
                self._run(lock)

    def release(self) -> None:
        steps = self.profile.steps
        # With no command to lock it, any command may have: so it is unlocked after mere reading too.
        if "unlock" not in steps or not (self._locked if "lock" in steps else self._identified):
            return
        if self.link.in_step:
            with suppress(*MISHAPS):
                self._run(steps["unlock"])
                return
        self.link.send(self._filled(steps["unlock"]))

    def _field(self, key: str) -> CoefficientField | TextField:
        return self.profile.coefficient if key == "CF" else self.profile.texts[key]

    def _filled(self, command: Command, value: str = "") -> str:
        return command.send.replace("{slot}", self.slot or "").replace("{value}", value)

    def _run(self, command: Command, value: str = "") -> dict[str, str]:
        """Send a command, and give the named groups of its reply."""
        text = self._filled(command, value)
        if command.reply is None:
            self.link.send(text)
            return {}
        return self.link.ask(text, command.reply, error=self.profile.error).groupdict("")
