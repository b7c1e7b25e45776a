"""Tries a layout's genuine and wrong stickers on a damaged copy of it."""

from collections import Counter
from functools import cache
from random import Random

from dmcdesk.certificate.learning.lessons import lesson_in
from dmcdesk.certificate.results import OPTIONAL_KEYS
from dmcdesk.certificate.statements.gathering import gather_statements
from dmcdesk.certificate.verdicts.checking import check_statements
from dmcdesk.certificate.vocabulary import load_vocabulary
from tests.certificate.damage import damaged
from tests.certificate.layouts.drawing import Layout
from tests.certificate.layouts.scoring import has_slipped, layouts

all_layouts = cache(layouts)
vocabulary = cache(load_vocabulary)
genuine_stickers, wrong_stickers = cache(Layout.genuine), cache(Layout.wrong)


def check(sticker, statements, lessons=()):
    return check_statements(sticker, statements, lambda words: "", lessons)


def trial(seed):
    """Counts, and a line on each wrong verdict."""
    chance = Random(seed)
    layout = chance.choice(all_layouts())
    pages, damage = damaged(layout, chance)
    return tried(layout, gather_statements(pages, vocabulary()), damage)


def trial_with_lessons(seed):
    """A reviewer approves the genuine sticker on a damaged page. The next page has that damage, or other."""
    chance = Random(seed)
    layout = chance.choice(all_layouts())
    pages, damage = damaged(layout, chance)
    first, sticker = gather_statements(pages, vocabulary()), layout.genuine()[0]
    lesson = lesson_in(sticker, first, check(sticker, first).open_keys)
    if chance.random() < 0.75:
        pages, later_damage = damaged(layout, chance)
        damage = f"{later_damage}, after a review with {damage}"
    return tried(layout, gather_statements(pages, vocabulary()), damage, [lesson] if lesson else [])


def tried(layout, statements, damage, lessons=()):
    return tally(layout, lambda sticker: check(sticker, statements, lessons), damage)


def tally(layout, check_sticker, damage):
    count, faults = Counter(), []
    for sticker in genuine_stickers(layout):
        result = check_sticker(sticker)
        count.update(genuine=1, agreed=result.verdict == "agrees", alarms=result.verdict == "differs")
        differing = [key for key, field in result.fields.items() if field.verdict == "differs"]
        faults += [f"{layout.name}: {damage}: genuine {key} differs" for key in differing]
    for key, sticker in wrong_stickers(layout):
        result = check_sticker(sticker)
        # Damage may leave the maker or the type not stated, which is what the reviewer is then shown.
        is_lost = key in OPTIONAL_KEYS and result.fields[key].verdict == "not_stated"
        slipped = has_slipped(key, result) and not is_lost
        count.update(wrong=1, slipped=slipped)
        faults += [f"{layout.name}: {damage}: wrong {key} {sticker.fields[key]} agrees"] * slipped
    return count, faults
