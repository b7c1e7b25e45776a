import pytest

import dmcdesk
from dmcdesk.adcl.keyboard import LAYOUTS
from tests.stickers import sticker

TEXT = sticker(TN="yYzZ qQ/wW_m")


def typed(text, layout):
    return text.translate(str.maketrans("".join(LAYOUTS["US"]), "".join(LAYOUTS[layout])))


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("caps_lock", [False, True])
def test_a_whole_layout_is_repaired(layout, caps_lock):
    arrived = "".join(each.swapcase() if caps_lock and each != "ß" else each for each in typed(TEXT, layout))
    repaired = dmcdesk.parse(arrived, typed=True)
    assert (repaired.text, bool(repaired.warnings)) == (TEXT, arrived != TEXT)


def test_windows_caps_lock_also_shifts_the_german_digits():
    shifted = str.maketrans("1234567890-.;:_", "!@#$%^&*()_>:;-")
    assert dmcdesk.parse(typed(TEXT.swapcase().translate(shifted), "German"), typed=True).text == TEXT


def test_a_dead_key_that_x11_drops_is_put_back():
    assert dmcdesk.parse(typed(TEXT, "German").replace("`", ""), typed=True).text == TEXT


@pytest.mark.parametrize("layout", ["German", "French"])
def test_a_lost_character_is_never_made_up(layout):
    arrived = typed(TEXT, layout)
    for place in set(range(len(TEXT))) - {TEXT.index("+")}:
        with pytest.raises(dmcdesk.StickerError):
            dmcdesk.parse(arrived[:place] + arrived[place + 1 :], typed=True)


def test_only_typed_text_is_repaired():
    with pytest.raises(dmcdesk.StickerError):
        dmcdesk.parse(TEXT.swapcase())
