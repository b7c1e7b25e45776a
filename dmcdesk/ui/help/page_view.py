"""Shows one page of the manual. It loads only the manual's own pictures, and follows no link itself."""

from typing import Any

from PySide6.QtCore import QEvent, QPoint, Qt, QUrl
from PySide6.QtGui import QColor, QImage, QPainter, QResizeEvent, QTextBlock, QTextCursor, QTextDocument
from PySide6.QtWidgets import QTextBrowser

from dmcdesk.ui.help import manual
from dmcdesk.ui.help.styling import blocks_of, style_document
from dmcdesk.ui.theme import colours

_TEXT_SCALE = 1.06  # prose is easier to read a little larger than controls
_MARGIN = 24
_ROOM_ABOVE_HEADING = 12


class PageView(QTextBrowser):
    """A page of the manual, laid out again whenever its width or the theme changes."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName("Page of the manual")
        self.setProperty("role", "page")
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)  # keeps the width steady
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.page = ""

    def show_page(self, page: str) -> None:
        """Show a page from its top, in the present theme and with pictures that fit the present width."""
        self.page = page
        document, font = self.document(), self.font()
        font.setPointSizeF(font.pointSizeF() * _TEXT_SCALE)
        document.clear()
        document.setDefaultFont(font)
        document.setDocumentMargin(_MARGIN)  # first, because pictures are fitted as the text is read
        features = QTextDocument.MarkdownFeature
        document.setMarkdown(
            manual.markdown_of(page), features.MarkdownDialectGitHub | features.MarkdownNoHTML
        )
        edit = QTextCursor(document)
        edit.beginEditBlock()  # so that it is laid out once
        style_document(document, colours())
        edit.endEditBlock()
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def headings(self) -> dict[str, QTextBlock]:
        """The page's headings, by anchor."""
        blocks = [block for block in blocks_of(self.document()) if block.blockFormat().headingLevel()]
        return dict(zip(manual.anchors_of(block.text() for block in blocks), blocks, strict=True))

    def scroll_to_section(self, anchor: str) -> None:
        """Bring the heading with this anchor to the top, or else the start of the page."""
        heading = self.headings().get(anchor)
        self.scroll_to_position(heading.position() if heading else 0)

    def top_position(self) -> int:
        """The position in the text of what is at the top of the view."""
        if not self.verticalScrollBar().value():
            return 0
        return self.cursorForPosition(QPoint(0, _ROOM_ABOVE_HEADING + 2)).position()

    def scroll_to_position(self, position: int) -> None:
        """Bring the paragraph at a position in the text to the top, and search on from there."""
        document = self.document()
        layout, block = document.documentLayout(), document.findBlock(position)
        layout.blockBoundingRect(document.lastBlock())  # Qt lays out lazily, and cannot scroll beyond that
        self.verticalScrollBar().setMaximum(round(document.size().height()) - self.viewport().height())
        self.setTextCursor(QTextCursor(block))
        top = layout.blockBoundingRect(block).top() - _ROOM_ABOVE_HEADING
        self.verticalScrollBar().setValue(round(top) if position else 0)

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        """One of the manual's own pictures, fitted to the page; for any other name, an empty one."""
        path = manual.file_of(QUrl(name).toString())
        picture = QImage(str(path)) if path else QImage()
        if picture.isNull():
            # Given nothing, Qt would look for the file by itself.
            picture = QImage(1, 1, QImage.Format.Format_ARGB32)
            picture.fill(Qt.GlobalColor.transparent)
            return picture
        return self._fitted(picture)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Fit the pictures to a new width, and keep the reader's place."""
        position = self.top_position()
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._show_again(position)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._show_again(self.top_position())

    def _show_again(self, position: int) -> None:
        """Lay out the page anew, as for another width or theme, and scroll back to `position`."""
        if self.page:
            self.show_page(self.page)
            self.scroll_to_position(position)

    def _fitted(self, picture: QImage) -> QImage:
        """A picture shrunk smoothly to the page's width if it is wider, with a line around it."""
        room, density = self.viewport().width() - 2 * _MARGIN, self.devicePixelRatioF()
        width = round(max(min(picture.width(), room - 2), 1) * density)
        fitted = picture.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied).scaledToWidth(
            width, Qt.TransformationMode.SmoothTransformation
        )
        with QPainter(fitted) as painter:
            painter.setPen(QColor(colours().border))
            painter.drawRect(fitted.rect().adjusted(0, 0, -1, -1))
        fitted.setDevicePixelRatio(density)
        return fitted
