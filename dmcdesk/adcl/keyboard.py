"""Undoes what the computer did to the keystrokes of a scanner that types.

The scanner sends US key positions, and the computer applies its own layout and Caps Lock. Only whole
mappings are tried, never single characters: the checksum has just 16 bits.
"""

import re
import unicodedata
from collections.abc import Iterator

# What the same 47 keys give, without and with Shift. A dead key stands as its accent.
LAYOUTS = {
    "US": (
        "`1234567890-=qwertyuiop[]\\asdfghjkl;'zxcvbnm,./",
        '~!@#$%^&*()_+QWERTYUIOP{}|ASDFGHJKL:"ZXCVBNM<>?',
    ),
    "UK": (
        "`1234567890-=qwertyuiop[]#asdfghjkl;'zxcvbnm,./",
        '¬!"£$%^&*()_+QWERTYUIOP{}~ASDFGHJKL:@ZXCVBNM<>?',
    ),
    "German": (
        "^1234567890ß´qwertzuiopü+#asdfghjklöäyxcvbnm,.-",
        "°!\"§$%&/()=?`QWERTZUIOPÜ*'ASDFGHJKLÖÄYXCVBNM;:_",
    ),
    "Swiss German": (
        "§1234567890'^qwertzuiopü¨$asdfghjklöäyxcvbnm,.-",
        '°+"*ç%&/()=?`QWERTZUIOPè!£ASDFGHJKLéàYXCVBNM;:_',
    ),
    "Swiss French": (
        "§1234567890'^qwertzuiopè¨$asdfghjkléàyxcvbnm,.-",
        '°+"*ç%&/()=?`QWERTZUIOPü!£ASDFGHJKLöäYXCVBNM;:_',
    ),
    "French": (
        "²&é\"'(-è_çà)=azertyuiop^$*qsdfghjklmùwxcvbn,;:!",
        "~1234567890°+AZERTYUIOP¨£µQSDFGHJKLM%WXCVBN?./§",
    ),
    "Belgian": (
        "²&é\"'(§è!çà)-azertyuiop^$µqsdfghjklmùwxcvbn,;:=",
        "³1234567890°_AZERTYUIOP¨*£QSDFGHJKLM%WXCVBN?./+",
    ),
    "Spanish": (
        "º1234567890'¡qwertyuiop`+çasdfghjklñ´zxcvbnm,.-",
        'ª!"·$%&/()=?¿QWERTYUIOP^*ÇASDFGHJKLÑ¨ZXCVBNM;:_',
    ),
    "Latin American": (
        "|1234567890'¿qwertyuiop´+}asdfghjklñ{zxcvbnm,.-",
        '°!"#$%&/()=?¡QWERTYUIOP¨*]ASDFGHJKLÑ[ZXCVBNM;:_',
    ),
    "Italian": (
        "\\1234567890'ìqwertyuiopè+ùasdfghjklòàzxcvbnm,.-",
        '|!"£$%&/()=?^QWERTYUIOPé*§ASDFGHJKLç°ZXCVBNM;:_',
    ),
    "Portuguese": (
        "\\1234567890'«qwertyuiop+´~asdfghjklçºzxcvbnm,.-",
        '|!"#$%&/()=?»QWERTYUIOP*`^ASDFGHJKLÇªZXCVBNM;:_',
    ),
    "Swedish or Finnish": (
        "§1234567890+´qwertyuiopå¨'asdfghjklöäzxcvbnm,.-",
        '½!"#¤%&/()=?`QWERTYUIOPÅ^*ASDFGHJKLÖÄZXCVBNM;:_',
    ),
    "Norwegian": (
        "|1234567890+\\qwertyuiopå¨'asdfghjkløæzxcvbnm,.-",
        '§!"#¤%&/()=?`QWERTYUIOPÅ^*ASDFGHJKLØÆZXCVBNM;:_',
    ),
    "Danish": (
        "½1234567890+´qwertyuiopå¨'asdfghjklæøzxcvbnm,.-",
        '§!"#¤%&/()=?`QWERTYUIOPÅ^*ASDFGHJKLÆØZXCVBNM;:_',
    ),
}
# On Windows, Caps Lock shifts these keys of these layouts as well as the letters.
_ALSO_LOCKED = {
    "German": "1234567890-]\\,.",
    "French": "1234567890-=[]\\'m,./",
    "Belgian": "1234567890-=[]\\'m,./",
}
_ACCENTS = {"\u0300": "`", "\u0301": "´", "\u0302": "^", "\u0303": "~", "\u0308": "¨"}
_UNSIGNED_EXPONENT = re.compile(r"((?:^|;)CF[\d.]+[eE])(?=\d\d;)")
_US_PLAIN, _US_SHIFTED = LAYOUTS["US"]


def retypings(text: str) -> Iterator[tuple[str, str]]:
    """What the scanner may have sent, each with a sentence that tells the user of the repair."""
    tried = {text}
    for caps_lock in (False, True):
        for layout in LAYOUTS:
            for candidate in _undone(text, layout, caps_lock):
                if candidate not in tried:
                    tried.add(candidate)
                    yield candidate, _repair(layout, caps_lock)


def _undone(text: str, layout: str, caps_lock: bool) -> Iterator[str]:
    for keys in _keymaps(layout, caps_lock):
        candidate = "".join(keys.get(character) or _decomposed(character, keys) for character in text)
        yield candidate
        # Where "+" falls on a dead key, X11 drops it. The format has one only in this place.
        if LAYOUTS[layout][1][_US_SHIFTED.index("+")] in _ACCENTS.values():
            yield _UNSIGNED_EXPONENT.sub(r"\1+", candidate)


def _keymaps(layout: str, caps_lock: bool) -> Iterator[dict[str, str]]:
    """From what arrived to what the scanner meant."""
    plain = dict(zip("".join(LAYOUTS[layout]), _US_PLAIN + _US_SHIFTED, strict=True))
    if not caps_lock:
        yield plain
        return
    # X11 changes the case of every letter, and makes the German ß a capital or leaves it.
    yield {arrived.swapcase().replace("SS", "ß"): meant for arrived, meant in plain.items()} | {"ẞ": "-"}
    locked: dict[str, str] = {}
    for lower, upper, us, us_shifted in zip(*LAYOUTS[layout], _US_PLAIN, _US_SHIFTED, strict=True):
        if lower.upper() == upper or us in _ALSO_LOCKED.get(layout, ""):
            locked |= {upper: us, lower: us_shifted}
    yield plain | locked


def _decomposed(character: str, keys: dict[str, str]) -> str:
    """A dead key and the next may have arrived as one letter. Anything else was not typed by position."""
    parts = unicodedata.normalize("NFD", character)
    letter, accent = parts[0], _ACCENTS.get(parts[1:], "")
    return keys[accent] + keys[letter] if accent in keys and letter in keys else character


def _repair(layout: str, caps_lock: bool) -> str:
    causes = ["Caps Lock"] * caps_lock + [f"a {layout} (or like) keyboard layout"] * (layout != "US")
    return f"The scanner's keys were changed by {' and '.join(causes)}. They were restored."
