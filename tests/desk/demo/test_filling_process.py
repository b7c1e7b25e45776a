from datetime import date

import pytest

from dmcdesk.desk.demo import Sample, clinic, demo_desk
from dmcdesk.desk.demo.filling_process import FillingProcess
from dmcdesk.errors import DmcdeskError
from dmcdesk.progress import Cancelled, Progress


def test_closing_the_demo_while_it_is_being_filled_leaves_nothing():
    with demo_desk(filled=False) as desk:
        desk.wait_until_ready_for(Sample.AGREES, Progress())
        assert desk.ledger.search(clinic.REFERENCE.serial)
    with pytest.raises(Cancelled):
        desk.sticker_file(Sample.AGREES)
    assert not desk.home.data.exists()


def test_real_records_are_never_filled_with_the_demos(desk, approved, home):
    with pytest.raises(DmcdeskError, match="not a demo's folder"):
        FillingProcess(home, date(2030, 1, 1)).wait(Progress())
    assert len(desk.ledger.search()) == 1
