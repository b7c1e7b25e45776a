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
_WORDS_FOR_RADIATION = {"gamma", "γ", "ray", "rays", "radiation", "beam"}


def detector_key(calibration: Calibration) -> str:
    """A key for a detector's model and serial number, equal for all their spellings.

    "A12" is "Exradin A12", "TN30013" is "30013", and leading zeros of a serial number do not count.
    """
    return f"{model_key(calibration.model or '')}|{serial_key(calibration.serial)}"


@lru_cache(maxsize=4096)
def beam_key(text: str | None) -> str:
    """A key for a beam quality, equal for "Co-60" and "⁶⁰Co", or "RQR 5" and "RQR5"; empty for none."""
    tokens = name_tokens(text or "")
    nuclide = sorted((token for token in tokens if token not in _WORDS_FOR_RADIATION), key=str.isdecimal)
    if len(nuclide) == 2 and nuclide[0] in _ELEMENTS and nuclide[1].isdecimal():
        return _ELEMENTS[nuclide[0]] + nuclide[1]
    return joined_tokens(tokens)


@lru_cache(maxsize=2**17)
def name_key(text: str) -> str:
    """A key for a laboratory's name or a certificate number that ignores letter case and separators."""
    return joined_tokens(name_tokens(text)) or text.strip()


@lru_cache(maxsize=256)
def quantity_key(text: str) -> str:
    """A key for a quantity, equal for its code, name and symbol: "AK", "Air kerma" and "N_K"."""
    key = name_key(text)
    for quantity in Quantity:
        if key in map(name_key, (quantity, quantity.label, quantity.symbol)):
            return str(quantity)
    return key
