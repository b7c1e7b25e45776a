"""A desk to try things on: samples, a simulated electrometer, and records that are thrown away."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from dmcdesk.adcl import parse
from dmcdesk.bundled import resource
from dmcdesk.desk import samples
from dmcdesk.desk.desk import Desk
from dmcdesk.electrometers import Instrument, simulate
from dmcdesk.records import Home

AGREEING_STICKER = resource("demo", "sticker-agrees.png")
WRONG_STICKER = resource("demo", "sticker-wrong-digit.png")
CERTIFICATE = resource("demo", "certificate.pdf")
VIDEO = resource("demo", "sticker-video.avi")
INSTRUMENT = "Simulated Keithley 6514"
USER = "Demo user"


@contextmanager
def demo_desk() -> Iterator[Desk]:
    """It never looks at `DMCDESK_HOME` or the user's folders, so it cannot touch real records."""
    with (
        tempfile.TemporaryDirectory(prefix="dmcdesk-demo-", ignore_cleanup_errors=True) as folder,
        simulate("keithley", transport="socket") as simulator,
    ):
        desk = Desk(Home(Path(folder), Path(folder), Path(folder, "local")), is_demo=True)
        instrument = Instrument(INSTRUMENT, "keithley", simulator.port)
        desk.settings.update(name=USER, instruments=[instrument.to_dict()])
        desk.reviews.store(desk.reviews.compare(parse(samples.PREVIOUS)), USER)
        yield desk
