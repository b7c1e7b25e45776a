"""A reviewer picks a wrong value on a damaged page, approves, and withdraws. It goes through real records."""

import io
import tempfile
from collections import Counter
from pathlib import Path
from random import Random

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from dmcdesk.certificate import certificate_from_bytes, cross_check
from dmcdesk.certificate.statements.gathering import gather_statements
from dmcdesk.desk import Desk
from dmcdesk.records import Home
from tests.certificate.damage import damaged
from tests.certificate.damage_trials import all_layouts, check, tally, vocabulary, wrong_stickers


def trial_with_a_withdrawal(seed):
    """Counts, and a line on each wrong verdict after the withdrawal. `taught` counts wrong lessons."""
    chance = Random(seed)
    layout, certificate, damage, sticker, key, choice = _page_with_a_wrong_choice(chance)
    with tempfile.TemporaryDirectory() as folder:
        reviews = Desk(Home(Path(folder), Path(folder), Path(folder) / "local")).reviews
        picked = reviews.pick(
            reviews.compare(sticker, certificate), key, choice, "Reviewer", "it looks right"
        )
        approved = reviews.approve(picked, "Reviewer", reason="it looks right")
        was_taught = reviews.compare_afresh(sticker, certificate).check.verdict == "agrees"
        reviews.reject(approved, "Reviewer", "I picked the wrong value")
        count, faults = tally(
            layout,
            lambda each: reviews.compare_afresh(each, certificate).check,
            f"{damage}, after a withdrawal",
        )
    return count + Counter(taught=was_taught), faults


def _page_with_a_wrong_choice(chance):
    """Damages pages until a wrong sticker lacks only one pick, and its wrong value is on offer."""
    while True:
        layout = chance.choice(all_layouts())
        pages, damage = damaged(layout, chance)
        statements = gather_statements(pages, vocabulary())
        for key, sticker in wrong_stickers(layout):
            quick = check(sticker, statements)
            if quick.verdict != "review" or list(quick.open_keys) != [key]:
                continue
            certificate = certificate_from_bytes(_printed(pages), "damaged.pdf")
            for choice in cross_check(sticker, certificate).fields[key].choices:
                if (
                    not choice.lacks_unit
                    and cross_check(sticker, certificate, {key: choice.reading}).verdict == "agrees"
                ):
                    return layout, certificate, damage, sticker, key, choice


def _printed(pages):
    """A PDF with each word in its box, and the rules."""
    canvas = Canvas(io.BytesIO(), invariant=True)
    for page in pages:
        canvas.setPageSize((page.width, page.height))
        for rule in page.rules:
            canvas.rect(
                rule.left, page.height - rule.bottom, rule.width, rule.height, stroke=False, fill=True
            )
        for word in page.words:
            font = "DejaVuSans-Bold" if word.bold else "DejaVuSans"
            text = canvas.beginText(word.box.left, page.height - word.baseline)
            text.setFont(font, word.size)
            text.setHorizScale(100 * word.box.width / stringWidth(word.text, font, word.size))
            text.textOut(f"{word.text} ")
            canvas.drawText(text)
        canvas.showPage()
    return canvas.getpdfdata()
