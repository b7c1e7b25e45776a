"""Gives a page that Qt has read from Markdown its spacing and colours, which Markdown does not state."""

from collections.abc import Iterator

from PySide6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QTextBlock,
    QTextBlockFormat,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)

from dmcdesk.ui.theme import Colours

_LINE_HEIGHT_PERCENT = 122
_HEADING_SCALES = {1: 1.8, 2: 1.35, 3: 1.12}  # by level, of the text's size
_CODE_SCALE = 0.92


def blocks_of(document: QTextDocument) -> Iterator[QTextBlock]:
    """Every paragraph, heading, line of code and table cell of a document, in order."""
    block = document.begin()
    while block.isValid():
        yield block
        block = block.next()


def runs_of(block: QTextBlock) -> list[tuple[QTextCursor, QTextCharFormat]]:
    """Each stretch of a block that has one format: a cursor that selects it, and that format."""
    runs = []
    pieces = block.begin()
    while not pieces.atEnd():
        piece = pieces.fragment()
        cursor = QTextCursor(block)
        cursor.setPosition(piece.position())
        cursor.setPosition(piece.position() + piece.length(), QTextCursor.MoveMode.KeepAnchor)
        runs.append((cursor, piece.charFormat()))
        pieces += 1
    return runs


def style_document(document: QTextDocument, colours: Colours) -> None:
    """Style the headings, paragraphs, code, links and tables of a document in a theme's colours."""
    document.setIndentWidth(24)
    text_size = document.defaultFont().pointSizeF()
    for block in blocks_of(document):
        _style_block(block, colours)
        for cursor, look in runs_of(block):
            cursor.setCharFormat(_styled_run(look, block, text_size, colours))
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _style_table(frame, colours)


def _is_code(block: QTextBlock) -> bool:
    return block.isValid() and block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeLanguage)


def _is_same_code(block: QTextBlock, neighbour: QTextBlock) -> bool:
    """True if the neighbour of a line of code is code too, in the same language."""
    language = QTextFormat.Property.BlockCodeLanguage
    languages = {each.blockFormat().stringProperty(language) for each in (block, neighbour)}
    return _is_code(neighbour) and len(languages) == 1


def _style_block(block: QTextBlock, colours: Colours) -> None:
    """Set the spacing of a paragraph, heading, list item or line of code, and the shading of code."""
    cursor, look = QTextCursor(block), block.blockFormat()
    above, below = 8, 8
    if level := look.headingLevel():
        above = 0 if level == 1 else 26
    elif _is_code(block):
        above = 0 if _is_same_code(block, block.previous()) else 10
        below = 0 if _is_same_code(block, block.next()) else 10
        look.setBackground(QColor(colours.window))
        look.setNonBreakableLines(False)
    elif cursor.currentTable():
        above = below = 0
    elif block.textList():
        above = below = 3
    has_picture = any(run.isImageFormat() for _, run in runs_of(block))
    if not (has_picture or _is_code(block) or cursor.currentTable()):
        look.setLineHeight(_LINE_HEIGHT_PERCENT, QTextBlockFormat.LineHeightTypes.ProportionalHeight.value)
    look.setTopMargin(above)
    look.setBottomMargin(below)
    cursor.setBlockFormat(look)


def _styled_run(
    look: QTextCharFormat, block: QTextBlock, text_size: float, colours: Colours
) -> QTextCharFormat:
    """The format for a stretch of a heading, a link or code. Other text keeps its own."""
    if level := block.blockFormat().headingLevel():
        look.clearProperty(QTextFormat.Property.FontSizeAdjustment)
        look.setFontPointSize(text_size * _HEADING_SCALES.get(level, 1))
        look.setFontWeight(QFont.Weight.DemiBold)
    elif look.fontFixedPitch() or _is_code(block):
        look.clearProperty(QTextFormat.Property.FontPixelSize)
        look.setFontFamilies([QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()])
        look.setFontPointSize(text_size * _CODE_SCALE)
        look.setBackground(QColor(colours.window))
    if look.isAnchor():
        look.setForeground(QColor(colours.accent))
        look.setFontUnderline(True)
    return look


def _style_table(table: QTextTable, colours: Colours) -> None:
    """Give a table thin borders, padded cells and a shaded first row."""
    look = table.format()
    look.setBorderCollapse(True)
    look.setBorder(1)
    look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    look.setBorderBrush(QColor(colours.border))
    look.setCellSpacing(0)
    look.setCellPadding(6)
    look.setTopMargin(6)
    look.setBottomMargin(10)
    table.setFormat(look)
    for column in range(table.columns()):
        heading = table.cellAt(0, column)
        shaded = heading.format()
        shaded.setBackground(QColor(colours.window))
        heading.setFormat(shaded)
