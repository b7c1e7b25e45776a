"""A driver for the EM-1, an electrometer that exists only as an example."""

from dmcdesk import Calibration
from dmcdesk import electrometers as em


class Example(em.Driver):
    info = em.DriverInfo(
        title="Example EM-1",
        stores="The coefficient and the serial number",
        evidence="None: the instrument is invented",
        line=em.LineSettings(baud=19200, terminator="CRLF"),
    )

    def identify(self) -> em.Identity:
        serial = self.link.greet("ID?", r"EM-1,(\d+)")[1]
        return em.Identity("Example", "EM-1", serial)

    def propose(self, calibration: Calibration) -> em.Proposal:
        if calibration.unit.symbol != "Gy/C":
            raise em.Refusal("The EM-1 takes coefficients in Gy/C only. Choose another instrument.")
        notices = em.check_reference_temperature(calibration, 22)
        factor = em.fit_number(calibration.coefficient, digits=5)
        name, changed = em.fit_text("The serial number", calibration.serial, 12)
        settings = [
            em.Setting("GYC", "Coefficient", f"{factor:E}", ("CF",), numeric=True, unit="Gy/C"),
            em.Setting("NAME", "Detector", name, ("SN",)),
        ]
        return em.Proposal(settings, notices + changed)

    def read(self, key: str) -> str:
        return self.link.ask(f"{key}?", f"{key}=(.*)", error=r"ERR \d+")[1]

    def write(self, key: str, value: str) -> None:
        self.link.ask(f"{key}={value}", "OK", error=r"ERR \d+")
