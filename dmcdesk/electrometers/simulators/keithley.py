"""A simulated Keithley, with the part of SCPI that scales its readings."""

import re
from decimal import Decimal, InvalidOperation

from dmcdesk.electrometers.simulators.device import Device

_FIRMWARE = {"6487": "A06   Jun 20 2006 15:08:40/A02  /C/E", "6514": "A12   Aug 29 2008 15:40:25/A02  /D"}
_LIMIT = Decimal("9.99999e20")
_ZERO, _ONE = "+0.000000E+00", "+1.000000E+00"
_SWITCH = {"ON": "1", "1": "1", "OFF": "0", "0": "0"}


class SimulatedKeithley(Device):
    MODELS = ("6514", "6485", "6487", "6517A", "6517B")

    def __init__(self, model: str) -> None:
        if model.startswith("6517"):
            terms = {"FORM": "NONE", "KMAT:MA0F": _ZERO, "KMAT:MA1F": _ONE, "KMAT:MA2F": _ZERO}
            self._formats = ("NONE", "POL", "PERC")
        else:
            terms = {"FORM": "MXB", "KMAT:MMF": _ONE, "KMAT:MBF": _ZERO, "KMAT:MUN": '"X"'}
            self._formats = ("MXB", "PERC", "REC")
        super().__init__(terms | {"STAT": "0"})
        self.model = model
        self.serial = "0000001"
        self.function = None if model.startswith("648") else '"CHAR"'
        self.ohms = False  # the 6487's ohms function
        self.relative = False  # REL, set on the panel
        self.errors: list[str] = []
        self.runs_on = "\n" if model.startswith("6517") else "\r"
        self.reply_end = "\r\n" if model.startswith("6517") else "\r"

    def respond(self, command: str) -> str | None:
        """Run a line of SCPI commands separated by semicolons, and join their replies. It locks the panel."""
        self.panel_locked = True
        replies = [self._run(part.strip()) for part in command.split(";")]
        return ";".join(reply for reply in replies if reply is not None) or None

    def reject(self, command: str) -> None:
        """Queue an execution error, and give no reply."""
        self.errors.append('-200,"Execution error"')

    def _run(self, command: str) -> str | None:
        """Run one SCPI command, and give its reply if it has one."""
        header, _, value = command.upper().removeprefix(":").partition(" ")
        match header:
            case "*IDN?":
                firmware = _FIRMWARE.get(self.model, "simulated")
                return f"KEITHLEY INSTRUMENTS INC.,MODEL {self.model},{self.serial},{firmware}"
            case "SYST:ERR?":
                return self.errors.pop(0) if self.errors else '0,"No error"'
            case "FUNC?" | "SENS:FUNC?" if self.function:
                return self.function
            case "SENS:OHMS?" if self.model == "6487":
                return f"{self.ohms:d}"
            case "SYST:LOC":
                self.panel_locked = False
                return None
        return self._run_math_command(header, value)

    def _run_math_command(self, header: str, value: str) -> str | None:
        """Query or set one CALC setting. An unknown header or a bad value queues an error."""
        parts = re.fullmatch(r"CALC1?:(?P<name>.+?)(?P<query>\??)", header)
        if not parts or parts["name"] not in self.memory:
            self.errors.append('-113,"Undefined header"')
            return None
        name = parts["name"]
        if parts["query"]:
            return self.memory[name]
        stored = self._stored_form(name, value.strip())
        if stored is None:
            self.errors.append('-222,"Parameter data out of range"')
            return None
        switches_math = name == "STAT" and stored != self.memory["STAT"]
        if switches_math and self.model in ("6514", "6487"):
            self.relative = False
        self.memory[name] = stored
        return None

    def _stored_form(self, name: str, value: str) -> str | None:
        """A math setting's value as the instrument would store it, or None if it would refuse it."""
        if name == "FORM":
            return next((short for short in self._formats if value.startswith(short)), None)
        if name == "STAT":
            return _SWITCH.get(value)
        if name == "KMAT:MUN":
            letter = re.fullmatch(r"([\"']?)([A-Z])\1", value)
            return f'"{letter[2]}"' if letter else None
        try:
            return f"{float(value):+.6E}" if abs(Decimal(value)) <= _LIMIT else None
        except (InvalidOperation, ValueError):
            return None
