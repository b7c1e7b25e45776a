"""Connects the camera and both kinds of scanner to the window. Their threads only emit signals."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from dmcdesk import capture
from dmcdesk.desk.scanning.scans import Scan
from dmcdesk.ui.keyboard_scanner import KeyboardScanner
from dmcdesk.ui.pictures import image_of
from dmcdesk.ui.review.live_view import Outline
from dmcdesk.ui.shell import Shell

if TYPE_CHECKING:
    from dmcdesk.files.images import Pixels


class Scanners(QObject):
    """Listens to scanners that type and to a serial one, and emits `scanned` with a list of `Scan`."""

    scanned = Signal(object)
    state_changed = Signal(object)  # a DeviceState

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self._serial: capture.SerialScanner | None = None
        self._line: tuple[str, int] | None = None
        self._keyboard = KeyboardScanner(self)
        self._keyboard.scanned.connect(self._emit_typed_scan)
        shell.settings_changed.connect(self._connect_serial_scanner)

    def start(self, application: QApplication) -> None:
        """Start listening for a scanner that types, and for the serial one in the settings."""
        self._keyboard.install(application)
        self._connect_serial_scanner()

    def stop(self) -> None:
        self._keyboard.uninstall()
        self._stop_serial()

    def _emit_typed_scan(self, text: str) -> None:
        self.scanned.emit([Scan.of(text, typed=True)])

    def _connect_serial_scanner(self) -> None:
        """Listen to the serial scanner that the settings name, reconnecting only if they have changed."""
        settings = self._shell.settings
        line = (settings.scanner_port, settings.scanner_baud)
        if line == self._line:
            return
        self._stop_serial()
        self._line = line
        if settings.scanner_port:
            self._serial = capture.SerialScanner(
                *line,
                on_scan=lambda data: self.scanned.emit([Scan.of(data)]),
                on_state=self.state_changed.emit,
            )
            self._serial.start()
        else:
            self.state_changed.emit(capture.DeviceState(False, False, "listening for a USB scanner"))

    def _stop_serial(self) -> None:
        if self._serial:
            self._serial.stop()
            self._serial = None


class Webcam(QObject):
    """Finds and runs the camera, and emits its frames, hints and scans on the GUI thread."""

    listed = Signal(list, int)  # the cameras' names, and which of them is on
    switched = Signal(bool)
    frame_ready = Signal(QImage, object)
    hinted = Signal(str)
    scanned = Signal(object)

    _from_camera = Signal(object, object)

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self.list_videos: Callable[[], list[capture.CameraInfo]] = list  # files that stand in for a camera
        self.is_on = False
        self._found: list[capture.CameraInfo] = []
        self._camera: capture.Camera | None = None
        self._newest: tuple[QImage, list[Outline]] | None = None
        self._from_camera.connect(self._call_if_current)

    def switch(self, on: bool) -> None:
        """Turn the camera off, or look for cameras and turn the preferred one on."""
        self._stop()
        self.is_on = on
        self.switched.emit(on)
        if on:
            self.hinted.emit("Looking for a camera…")
            self._shell.tasks.run(
                "Looking for a camera",
                lambda _: [*self.list_videos(), *capture.list_cameras()],
                self._start_preferred_camera,
            )

    def choose(self, index: int) -> None:
        """Start the camera at this index of the list, and remember it for next time."""
        self._stop()
        chosen = self._found[index]
        self._shell.remember(camera=chosen.name)

        def relay(call: Callable[[], object]) -> None:
            """Have `call` run on the window's thread, unless this camera has been stopped by then."""
            self._from_camera.emit(camera, call)

        def on_frame(rgb: "Pixels", outlines: Sequence[Outline]) -> None:
            # Frames replace each other instead of queueing, so a busy window never shows an old one.
            self._newest = image_of(rgb), list(outlines)
            relay(self._emit_newest_frame)

        def on_codes(codes: Sequence["capture.Code"]) -> None:
            scans = [Scan.of(code.data, picture=code.picture) for code in codes]
            relay(lambda: self.scanned.emit(scans))

        self._camera = camera = capture.Camera(
            chosen.source,
            on_frame=on_frame,
            on_codes=on_codes,
            on_hint=lambda hint: relay(lambda: self.hinted.emit(hint)),
            on_state=lambda state: relay(lambda: self._show_state(state)),
        )
        camera.start()

    def _start_preferred_camera(self, cameras: list["capture.CameraInfo"]) -> None:
        """List these cameras, and start the remembered one or else the first. Complains if there is none."""
        if not self.is_on:
            return
        remembered = self._shell.settings.camera
        video = [capture.CameraInfo(remembered, remembered)] if Path(remembered).is_file() else []
        self._found = [*video, *cameras]
        names = [camera.name for camera in self._found]
        if not names:
            self.switch(False)
            self._shell.complain("No camera was found. Plug one in, or open a photograph of the sticker.")
            return
        index = names.index(remembered) if remembered in names else 0
        self.listed.emit(names, index)
        self.choose(index)

    def _call_if_current(self, camera: object, call: Callable[[], object]) -> None:
        """Run `call`, unless it comes from a camera that has since been stopped."""
        if camera is self._camera:  # what a stopped camera had queued is dropped
            call()

    def _emit_newest_frame(self) -> None:
        newest, self._newest = self._newest, None
        if newest:
            self.frame_ready.emit(*newest)

    def _show_state(self, state: "capture.DeviceState") -> None:
        """Show the camera's state as a hint, and blank the picture if it has failed."""
        self.hinted.emit("" if state.ready else state.message)
        if state.failed:
            self.frame_ready.emit(QImage(), [])

    def _stop(self) -> None:
        """Stop the camera if one is running, and blank its picture."""
        if self._camera:
            self._camera.stop()
        self._camera = self._newest = None
        self.frame_ready.emit(QImage(), [])
