from datetime import date

import pytest

from dmcdesk import analysis
from tests.stickers import calibration

EARLIER = {"CN": "LK210330", "CD": "2021-03-30T12:00:00Z"}


def warnings(changes, *others, today=date(2024, 1, 1)):
    stored = [calibration(**other) for other in others]
    return " ".join(analysis.review_warnings(calibration(**changes), stored, today=today))


def test_a_usual_sticker_gets_no_warning():
    assert warnings({}, EARLIER | {"CF": "4.908e+07"}, {"ME": "AK", "CF": "4.476e+07"}) == ""


@pytest.mark.parametrize(("today", "word"), [(date(2025, 4, 18), "overdue"), (date(2023, 4, 15), "future")])
def test_dates(today, word):
    assert word in warnings({}, today=today)
    assert warnings({}, today=date(2025, 4, 17)) == ""


def test_a_known_certificate_with_other_values():
    assert "already stored" in warnings({"CF": "4.918e+07"}, {"CS": "60Co"})


def test_drift_is_taken_at_one_reference_temperature():
    at_20 = EARLIER | {"CF": "4.850e+07", "CT": "20", "TN": "A12"}
    assert round(float(analysis.drift(calibration(), [calibration(**at_20)]).percent), 2) == 0.61
    assert warnings({}, at_20) == ""
    assert "+1.30 %" in warnings({}, at_20 | {"CT": "22"})
    assert "+1.30 %" in warnings({"DN": "SEALED"}, at_20 | {"DN": "SEALED"})


def test_a_wrong_exponent_is_implausible_only_for_a_known_model():
    assert warnings({"CF": "4.913e+08"}) != ""
    assert warnings({"CF": "4.913e+08", "TN": "Unheard"}) == ""
    assert "no reference value" in analysis.plausibility(calibration(TN="Unheard")).lower()


def test_sibling_chambers_and_beams_are_kept_apart():
    assert analysis.detector_key(calibration(TN="A12S")) != analysis.detector_key(calibration(TN="A12"))
    assert analysis.beam_key("NXH300*") != analysis.beam_key("NXH300") == analysis.beam_key("NXH 300")


def test_the_library_never_mixes_quantities_and_aligns_temperatures():
    changes = [{}, {"ME": "AK", "CF": "4.476e+07"}, EARLIER | {"CF": "4.880e+07", "CT": "20"}]
    entries = [
        analysis.CalibrationEntry(calibration(**each), str(index), 1.4) for index, each in enumerate(changes)
    ]
    dose, kerma = analysis.compare_calibrations(entries).outcomes
    assert (len(dose.scores), len(kerma.scores)) == (2, 1)
    assert dose.scores[-1].ratio == pytest.approx(4.913 / (4.880 * 295.15 / 293.15))
