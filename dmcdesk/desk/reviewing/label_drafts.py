"""Writes a sticker's text from a certificate that came without one."""

import re
from collections.abc import Mapping

from dmcdesk.adcl import FIELD_NAMES, Calibration, parse, write
from dmcdesk.certificate import Certificate, Offer, offers
from dmcdesk.errors import Refused

_CODES = ("ME", "UD", "DN")
_WHAT_THE_COEFFICIENT_IS_FOR = {"ME", "CS", "UN", "UD"}
_BY_HAND = Offer(fields={}, description="A coefficient that the program did not find", notes=())


def offers_of(certificate: Certificate) -> list[Offer]:
    """What the program found or, failing that, one empty offer to fill in."""
    return offers(certificate) or [_BY_HAND]


def draft(offer: Offer, given: Mapping[str, str]) -> Calibration:
    """`given` completes or corrects the offer. The review then checks all of it against the certificate."""
    fields = completed_fields(offer, given)
    if missing := [f"{name.lower()} ({key})" for key, name in FIELD_NAMES.items() if key not in fields]:
        raise Refused(f"A label needs all twelve fields. Still missing: {', '.join(missing)}.")
    return parse(write(fields))


def completed_fields(offer: Offer, given: Mapping[str, str]) -> dict[str, str]:
    """The offer's fields, and over them those of `given` that are not empty, as a sticker spells them."""
    return dict(offer.fields) | {
        key: _spelt(key, text.strip()) for key, text in given.items() if text.strip()
    }


def keys_set_by_hand(calibration: Calibration, certificate: Certificate) -> list[str]:
    """The fields in which a drafted label departs from the nearest of the certificate's own offers."""
    departures = [
        {key for key, text in offer.fields.items() if calibration.fields.get(key) != text}
        for offer in offers(certificate)
    ]
    fewest = min(map(len, departures), default=0)
    keys = {key for departure in departures if len(departure) == fewest for key in departure}
    if keys & _WHAT_THE_COEFFICIENT_IS_FOR:
        keys.add("CF")
    return sorted(keys)


def _spelt(key: str, text: str) -> str:
    if key == "CD" and re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return f"{text}T12:00:00Z"  # noon is that same day in nearly every time zone
    return text.upper() if key in _CODES else text
