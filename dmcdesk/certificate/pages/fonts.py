"""What a font's name tells: whether it is bold, and which signs a symbol font draws for its codes."""

import sys
from functools import lru_cache

UNKNOWN = "\ufffd"

_BOLD_MARKS = ("bold", "black", "heavy", "demi", "cmbx", "sfbx")  # TeX's among them
_PRIVATE_PAGE = range(0xF000, 0xF100)  # where Windows puts the codes of a symbol font
_SURROGATES = range(0xD800, 0xE000)
_SEPARATORS = range(0x1C, 0x20)  # Python takes them for spaces, but TeX keeps its ligatures there
_REMEMBERED_CHARACTERS = 4096


def _signs(codes: str, signs: str) -> dict[int, str]:
    """A table from the code of each character in `codes` to the sign at the same place in `signs`."""
    return dict(zip(map(ord, codes), signs, strict=True))


_SYMBOL = _signs("mabgdDWsrl\xb4\xb0\xd7\xb1\xb7\xa3\xb3", "µαβγδΔΩσρλ×°·±·≤≥")
_PRIVATE_SYMBOL = _SYMBOL | _signs("-0123456789 ().,=+/%", "−0123456789 ().,=+/%")
_WINGDINGS = _signs("\xa8opqr\xfe\xfdx\xfc\xfb\xa1m\xa4ln\xa7 ", "☐☐☐☐☐☑☒☒✓✗○○◉●■• ")
_WINGDINGS_2 = _signs("\xa3*RQSTPO\x99\x9a\x9b\x9e\x98 ", "☐☐☑☒☒☒✓✗○○○◉● ")
_DINGBATS = _signs("345678opqrlmnH", "✓✓✗✗✗✗☐☐☐☐●○■✓")
# The first whose name is in the font's name applies.
_SYMBOL_FONTS = {"wingdings2": _WINGDINGS_2, "wingdings": _WINGDINGS, "dingbats": _DINGBATS}


def is_bold(font: str) -> bool:
    name = font.lower()
    return any(mark in name for mark in _BOLD_MARKS) or name.endswith("-medi")


@lru_cache(_REMEMBERED_CHARACTERS)
def character_in(font: str, code: int) -> str:
    """The character that `font` draws for `code`: "m" in Symbol is µ, and "þ" in Wingdings is ☑."""
    if not 0 < code <= sys.maxunicode or code in _SURROGATES or code in _SEPARATORS:
        return UNKNOWN
    family = "".join(filter(str.isalnum, font.rpartition("+")[2].lower()))
    is_private = code in _PRIVATE_PAGE
    own_code = code - _PRIVATE_PAGE.start if is_private else code
    for name, signs in _SYMBOL_FONTS.items():
        if name in family:
            return signs.get(own_code, chr(code))
    if is_private:
        return _PRIVATE_SYMBOL.get(own_code) or _WINGDINGS.get(own_code, chr(code))
    return _SYMBOL.get(code, chr(code)) if family.startswith("symbol") else chr(code)
