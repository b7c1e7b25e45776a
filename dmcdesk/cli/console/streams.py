"""Sets up standard output and error for whoever reads them: a terminal, a file or a pipe."""

import codecs
import errno
import io
import os
import re
import stat
import sys
import unicodedata
from contextlib import suppress
from typing import Any, TextIO

_SUPERSCRIPTS = "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹"
_EXPONENT = re.compile(f"[{_SUPERSCRIPTS}]+")
_PLAIN_EXPONENT = str.maketrans(_SUPERSCRIPTS, "+-0123456789")
# What stands for a character that a code page lacks. Letters lose their accents instead.
_SUBSTITUTES = {
    **dict.fromkeys("“”„", '"'),
    **dict.fromkeys("‘’", "'"),
    **dict.fromkeys("−–—", "-"),
    **dict.fromkeys("µμ", "u"),
    **dict.fromkeys("·•", "*"),
    "×": "x",
    "±": "+/-",
    "°": "deg",
    "→": "->",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
}


def prepare() -> None:
    """Make standard output and error UTF-8, except a pipe on Windows, which gets its reader's code page."""
    sys.stdout, sys.stderr = _with_right_encoding(sys.stdout), _with_right_encoding(sys.stderr)


def discard_output() -> None:
    """Point standard output or error at the null device if its pipe is closed, so that exiting is quiet."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def spelt_for(encoding: str, text: str) -> str:
    """`text` in characters that `encoding` has: "4.913 × 10⁷" may become "4.913 x 10^7"."""
    if _can_encode(text, encoding):
        return text
    # The whole exponent is respelt. Many code pages have ¹ but not ⁰, and 10¹⁰ must not show as 10¹.
    text = _EXPONENT.sub(lambda exponent: f"^{exponent[0].translate(_PLAIN_EXPONENT)}", text)
    return "".join(each if _can_encode(each, encoding) else _substitute(each) for each in text)


class WindowsPipe(io.TextIOWrapper):
    """Text for a pipe, in the code page that its reader expects."""

    def __init__(self, descriptor: int, encoding: str) -> None:
        buffer = io.BufferedWriter(_PipeEnd(descriptor, "w", closefd=False))
        super().__init__(buffer, encoding, errors="backslashreplace", line_buffering=True)

    def write(self, text: str) -> int:
        """Write text, respelling any character that the code page lacks."""
        super().write(spelt_for(self.encoding, text))
        return len(text)


class _PipeEnd(io.FileIO):
    def write(self, data: Any) -> int:
        """Write to the pipe, raising `BrokenPipeError` as other systems do if its reader has gone."""
        try:
            return os.write(self.fileno(), data)
        except OSError as error:
            if error.errno == errno.EINVAL:  # how Windows says that the reader has gone
                raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from error
            raise


def _with_right_encoding(stream: TextIO) -> TextIO:
    """The stream set to UTF-8, or on Windows a pipe wrapped to write its reader's code page."""
    if isinstance(stream, WindowsPipe) or not isinstance(stream, io.TextIOWrapper):
        return stream
    if sys.platform == "win32" and _is_pipe(stream):
        stream.flush()
        return WindowsPipe(stream.fileno(), _encoding_for_pipe(stream))
    stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    return stream


def _is_pipe(stream: TextIO) -> bool:
    try:
        return stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode)
    except OSError:  # it has no descriptor
        return False


def _encoding_for_pipe(stream: TextIO) -> str:
    """The encoding for a pipe: `PYTHONIOENCODING`, else the Windows console's code page, else UTF-8."""
    if os.environ.get("PYTHONIOENCODING"):
        return stream.encoding
    if sys.platform == "win32" and not sys.flags.utf8_mode:
        import ctypes

        code_page = ctypes.windll.kernel32.GetConsoleOutputCP()
        if code_page:  # a program without a console has none
            with suppress(LookupError):
                return codecs.lookup(f"cp{code_page}").name
    return "utf-8"


def _substitute(character: str) -> str:
    """An ASCII stand-in for a character, such as "x" for "×" or "e" for "é"; itself if there is none."""
    if character in _SUBSTITUTES:
        return _SUBSTITUTES[character]
    letters = "".join(
        each for each in unicodedata.normalize("NFKD", character) if not unicodedata.combining(each)
    )
    return letters if letters and letters.isascii() else character


def _can_encode(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True
