"""What is installed and attached, with the remedy for what is not."""

import os
import platform
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from importlib import import_module
from itertools import groupby
from typing import Literal

from dmcdesk import __version__, capture
from dmcdesk.desk.desk import Desk

Level = Literal["ok", "note", "failed"]  # a note is something missing that the program can do without

_REINSTALL = "Install dmcdesk again."
# Each library's module, the attribute that holds its version, and what it is for.
_LIBRARIES = {
    "OpenCV": ("cv2", "__version__", "pictures and cameras"),
    "pypdfium2": ("pypdfium2", "PYPDFIUM_INFO", "PDF files"),
    "ONNX Runtime": ("onnxruntime", "__version__", "scanned certificates"),
    "pyserial": ("serial", "__version__", "serial ports"),
    "Pint": ("pint", "__version__", "units"),
    "ReportLab": ("reportlab", "Version", "labels and reports"),
    "matplotlib": ("matplotlib", "__version__", "plots"),
    "openpyxl": ("openpyxl", "__version__", "spreadsheets"),
}


@dataclass(frozen=True)
class Finding:
    group: str
    name: str
    detail: str
    level: Level = "ok"
    remedy: str = ""


def examine(desk: Desk) -> list[Finding]:
    """Opens no port and no camera, and changes nothing."""
    examinations: dict[str, Callable[[], Iterator[Finding]]] = {
        "Program": _program,
        "Decoders": _decoders,
        "Cameras": _cameras,
        "Serial ports": _ports,
        "Drivers": lambda: _drivers(desk),
        "Records": lambda: _records(desk),
        "Settings": lambda: _settings(desk),
    }
    findings: list[Finding] = []
    for group, examination in examinations.items():
        try:
            findings.extend(examination())
        except Exception as error:  # a doctor must outlive what it examines
            findings.append(Finding(group, group, str(error), "failed"))
    return findings


def as_text(findings: list[Finding]) -> str:
    lines = []
    for group, members in groupby(findings, lambda finding: finding.group):
        lines.append(group)
        for finding in members:
            lines.append(f"  {finding.level:6}  {finding.name}: {finding.detail}")
            lines.extend([f"          {finding.remedy}"] if finding.remedy else [])
    return "\n".join(lines)


def _program() -> Iterator[Finding]:
    yield Finding("Program", "dmcdesk", __version__)
    yield Finding("Program", "Python", f"{platform.python_version()} on {platform.platform()}")
    for name, (module, attribute, purpose) in _LIBRARIES.items():
        try:
            yield Finding("Program", name, f"{getattr(import_module(module), attribute)}, for {purpose}")
        except (ImportError, OSError) as error:
            yield Finding("Program", name, f"needed for {purpose}: {error}", "failed", _REINSTALL)


def _decoders() -> Iterator[Finding]:
    decoders = capture.check_decoders()
    without: Level = "note" if any(decoder.works for decoder in decoders) else "failed"
    for decoder in decoders:
        if decoder.works:
            yield Finding("Decoders", decoder.name, f"{decoder.version}, read the test symbol")
        else:
            yield Finding("Decoders", decoder.name, "did not read the test symbol", without, decoder.remedy)


def _cameras() -> Iterator[Finding]:
    cameras = capture.list_cameras()
    yield from (Finding("Cameras", camera.name, "found") for camera in cameras)
    if not cameras:
        yield Finding(
            "Cameras", "Camera", "none found", "note", "Plug one in, or use a scanner or a photograph."
        )


def _ports() -> Iterator[Finding]:
    ports = capture.list_ports()
    yield from (Finding("Serial ports", port.device, port.description) for port in ports)
    if not ports:
        remedy = "Plug in the serial adapter, or use guided manual entry."
        yield Finding("Serial ports", "Port", "none found", "note", remedy)


def _drivers(desk: Desk) -> Iterator[Finding]:
    for driver in desk.instruments.drivers:
        if driver.problem:
            yield Finding("Drivers", driver.name, f"disabled ({driver.origin})", "note", driver.problem)
        else:
            untested = ", untested on hardware" * driver.untested_on_hardware
            yield Finding("Drivers", driver.name, f"{driver.title} ({driver.origin}{untested})")


def _records(desk: Desk) -> Iterator[Finding]:
    with desk.ledger.reading() as reader:
        entries, _ = reader.head()
    folder = next(each for each in (desk.home.data, *desk.home.data.parents) if each.exists())
    if os.access(folder, os.W_OK) and folder.is_dir():
        yield Finding("Records", "Ledger", f"{desk.ledger.path} ({entries} entries)")
    else:
        remedy = "Get the right to write there, or set DMCDESK_HOME to another folder."
        yield Finding("Records", "Ledger", f"{desk.ledger.path} cannot be written", "failed", remedy)
    yield Finding("Records", "Error log", str(desk.home.log))
    for pending in desk.uploads.pending():
        yield Finding("Records", "Unfinished upload", pending.message, "note", "Run “dmcdesk recover”.")


def _settings(desk: Desk) -> Iterator[Finding]:
    desk.settings.load()
    yield Finding("Settings", "File", str(desk.home.settings))
    yield Finding("Settings", "Driver profiles", str(desk.home.profiles))
    yield Finding("Settings", "Extra vocabulary", str(desk.home.vocabulary))
