"""Writes dmcdesk/adcl/keymaps.py from real keyboard layouts: python packaging/make_keymaps.py CLDR_FOLDER

Windows' layouts come from `keyboards/windows` of Unicode's CLDR, release 43 or earlier. X11's come from this
computer's xkeyboard-config, through libxkbcommon.
"""

import ctypes
import re
import sys
from pathlib import Path
from xml.etree import ElementTree

TARGET = Path(__file__).resolve().parent.parent / "dmcdesk" / "adcl" / "keymaps.py"

# Each layout's names in CLDR and in XKB. Where several explain a scan, the user is told of the first.
LAYOUTS = {
    "US": ("en", "us"),
    "US International": ("en:extended", "us:intl"),
    "UK": ("en-GB en-GB:extended ga", "gb"),
    "German": ("de", "de de:nodeadkeys"),
    "Swiss German": ("de-CH", "ch"),
    "Swiss French": ("fr-CH", "ch:fr"),
    "French": ("fr", "fr fr:oss fr:afnor"),
    "Belgian": ("fr-BE", "be"),
    "Spanish": ("es", "es"),
    "Latin American": ("es-419", "latam"),
    "Italian": ("it", "it"),
    "Portuguese": ("pt-PT", "pt"),
    "Brazilian": ("pt", "br"),
    "Swedish or Finnish": ("sv fi", "se fi"),
    "Norwegian": ("nb", "no"),
    "Danish": ("da", "dk"),
    "Icelandic": ("is", "is"),
    "Dutch": ("nl", "nl"),
    "Canadian": ("fr-CA fr-CA:var fr-CA:legacy", "ca ca:multix"),
    "Czech": ("cs cs:qwerty", "cz cz:qwerty"),
    "Slovak": ("sk sk:qwerty", "sk sk:qwerty"),
    "Hungarian": ("hu hu:101key", "hu hu:qwerty"),
    "Polish": ("pl", "pl:qwertz"),
    "Croatian, Serbian or Slovenian": ("sl sr-Latn", "hr si"),
    "Romanian": ("ro ro:legacy", "ro:std"),
    "Turkish Q": ("tr", "tr"),
    "Turkish F": ("tr:legacy", "tr:f"),
    "Estonian": ("et", "ee"),
    "Latvian": ("lv lv:qwerty lv:extended", ""),
    "Lithuanian": ("lt lt:lt1582", "lt"),
    "Albanian": ("sq", "al"),
    "Maltese": ("mt", "mt"),
    "Vietnamese": ("vi", "vn"),
    "Japanese": ("", "jp"),  # CLDR gives the US keys for it; its Latin keys are the same on every system
}

# The 47 keys of a US keyboard, row by row: their ISO 9995 places, and their key codes in X11.
_ROWS = [("E", 0, 12), ("D", 1, 12), ("C", 12, 12), ("C", 1, 11), ("B", 1, 10)]
_PLACES = [f"{row}{column:02}" for row, first, last in _ROWS for column in range(first, last + 1)]
_KEY_CODES = [49, *range(10, 22), *range(24, 36), 51, *range(38, 49), *range(52, 62)]
_SHIFT, _CAPS_LOCK = 1, 2  # X11's modifier masks
_NOTHING = "\0"
_DEAD_KEYS = {
    "abovedot": "˙",
    "abovering": "°",
    "acute": "´",
    "belowdot": "\u0323",
    "caron": "ˇ",
    "cedilla": "¸",
    "circumflex": "^",
    "diaeresis": "¨",
    "grave": "`",
    "hook": "\u0309",
    "ogonek": "˛",
    "tilde": "~",
}
_HEADER = '''"""What each key gives in each keyboard layout. packaging/make_keymaps.py writes this file."""

# The layout; whether Caps Lock is on; the 47 keys without Shift, then with it; the dead keys' accents.
# The first row is the scanner's own. A key that gives nothing stands as NUL.
# fmt: off
KEYMAPS = [
'''

Keys = tuple[str, str]  # the characters, and which of them are dead


def windows_keys(folder: Path, name: str, caps_lock: bool) -> Keys:
    language, _, variant = name.partition(":")
    layout = ElementTree.parse(folder / f"{language}-t-k0-windows{variant and '-'}{variant}.xml")
    levels = {
        modifiers: {key.attrib["iso"]: _unescaped(key.attrib["to"]) for key in level}
        for level in layout.iter("keyMap")
        for modifiers in level.get("modifiers", "plain").split()
    }
    # CLDR omits the Czech keys that have a Caps Lock level of their own, where Shift alone decides.
    levels["caps+shift"] = levels["shift"] | levels["caps+shift"]
    wanted = ("caps", "caps+shift") if caps_lock else ("plain", "shift")
    keys = "".join(levels[level].get(place, _NOTHING)[0] for level in wanted for place in _PLACES)
    accents = {_unescaped(each.attrib["from"])[0] for each in layout.iter("transform")}
    return keys, "".join(sorted(accents.intersection(keys)))


def x11_keys(name: str, caps_lock: bool) -> Keys:
    xkb = ctypes.CDLL("libxkbcommon.so.0")
    for function in (xkb.xkb_context_new, xkb.xkb_keymap_new_from_names, xkb.xkb_state_new):
        function.restype = ctypes.c_void_p
    layout, _, variant = name.encode().partition(b":")
    names = (ctypes.c_char_p * 5)(b"evdev", b"pc105", layout, variant, b"")
    keymap = xkb.xkb_keymap_new_from_names(ctypes.c_void_p(xkb.xkb_context_new(0)), names, 0)
    state = ctypes.c_void_p(xkb.xkb_state_new(ctypes.c_void_p(keymap)))
    keys, accents, symbol_name = "", set(), ctypes.create_string_buffer(64)
    for shift in (0, _SHIFT):
        xkb.xkb_state_update_mask(state, shift, 0, _CAPS_LOCK * caps_lock, 0, 0, 0)
        for code in _KEY_CODES:
            symbol = xkb.xkb_state_key_get_one_sym(state, code)
            xkb.xkb_keysym_get_name(symbol, symbol_name, len(symbol_name))
            if symbol_name.value.startswith(b"dead_"):
                keys += _DEAD_KEYS[symbol_name.value.decode().removeprefix("dead_")]
                accents.add(keys[-1])
            else:
                keys += chr(xkb.xkb_keysym_to_utf32(symbol))
    return keys, "".join(sorted(accents))


def _unescaped(text: str) -> str:
    return re.sub(r"\\u\{(\w+)\}", lambda code: chr(int(code[1], 16)), text)


def main(cldr_folder: Path) -> None:
    rows: dict[Keys, tuple[str, bool]] = {}
    for caps_lock in (False, True):
        for layout, (in_windows, in_x11) in LAYOUTS.items():
            found = [windows_keys(cldr_folder, name, caps_lock) for name in in_windows.split()]
            for keys in found + [x11_keys(name, caps_lock) for name in in_x11.split()]:
                rows.setdefault(keys, (layout, caps_lock))
    lines = [f"    {(*circumstances, *keys)!r},\n" for keys, circumstances in rows.items()]
    TARGET.write_text(f"{_HEADER}{''.join(lines)}]\n", encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
