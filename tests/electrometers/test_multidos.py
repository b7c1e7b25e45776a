from dataclasses import replace

import pytest

from dmcdesk import electrometers as em
from dmcdesk.electrometers import Fault, Status
from tests.electrometers.targets import CONSTANCY, MULTI_CHANNEL, catalog
from tests.stickers import calibration

both_applications = pytest.mark.parametrize("target", [MULTI_CHANNEL, CONSTANCY], ids=str)


@pytest.mark.parametrize("text", ["1:3", "1/03", "1.3", " 1-3 ", "1, 3", "01 03", "set 1 channel 3", "S1C3"])
def test_the_obvious_spellings_of_a_slot(text):
    assert catalog().parse_slot("multidos", text) == "1:3"


@pytest.mark.parametrize(
    "text", [None, " ", "3", "13", "0:1", "6:1", "1:0", "1:13", "1:3:1", "١:٣", "1:3\nK0"]
)
def test_a_slot_is_never_guessed_and_no_port_is_opened_without_one(text):
    with pytest.raises(em.Refusal, match="1:3 is set 1, channel 3"):
        em.prepare(catalog(), em.Instrument("Bench", "multidos", "no port", text), calibration())


@both_applications
@pytest.mark.parametrize("state", ["STA", "HLD", "INT", "RUN", "NUL", "ERR"])
def test_a_busy_instrument_is_verified_but_not_written(bench_for, target, state):
    bench = bench_for(target)
    plan = bench.prepare()
    bench.device.state = state
    with pytest.raises(em.Refusal, match=state):
        bench.prepare()
    assert bench.upload(plan).status is Status.NOT_WRITTEN
    bench.device.panel_locked = True  # as a crash leaves it
    assert em.finish(catalog(), plan).status is Status.UNKNOWN
    assert bench.device.memory == bench.old and not bench.device.panel_locked
    bench.device.memory.update(bench.new)
    verification = bench.verify()
    assert (verification.stored, verification.holds) == (True, state != "ERR")


@both_applications
@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"CT": "20"}, "0.68 % off"),
        ({"CT": "20", "DN": None}, "0.68 % off"),
        ({"CT": None}, "states no reference temperature"),
        ({"ME": "EX", "UN": "R"}, "takes coefficients in Gy/C"),
        ({"ME": "DLP", "UN": "mGY_CM"}, "takes coefficients in Gy/C"),
        ({"UD": "A"}, "takes coefficients in Gy/C"),
    ],
)
def test_what_does_not_fit_is_refused(bench_for, target, changes, cause):
    with pytest.raises(em.Refusal, match=cause):
        bench_for(target).prepare(calibration(**changes))


def test_a_diode_may_have_any_reference_temperature(bench_for):
    plan = bench_for(MULTI_CHANNEL).prepare(calibration(CT="20", DN="DIODE"))
    assert any("no air-density correction" in notice for notice in plan.notices)


def test_an_instrument_in_roentgen_takes_only_roentgen(bench_for):
    bench = bench_for(MULTI_CHANNEL)
    bench.device.roentgen = True
    with pytest.raises(em.Refusal, match="in R/C"):
        bench.prepare()
    assert bench.upload(bench.prepare(calibration(ME="EX", UN="R"))).status is Status.VERIFIED


def test_another_application_is_refused_also_when_chosen_after_the_plan(bench_for):
    bench = bench_for(MULTI_CHANNEL)
    plan = bench.prepare()
    bench.device.application = "D"
    with pytest.raises(em.Refusal, match="dual-channel"):
        bench.prepare()
    bench.device.application = "C"
    assert bench.upload(plan).status is Status.NOT_WRITTEN
    assert em.restore(catalog(), plan).status is Status.UNKNOWN
    assert bench.device.memory == bench.old


def test_an_open_menu_is_named(bench_for):
    bench = bench_for(MULTI_CHANNEL)
    bench.device.menu_open = True
    with pytest.raises(em.Rejected, match="Close the menu"):
        bench.prepare()


def test_other_channels_are_named_only_when_something_shared_changes(bench_for):
    bench = bench_for(MULTI_CHANNEL)
    notice = bench.prepare().notices[0]
    assert "1 “DEMO-0001”" in notice and "new date" in notice and "count as calibrated" in notice
    bench.device.memory.update({"CR1D": "17.04.2023", "CR1I": "1"})
    assert not any("other channels" in notice for notice in bench.prepare().notices)


def test_a_neighbours_upload_does_not_unverify_a_channel(bench_for):
    bench = bench_for(MULTI_CHANNEL)
    bench.upload()
    first, bench.instrument = bench.instrument, replace(bench.instrument, slot="1:4")
    bench.upload(bench.prepare(calibration(SN="B2", CD="2024-01-05T12:00:00Z")))
    bench.instrument = first
    verification = bench.verify()
    assert verification.holds and "Date of set 1 reads 05.01.2024" in verification.message


def test_a_broken_checksum_is_told_and_does_not_verify(bench_for):
    bench = bench_for(MULTI_CHANNEL)
    bench.device.memory.update(bench.new | {"checksum 1": "0"})
    assert not bench.verify().holds
    assert "checksum of set 1 is not intact" in bench.prepare().notices[0]


def test_a_long_serial_number_is_shortened_in_plain_view(bench_for):
    bench = bench_for(MULTI_CHANNEL)
    plan = bench.prepare(calibration(SN="Müller-0123456789AB"))
    assert any("“Muller-01234567”" in notice and "shortened" in notice for notice in plan.notices)
    bench.upload(plan)
    assert bench.device.memory["CR1T03"] == "Muller-01234567"


def test_an_old_id_is_put_back_byte_for_byte(bench_for):
    bench = bench_for(MULTI_CHANNEL)
    bench.device.memory["CR1T03"] = "Kammer; Süd"
    bench.misbehave(Fault.ERROR, "CR1U1")
    assert bench.upload().status is Status.RESTORED
    assert bench.device.memory["CR1T03"] == "Kammer; Süd"


@both_applications
def test_write_protected_memory_is_reported_as_unchanged(bench_for, target):
    bench = bench_for(target)
    bench.misbehave(Fault.ERROR, r"E\+07|U1|XRC", lasting=True)
    outcome = bench.upload()
    assert outcome.status is Status.RESTORED and "could not write to its memory" in outcome.message


@pytest.mark.parametrize("command", ["K0", "K1"])
@pytest.mark.parametrize("fault", [Fault.ERROR, Fault.SILENCE, Fault.GARBAGE])
def test_trouble_with_the_keyboard_lock_does_not_fail_an_upload(bench_for, command, fault):
    bench = bench_for(MULTI_CHANNEL)
    bench.misbehave(fault, command)
    assert bench.upload().status is Status.VERIFIED
    assert not bench.device.panel_locked


def test_an_instrument_that_falls_silent_is_unknown_and_still_gets_its_keyboard_back(bench_for):
    bench = bench_for(MULTI_CHANNEL)
    plan = bench.prepare()
    bench.misbehave(Fault.SILENCE, 13, lasting=True)
    outcome = bench.upload(plan)
    assert outcome.message.startswith("THE STATE OF THE INSTRUMENT IS UNKNOWN")
    assert "Coefficient: 1;" in outcome.message and not bench.device.panel_locked
