"""The demo: an invented clinic whose records are thrown away, and samples to try in it.

The demo dates its samples from today. The four files named here have fixed dates, because the docs and the
scanner test sheet quote them.
"""

from dmcdesk.bundled import resource
from dmcdesk.desk.demo.clinic import INSTRUMENT, USER, Sample
from dmcdesk.desk.demo.desk import DemoDesk, demo_desk

AGREEING_STICKER = resource("demo", "sticker-agrees.png")
WRONG_STICKER = resource("demo", "sticker-wrong-digit.png")
CERTIFICATE = resource("demo", "certificate.pdf")
VIDEO = resource("demo", "sticker-video.avi")

__all__ = [
    "AGREEING_STICKER",
    "CERTIFICATE",
    "INSTRUMENT",
    "USER",
    "VIDEO",
    "WRONG_STICKER",
    "DemoDesk",
    "Sample",
    "demo_desk",
]
