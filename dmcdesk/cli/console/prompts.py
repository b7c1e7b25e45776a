"""Questions to the user. No answer is never a yes."""

import getpass
import sys
from collections.abc import Callable
from typing import TypeVar

from dmcdesk.errors import PasswordNeeded

T = TypeVar("T")


def is_interactive() -> bool:
    """True if standard input is a terminal."""
    return sys.stdin is not None and sys.stdin.isatty()


def ask(question: str) -> str:
    """Print a question on standard error, and return the line that is typed in answer."""
    print(question, end=" ", file=sys.stderr, flush=True)
    answer = sys.stdin.readline() if sys.stdin else ""
    if not is_interactive():
        print(file=sys.stderr)
    return answer.strip()


def confirms(question: str) -> bool:
    """Ask a yes-or-no question. True only for an explicit yes."""
    return ask(f"{question} [y/N]").lower() in ("y", "yes")


def with_password(read: Callable[[str | None], T], password: str | None) -> T:
    """Return `read(password)`. On a terminal, ask for a password for as long as the file wants one."""
    while True:
        try:
            return read(password)
        except PasswordNeeded as error:
            if not is_interactive():
                raise PasswordNeeded(f"{error} Give it with --password.") from None
            if not (password := getpass.getpass(f"{error} ")):
                raise
