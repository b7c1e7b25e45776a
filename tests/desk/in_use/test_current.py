from decimal import Decimal

import pytest

from dmcdesk import DmcdeskError, current_calibration
from tests.desk.in_use.clinic import LAST_YEAR, NEXT_YEAR, approve, withdraw
from tests.stickers import calibration


def test_it_is_the_newest_approved_one_in_any_unit(desk):
    current = approve(desk)
    approve(desk, **LAST_YEAR)
    desk.reviews.store(desk.reviews.compare(calibration(**NEXT_YEAR)), "Physicist")
    found = current_calibration("xa-112347", model="A12", beam="60Co", quantity="N_D,w")
    assert (found.record_id, found.coefficient_in("cGy/nC")) == (current, Decimal("4.913"))
    assert any("newer calibration" in caution for caution in found.cautions)


@pytest.mark.parametrize("serial", ["XA11234", "112347", "XA1123470", "", "%"])
def test_a_like_serial_number_is_not_enough(desk, serial):
    approve(desk)
    with pytest.raises(DmcdeskError, match="No approved calibration"):
        current_calibration(serial)


def test_a_withdrawn_one_is_refused(desk):
    withdraw(desk, approve(desk))
    with pytest.raises(DmcdeskError, match="record 1: rejected"):
        current_calibration("XA112347")


def test_falling_back_on_last_years_is_not_silent(desk):
    earlier = approve(desk)
    withdraw(desk, approve(desk, **NEXT_YEAR))
    found = current_calibration("XA112347")
    assert (found.record_id, "2025-04-10 (record 2) was rejected" in found.cautions[0]) == (earlier, True)


def test_words_that_fit_nothing_are_answered_with_those_that_would(desk):
    approve(desk)
    with pytest.raises(DmcdeskError, match=r"record 1: approved \(Exradin A12, Co-60, ADW\)"):
        current_calibration("XA112347", quantity="dose")


@pytest.mark.parametrize(
    ("other", "narrowing"),
    [
        ({"ME": "AK"}, {"quantity": "ADW"}),
        ({"CS": "M250"}, {"beam": "Co-60"}),
        ({"TN": "A19"}, {"model": "A12"}),
    ],
)
def test_more_than_one_is_refused_until_the_question_is_narrowed(desk, other, narrowing):
    wanted = approve(desk)
    approve(desk, CF="4.476e+07", **other)
    with pytest.raises(DmcdeskError, match=r"More than one .* Give the model"):
        current_calibration("XA112347")
    assert current_calibration("XA112347", **narrowing).record_id == wanted


def test_two_coefficients_of_one_day_are_refused(desk):
    approve(desk)
    approve(desk, CN="OTHER", CF="4.931e+07")
    with pytest.raises(DmcdeskError, match="do not tell which is newer"):
        current_calibration("XA112347")


def test_an_overdue_one_says_so(desk):
    approve(desk)
    desk.settings.update(valid_years=1)
    found = current_calibration("XA112347")
    assert found.is_overdue and any("2024-04-17" in caution for caution in found.cautions)
