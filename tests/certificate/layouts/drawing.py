"""A few words for setting synthetic certificates, and the stickers to try against each."""

import io
from dataclasses import dataclass, field
from datetime import date, timedelta
from decimal import Decimal
from importlib.util import find_spec
from pathlib import Path

from reportlab.lib.fonts import addMapping
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Spacer, Table

from tests.stickers import GENUINE, calibration

FONTS = Path(find_spec("matplotlib").origin).parent / "mpl-data" / "fonts" / "ttf"
FAMILIES = ("DejaVuSans", "DejaVuSerif")
for name in FAMILIES:
    for face in (name, f"{name}-Bold"):
        pdfmetrics.registerFont(TTFont(face, FONTS / f"{face}.ttf"))

NEW_PAGE = object()
NDW, NK, NX = "N<sub>D,w</sub>", "N<sub>K</sub>", "N<sub>X</sub>"
CO60 = "<super>60</super>Co"


def ten(power):
    return f"10<super>{power}</super>"


@dataclass
class Grid:
    """Rows of cells split at "|". The first `heads` rows are bold."""

    rows: str | list
    widths: tuple | None = None
    heads: int = 0
    lines: bool = False
    centred: bool = False
    repeats: bool = False
    spans: tuple = ()

    def flowable(self, style):
        rows = self.rows.strip().splitlines() if isinstance(self.rows, str) else self.rows
        style = style.clone("cell", alignment=int(self.centred))
        cells = [
            [
                Paragraph(f"<b>{cell.strip()}</b>" if index < self.heads else cell.strip(), style)
                for cell in row.split("|")
            ]
            for index, row in enumerate(rows)
        ]
        looks = [("VALIGN", (0, 0), (-1, -1), "MIDDLE" if self.centred else "TOP")]
        looks += [("GRID", (0, 0), (-1, -1), 0.5, "black")] * self.lines + [
            ("SPAN", *span) for span in self.spans
        ]
        return Table(cells, self.widths, style=looks, repeatRows=self.heads * self.repeats, hAlign="LEFT")


@dataclass(eq=False)
class Layout:
    """Stickers are written like "CF5.389e+07;SN12": the first in full, the others as changes to it.

    In a decoy, the first key is the wrong one. `unsettled` keys, and the decoys in `left`, rightly go to
    a reviewer.
    """

    name: str
    blocks: list
    sticker: str
    also_genuine: tuple = ()
    decoys: tuple = ()
    unstated: tuple = ()
    unsettled: tuple = ()
    left: tuple = ()
    footer: str = ""
    font: str = "DejaVuSans"
    size: float = 9
    fields: dict = field(init=False)

    def __post_init__(self):
        self.fields = GENUINE | changes(self.sticker)

    def pdf(self):
        # Each time, because printing a label registers the same font and so forgets its bold face.
        for family in FAMILIES:
            addMapping(family, 0, 0, family)
            addMapping(family, 1, 0, f"{family}-Bold")
        body = ParagraphStyle("body", fontName=self.font, fontSize=self.size, leading=1.3 * self.size)
        story = [part for block in self.blocks for part in (self._flowable(block, body), Spacer(0, 7))]

        def sign(canvas, document):
            canvas.setFont(self.font, 7)
            canvas.drawString(60, 40, self.footer.format(page=document.page))
            canvas.drawString(60, 30, "Synthetic test document. Not a calibration.")

        file = io.BytesIO()
        margins = {"leftMargin": 50, "rightMargin": 50, "topMargin": 50, "bottomMargin": 60}
        SimpleDocTemplate(file, invariant=True, **margins).build(story, onFirstPage=sign, onLaterPages=sign)
        return file.getvalue()

    def _flowable(self, block, body):
        if block is NEW_PAGE:
            return PageBreak()
        if isinstance(block, Grid):
            return block.flowable(body)
        if block.startswith("# "):
            return Paragraph(f"<b>{block[2:]}</b>", body.clone("title", fontSize=14, leading=18, alignment=1))
        return Paragraph(f"<b>{block[3:]}</b>" if block.startswith("## ") else block, body)

    def genuine(self):
        return [calibration(**self.fields | changes(each)) for each in ("", *self.also_genuine)]

    def wrong(self):
        """Pairs of the wrong key and the sticker."""
        own = self.fields
        mantissa, exponent = own["CF"].split("e")
        later = date.fromisoformat(own["CD"][:10]) + timedelta(days=40)
        usual = (
            f"CF{Decimal(mantissa) + Decimal('0.001')}e{exponent}",
            f"CF{mantissa}e{int(exponent) + 1:+03}",
            f"CT{42 - int(own['CT'])}",
            f"SN{own['SN'][:-1]}",
            f"CN{own['CN'][:-1]}{'8' if own['CN'][-1] == '7' else '7'}",
            f"CD{later}",
            "TNPR-06C",
        )
        stated = [each for each in (*usual, *self.decoys) if each[:2] not in self.unstated]
        return [(each[:2], calibration(**own | changes(each))) for each in stated]


def changes(text):
    fields = {pair[:2]: pair[2:] for pair in text.split(";") if pair}
    return fields | ({"CD": f"{fields['CD']}T12:00:00Z"} if "CD" in fields else {})
