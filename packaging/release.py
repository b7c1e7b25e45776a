"""Builds the wheel or the bundle into `dist/`, and runs its demo outside the checkout.

    python packaging/release.py wheel | git | bundle

`packaging/run.py` calls this with an environment that has what it needs. `git` builds nothing: it installs
the last commit through a git URL.
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import venv
from importlib import metadata
from pathlib import Path

from run import CONSTRAINTS, PROGRAMS, ROOT

DIST = ROOT / "dist"
_WINDOW_SECONDS = 6
_LICENCE_FILE = re.compile("licen[cs]e|copying|notice|copyright", re.IGNORECASE)


def main(kind: str) -> None:
    with tempfile.TemporaryDirectory(prefix="dmcdesk-release-") as name:
        elsewhere = Path(name)
        if kind == "bundle":
            program = build_bundle(elsewhere)
        else:
            program = install(str(build_wheel()) if kind == "wheel" else f"git+{ROOT.as_uri()}", elsewhere)
        try_out(program, elsewhere)
    print(f"The {kind} build passed its trial with Python {sys.version.split()[0]}.")


def build_wheel() -> Path:
    for old in DIST.glob("*.whl"):
        old.unlink()
    subprocess.run([sys.executable, "-m", "pip", "-q", "wheel", "--no-deps", "-w", DIST, ROOT], check=True)
    return next(DIST.glob("*.whl"))


def install(requirement: str, elsewhere: Path) -> Path:
    venv.create(elsewhere / "environment", with_pip=True, symlinks=os.name != "nt")
    programs = elsewhere / "environment" / PROGRAMS
    pip = [str(programs / "python"), "-m", "pip", "-q", "--disable-pip-version-check"]
    subprocess.run(
        [*pip, "install", "--constraint", str(CONSTRAINTS), requirement], check=True, cwd=elsewhere
    )
    return programs / "dmcdesk"


def build_bundle(elsewhere: Path) -> Path:
    places = ["--distpath", str(DIST), "--workpath", str(ROOT / "build")]
    recipe = ROOT / "packaging" / "dmcdesk.spec"
    subprocess.run(
        [sys.executable, "-m", "PyInstaller", "-y", "--log-level=WARN", *places, recipe], check=True
    )
    bundle = DIST / "dmcdesk"
    for name in ("LICENSE", "NOTICES.md", "dmcdesk.desktop"):
        shutil.copy(ROOT / "packaging" / name, bundle)
    shutil.copy(ROOT / "resources" / "icon.svg", bundle / "dmcdesk.svg")
    shutil.copytree(ROOT / "docs", bundle / "docs")
    collect_licences(bundle / "licences")
    return Path(shutil.copytree(bundle, elsewhere / "dmcdesk", symlinks=True)) / "dmcdesk"


def collect_licences(folder: Path) -> None:
    """The licence texts that the libraries ship, and on Debian those that they only refer to."""
    for library in metadata.distributions():
        for file in library.files or []:
            source = Path(str(file.locate()))
            if _LICENCE_FILE.search(str(file)) and file.suffix not in (".py", ".pyc") and source.is_file():
                target = folder / library.name / Path(*(part for part in file.parts[1:] if part != ".."))
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(source, target)
    for name in ("LGPL-3", "GPL-3", "Apache-2.0"):
        if (text := Path("/usr/share/common-licenses", name)).exists():
            shutil.copy(text, folder)
    for text in Path("/usr/share/doc").glob("libdmtx0*/copyright"):
        shutil.copy(text, folder / "libdmtx")


def try_out(program: Path, elsewhere: Path) -> None:
    """The demo with and without a window, both decoders, OCR, and each kind of file that it writes."""
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "PYTHONPATH", "VIRTUAL_ENV")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    environment["DMCDESK_HOME"] = str(elsewhere / "home")
    data = Path(shutil.copytree(ROOT / "tests" / "data", elsewhere / "data"))
    sticker = shutil.copy(ROOT / "resources" / "demo" / "sticker-agrees.png", elsewhere)

    def command(*words: str | Path) -> bytes:
        return subprocess.run(
            [program, *words], cwd=elsewhere, env=environment, stdout=subprocess.PIPE, check=True
        ).stdout

    findings = json.loads(command("doctor", "--json"))["findings"]
    if broken := [each for each in findings if each["group"] == "Decoders" and each["level"] != "ok"]:
        sys.exit(f"A decoder does not work: {broken}")
    if sys.platform == "linux":  # elsewhere there is always a display
        command("--demo")
    command(
        "add", sticker, "--certificate", data / "certificates" / "co60-three-quantities-scan.pdf", "--json"
    )
    command("approve", "1", "--by", "Release trial")
    for words in (
        ["label", "1", "-o", "label.svg"],
        ["report", "1", "-o", "report.pdf"],
        ["export", "-o", "a.xlsx"],
    ):
        command(*words)
    for plot in ("plot.png", "plot.pdf", "plot.svg"):
        command("compare", data / "euramet-k1-k4-co60.csv", "--plot", plot)
    try_window(program, [str(sticker)], elsewhere, environment | {"QT_QPA_PLATFORM": "offscreen"})


def try_window(program: Path, files: list[str], elsewhere: Path, environment: dict[str, str]) -> None:
    with subprocess.Popen([program, "--demo", *files], cwd=elsewhere, env=environment) as window:
        try:
            sys.exit(f"The window ended by itself, with status {window.wait(_WINDOW_SECONDS)}.")
        except subprocess.TimeoutExpired:
            window.terminate()
    if (log := elsewhere / "home" / "dmcdesk.log").exists():
        sys.exit(log.read_text(encoding="utf-8"))


if __name__ == "__main__":
    main(sys.argv[1])
