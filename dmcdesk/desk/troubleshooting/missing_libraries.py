"""Explains why a library did not load, and what to install."""

import sys

REINSTALL = "Install dmcdesk again."
# zxing-cpp, ONNX Runtime and others are built against these, and Python does not bring the first two.
_VISUAL_CPP_FILES = ("MSVCP140.dll", "MSVCP140_1.dll", "VCRUNTIME140_1.dll")


def remedy_for(error: BaseException) -> str:
    """A sentence on what to install, for an error that was raised by importing a library."""
    if "DLL load failed" in str(error) and (missing := missing_visual_cpp_files()):
        return (
            f"This computer lacks {missing[0]}. Have the Microsoft Visual C++ 2015–2022 Redistributable "
            "(x64) installed, or use dmcdesk's installer, which needs no administrator."
        )
    if "cannot open shared object file" in str(error):
        return "Install that system library; on Debian and Ubuntu, packaging/run.py does."
    return REINSTALL


def explanation_of(error: BaseException) -> str | None:
    """A message for the user if `error` comes from a library that did not load, and so is no bug of ours."""
    if not isinstance(error, ImportError) or (error.name or "").startswith("dmcdesk"):
        return None
    return f"A library that dmcdesk needs did not load: {str(error).strip().rstrip('.')}. {remedy_for(error)}"


def missing_visual_cpp_files() -> list[str]:
    """The Visual C++ runtime files that Windows cannot load; none on other systems."""
    missing: list[str] = []
    if sys.platform == "win32":
        import ctypes

        for name in _VISUAL_CPP_FILES:
            try:
                ctypes.WinDLL(name)
            except OSError:
                missing.append(name)
    return missing
