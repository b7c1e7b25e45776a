"""Which cameras and serial ports there are, and how a device is doing. Nothing is opened here."""

import sys
from dataclasses import dataclass


@dataclass(frozen=True)
class DeviceState:
    ready: bool
    failed: bool
    message: str


@dataclass(frozen=True)
class CameraInfo:
    name: str
    source: int | str  # OpenCV's index with its back end added, or a video file's path


@dataclass(frozen=True)
class PortInfo:
    device: str
    description: str


def list_cameras() -> list[CameraInfo]:
    import cv2
    from cv2_enumerate_cameras import enumerate_cameras

    # DirectShow opens at once, where Windows' default back end can take twenty seconds.
    backend = {"win32": cv2.CAP_DSHOW, "darwin": cv2.CAP_AVFOUNDATION}.get(sys.platform, cv2.CAP_V4L2)
    cameras, seen = [], list[str]()
    for found in enumerate_cameras(backend):
        seen.append(found.name)
        twin = f" ({seen.count(found.name)})" if seen.count(found.name) > 1 else ""
        cameras.append(CameraInfo(found.name + twin, backend + found.index))
    return cameras


def list_ports() -> list[PortInfo]:
    from serial.tools.list_ports import comports

    return [
        PortInfo(port.device, "serial port" if port.description in ("n/a", port.name) else port.description)
        for port in sorted(comports())
    ]
