"""Which cameras and serial ports there are, and how a device is doing. Nothing is opened here."""

import sys
from dataclasses import dataclass

from dmcdesk.errors import DmcdeskError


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
    """The attached cameras, none of them opened. A second one of the same name gets "(2)"."""
    import cv2

    try:
        from cv2_enumerate_cameras import enumerate_cameras
    except ImportError as error:
        remedy = "An “N” edition of Windows needs the Media Feature Pack. " if sys.platform == "win32" else ""
        raise DmcdeskError(
            f"Cameras cannot be listed ({error}). {remedy}A scanner or a photograph works without them."
        ) from error

    # DirectShow opens at once, where Windows' default back end can take twenty seconds.
    backend = {"win32": cv2.CAP_DSHOW, "darwin": cv2.CAP_AVFOUNDATION}.get(sys.platform, cv2.CAP_V4L2)
    cameras, seen = [], list[str]()
    for found in enumerate_cameras(backend):
        seen.append(found.name)
        twin = f" ({seen.count(found.name)})" if seen.count(found.name) > 1 else ""
        cameras.append(CameraInfo(found.name + twin, backend + found.index))
    return cameras


def list_ports() -> list[PortInfo]:
    """This computer's serial ports, in order of name, none of them opened."""
    from serial.tools.list_ports import comports

    return [
        PortInfo(port.device, "serial port" if port.description in ("n/a", port.name) else port.description)
        for port in sorted(comports())
    ]
