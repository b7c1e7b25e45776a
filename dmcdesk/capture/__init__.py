"""Pictures, cameras and scanners, turned into the bytes of their codes. OpenCV loads on first use."""

from importlib import import_module
from typing import TYPE_CHECKING

from dmcdesk.capture.codes import Code, read_codes
from dmcdesk.capture.devices import CameraInfo, DeviceState, PortInfo, list_cameras, list_ports
from dmcdesk.capture.libdmtx import serve_if_child
from dmcdesk.capture.serial_scanner import SerialScanner

if TYPE_CHECKING:
    from dmcdesk.capture.camera import Camera
    from dmcdesk.capture.reader.decoders import Symbol
    from dmcdesk.capture.reader.pipeline import read_symbols
    from dmcdesk.capture.self_test import DecoderStatus, check_decoders

__all__ = [
    "Camera",
    "CameraInfo",
    "Code",
    "DecoderStatus",
    "DeviceState",
    "PortInfo",
    "SerialScanner",
    "Symbol",
    "check_decoders",
    "list_cameras",
    "list_ports",
    "read_codes",
    "read_symbols",
    "serve_if_child",
]

_ON_DEMAND = {
    "Camera": "camera",
    "DecoderStatus": "self_test",
    "Symbol": "reader.decoders",
    "check_decoders": "self_test",
    "read_symbols": "reader.pipeline",
}


def __getattr__(name: str) -> object:
    if name not in _ON_DEMAND:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_ON_DEMAND[name]}"), name)
