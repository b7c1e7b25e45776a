import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import dmcdesk
from dmcdesk.adcl import ForeignCode, keyboard
from dmcdesk.adcl.keymaps import KEYMAPS
from tests.stickers import DATA, sticker

TEXT = sticker(TN="yYzZ qQ/wW_m")
US = KEYMAPS[0][2]
DVORAK = "`1234567890[]',.pyfgcrl/=\\aoeuidhtns-;qjkxbmwvz~!@#$%^&*(){}\"<>PYFGCRL?+|AOEUIDHTNS_:QJKXBMWVZ"
RUSSIAN = 'ё1234567890-=йцукенгшщзхъ\\фывапролджэячсмитьбю.Ё!"№;%:?*()_+ЙЦУКЕНГШЩЗХЪ/ФЫВАПРОЛДЖЭЯЧСМИТЬБЮ,'
# What the window received from real key events; tests/benchmarks/keyboards.py records it.
RECORDED = json.loads((DATA / "typed-scans.json").read_text(encoding="utf-8"))


def typed(text, layout):
    keys = next((keys for name, _, keys, _ in KEYMAPS if name == layout), layout)
    return text.translate(str.maketrans(US, keys))


@pytest.mark.parametrize("layout", sorted({scan["layout"] for scan in RECORDED}))
def test_scans_recorded_on_x11_are_repaired(layout):
    for scan in RECORDED:
        if scan["layout"] == layout:
            assert dmcdesk.parse(scan["arrived"], typed=True).text == scan["sent"].removeprefix("]d1")


@pytest.mark.parametrize("layout", sorted({row[0] for row in KEYMAPS}))
def test_each_keymap_is_repaired_and_the_user_is_told(layout):
    for keys in [keys for name, _, keys, _ in KEYMAPS if name == layout]:
        arrived = typed(sticker(TN="yYzZ qQwWm"), keys)
        repaired = dmcdesk.parse(arrived, typed=True)
        assert repaired.text == sticker(TN="yYzZ qQwWm")
        assert bool(repaired.warnings) == (arrived != repaired.text)


@pytest.mark.parametrize("layout", ["Czech", "Hungarian", "Turkish Q", "Brazilian"])
def test_the_repair_names_the_layout(layout):
    assert layout in dmcdesk.parse(typed(TEXT, layout), typed=True).warnings[0]


def test_caps_lock_may_leave_the_german_sharp_s():
    arrived = "".join(each if each == "ß" else each.swapcase() for each in typed(TEXT, "German"))
    assert dmcdesk.parse(arrived, typed=True).text == TEXT


def test_windows_caps_lock_also_shifts_the_german_digits():
    shifted = str.maketrans("1234567890-.;:_", "!@#$%^&*()_>:;-")
    assert dmcdesk.parse(typed(TEXT.swapcase().translate(shifted), "German"), typed=True).text == TEXT


@pytest.mark.parametrize("layout", ["German", "French", "Czech", "Turkish Q"])
def test_a_lost_character_is_never_made_up(layout):
    arrived = typed(TEXT, layout)
    for place in set(range(len(TEXT))) - {TEXT.index("+")}:
        with pytest.raises(dmcdesk.StickerError):
            dmcdesk.parse(arrived[:place] + arrived[place + 1 :], typed=True)


def test_two_repairs_with_good_checksums_are_both_refused(monkeypatch):
    rivals = [(sticker(SN="Y1"), "One layout."), (sticker(SN="Z1"), "Another.")]
    monkeypatch.setattr(keyboard, "retypings", lambda text: rivals)
    with pytest.raises(dmcdesk.StickerError, match="keyboard layout"):
        dmcdesk.parse(typed(TEXT, "German"), typed=True)


def test_a_faulty_sticker_is_not_blamed_on_the_layout_that_was_undone():
    with pytest.raises(dmcdesk.StickerError, match=r"Serial number .* is missing"):
        dmcdesk.parse(typed(sticker(SN=None), "Czech"), typed=True)


@pytest.mark.parametrize(
    "arrived",
    [typed(TEXT, DVORAK), typed("]d1" + TEXT, RUSSIAN), typed(TEXT.replace("XA", "X"), "Hungarian")],
    ids=["Dvorak", "Russian", "a lost key"],
)
def test_a_sticker_that_no_layout_repairs_is_blamed_on_the_layout(arrived):
    with pytest.raises(dmcdesk.StickerError, match=r"keyboard layout.*English \(US\)") as refusal:
        dmcdesk.parse(arrived, typed=True)
    assert not isinstance(refusal.value, ForeignCode)


@given(st.permutations(US))
def test_a_sticker_keeps_its_shape_in_any_layout(keys):
    assert keyboard.has_sticker_shape(typed(TEXT, "".join(keys)))


@pytest.mark.parametrize(
    "text",
    [
        "https://example.org/a/long/path/with/many/short/parts/to/it/12",
        "0104012345678901172512311012AB34 21000123",
        "the quick brown fox jumps over a lazy dog and then naps in the sun",
        "1;2;3;4;5;6;7;8;9;10;11;12",
    ],
)
def test_other_codes_are_not_blamed_on_the_layout(text):
    with pytest.raises(ForeignCode):
        dmcdesk.parse(text, typed=True)


def test_only_typed_text_is_repaired():
    with pytest.raises(dmcdesk.StickerError) as refusal:
        dmcdesk.parse(TEXT.swapcase())
    assert "layout" not in str(refusal.value)
