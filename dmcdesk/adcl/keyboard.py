"""Undoes what the computer did to the keystrokes of a scanner that types.

The scanner sends US key positions, and the computer applies its own layout and Caps Lock. Only whole
mappings are tried, never single characters: the checksum has just 16 bits.
"""

import re
import string
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from dmcdesk.adcl.keymaps import KEYMAPS

LAYOUT_ADVICE = (
    "As a scanner typed it, the likely cause is the computer's keyboard layout. Switch the layout to "
    "English (US) and scan again, or set the scanner to your keyboard's country or to serial mode."
)

_US_KEYS = KEYMAPS[0][2]
# Where two keys give the same character, the one that stickers use more is taken.
_COMMONEST_FIRST = string.digits + ";" + string.ascii_letters + ".:-+/_,()"
_ACCENTS = {
    "\u0300": "`",
    "\u0301": "´",
    "\u0302": "^",
    "\u0303": "~",
    "\u0307": "˙",
    "\u0308": "¨",
    "\u030a": "°",
    "\u030c": "ˇ",
    "\u0327": "¸",
    "\u0328": "˛",
}
# On X11 these two accents raise or lower a digit or a sign.
_SCRIPT_ACCENTS = {"<super>": "^", "<sub>": "ˇ"}
_UNSIGNED_EXPONENT = re.compile(r"((?:^|;)CF[\d.]+[eE])(?=\d\d?;)")
_HEADLESS_IDENTIFIER = re.compile(r"\A\s*(?=d\d[A-Z])")
_FEWEST_FIELDS = 8  # fewer do not show the pattern of a sticker's keys
_FEWEST_SHARING_A_LETTER = 3  # keys, as CN, CD and CF do
_LONGEST_CHECKSUM = 5


@dataclass(frozen=True)
class _Keymap:
    layout: str
    caps_lock: bool
    meant: dict[str, str]  # from the character that arrives to the one that the scanner sent
    dead: str  # what the scanner sends on keys that are dead here, and wait for the next key


def retypings(text: str) -> Iterator[tuple[str, str]]:
    """Each text that a scanner may have sent for `text` to arrive, with a sentence on the repair."""
    tried = {text}
    for keymap in _all_keymaps():
        for candidate in _undo_keymap(text, keymap):
            if candidate not in tried:
                tried.add(candidate)
                yield candidate, _repair_notice(keymap)


def has_sticker_shape(text: str) -> bool:
    """True if `text` could be a sticker with each character swapped for another, as any layout does.

    A sticker has a separator before its short checksum, and the fields between separators begin with
    distinct keys. Several keys share their first letter (CN, CD, CF) and several their second (CN, UN, SN).
    """
    text = text.strip()
    for separator in set(text[-_LONGEST_CHECKSUM - 1 :]):
        keys = [field[:2] for field in text.split(separator)[:-1] if len(field) > 1]
        if len(keys) >= _FEWEST_FIELDS and len(set(keys)) == len(keys):
            shared = (max(Counter(letters).values()) for letters in zip(*keys, strict=True))
            if min(shared) >= _FEWEST_SHARING_A_LETTER:
                return True
    return False


@cache
def _all_keymaps() -> list[_Keymap]:
    """A keymap for every known keyboard layout, with and without Caps Lock."""
    keymaps = [_invert_layout(*row) for row in KEYMAPS]
    # Versions of X11 differ over Caps Lock. The plainest of them swaps the case of every letter but ß.
    for layout, caps_lock, keys, accents in KEYMAPS:
        if not caps_lock:
            swapped = "".join(key if key == "ß" else key.swapcase()[0] for key in keys)
            keymaps.append(_invert_layout(layout, True, swapped, accents))
    return keymaps


def _invert_layout(layout: str, caps_lock: bool, keys: str, accents: str) -> _Keymap:
    """Build the map from what a layout types back to the US keys that the scanner pressed."""
    arrives = dict(zip(_US_KEYS, keys, strict=True))
    meant: dict[str, str] = {}
    for sent in _COMMONEST_FIRST + _US_KEYS:
        meant.setdefault(arrives[sent], sent)
    return _Keymap(layout, caps_lock, meant, "".join(sent for sent in _US_KEYS if arrives[sent] in accents))


def _undo_keymap(text: str, keymap: _Keymap) -> Iterator[str]:
    """The text as it was sent if this keymap changed it, also with dropped dead keys put back."""
    table = {ord(each): keymap.meant.get(each) or _undo_dead_key(each, keymap.meant) for each in set(text)}
    candidate = text.translate(table)
    yield candidate
    # X11 drops a dead key that combines with nothing. The format fixes the place of these two.
    if "]" in keymap.dead:
        candidate = _HEADLESS_IDENTIFIER.sub("]", candidate)
        yield candidate
    if "+" in keymap.dead:
        yield _UNSIGNED_EXPONENT.sub(r"\1+", candidate)


def _undo_dead_key(character: str, meant: dict[str, str]) -> str:
    """The two keys that arrived as one accented letter, such as "é"; any other character as it is."""
    if accent := _SCRIPT_ACCENTS.get(unicodedata.decomposition(character).partition(" ")[0]):
        base = unicodedata.normalize("NFKC", character)
    else:
        parts = unicodedata.normalize("NFD", character)
        base, accent = unicodedata.normalize("NFC", parts[:-1]), _ACCENTS.get(parts[-1], "")
    return meant[accent] + meant[base] if accent in meant and base in meant else character


def _repair_notice(keymap: _Keymap) -> str:
    """The warning that tells the user which layout, or Caps Lock, was undone."""
    causes = ["Caps Lock"] if keymap.caps_lock else []
    if keymap.layout != "US":
        causes.append(f"the keyboard layout ({keymap.layout}, or one like it)")
    return f"The scanner's keys were changed by {' and '.join(causes)}. They were restored."
