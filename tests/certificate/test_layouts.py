import pytest

from tests.certificate.layouts.scoring import layouts, score


@pytest.mark.parametrize("layout", layouts(), ids=lambda layout: layout.name)
def test_genuine_fields_agree_and_wrong_stickers_are_caught(layout):
    _, remarks = score(layout)
    assert remarks == []
