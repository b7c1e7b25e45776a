"""Keys under which the spellings of one detector or beam are equal, and different ones are not."""

import re
import unicodedata
from functools import lru_cache

from dmcdesk.adcl import Calibration, Quantity

# Numbers, words, and marks such as the star of NXH300*. Spaces and dashes only separate.
_TOKEN = re.compile(r"\d+(?:\.\d+)?|[^\W\d_]+|[^\w\s.,:/()\-‐-―−•·®]")
_MAKERS = re.compile(
    r"\b(exradin|standard imaging|ptw|freiburg|iba|scanditronix|wellh(ö|oe|o)fer|capintec|radcal"
    r"|sun nuclear|nuclear enterprises|ne technology|ne|model|type|typ|ioni[sz]ation|ion|chamber)\b"
)
_FAMILIES = re.compile(r"\b(farmer|semiflex( 3 d)?|pin ?point( 3 d)?|roos|(advanced )?markus)\b")
# The letters before a PTW type number name the connector, not the chamber.
_CONNECTOR = re.compile(r"^t? ?[nmw]? ?(?=\d{5}\b)")
_SERIAL_PREFIX = re.compile(r"^(s/n|s/?n(?=[ .:#])|no\.|#)[ .:#]*(?=\w)")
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
def model_key(text: str) -> str:
    written = " ".join(_tokens(text))
    unbranded = _MAKERS.sub("", written).strip() or written
    # A family's name is dropped only beside a type number: alone, it is all that names the model.
    numbered = _FAMILIES.sub("", unbranded).strip()
    if re.search(r"\d\d", numbered):
        unbranded = numbered
    return _joined(_CONNECTOR.sub("", unbranded).split())


def serial_key(text: str) -> str:
    tokens = _tokens(_SERIAL_PREFIX.sub("", text.strip().casefold()))
    return re.sub(r"^0+(?=\d)", "", _joined(tokens)) or text.strip()


@lru_cache(maxsize=4096)
def beam_key(text: str | None) -> str:
    """Equal for "Co-60" and "⁶⁰Co", and for "RQR 5" and "RQR5". Empty if no beam is stated."""
    tokens = _tokens(text or "")
    nuclide = sorted((token for token in tokens if token not in _SAYS_GAMMA), key=str.isdecimal)
    if len(nuclide) == 2 and nuclide[0] in _ELEMENTS and nuclide[1].isdecimal():
        return _ELEMENTS[nuclide[0]] + nuclide[1]
    return _joined(tokens)


@lru_cache(maxsize=2**17)
def name_key(text: str) -> str:
    """A laboratory or a certificate number, whatever its letter case and separators."""
    return _joined(_tokens(text)) or text.strip()


@lru_cache(maxsize=256)
def quantity_key(text: str) -> str:
    """Equal for a quantity's code, name and symbol: "AK", "Air kerma" and "N_K"."""
    key = name_key(text)
    known = (each for each in Quantity if key in map(name_key, (each, each.label, each.symbol)))
    return str(next(known, key))


def _tokens(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKC", text.replace("™", "")).casefold()
    return _TOKEN.findall(re.sub(r"(?<=\d),(?=\d)", ".", plain))


def _joined(tokens: list[str]) -> str:
    """Only between two numbers does a separator mean something: 1-23 is not 12-3."""
    return re.sub(r"(?<!\d)-|-(?!\d)", "", "-".join(tokens))
