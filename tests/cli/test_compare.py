import pytest

from tests.stickers import DATA


def test_results_keep_their_columns_and_add_scores(command):
    ran = command(
        "compare",
        DATA / "euramet-s9-xray.csv",
        "--reference",
        "LNE-LNHB,MKEH,PTB",
        "--stability",
        0.3,
        "--json",
    )
    results = {
        (row["instrument"], row["laboratory"], row["beam_quality"]): row for row in ran.json["results"]
    }
    row = results["MAGNA", "VINCA", "RQR5"]
    assert (len(results), len(ran.json["references"]), "hvl_mm_al" in row) == (319, 15, True)
    assert (row["ratio"], row["en"]) == (pytest.approx(1.021, abs=0.001), pytest.approx(0.66, abs=0.05))


def test_a_link_and_a_plot(command, tmp_path):
    words = ["--link", "VSL1", "--link-d", "-3.4", "--plot", tmp_path / "plot.png"]
    assert "CIEMAT" in command("compare", DATA / "euramet-k1-k4-co60.csv", *words).out
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_an_unknown_laboratory_is_named(command):
    ran = command("compare", DATA / "euramet-s9-xray.csv", "--reference", "Nobody")
    assert (ran.status, "“Nobody”" in ran.err) == (1, True)


def test_results_that_widen_their_own_limits_are_not_called_consistent(command, tmp_path):
    (tmp_path / "a.csv").write_text("laboratory,coefficient,expanded_uncertainty_percent\nA,49.1,1\nB,98.2,1")
    ran = command("compare", tmp_path / "a.csv")
    assert (ran.out.count("Doubtful"), "Consistent" in ran.out, "disagree" in ran.err) == (2, False, True)
