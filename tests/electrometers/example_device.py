"""The invented EM-1 that the example plug-in and the example profile talk to."""

from dmcdesk.electrometers.simulators import Device


class ExampleDevice(Device):
    def __init__(self):
        super().__init__({"GYC": "1", "NAME": "", "CALA": "1", "NAMEA": "", "CALB": "54.17", "NAMEB": "OLD"})
        self.serial = "7"
        self.state = "IDLE"
        self.reference_temperature = "22.0"

    def respond(self, command):
        """Like many real instruments, it takes several commands on a line."""
        return ";".join(map(self._run, command.split(";")))

    def reject(self, command):
        return "ERR 1"

    def _run(self, command):
        fixed = {
            "ID?": f"EM-1,{self.serial}",
            "STATE?": self.state,
            "TREF?": f"TREF={self.reference_temperature}",
        }
        key, equals, value = command.partition("=")
        if command in fixed:
            return fixed[command]
        if command in ("LOCK", "UNLOCK"):
            self.panel_locked = command == "LOCK"
            return "OK"
        if equals and key in self.memory:
            self.memory[key] = value
            return "OK"
        if key.endswith("?") and key[:-1] in self.memory:
            return f"{key[:-1]}={self.memory[key[:-1]]}"
        return self.reject(command)
