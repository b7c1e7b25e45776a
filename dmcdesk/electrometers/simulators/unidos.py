"""A simulated PTW UNIDOS Tango or Romeo, with a detector library."""

import json

from dmcdesk.electrometers.simulators.device import Device


class SimulatedUnidos(Device):
    MODELS = ("Tango", "Romeo")

    def __init__(self, model: str) -> None:
        super().__init__({})
        self.model = model
        self.serial = "000001"
        self.separator = ";"
        # The keys are the instrument's. The types and spellings of the values are our guess.
        self.detectors: list[dict[str, object]] = [
            {
                "guid": "00000000-0000-0000-0000-000000000001",
                "name": "Reference chamber",
                "manufacturer": "Standard Imaging",
                "typeNumber": "Exradin A12",
                "serialNumber": "XA112347",
                "calibrationFactor": 4.913e7,
                "calibrationFactorUnit": "Gy/C",
                "calibrationTemp": 22,
                "measuredQuantity": "Absorbed dose to water",
                "radiationQuality": "Co-60",
            }
        ]

    def respond(self, command: str) -> str:
        match command:
            case "PTW":
                return f"PTW;UNIDOS {self.model};TM10052;1.2.4;A16"
            case "SER":
                return f"SER;{self.serial}"
            case "RDA":
                library = json.dumps(self.detectors, separators=(self.separator, ":"), ensure_ascii=False)
                return f"RDA;{library.encode().decode('latin-1')}"
        return self.reject(command)

    def reject(self, command: str) -> str:
        return "E;01"
