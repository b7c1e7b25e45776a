"""The results that Hourdakis et al. (EURAMET.RI(I)-S9) and Nylund et al. 2023 published."""

import pytest

from dmcdesk import analysis
from tests.stickers import DATA

BEAMS = ("RQR3", "RQR5", "RQR6", "RQR8", "RQR9")
REFERENCE_VALUES = {
    "KERMA-X": [(1.191, 0.018), (1.091, 0.007), (1.084, 0.004), (1.105, 0.006), (1.155, 0.017)],
    "PDC": [(0.998, 0.016), (0.978, 0.015), (0.969, 0.014), (0.954, 0.014), (0.943, 0.011)],
    "MAGNA": [(8.183, 0.052), (8.218, 0.040), (8.217, 0.034), (8.203, 0.028), (8.174, 0.037)],
}
MAGNA_RQR5 = {"SCK•CEN": (0.860, 7.00), "STUK": (1.002, 0.13), "IAEA": (1.003, 0.20), "VINCA": (1.021, 0.66)}
EQUIVALENCES = {
    "AK": {"SSM": 0.0, "DSA": -0.1, "STUK2": 0.5, "DTU1": 0.6, "CIEMAT": 0.8, "IAEA": -0.1},
    "ADW": {"SSM1": 1.2, "DSA": 2.2, "STUK2": 2.4, "DTU1": 1.6, "CIEMAT": 0.2, "IAEA": -0.2},
}


@pytest.fixture(scope="module")
def xray():
    dataset = analysis.read_dataset(DATA / "euramet-s9-xray.csv")
    comparison = analysis.compare(dataset, reference=["LNE-LNHB", "MKEH", "PTB"], stability_percent=0.3)
    return {(each.group.instrument, each.group.beam_quality): each for each in comparison.outcomes}


@pytest.mark.parametrize("instrument", REFERENCE_VALUES)
def test_reference_values(xray, instrument):
    for beam, published in zip(BEAMS, REFERENCE_VALUES[instrument], strict=True):
        reference = xray[instrument, beam].reference
        assert (reference.value, reference.uncertainty) == pytest.approx(published, abs=0.002)


def test_ratios_and_en_scores(xray):
    scores = {score.laboratory: score for score in xray["MAGNA", "RQR5"].scores}
    for laboratory, (ratio, en) in MAGNA_RQR5.items():
        assert scores[laboratory].ratio == pytest.approx(ratio, abs=0.001)
        assert scores[laboratory].en == pytest.approx(en, abs=0.05)


def test_degrees_of_equivalence(tmp_path):
    # The report takes IAEA's second calibration of the two FC65-G chambers, and its first of the NE2571.
    lines = (DATA / "euramet-k1-k4-co60.csv").read_text(encoding="utf-8").splitlines()
    kept = "\n".join(line for line in lines if not line.startswith("ADW,IAEA1,IBA"))
    (tmp_path / "a.csv").write_text(kept.replace("IAEA1", "IAEA").replace("IAEA2", "IAEA"), encoding="utf-8")
    link = analysis.Link("VSL1", {"AK": -3.4, "ADW": -3.0})
    outcomes = analysis.compare(analysis.read_dataset(tmp_path / "a.csv"), link=link).equivalences
    assert [outcome.group.quantity for outcome in outcomes] == list(EQUIVALENCES)
    for outcome in outcomes:
        published = EQUIVALENCES[outcome.group.quantity]
        found = {score.laboratory: 1000 * score.deviation for score in outcome.scores}
        assert {name: found[name] for name in published} == pytest.approx(published, abs=0.1)


def test_a_correction_divides(tmp_path):
    (tmp_path / "a.csv").write_text(
        "laboratory,coefficient,expanded_uncertainty_percent,k_q\nVSL,1.258,2,1.051\n"
    )
    (group,) = analysis.read_dataset(tmp_path / "a.csv").groups
    assert group.measurements[0].coefficient == pytest.approx(1.197, abs=0.001)


def test_dixons_test_marks_only_a_clear_outlier(tmp_path):
    def outlier(third):
        rows = f"laboratory,coefficient,expanded_uncertainty_percent\nA,1.0,1\nB,1.001,1\nC,{third},1\n"
        (tmp_path / "a.csv").write_text(rows)
        return analysis.compare(analysis.read_dataset(tmp_path / "a.csv")).outcomes[0].reference.outlier

    assert (outlier(1.05), outlier(1.2)) == (None, 2)
