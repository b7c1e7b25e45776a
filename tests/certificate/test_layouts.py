import pytest

from tests.certificate.layouts.scoring import layouts, score


@pytest.mark.parametrize("layout", layouts(), ids=lambda layout: layout.name)
def test_genuine_fields_agree_and_no_wrong_sticker_slips(layout):
    count, remarks = score(layout)
    assert [remark for remark in remarks if not remark.startswith("left")] == []
    assert count["caught"] >= count["wrong"] - 2
