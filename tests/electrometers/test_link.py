import pytest

from dmcdesk import electrometers as em
from dmcdesk.electrometers import Fault
from dmcdesk.electrometers.exchange import Recorder
from tests.electrometers.bench import TIMEOUT, Bench
from tests.electrometers.targets import K6517B, PATIENT


@pytest.fixture
def bench():
    return Bench(K6517B)


@pytest.fixture
def link(bench):
    link = em.Link(bench, PATIENT, Recorder())
    link.greet("*IDN?", "KEITHLEY.*")
    return link


@pytest.mark.parametrize("fault", [Fault.LATE, Fault.OVERTAKEN])
@pytest.mark.parametrize("half_seconds", range(1, 24))
def test_a_late_reply_is_never_the_answer_to_a_later_question(bench, link, fault, half_seconds):
    bench.misbehave(fault, delay=TIMEOUT + half_seconds / 2)
    with pytest.raises(em.NoReply):
        link.ask(":CALC:KMAT:MA1F?")
    answers = []
    for _ in range(8):
        try:
            answers.append(link.ask(":CALC:KMAT:MA0F?")[0])
        except em.BadReply:
            continue
    assert set(answers) == {"+2.500000E-01"}
    # A reply that keeps its turn is dropped beforehand; an overtaken one may cost the question it lands in.
    assert len(answers) >= (8 if fault is Fault.LATE else 7)


def test_a_reply_that_an_earlier_program_left_unread_is_passed_over(bench):
    bench.receive(b":CALC:KMAT:MA1F?\n", 0)
    link = em.Link(bench, PATIENT, Recorder())
    link.greet("*IDN?", "KEITHLEY.*")
    assert link.ask(":CALC:STAT?")[0] == "0"


@pytest.mark.parametrize("command", ["A\rB", "A\nB", "A\0", "A\x1b", "A\x85", "A\u2028B"])
def test_only_one_plain_line_can_be_sent(bench, link, command):
    with pytest.raises(em.DriverError, match="not sent"):
        link.send(command)
    assert bench.commands == ["*IDN?"]


@pytest.mark.parametrize("value", ["A;B", 'A"', "A\n", "A?"])
def test_a_driver_cannot_propose_unsafe_text(value):
    with pytest.raises(em.DriverError, match="not safe"):
        em.Setting("NAME", "Name", value)


def test_a_device_that_never_stops_talking_is_given_up(bench, link):
    bench.read = lambda seconds: b"+1.0E-12" * 4096
    with pytest.raises(em.BadReply, match="over 1 MB"):
        link.ask("FUNC?")


def test_a_transcript_shows_stray_bytes_as_text():
    recorder = Recorder()
    for direction, text in (("sent", "PTW\r\n"), ("received", "\x1b[2J"), ("received", "\xfe\r")):
        recorder.add(direction, text)
    lines = em.transcript(recorder.exchange).splitlines()
    assert [line.split(maxsplit=1)[1] for line in lines] == [r"> PTW\r\n", r"< \x1b[2J\xfe\r"]
