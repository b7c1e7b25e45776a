"""The frozen program's entry point."""

import sys

from dmcdesk.__main__ import main
from dmcdesk.capture import serve_if_child

if __name__ == "__main__":
    serve_if_child()
    sys.exit(main())
