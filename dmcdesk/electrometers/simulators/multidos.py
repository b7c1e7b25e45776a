"""A simulated PTW MULTIDOS. Its "models" are its applications."""

import re

from dmcdesk.electrometers.simulators.device import Device

_APPLICATIONS = {"multi-channel": "M", "constancy": "C", "dual": "D"}
_FACTOR = r"[+-]?\d+\.?\d*([eE][+-]?\d{1,2})?"
_DATE = r"\d\d\.\d\d\.\d{4}"
# For each application: the header, with its set in the first group, and the values that it takes.
_STORED = {
    "M": {
        r"CR([1-5])F\d\d": _FACTOR,
        r"CR([1-5])T\d\d": ".{1,15}",
        "CR([1-5])N": ".{1,19}",
        "CR([1-5])D": _DATE,
        "CR([1-5])I": "[01]",
    },
    "C": {
        r"XR;([1-5]);\d\d": _FACTOR,
        "XRN;([1-5])": ".{1,19}",
        "XRD;([1-5])": _DATE,
        "XRF;([1-5])": "[01]",
    },
}


def _factory_memory() -> dict[str, str]:
    """The memory at the start: five uncalibrated sets, with one demo detector in set 1, channel 1."""
    memory = {}
    for number in range(1, 6):
        for name, date, flag in (("CR{}N", "CR{}D", "CR{}I"), ("XRN;{}", "XRD;{}", "XRF;{}")):
            memory[name.format(number)] = f"SET {number}"
            memory[date.format(number)] = "01.01.2020"
            memory[flag.format(number)] = "0"
        for channel in range(1, 13):
            memory[f"CR{number}F{channel:02}"] = memory[f"XR;{number};{channel:02}"] = "+1.0000E+00"
            memory[f"CR{number}T{channel:02}"] = ""
    # Last, so that a fault which alters the first thing that a write changed alters the value.
    memory |= {f"checksum {number}": "1" for number in range(1, 6)}
    return memory | {"CR1F01": "+5.4170E+07", "CR1T01": "DEMO-0001"}


class SimulatedMultidos(Device):
    MODELS = tuple(_APPLICATIONS)

    def __init__(self, model: str) -> None:
        super().__init__(_factory_memory())
        self.application = _APPLICATIONS[model]
        self.serial = "000001"
        self.state = "RES"
        self.roentgen = False
        self.reference_temperature = 22
        self.menu_open = False
        # What is chosen on the panel.
        self.applied_set = 1
        self.overall_factor = 1.0  # in the constancy application, the beam-quality factor
        self.corrects_air_density = False
        self.air_density_factor = 1.0
        self.temperature = 22.0
        self.pressure = 1013.2
        self.display_unit = "M"  # A for amperes; S, M or H for gray per second, minute or hour
        self.error_bits = 0

    def respond(self, command: str) -> str:
        is_22_celsius = self.reference_temperature == 22
        general = {
            "PTW": f"MULTIDOS 2.10{'R' if self.roentgen else 'G'}",
            "SER": f"SER{self.serial}",
            "A": f"A{self.application}",
            "S": f"S{self.state}",
            "SD": f"SD{16 * self.roentgen + 32 * is_22_celsius:05}",
        }
        if command in general:
            return general[command]
        if self.menu_open:
            return "E03"
        if command in ("K0", "K1"):
            self.panel_locked = command == "K0"
            return command
        if (applied := self._panel_values().get(command)) is not None:
            return f"{command}{applied}"
        return self._run_checksum_command(command) or self._run_memory_command(command)

    def reject(self, command: str) -> str:
        return "E09"

    def _panel_values(self) -> dict[str, str]:
        """The values that the panel sets in the present application, by the command that reads each."""
        multi_channel = {
            "KTR": f"{self.reference_temperature == 22:d}",
            "SET": f"{self.applied_set}",
            "KK": f"{self.overall_factor:.3f}",
            "KS": f"{self.corrects_air_density:d}",
            "KD": f"{self.air_density_factor:.3f}",
            "KT": f"{self.temperature:04.1f}",
            "KP": f"{self.pressure:06.1f}",
            "U": self.display_unit,
        }
        constancy = {
            "C": f";{self.corrects_air_density:d}",
            "CD": f";{self.air_density_factor:.4f}",
            "CK": f";{self.overall_factor:.4f}",
            "ERR": f";{self.error_bits:05}",
        }
        return {"M": multi_channel, "C": constancy}.get(self.application, {})

    def _run_checksum_command(self, command: str) -> str | None:
        """Read or renew a set's checksum, and give the reply. None if the command is not about a checksum."""
        if self.application == "M" and (parts := re.fullmatch("CR([1-5])U(1?)", command)):
            if parts[2]:
                self.memory[f"checksum {parts[1]}"] = "1"
            return f"CR{parts[1]}U{self.memory[f'checksum {parts[1]}']}"
        if self.application == "C" and (parts := re.fullmatch("XRC;([1-5])", command)):
            self.memory[f"checksum {parts[1]}"] = "1"
            return command
        return None

    def _run_memory_command(self, command: str) -> str:
        """Read or write a stored value, and give the reply, or E01. A write breaks its set's checksum."""
        separator = ";" if self.application == "C" else ""
        for form, values in _STORED.get(self.application, {}).items():
            parts = re.fullmatch(f"(?P<header>{form})(?:{separator}(?P<value>.+))?", command)
            if not parts or parts["header"] not in self.memory:
                continue
            header, value = parts["header"], parts["value"]
            if value is not None:
                if not re.fullmatch(values, value):
                    return "E01"
                self.memory[header] = f"{float(value):+.4E}" if values is _FACTOR else value.strip()
                self.memory[f"checksum {parts[2]}"] = "0"
            return f"{header}{separator}{self.memory[header]}"
        return "E01"
