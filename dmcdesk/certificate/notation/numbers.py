"""Numbers with their powers of ten, coefficients' units, and temperatures."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from dmcdesk.adcl import Quantity
from dmcdesk.adcl.notation import shift_point
from dmcdesk.adcl.units import ZERO_CELSIUS
from dmcdesk.certificate.notation.passage import Span

LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-")

_RAISED_POWER = r"[⁺⁻-]?[⁰¹²³⁴-⁹]{1,2}"
_POWER = rf"10 ?(?:(?:\^|\*\*) ?[({{]?[+-]?\d\d?[)}}]?|{_RAISED_POWER})"
_FLAT_POWER = r"10 ?[+-]?\d\d?(?![.,]?\d)"  # a superscript that has lost its place
_NUMBER = re.compile(
    r"(?<![\w.,^])(?<![\w]-)(?P<digits>"
    r"(?:(?:^|(?<=[=:] ))[1-9]\d{0,2}(?: \d{3})* (?=\d{3}(?!\d)))?"  # 8 216, where nothing stands before it
    r"\d{1,15}(?:[.,]\d{1,15}){0,4}"
    r"(?:(?<=[.,]\d{3}) \d{1,3}(?= ?[x×·] ?10))?)(?!\d)"
    r"(?:\(\d{1,3}\))?(?: ?(?:±|\+/-) ?[\d.,]+(?![\d.,]| ?%)\)?)?"
    rf"(?: ?[eE] ?(?P<exponent>[+-]?\d{{1,3}})(?!\d)| ?[xX×·*] ?(?P<power>{_POWER}|{_FLAT_POWER})"
    rf"|(?: |-(?=10{_RAISED_POWER}))(?P<bare>{_POWER}))?"  # OCR takes the dot of 5·10⁷ for a dash
)
_SCALE = rf"(?:(?P<power>{_POWER}|{_FLAT_POWER})|\b1?(?:\.0)?[eE](?P<exponent>[+-]?\d\d?))"
_SCALE_BEFORE = re.compile(rf"(?<![\d.,]){_SCALE}[ ·×x*()\[\],]*$")
_PLAINLY_A_SCALE = re.compile(rf"{_POWER}|1(?:\.0)?[eE]|[eE]\+")
_OPENS_SCALE = re.compile(r"(?:[×·*(\[]|(?<![a-z])x) ?$")
_SCALE_AFTER = re.compile(rf"[ )\]]*[(\[]? ?[x×·*] ?{_SCALE}")

_DOSE = re.compile(
    r"(?<![A-Za-z])(?P<prefix>[nuµmckM]?)(?P<base>Gy|GY|gy|[Gg]ray|R(?![a-z])|[Rr]o?[eö]ntgen|rad(?![a-z])|U(?![a-z]))"
)
_FACTOR = re.compile(
    r"(?P<joint>(?:[ ·.*×()-]|/|per\b|pro\b){0,6})"
    r"(?P<symbol>min|hour|hr|h|cm|mm|[fpnuµm]?(?:As|C|A)|[pnµ]c|[Cc]oulomb|[Aa]mpere|m|sec|s)"
    r"(?: ?\^?(?P<power>[-⁻] ?[12¹²])|\^?(?P<square>[2²]))?(?![a-bd-gi-ln-z])"
)
_SPELT = {
    "gray": "Gy",
    "gy": "Gy",
    "coulomb": "C",
    "ampere": "A",
    "hour": "h",
    "nc": "nC",
    "pc": "pC",
    "µc": "µC",
}
_LENGTHS, _TIMES = ("m", "cm", "mm"), ("h", "hr", "min", "s", "sec")
# By the base and the powers of length and time.
_FITTING = {
    ("Gy", 0, 0): (Quantity.ADW, Quantity.AK),
    ("R", 0, 0): (Quantity.EX,),
    ("Gy", 1, 0): (Quantity.DLP,),
    ("Gy", 2, -1): (Quantity.AKS,),
    ("U", 0, 0): (Quantity.AKS,),
    ("Gy", 0, -1): (Quantity.AKR,),
}
_TEMPERATURE = re.compile(
    r"(?<![\w.,])(?P<number>\d{1,3}(?:[.,]\d{1,2})?) ?"
    r"(?:(?P<celsius>[°o⁰] ?[Cc]|℃|(?i:deg(?:rees?|\.)? ?(?:Celsius|centigrade|C))|Grad Celsius|C)"
    r"|(?P<kelvin>K|kelvin)|° ?F)(?![\w/-])"
)


@dataclass(frozen=True)
class Number:
    span: Span
    value: Decimal  # with the digits that were written
    has_power: bool

    @property
    def is_precise(self) -> bool:
        """Written as a measured value is, and not as a count, a year or a bare power of ten."""
        digits = re.split(r"[^\d.,]", re.sub(r" (?=\d{3}\b)", "", self.span.text))[0]
        if digits.isdigit():
            return len(digits) > 2 and not re.fullmatch(r"10\d\d?|10+", digits) and bool(self.value)
        return bool(self.value) and len(self.value.as_tuple().digits) > 1


@dataclass(frozen=True)
class WrittenUnit:
    """`numerator` and `denominator` are spelt for `adcl.conversion`. A lone numerator has no denominator."""

    span: Span
    numerator: str
    denominator: str
    quantities: tuple[Quantity, ...]  # those that can have this unit

    @property
    def reading(self) -> str:
        """ "C" or "A"."""
        return "C" if self.denominator.endswith(("C", "As")) else "A"


def numbers_in(span: Span) -> Iterator[Number]:
    for place, parts in span.matches(_NUMBER):
        if (digits := _decimal(parts["digits"].replace(" ", ""))) is not None:
            power = _exponent(parts["exponent"], parts["power"] or parts["bare"])
            yield Number(place, shift_point(digits, power or 0), power is not None)


def _decimal(digits: str) -> Decimal | None:
    if re.fullmatch(r"\d+(?:[.,]\d+)?", digits):
        return Decimal(digits.replace(",", "."))
    for group, point in (",.", ".,"):
        if re.fullmatch(rf"\d{{1,3}}(?:\{group}\d{{3}})+(?:\{point}\d+)?", digits):
            return Decimal(digits.replace(group, "").replace(point, "."))
    return None


def _exponent(exponent: str | None, power: str | None) -> int | None:
    written = exponent or (power and re.sub(r"[^\d-]", "", power[2:].translate(LOWERED)))
    return int(written) if written else None


def scale_of(unit: WrittenUnit, heading: Span) -> int:
    """The power of ten that a heading gives with its unit, as in "10⁷ Gy/C" and "Gy/C × 10⁷"."""
    lead = heading.before(unit.span.start)
    found = _closing_scale(lead, unit_follows=True) or _SCALE_AFTER.match(heading.passage.text, unit.span.end)
    return (found and _exponent(found["exponent"], found["power"])) or 0


def lone_scale(heading: Span) -> int:
    """The power of ten in a heading such as "N_K (× 10⁷)", whose unit stands elsewhere."""
    found = _closing_scale(heading, unit_follows=False)
    return (found and _exponent(found["exponent"], found["power"])) or 0


def _closing_scale(words: Span, *, unit_follows: bool) -> re.Match[str] | None:
    """The ends of "Pd-103", "chamber 107" and "beam E6" only look like powers of ten."""
    found = _SCALE_BEFORE.search(words.text)
    if found is None:
        return None
    before = words.text[: found.start()]
    touches_unit = unit_follows and not re.search(r"[\w-]$", before) and found[0].rstrip()[-1].isdigit()
    return found if touches_unit or _PLAINLY_A_SCALE.match(found[0]) or _OPENS_SCALE.search(before) else None


def units_in(span: Span, *, whole_only: bool = True) -> Iterator[WrittenUnit]:
    """Units of a coefficient, however their product is written: mGy/nC, Gy·m²·h⁻¹·A⁻¹, (µGy/min)/A."""
    for start, dose in span.matches(_DOSE):
        base = _SPELT.get(dose["base"].lower(), "R" if dose["base"].endswith("gen") else dose["base"])
        factors: list[tuple[str, int]] = []
        best = _unit(start, dose["prefix"], base, factors)
        end, below, limit = start.end, False, min(span.end, start.sentence.end)
        while len(factors) < 4 and (factor := _FACTOR.match(span.passage.text, end, limit)):
            below = below or bool(re.search("/|per|pro", factor["joint"]))
            power = int((factor["power"] or factor["square"] or "1").translate(LOWERED).replace(" ", ""))
            factors.append(
                (_SPELT.get(factor["symbol"].lower(), factor["symbol"]), -abs(power) if below else power)
            )
            end = factor.end()
            longer = _unit(Span(span.passage, start.start, end), dose["prefix"], base, factors)
            best = longer or best
        if best and (best.denominator or not whole_only):
            yield best


def _unit(span: Span, prefix: str, base: str, factors: list[tuple[str, int]]) -> WrittenUnit | None:
    above = [(symbol, power) for symbol, power in factors if symbol in _LENGTHS + _TIMES]
    readings = [factor for factor in factors if factor not in above]
    length, time = (sum(power for symbol, power in above if symbol in kind) for kind in (_LENGTHS, _TIMES))
    fitting = _FITTING.get(("Gy" if base == "rad" else base, length, time))
    if not fitting or [power for _, power in readings] not in ([], [-1]):
        return None
    if span.text.count("(") > span.text.count(")") and span.trail.text.startswith(")"):
        span = Span(span.passage, span.start, span.end + 1)
    numerator = " ".join([prefix + base, *(f"{symbol}^{power}" for symbol, power in above)])
    return WrittenUnit(span, numerator, readings[0][0] if readings else "", fitting)


def unit_after(number: Number) -> WrittenUnit | None:
    following = number.span.trail.before(number.span.end + 60)
    unit = next(units_in(following), None)
    between = following.before(unit.span.start).text if unit else ""
    if re.fullmatch(r"(?:19|20)\d\d", number.span.text) and between.strip():  # a heading: "N_K 2024 (Gy/nC)"
        return None
    return unit if re.fullmatch(r"[ (\[)*]*(?:(?:±|\+/-) ?[\d.,]+ ?%[ )]*)?", between) else None


def temperatures_in(span: Span) -> Iterator[tuple[Span, Decimal]]:
    """In degrees Celsius."""
    for place, parts in span.matches(_TEMPERATURE):
        number = Decimal(parts["number"].replace(",", "."))
        if parts["celsius"]:
            yield place, number
        elif not parts["kelvin"]:
            yield place, round((number - 32) * 5 / 9, 1)
        elif 250 < number < 330:
            yield place, celsius(number)


def celsius(number: Decimal) -> Decimal:
    """A temperature in either scale. 293.2 K and 293 K are 20 °C to the digits that they have."""
    if number < 250:
        return number
    exact = number - ZERO_CELSIUS
    rounded = Decimal(round(exact))
    return (
        rounded if abs(exact - rounded) <= Decimal(5).scaleb(int(number.as_tuple().exponent) - 1) else exact
    )
