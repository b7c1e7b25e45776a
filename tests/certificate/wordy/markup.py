"""Turn a report's markup into a flat OpenDocument text, for LibreOffice to typeset.

Blank lines part the blocks, and a block's first word says what it is. An indented line continues the last.

    # title    ## heading    ### subheading    % small print    --- new page
    < left     ^ centred     > right           ! boxed          (these four keep their lines)
    - item     : label | value                                  (one to a line)
    @columns   starts two columns, and @end ends them
    @grid 3 2  a table and its columns' relative widths; also @rules, @shaded and @plain.
               "left" among the widths aligns all columns left. A row starts with |, or with ! if it is a
               heading. A cell that holds only < is merged with the one to its left.

Within text: **bold**, *italic*, ^raised^, ~lowered~, // for a new line, and #page of #pages.
A header or footer has up to three parts: left | centre | right.
"""

import re
from dataclasses import dataclass
from xml.sax.saxutils import escape

PAPER_CM = {"A4": (21.0, 29.7), "letter": (21.59, 27.94)}
PARAGRAPHS = {"#": "title", "##": "heading", "###": "subheading", "%": "small"}
KEPT_LINES = {"<": "left", "^": "centre", ">": "right", "!": "boxed"}
SPANS = {"bold": r"\*\*(.+?)\*\*", "italic": r"\*(.+?)\*", "raised": r"\^(.+?)\^", "lowered": r"~(.+?)~"}
NAMESPACES = {
    "office": "office",
    "style": "style",
    "text": "text",
    "table": "table",
    "fo": "xsl-fo-compatible",
}
RULE = "0.5pt solid #000000"


@dataclass(frozen=True)
class Style:
    font: str
    points: float = 11
    colour: str = "#000000"
    paper: str = "A4"
    margin_cm: float = 2.3
    justified: bool = False
    title_align: str = "center"
    label_cm: float = 5.5

    @property
    def width_cm(self):
        return PAPER_CM[self.paper][0] - 2 * self.margin_cm


def attributes(**values):
    """XML attributes from keywords: fo_font_size="9pt" gives fo:font-size="9pt"."""
    return " ".join(
        f'{key.replace("_", ":", 1).replace("_", "-")}="{value}"' for key, value in values.items()
    )


def named_style(name, family, text="", **properties):
    own = f"<style:{family}-properties {attributes(**properties)}/>" if properties else ""
    lettering = f"<style:text-properties {text}/>" if text else ""
    return f'<style:style style:name="{name}" style:family="{family}">{own}{lettering}</style:style>'


def paragraph_style(style, name, scale=1.0, bold=False, tabs=(), **properties):
    stops = "".join(f'<style:tab-stop style:position="{cm}cm" style:type="{kind}"/>' for cm, kind in tabs)
    lettering = attributes(
        fo_font_family=style.font,
        fo_font_size=f"{style.points * scale:.1f}pt",
        fo_font_weight="bold" if bold else "normal",
        fo_color=style.colour if bold and scale >= 1 else "#000000",
    )
    return (
        f'<style:style style:name="{name}" style:family="paragraph">'
        f"<style:paragraph-properties {attributes(**properties)}><style:tab-stops>{stops}</style:tab-stops>"
        f"</style:paragraph-properties><style:text-properties {lettering}/></style:style>"
    )


def paragraph_styles(style):
    spaced = {"fo_margin_top": "0.15cm", "fo_margin_bottom": "0.2cm"}
    heading = {"bold": True, "fo_margin_top": "0.45cm", "fo_margin_bottom": "0.15cm"}
    heading["fo_keep_with_next"] = "always"

    def hanging(cm):
        return {"fo_margin_left": f"{cm}cm", "fo_text_indent": f"-{cm}cm", "fo_margin_bottom": "0.15cm"}

    styles = {
        "body": {"fo_text_align": "justify" if style.justified else "start", **spaced},
        "title": {"scale": 1.6, "fo_text_align": style.title_align, **heading},
        "heading": {"scale": 1.15, **heading},
        "subheading": heading,
        "small": {"scale": 0.82, **spaced},
        "left": spaced,
        "centre": {"fo_text_align": "center", **spaced},
        "right": {"fo_text_align": "end", **spaced},
        "boxed": {"fo_text_align": "center", "fo_border": RULE, "fo_padding": "0.25cm", **spaced},
        "item": hanging(0.6),
        "labelled": hanging(style.label_cm),
        "break": {"scale": 0.2, "fo_break_before": "page"},
        "margin": {"scale": 0.78, "tabs": [(style.width_cm / 2, "center"), (style.width_cm, "right")]},
    }
    for align in ("start", "center"):
        styles[f"cell-{align}"] = {"scale": 0.92, "fo_text_align": align}
        styles[f"head-{align}"] = {"scale": 0.92, "fo_text_align": align, "bold": True}
    return "".join(paragraph_style(style, name, **properties) for name, properties in styles.items())


