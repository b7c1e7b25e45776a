"""The frozen program's entry point."""

import os
import sys
from pathlib import Path

from dmcdesk.__main__ import main
from dmcdesk.capture import serve_if_child

if __name__ == "__main__":
    serve_if_child()
    # A Windows program with no console has no streams.
    sys.stdout = sys.stdout or Path(os.devnull).open("w")  # noqa: SIM115
    sys.stderr = sys.stderr or sys.stdout
    sys.exit(main())
