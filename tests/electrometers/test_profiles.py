import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from dmcdesk import electrometers as em
from tests.electrometers.targets import FOLDER, PROFILE
from tests.stickers import calibration

EXAMPLE = (FOLDER / "example_profile.toml").read_text()
TEMPERATURE = next(line for line in EXAMPLE.splitlines() if line.startswith("reference_temperature"))


@pytest.fixture
def edited(tmp_path):
    def load(old, new, encoding="utf-8"):
        assert old in EXAMPLE
        (tmp_path / "example_profile.toml").write_text(EXAMPLE.replace(old, new, 1), encoding=encoding)
        return em.load_drivers(tmp_path)

    return load


@pytest.mark.parametrize(
    ("old", "new", "problem"),
    [
        ("[serial]", "[serial", "not valid TOML"),
        ("[serial]", "[serail]", "“serail” is not a known key"),
        ("digits = 5", "", "“coefficient.digits” is missing"),
        ("digits = 5", 'digits = "5"', "must be a whole number"),
        ("maximum = 9999", "maximum = nan", "as a number"),
        ("maximum = 9999", "maximum = 0", "less than the maximum"),
        ("mGy/nC", "furlongs", "not a known unit"),
        ("baud = 19200", "bauds = 19200", "no line setting"),
        (r"ERR \d+", "ERR (", "not a regular expression"),
        ("(?P<serial>", "(", "(?P<serial>...)"),
        ("CAL{slot}={value}", "CAL{slot}=1", "needs {value}"),
        ("CAL{slot}={value}", "CALA={value}", "needs {slot}"),
        ("CAL{slot}?", "CAL{slot}?{value}", "cannot use {value}"),
        ("NAME{slot}={value}", "{value}{slot}", "could choose the command"),
        ('"LOCK"', r'"LOCK\r"', "one line"),
        ("unlock =", "commit =", "would stay locked"),
        (TEMPERATURE, "", "must be 20, 22"),
        ('"B"', '"B;C"', "only letters"),
    ],
)
def test_a_faulty_profile_says_what_is_wrong_and_disables_only_itself(edited, old, new, problem):
    drivers = edited(old, new)
    assert problem in list(drivers)[-1].problem
    assert "example_profile" not in drivers and "keithley" in drivers


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=60)
@given(
    line=st.sampled_from([line for line in EXAMPLE.splitlines() if " = " in line]),
    value=st.sampled_from(
        ["1", "-1.5", '""', '"x"', "[]", "[[1]]", "{}", "{ send = 1 }", "true", "2020-01-01"]
    ),
)
def test_no_value_of_the_wrong_kind_is_an_unexpected_error(edited, line, value):
    info = list(edited(line, f"{line.partition(' = ')[0]} = {value}"))[-1]
    assert "unexpected" not in (info.problem or "")


def test_a_profile_saved_by_notepad_loads_and_none_replaces_a_built_in(edited, tmp_path):
    (tmp_path / "multidos.toml").write_text(EXAMPLE)
    drivers = edited("Example EM-1", "Müller EM-1", "utf-8-sig")
    assert drivers["example_profile"].title == "Müller EM-1"
    assert drivers["multidos"].origin == "built-in"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"CF": "1.000e+10"}, "out of range"),
        ({"CF": "9.999e+04"}, "out of range"),
        ({"CF": "1.234e+05"}, "keeps 3 decimals"),
        ({"ME": "EX", "UN": "R"}, "takes coefficients in mGy/nC"),
        ({"CT": "20"}, "reference temperature of 20"),
    ],
)
def test_what_does_not_fit_is_refused(bench_for, changes, cause):
    with pytest.raises(em.Refusal, match=cause):
        bench_for(PROFILE).prepare(calibration(**changes))


def test_a_measuring_instrument_is_refused(bench_for):
    bench = bench_for(PROFILE)
    bench.device.state = "MEASURING"
    with pytest.raises(em.Refusal, match="MEASURING"):
        bench.prepare()


def test_a_fixed_reference_temperature_or_none(bench_for, edited):
    instrument = bench_for(PROFILE).instrument
    with pytest.raises(em.Refusal, match="corrects to 20"):
        em.prepare(edited(TEMPERATURE, "reference_temperature = 20"), instrument, calibration())
    plan = em.prepare(edited(TEMPERATURE, 'reference_temperature = "none"'), instrument, calibration())
    assert "corrects nothing" in plan.notices[0]


def test_a_date_an_exponent_and_a_commit(bench_for, edited):
    bench = bench_for(PROFILE)
    tail = EXAMPLE[EXAMPLE.index("decimals") : EXAMPLE.index("length = 12") + len("length = 12")]
    commit = '[commit]\nsend = "STATE?"\nreply = "IDLE"\n[date]\nformat = "%d/%m/%Y"'
    drivers = edited(tail, tail.replace("decimals = 3", "").replace("[serial]\nlength = 12", commit))
    plan = em.prepare(drivers, bench.instrument, calibration())
    assert em.upload(drivers, plan, lambda plan: None).status is em.Status.VERIFIED
    assert (bench.device.memory["CALB"], bench.device.memory["NAMEB"]) == ("4.913E+01", "17/04/2023")
    assert bench.commands.count("STATE?") == 3
