"""A quick, seeded share of what tests/benchmarks/workflow.py runs."""

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis.stateful import run_state_machine_as_test

from dmcdesk.desk import Desk
from tests.desk.workflow.machine import Bench, Broken


@pytest.fixture
def bench(tmp_path, monkeypatch, keithley):
    folder = tmp_path / "clinic"
    monkeypatch.setenv("DMCDESK_HOME", str(folder / "home"))
    monkeypatch.setenv("DMCDESK_LOCAL", str(folder / "local"))
    return Bench(Desk(), folder, keithley)


def run(bench, runs, **more):
    options = settings(
        max_examples=runs, stateful_step_count=40, suppress_health_check=list(HealthCheck), **more
    )
    run_state_machine_as_test(bench.machine, settings=options)


def test_no_sequence_of_steps_breaks_a_rule(bench):
    run(bench, 15)
    assert bench.counts["approve"] and bench.counts["approve, refused"]


def test_the_machine_notices_a_desk_that_asks_for_no_reasons(bench, monkeypatch):
    monkeypatch.setattr("dmcdesk.desk.rules.remark", lambda text, needed_for=None: text)
    with pytest.raises(Broken, match="reason"):
        run(bench, 200, phases=[Phase.generate], report_multiple_bugs=False)
