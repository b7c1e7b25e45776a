"""The one rule for when two serial numbers, or two models, name the same thing.

The cross-check, the ledger and the drivers all use it. The ledger stores `serial_key` and `model_key`, so
their results must never change. Names that are `SAME` always have equal keys.
"""

import re
import unicodedata
from enum import Enum, auto
from functools import lru_cache

# Numbers, words, and marks such as the star of NXH300*. Spaces and dashes only separate.
_TOKEN = re.compile(r"\d+(?:\.\d+)?|[^\W\d_]+|[^\w\s.,:/()\-‐-―−•·®]")
_MAKERS = re.compile(
    r"\b(exradin|standard imaging|ptw|freiburg|iba|scanditronix|wellh(ö|oe|o)fer|capintec|radcal"
    r"|sun nuclear|nuclear enterprises|ne technology|ne|model|type|typ|ioni[sz]ation|ion|chamber)\b"
)
_FAMILIES = re.compile(r"\b(farmer|semiflex( 3 d)?|pin ?point( 3 d)?|roos|(advanced )?markus)\b")
# The letters before a PTW type number name the connector, as in TN30013 and TW30013.
_CONNECTOR = re.compile(r"^t? ?(?P<letter>[nmw]?) ?(?=\d{5}\b)")
_SERIAL_PREFIX = re.compile(r"^(s/n|s/?n(?=[ .:#])|no\.|#)[ .:#]*(?=\w)")
# After a model's number these make another model, as a single letter does: HDR 1000 Plus, A12S.
_VARIANTS = ("plus", "mini", "micro", "nano", "mr", "sl")


class Likeness(Enum):
    SAME = auto()
    UNCLEAR = auto()  # only a person can tell
    DIFFERENT = auto()


def compare_serials(one: str, other: str) -> Likeness:
    """008842 is 8842, and A-12 is A12. 1-23 is not 12-3. Unclear are 1-23 and 123, and XA123 and 123."""
    ours, theirs = serial_key(one), serial_key(other)
    if ours == theirs:
        return Likeness.SAME
    our_parts, their_parts = name_tokens(ours), name_tokens(theirs)
    one_lacks_separators = len(our_parts) != len(their_parts) and _letters(ours) == _letters(theirs)
    shorter, longer = sorted((our_parts, their_parts), key=len)
    is_part = _position_of(_without_zeros(shorter), _without_zeros(longer)) is not None
    return Likeness.UNCLEAR if one_lacks_separators or is_part else Likeness.DIFFERENT


def compare_models(one: str, other: str) -> Likeness:
    """A12 is Exradin A12, and 30013 is TN30013. A12 is not A12S. TW30013 against TN30013 is unclear."""
    ours, theirs = model_key(one), model_key(other)
    if ours == theirs:
        connectors = {_connector(one), _connector(other)} - {""}
        return Likeness.UNCLEAR if len(connectors) > 1 else Likeness.SAME
    if _letters(ours) == _letters(theirs):
        return Likeness.UNCLEAR
    if not all(any(map(str.isdigit, key)) for key in (ours, theirs)):
        return Likeness.UNCLEAR  # a name such as Roos may stand for a number
    shorter, longer = sorted((_model_tokens(one), _model_tokens(other)), key=len)
    start = _position_of(shorter, longer)
    if start is None:
        return Likeness.DIFFERENT
    following = "".join(longer[start + len(shorter) :][:1])
    is_variant = following in _VARIANTS or (len(following) == 1 and following.isalpha())
    return Likeness.DIFFERENT if is_variant else Likeness.UNCLEAR


@lru_cache(maxsize=4096)
def serial_key(text: str) -> str:
    """Equal for the spellings of one serial number."""
    tokens = name_tokens(_SERIAL_PREFIX.sub("", text.strip().casefold()))
    return re.sub(r"^0+(?=\d)", "", joined_tokens(tokens)) or text.strip()


@lru_cache(maxsize=4096)
def model_key(text: str) -> str:
    """Equal for the spellings of one model, whatever its connector."""
    return joined_tokens(_model_tokens(text))


def name_tokens(text: str) -> list[str]:
    """The numbers and words of a name, in small letters: "FC65-G" gives fc, 65 and g."""
    plain = unicodedata.normalize("NFKC", text.replace("™", "")).casefold()
    return _TOKEN.findall(re.sub(r"(?<=\d),(?=\d)", ".", plain))


def joined_tokens(tokens: list[str]) -> str:
    """Runs tokens together, with a dash only between two numbers, since 1-23 is not 12-3."""
    return re.sub(r"(?<!\d)-|-(?!\d)", "", "-".join(tokens))


def _model_tokens(text: str) -> list[str]:
    return _CONNECTOR.sub("", _without_maker(text)).split()


def _connector(text: str) -> str:
    found = _CONNECTOR.match(_without_maker(text))
    return found["letter"] if found else ""


@lru_cache(maxsize=4096)
def _without_maker(text: str) -> str:
    written = " ".join(name_tokens(text))
    unbranded = _MAKERS.sub("", written).strip() or written
    # A family's name is dropped only beside a type number: alone, it is all that names the model.
    numbered = _FAMILIES.sub("", unbranded).strip()
    return numbered if re.search(r"\d\d", numbered) else unbranded


def _letters(key: str) -> str:
    return "".join(filter(str.isalnum, key)).lstrip("0")


def _without_zeros(tokens: list[str]) -> list[str]:
    return [token.lstrip("0") for token in tokens]


def _position_of(run: list[str], tokens: list[str]) -> int | None:
    """Where `run` starts within `tokens`, or None if it does not occur there."""
    starts = range(len(tokens) - len(run) + 1) if run else ()
    return next((start for start in starts if tokens[start : start + len(run)] == run), None)
