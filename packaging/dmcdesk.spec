# PyInstaller's recipe: a folder that needs no Python. Built and run on Linux only; the Windows and macOS
# branches are untried. Run it with `python3 packaging/run.py bundle`.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, collect_submodules, copy_metadata

ROOT = Path(SPECPATH).parent


def libdmtx():
    if sys.platform == "win32":  # it comes inside pylibdmtx's wheel
        return collect_dynamic_libs("pylibdmtx")
    places = ["usr/lib/*/libdmtx.so.0", "usr/lib*/libdmtx.so.0", "opt/homebrew/lib/libdmtx.dylib", "usr/local/lib/libdmtx.*"]
    found = next((file for place in places for file in Path("/").glob(place) if file.suffix != ".a"), None)
    if found is None:
        raise SystemExit("libdmtx is not installed. “dmcdesk doctor” says how to get it.")
    return [(str(found), ".")]


def icon():
    """PyInstaller turns a PNG into the platform's own kind of icon."""
    if sys.platform == "linux":
        return None
    from PySide6.QtCore import QSize
    from PySide6.QtGui import QImageReader

    reader, file = QImageReader(str(ROOT / "resources" / "icon.svg")), str(Path(workpath) / "icon.png")
    reader.setScaledSize(QSize(512, 512))
    reader.read().save(file)
    return file


analysis = Analysis(
    [str(ROOT / "packaging" / "bundle_main.py")],
    pathex=[str(ROOT)],
    binaries=libdmtx(),
    datas=[
        (str(ROOT / "resources"), "dmcdesk/resources"),
        (str(ROOT / "docs"), "dmcdesk/docs"),
        *copy_metadata("zxing-cpp"),  # for its version
        *collect_data_files("rapidocr", includes=["models/*det*.onnx", "models/*rec*.onnx"]),
    ],
    # All of these are imported by name at run time.
    hiddenimports=[*collect_submodules("dmcdesk"), *collect_submodules("serial.urlhandler")],
    hooksconfig={"matplotlib": {"backends": ["Agg", "QtAgg", "pdf", "svg"]}},
    excludes=["tkinter", "pytest", "hypothesis", "mypy", "PySide6.QtQml", "PySide6.QtQuick"],
)
archive = PYZ(analysis.pure)


def program(name, console):
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon())


programs = [program("dmcdesk", console=sys.platform != "darwin")]
if sys.platform == "win32":  # for a shortcut: the same program, with no console window
    programs.append(program("dmcdeskw", console=False))
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="dmcdesk")
if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="dmcdesk.app",
        icon=icon(),
        bundle_identifier="dmcdesk",
        info_plist={"NSCameraUsageDescription": "dmcdesk reads calibration stickers with the camera."},
    )
