"""Marks for tests that some systems cannot run."""

import ctypes
import sys

import pytest

IS_WINE = sys.platform == "win32" and hasattr(ctypes.WinDLL("ntdll"), "wine_get_version")

starts_many_processes = pytest.mark.skipif(IS_WINE, reason="Wine takes seconds to start each process")
