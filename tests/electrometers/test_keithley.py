from dataclasses import replace

import pytest

from dmcdesk import electrometers as em
from dmcdesk.electrometers import Fault, Status
from tests.electrometers.bench import TIMEOUT
from tests.electrometers.targets import K6485, K6487, K6514, K6517B
from tests.stickers import calibration

WELL_CHAMBER = calibration(ME="AKS", UN="uGY_M2_HR-1", UD="A", CF="4.680e+11")


@pytest.mark.parametrize("runs_on", ["\r", "\n"])
@pytest.mark.parametrize("strict", [False, True])
def test_it_finds_the_terminator_that_runs_a_command(bench_for, runs_on, strict):
    bench = bench_for(K6514)
    bench.device.runs_on, bench.device.strict = runs_on, strict
    assert bench.upload().status is Status.VERIFIED
    assert bench.device.memory == bench.new
    assert not bench.device.errors and not bench.device.panel_locked


def test_half_a_command_left_by_another_program_does_no_harm(bench_for):
    bench = bench_for(K6514)
    bench.receive(b"CALC:KM", 0)
    assert bench.upload().status is Status.VERIFIED


def test_a_chosen_terminator_is_the_only_one_used(bench_for):
    bench = bench_for(K6514)
    bench.instrument = replace(bench.instrument, line=em.LineSettings(terminator="LF"))
    with pytest.raises(em.NoReply):
        bench.identify()
    assert not bench.commands


@pytest.mark.parametrize("target", [K6514, K6517B], ids=str)
@pytest.mark.parametrize("function", ['"VOLT:DC"', "CURRENT:DC", "'res'"])
def test_a_function_that_does_not_suit_the_unit_is_refused(bench_for, target, function):
    bench = bench_for(target)
    plan = bench.prepare()
    bench.device.function = function
    with pytest.raises(em.Refusal, match="Select the charge function"):
        bench.prepare()
    assert bench.upload(plan).status is Status.NOT_WRITTEN
    bench.device.memory.update(bench.new)
    assert not bench.verify().holds


def test_a_coefficient_per_ampere_needs_the_current_function(bench_for):
    bench = bench_for(K6514)
    with pytest.raises(em.Refusal, match="Select the current function"):
        bench.prepare(WELL_CHAMBER)
    bench.device.function = '"CURR:DC"'
    assert bench.upload(bench.prepare(WELL_CHAMBER)).status is Status.VERIFIED
    assert bench.device.memory["KMAT:MMF"] == "+4.680000E+11"


def test_a_6517_that_does_not_know_the_question_is_left_to_the_user_but_a_silent_one_is_not(bench_for):
    bench = bench_for(K6517B)
    bench.misbehave(Fault.SILENCE, "FUNC")
    with pytest.raises(em.NoReply):
        bench.prepare()
    bench.device.function = None
    assert "Check that it is set to charge" in bench.prepare().notices[0]


@pytest.mark.parametrize(("target", "unknown"), [(K6514, "FUNC?"), (K6517B, ":SENS:FUNC?")], ids=str)
def test_either_spelling_of_the_function_query_will_do(bench_for, target, unknown):
    bench = bench_for(target)
    respond = bench.device.respond
    bench.device.respond = lambda command: respond("NONSENSE?" if command == unknown else command)
    assert bench.upload().finding.use is em.Use.IN_USE


def test_a_6487_in_its_ohms_function_is_refused(bench_for):
    bench = bench_for(K6487)
    bench.device.ohms = True
    with pytest.raises(em.Refusal, match="Switch the ohms function off"):
        bench.prepare()


@pytest.mark.parametrize("target", [K6514, K6485, K6487, K6517B], ids=str)
@pytest.mark.parametrize("math", ["0", "1"])
def test_the_user_is_warned_whenever_an_upload_cancels_rel(bench_for, target, math):
    bench = bench_for(target)
    bench.device.relative, bench.device.memory["STAT"] = True, math
    plan = bench.prepare()
    bench.upload(plan)
    assert any("cancels REL" in notice for notice in plan.notices) == (not bench.device.relative)


def test_the_user_is_told_of_rates_power_off_and_air_density(bench_for):
    bench = bench_for(K6485)
    told = " ".join(bench.prepare().notices)
    assert "Gy/s" in told and "power-off" in told and "to 22 °C" in told
    assert "air density" not in " ".join(bench.prepare(calibration(DN="DIODE")).notices)


def test_a_factor_beyond_the_limit_is_refused(bench_for):
    bench = bench_for(K6514)
    assert bench.upload(bench.prepare(calibration(CF="9.99999e+20"))).status is Status.VERIFIED
    with pytest.raises(em.Refusal, match="out of range"):
        bench.prepare(calibration(CF="1.000e+21"))


def test_another_keithley_is_refused_and_gets_its_panel_back(bench_for):
    bench = bench_for(K6514)
    bench.device.model = "2400"
    with pytest.raises(em.WrongInstrument, match="2400"):
        bench.prepare()
    assert bench.commands == ["*IDN?", "SYST:LOC"]


@pytest.mark.parametrize("command", [r"MUN\?", "MUN "])
@pytest.mark.parametrize("fault", [Fault.ERROR, Fault.GARBAGE, Fault.IGNORED])
def test_the_unit_letter_never_fails_an_upload(bench_for, command, fault):
    bench = bench_for(K6514)
    bench.misbehave(fault, command, lasting=True)
    assert bench.upload().status is Status.VERIFIED
    assert bench.verify().holds


@pytest.mark.parametrize("lost", [{"STAT": "0"}, {"FORM": "PERC"}, {"KMAT:MBF": "+1.000000E-09"}])
def test_the_right_factor_does_not_verify_unless_it_is_applied_alone(bench_for, lost):
    bench = bench_for(K6514)
    bench.device.memory.update(bench.new | lost)
    assert not bench.verify().holds


@pytest.mark.parametrize("fault", [Fault.LATE, Fault.OVERTAKEN])
def test_a_late_number_never_passes_for_a_later_one_whenever_it_lands(bench_for, fault):
    for seconds in range(1, 60):
        bench = bench_for(K6517B)
        plan = bench.prepare()
        # The read-back of the last term comes late, at each moment of the restoring in turn.
        bench.after_command = lambda command, bench=bench, delay=TIMEOUT + seconds + 0.5: (
            command == ":CALC:KMAT:MA2F 0" and bench.misbehave(fault, r"MA2F\?", delay=delay)
        )
        outcome = bench.upload(plan)
        assert (outcome.status, bench.device.memory) == (Status.RESTORED, bench.old)


def test_an_endless_error_queue_is_given_up(bench_for):
    bench = bench_for(K6514)
    bench.device.errors = ['-350,"Queue overflow"'] * 1000
    with pytest.raises(em.Rejected, match="Queue overflow"):
        bench.identify()
