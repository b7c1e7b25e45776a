"""ONNX Runtime keeps a device id and a queue of telemetry in the home folder, unless it is told in time."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.stickers import CERTIFICATE

ROOT = Path(__file__).parents[3]
WAYS_IN = {
    "Python": ["-c", f"import dmcdesk; dmcdesk.read_certificate({str(CERTIFICATE)!r})"],
    "command": ["-m", "dmcdesk", "doctor"],
    "window": ["-c", "import dmcdesk.ui.application, onnxruntime"],
    "bundle": [str(ROOT / "packaging" / "bundle_main.py"), "doctor"],
}


def test_telemetry_is_turned_off_before_onnx_runtime_can_be_imported():
    script = (
        "import os, sys, dmcdesk; print(os.environ['ORT_DISABLE_TELEMETRY'], 'onnxruntime' in sys.modules)"
    )
    environment = os.environ | {"ORT_DISABLE_TELEMETRY": "0"}
    ran = subprocess.run([sys.executable, "-c", script], cwd=ROOT, env=environment, capture_output=True)
    assert ran.stdout.split() == [b"1", b"False"]


@pytest.mark.parametrize("way", WAYS_IN)
def test_nothing_of_microsofts_is_left_in_an_empty_home_folder(way, tmp_path):
    user = tmp_path / "user"
    user.mkdir()
    # ONNX Runtime also looks for the variables of CI services.
    dropped = ("ORT_", "XDG_", "CI", "GITHUB_", "GITLAB_", "TF_BUILD")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(dropped)}
    environment |= dict.fromkeys(("HOME", "USERPROFILE", "LOCALAPPDATA"), str(user))
    environment["PYTHONPATH"] = str(ROOT)
    ran = subprocess.run([sys.executable, *WAYS_IN[way]], env=environment, capture_output=True, text=True)
    assert "Traceback" not in ran.stderr
    assert "doctor" not in WAYS_IN[way] or "ONNX Runtime" in ran.stdout
    assert [path for path in user.rglob("*") if "microsoft" in path.name.lower()] == []
