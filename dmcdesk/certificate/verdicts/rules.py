"""When one stated value equals the sticker's. The same rules serve the page and the reviewer."""

import re
from collections.abc import Sequence
from datetime import timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from itertools import combinations
from typing import NamedTuple

from dmcdesk.adcl import Calibration, temperature_factor
from dmcdesk.certificate.notation.dates import WrittenDate
from dmcdesk.certificate.notation.names import model_words
from dmcdesk.certificate.notation.passage import Passage, Span
from dmcdesk.certificate.results import FieldVerdict
from dmcdesk.certificate.vocabulary import Brand, Cue, Maker, ModelName, squashed

_STICKER_DIGITS = 4
_TIME_ZONES = (timedelta(hours=-12), timedelta(hours=14))


class Outcome(NamedTuple):
    verdict: FieldVerdict
    note: str = ""


SAME, DIFFERENT = Outcome(FieldVerdict.AGREES), Outcome(FieldVerdict.DIFFERS)


def unclear(note: str) -> Outcome:
    return Outcome(FieldVerdict.UNCLEAR, note)


_MORE_FULLY = unclear("One side names the model more fully than the other.")


def _spelt_otherwise(sticker: str, stated: Span, passed_over: str) -> Outcome:
    return SAME if sticker == stated.text else Outcome(FieldVerdict.AGREES, f"Equal but for {passed_over}.")


def certificate_number(sticker: str, stated: Span) -> Outcome:
    ours, theirs = squashed(sticker), squashed(stated.text)
    if ours == theirs:
        return _spelt_otherwise(sticker, stated, "punctuation")
    if len(theirs) > 10 and ours in theirs:
        return unclear("The certificate's number is too long for a sticker, which holds a part of it.")
    return DIFFERENT


def serial(sticker: str, stated: Span) -> Outcome:
    if squashed(sticker).lstrip("0") == squashed(stated.text).lstrip("0"):
        return _spelt_otherwise(sticker, stated, "leading zeros or punctuation")
    return DIFFERENT


def model(sticker: str, stated: Span) -> Outcome:
    vocabulary = stated.passage.vocabulary
    written = Passage(sticker, vocabulary).whole
    ours, theirs = model_words(written), model_words(stated)
    short, long = sorted((ours, theirs), key=lambda words: len(_run_together(words)))
    core = _run_together(short)
    prefixes = vocabulary.model_prefixes if re.fullmatch(r"\d{5}", core) else ()
    spellings = {core, *(prefix + core for prefix in prefixes)}
    for first, last in combinations(range(len(long) + 1), 2):
        if _run_together(long[first:last]) in spellings:
            outcome = _further_words(long[:first], long[last:], core, on_sticker=long is ours)
            return outcome or _spelt_otherwise(
                sticker, stated, "the maker, brand, description or punctuation"
            )
    both_numbered = all(re.search(r"\d", _run_together(words)) for words in (ours, theirs))
    if both_numbered or written.has(Cue.ELECTROMETER):
        return DIFFERENT
    return unclear("The model may be given by name on one side and by number on the other.")


def _run_together(words: Sequence[Span]) -> str:
    return "".join(squashed(word.text) for word in words)


def _further_words(before: list[Span], after: list[Span], core: str, *, on_sticker: bool) -> Outcome | None:
    """None if the words that only one side has merely describe the model that both name."""
    for word in after[:1]:
        if len(key := squashed(word.text)) == 1 or key in word.passage.vocabulary.model_suffixes:
            return DIFFERENT
        # A certificate goes on to describe the detector, but a sticker has no room to.
        if not word.named(ModelName) and (on_sticker or (len(key) < 4 and word.text.isupper())):
            return _MORE_FULLY
    rest = before + after
    describes = all(squashed(word.text).isalpha() for word in rest) and re.search(r"\d", core)
    return None if describes or not rest else _MORE_FULLY


def maker(sticker: str, stated: Span) -> Outcome:
    vocabulary = stated.passage.vocabulary
    sides = Passage(sticker, vocabulary).whole, stated
    ours, theirs = ({m.name for _, m in s.named(Maker)} | {b.maker for _, b in s.named(Brand)} for s in sides)
    short, long = sorted(
        (squashed(s.before(min([c.start for c in s.find(Cue.COMPANY)] or [s.end])).text) for s in sides),
        key=len,
    )
    if ours & theirs or (short and short == long):
        return _spelt_otherwise(sticker, stated, "the spelling of the maker's name")
    if long.startswith(short) or any({a, b} in vocabulary.related_makers for a in ours for b in theirs):
        return unclear("These may be two names of one maker.")
    return DIFFERENT


def day(calibration: Calibration, stated: WrittenDate) -> Outcome:
    if calibration.calibration_date is None:
        return DIFFERENT
    periods = [period for reading in stated.readings for period in reading]
    if any(not period.distance(calibration.calibration_date) for period in periods):
        return (
            SAME if len(stated.readings) == 1 else unclear("The date reads both day first and month first.")
        )
    moment = calibration.calibration_time
    if moment and any(
        not period.distance((moment + zone).date()) for period in periods for zone in _TIME_ZONES
    ):
        return unclear("The dates are a day apart, which a time zone could explain.")
    return DIFFERENT


def temperature(calibration: Calibration, stated: Decimal) -> Outcome:
    ours = calibration.reference_temperature
    if ours == stated:
        return SAME
    if ours and calibration.may_be_vented and stated in (20, 22):
        return Outcome(FieldVerdict.DIFFERS, f"{(temperature_factor(20, 22) - 1) * 100:.2f} % in dose.")
    return DIFFERENT


def coefficient(sticker: Decimal, stated: Decimal) -> Outcome:
    """`stated` is in the sticker's unit. There is no tolerance, only rounding to the sticker's digits."""
    digits = max(len(sticker.as_tuple().digits), _STICKER_DIGITS)
    rounded = Context(prec=digits, rounding=ROUND_HALF_UP).plus(stated)
    if rounded == sticker:
        return (
            SAME
            if stated == sticker
            else Outcome(FieldVerdict.AGREES, "Equal when rounded to the sticker's digits.")
        )
    if Context(prec=len(sticker.as_tuple().digits)).plus(stated) == sticker:
        return unclear("The sticker rounds the certificate's value in an unusual way.")
    places = sticker.adjusted() - rounded.adjusted()
    if rounded.scaleb(places) == sticker:
        times = "ten" if abs(places) == 1 else f"{10 ** abs(places):,}"
        return Outcome(
            FieldVerdict.DIFFERS, f"The sticker is {times} times too {'large' if places > 0 else 'small'}."
        )
    percent = (sticker / stated - 1) * 100
    return Outcome(
        FieldVerdict.DIFFERS, f"The sticker is {abs(percent):.2f} % too {'high' if percent > 0 else 'low'}."
    )
