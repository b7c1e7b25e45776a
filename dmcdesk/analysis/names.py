"""Keys under which the spellings of one detector or beam are equal, and different ones are not."""

from functools import lru_cache

from dmcdesk.adcl import Calibration, Quantity
from dmcdesk.adcl.names import joined_tokens, model_key, name_tokens, serial_key

_ELEMENTS = {
    spelling: symbol
    for symbol, *names in (
        ("co", "cobalt", "kobalt"),
        ("cs", "caesium", "cesium"),
        ("ir", "iridium"),
        ("i", "iodine"),
        ("pd", "palladium"),
        ("sr", "strontium"),
        ("am", "americium"),
    )
    for spelling in (symbol, *names)
}
_SAYS_GAMMA = {"gamma", "γ", "ray", "rays", "radiation", "beam"}


def detector_key(calibration: Calibration) -> str:
    """Equal for "A12" and "Exradin A12", "TN30013" and "30013", and serials with leading zeros."""
    return f"{model_key(calibration.model or '')}|{serial_key(calibration.serial)}"


@lru_cache(maxsize=4096)
def beam_key(text: str | None) -> str:
    """Equal for "Co-60" and "⁶⁰Co", and for "RQR 5" and "RQR5". Empty if no beam is stated."""
    tokens = name_tokens(text or "")
    nuclide = sorted((token for token in tokens if token not in _SAYS_GAMMA), key=str.isdecimal)
    if len(nuclide) == 2 and nuclide[0] in _ELEMENTS and nuclide[1].isdecimal():
        return _ELEMENTS[nuclide[0]] + nuclide[1]
    return joined_tokens(tokens)


@lru_cache(maxsize=2**17)
def name_key(text: str) -> str:
    """A laboratory or a certificate number, whatever its letter case and separators."""
    return joined_tokens(name_tokens(text)) or text.strip()


@lru_cache(maxsize=256)
def quantity_key(text: str) -> str:
    """Equal for a quantity's code, name and symbol: "AK", "Air kerma" and "N_K"."""
    key = name_key(text)
    known = (each for each in Quantity if key in map(name_key, (each, each.label, each.symbol)))
    return str(next(known, key))
