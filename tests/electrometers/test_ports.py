"""Real pseudo-terminals and loopback sockets."""

import errno
import json
import socket
import sys
from dataclasses import replace

import pytest
from serial import SerialException

from dmcdesk import electrometers as em
from dmcdesk.electrometers import Fault, Status
from dmcdesk.electrometers.instrument import USUAL_LINE
from dmcdesk.electrometers.port import Port, explain_open_failure
from tests.electrometers.bench import GENUINE
from tests.electrometers.targets import K6514, MULTI_CHANNEL, TANGO, catalog

posix = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminals")


@pytest.mark.parametrize("transport", [pytest.param("pty", marks=posix), "socket"])
@pytest.mark.parametrize("target", [K6514, MULTI_CHANNEL, TANGO], ids=str)
def test_the_default_simulator_takes_the_genuine_sticker(target, transport):
    with em.simulate(target.driver, transport=transport) as simulator:
        instrument = target.instrument(simulator.port)
        if target is not TANGO:
            plan = em.prepare(catalog(), instrument, GENUINE)
            assert em.upload(catalog(), plan, lambda plan: None).status is Status.VERIFIED
        assert em.verify(catalog(), instrument, GENUINE).holds
    assert transport == "pty" or simulator.port.startswith("socket://127.0.0.1:")
    assert not simulator.device.panel_locked


@pytest.mark.parametrize(
    ("transport", "fault", "status"),
    [
        ("socket", Fault.UNPLUGGED, Status.RESTORED),
        ("socket", Fault.LATE, Status.RESTORED),
        pytest.param("pty", Fault.UNPLUGGED, Status.UNKNOWN, marks=posix),
    ],
)
def test_faults_on_a_real_port(transport, fault, status):
    with em.simulate("multidos", transport=transport) as simulator:
        plan = em.prepare(catalog(), MULTI_CHANNEL.instrument(simulator.port), GENUINE)
        line = em.LineSettings(timeout=3)  # the late reply is waited out, but a busy machine is not late
        plan = replace(plan, instrument=replace(plan.instrument, line=line))
        simulator.misbehave(fault, r"E\+07", delay=1.5 * line.timeout)
        assert em.upload(catalog(), plan, lambda plan: None).status is status
    assert (simulator.device.memory["CR1F03"] == "+1.0000E+00") == (status is Status.RESTORED)


@posix
def test_a_port_is_opened_exclusively():
    with em.simulate("keithley") as simulator:
        first = Port(simulator.port, USUAL_LINE)
        with pytest.raises(em.PortError, match="in use by another program"):
            em.identify(catalog(), K6514.instrument(simulator.port))
        first.close()
    assert not simulator.commands


@posix
def test_an_absent_port_and_a_file(tmp_path):
    with pytest.raises(em.PortError, match="There is no port"):
        Port(str(tmp_path / "absent"), USUAL_LINE)
    (notes := tmp_path / "notes").write_text("kept")
    with pytest.raises(em.PortError, match="cannot be used as a serial port"):
        em.identify(catalog(), K6514.instrument(str(notes)))
    assert notes.read_text() == "kept"


def test_an_address_where_nothing_listens():
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        with pytest.raises(em.PortError, match="Nothing accepts a connection"):
            Port(f"socket://127.0.0.1:{unused.getsockname()[1]}", USUAL_LINE)


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (SerialException(errno.EACCES, "could not open port"), "no permission"),
        (SerialException(errno.EBUSY, "could not open port"), "in use"),
        (SerialException("could not open port 'COM3': PermissionError(13, 'Access is denied.')"), "in use"),
        (SerialException("could not open port 'COM3': FileNotFoundError(2, '...')"), "There is no port"),
    ],
)
def test_each_cause_has_its_own_words(error, words):
    assert words in explain_open_failure("COM3", error)


@pytest.mark.parametrize("name", ["", " ", "hwgrep://.*", "spy://x?file=log", "loop://", "socket://host"])
def test_only_a_port_that_the_user_named_in_full_is_opened(name, monkeypatch):
    monkeypatch.setattr("serial.serial_for_url", lambda *arguments, **options: pytest.fail("opened"))
    with pytest.raises(em.PortError, match="is not a port"):
        Port(name, USUAL_LINE)


def test_an_instrument_survives_json():
    line, identity = em.LineSettings(baud=4800, flow_control="rtscts"), em.Identity("PTW", "MULTIDOS", "1")
    for instrument in (
        em.Instrument("A", "b", "c"),
        em.Instrument("A", "multidos", "c", "1:3", line, identity),
    ):
        assert em.Instrument.from_dict(json.loads(json.dumps(instrument.to_dict()))) == instrument


@pytest.mark.parametrize(
    "line", [{"baud": 0}, {"baud": "fast"}, {"timeout": float("nan")}, {"terminator": ";"}, {"speed": 1}]
)
def test_impossible_line_settings_are_refused(line):
    with pytest.raises(em.Refusal, match="Use "):
        em.LineSettings.from_dict(line)


@pytest.mark.parametrize("choice", [{"driver_name": "other"}, {"driver_name": "keithley", "model": "2400"}])
def test_an_unknown_simulator_lists_the_known_ones(choice):
    with pytest.raises(em.DriverError, match="Choose one of"):
        em.simulate(**choice)