def other_styles(style):
    cells = {
        "grid-head": {"fo_border": RULE},
        "grid-cell": {"fo_border": RULE},
        "rules-head": {"fo_border_top": RULE, "fo_border_bottom": RULE},
        "rules-cell": {},
        "rules-last": {"fo_border_bottom": RULE},
        "shaded-head": {"fo_background_color": "#dde3ea"},
        "shaded-cell": {"fo_border_bottom": "0.5pt solid #b0b0b0"},
        "plain-head": {},
        "plain-cell": {},
    }
    return "".join(
        [
            *(named_style(name, "table-cell", fo_padding="0.09cm", **own) for name, own in cells.items()),
            named_style("bold", "text", attributes(fo_font_weight="bold")),
            named_style("italic", "text", attributes(fo_font_style="italic")),
            named_style("raised", "text", attributes(style_text_position="super 62%")),
            named_style("lowered", "text", attributes(style_text_position="sub 62%")),
            named_style(
                "table",
                "table",
                style_width=f"{style.width_cm}cm",
                table_align="margins",
                fo_margin_top="0.1cm",
                fo_margin_bottom="0.3cm",
                style_may_break_between_rows="false",
            ),
            *(named_style(f"w{n}", "table-column", style_rel_column_width=f"{n}000*") for n in range(1, 13)),
            '<style:style style:name="columns" style:family="section"><style:section-properties>'
            '<style:columns fo:column-count="2" fo:column-gap="0.8cm"/>'
            "</style:section-properties></style:style>",
        ]
    )


def paragraph(name, text):
    text = escape(text.strip())
    for span, pattern in SPANS.items():
        text = re.sub(pattern, rf'<text:span text:style-name="{span}">\1</text:span>', text)
    text = re.sub(r" *\| *", "<text:tab/>", text.replace(" // ", "<text:line-break/>"))
    text = text.replace("#pages", "<text:page-count/>")
    text = text.replace("#page", '<text:page-number text:select-page="current"/>')
    return f'<text:p text:style-name="{name}">{text}</text:p>'


def table_row(line, kind, all_left, last):
    role = "head" if line.startswith("!") else "cell"
    cell_style = "rules-last" if kind == "rules" and last else f"{kind}-{role}"
    texts = [text.strip() for text in line[1:].split("|")]
    cells = []
    for column, text in enumerate(texts):
        if text == "<":
            cells.append("<table:covered-table-cell/>")
            continue
        span = next(n for n, following in enumerate([*texts[column + 1 :], ""], 1) if following != "<")
        align = "start" if all_left or column == 0 else "center"
        own = attributes(table_style_name=cell_style, table_number_columns_spanned=span)
        cells.append(f"<table:table-cell {own}>{paragraph(f'{role}-{align}', text)}</table:table-cell>")
    return f"<table:table-row>{''.join(cells)}</table:table-row>"


def table(lines):
    kind, *options = lines[0][1:].split()
    columns = "".join(f'<table:table-column table:style-name="w{n}"/>' for n in options if n.isdigit())
    rows = "".join(
        table_row(line, kind, "left" in options, last=number == len(lines) - 1)
        for number, line in enumerate(lines[1:], 1)
    )
    return f'<table:table table:style-name="table">{columns}{rows}</table:table>'


def block(text):
    lines = re.sub(r"\n +", " ", text).splitlines()
    mark, _, rest = "\n".join(lines).partition(" ")
    if mark == "---":
        return paragraph("break", "")
    if mark == "@columns":
        return '<text:section text:style-name="columns" text:name="columns">'
    if mark == "@end":
        return "</text:section>"
    if mark.startswith("@"):
        return table(lines)
    if mark == "-":
        return "".join(paragraph("item", f"– | {line[2:]}") for line in lines)
    if mark == ":":
        return "".join(paragraph("labelled", line[2:]) for line in lines)
    if mark in KEPT_LINES:
        return paragraph(KEPT_LINES[mark], rest.replace("\n", " // "))
    if mark in PARAGRAPHS:
        return paragraph(PARAGRAPHS[mark], rest.replace("\n", " "))
    return paragraph("body", " ".join(lines))


def flat_document(style, header, footer, body):
    width, height = PAPER_CM[style.paper]
    namespaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in NAMESPACES.items()
    )
    page = attributes(
        fo_page_width=f"{width}cm",
        fo_page_height=f"{height}cm",
        fo_margin_left=f"{style.margin_cm}cm",
        fo_margin_right=f"{style.margin_cm}cm",
        fo_margin_top="1.4cm",
        fo_margin_bottom="1.4cm",
    )
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<office:document {namespaces} office:version="1.3"
 office:mimetype="application/vnd.oasis.opendocument.text">
<office:styles>{paragraph_styles(style)}</office:styles>
<office:automatic-styles>{other_styles(style)}
<style:page-layout style:name="page"><style:page-layout-properties {page}/>
<style:header-style><style:header-footer-properties fo:margin-bottom="0.6cm"/></style:header-style>
<style:footer-style><style:header-footer-properties fo:margin-top="0.6cm"/></style:footer-style>
</style:page-layout></office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="page">
<style:header>{paragraph("margin", header)}</style:header>
<style:footer>{paragraph("margin", footer)}</style:footer>
</style:master-page></office:master-styles>
<office:body><office:text>{"".join(map(block, body.strip().split(chr(10) * 2)))}</office:text></office:body>
</office:document>"""
