"""The small parts that every page is made of. None of them takes users' text for markup."""

import html
from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFormLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from dmcdesk.ui.icons import tone_icon
from dmcdesk.ui.theme import Tone

STRETCH = None
NEXT_KEYS = "Ctrl+Return"  # presses the primary button
Part = QWidget | QLayout | None


def restyle(widget: QWidget, **properties: str) -> None:
    """Set the `role` or `tone` that the style sheet selects by."""
    for name, value in properties.items():
        widget.setProperty(name, str(value))
    widget.style().unpolish(widget)
    widget.style().polish(widget)


def show_if(widget: QWidget, wanted: bool) -> None:
    """Show or hide a widget. One with no parent yet is not shown, or it would flash up as a window."""
    if widget.parent() or not wanted:
        widget.setVisible(wanted)


def tooltip(text: str) -> str:
    """Plain text escaped for a tooltip, which would otherwise guess that it is HTML."""
    return f"<qt>{html.escape(text)}</qt>".replace("\n", "<br>") if text else ""


class Text(QLabel):
    """A plain-text label. `role` is "muted", "strong", "heading", "figure" or "display"."""

    def __init__(self, text: str = "", role: str = "", *, wrap: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        self.setWordWrap(wrap)
        self.setProperty("role", role)

    def say(self, text: str, tone: Tone = Tone.NEUTRAL) -> None:
        """Show `text`, or take up no room if it is empty."""
        self.setText(text)
        show_if(self, bool(text))
        restyle(self, tone=tone)


class Mark(QWidget):
    """A tone's icon."""

    def __init__(self, tone: Tone = Tone.NEUTRAL, side: int = 18) -> None:
        super().__init__()
        self.tone = tone
        self.setFixedSize(side, side)

    def set_tone(self, tone: Tone) -> None:
        self.tone = tone
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            tone_icon(self.tone).paint(painter, self.rect())


def button(label: str, action: Callable[[], object], role: str = "") -> QPushButton:
    """A button that calls `action`. `role` is "primary" for the one next action, "quiet", "link" or "tab".

    `label` is ours, never a user's.
    """
    made = QPushButton(label)
    made.setProperty("role", role)
    made.setAutoDefault(False)
    made.clicked.connect(lambda: action())
    return made


def choice(name: str, options: Mapping[str, object], current: object = None) -> QComboBox:
    """A drop-down list of the keys of `options`, whose `currentData` is the chosen key's value.

    `name` is for screen readers.
    """
    made = QComboBox()
    made.setAccessibleName(name)
    for label, value in options.items():
        made.addItem(label, value)
    made.setCurrentIndex(max(made.findData(current), 0))
    return made


def row(*parts: Part, spacing: int = 8, margin: int = 0) -> QBoxLayout:
    """A horizontal layout of widgets, layouts and `STRETCH`."""
    return _fill_layout(QHBoxLayout(), parts, spacing, margin)


def column(*parts: Part, spacing: int = 8, margin: int = 0) -> QBoxLayout:
    """A vertical layout of widgets, layouts and `STRETCH`."""
    return _fill_layout(QVBoxLayout(), parts, spacing, margin)


def _fill_layout(layout: QBoxLayout, parts: tuple[Part, ...], spacing: int, margin: int) -> QBoxLayout:
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    for part in parts:
        if part is STRETCH:
            layout.addStretch()
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout


def align_labels(*forms: QFormLayout) -> None:
    """Give the labels of several forms one width, so that their fields start on one line."""
    items = [
        form.itemAt(line, QFormLayout.ItemRole.LabelRole) for form in forms for line in range(form.rowCount())
    ]
    labels = [label for item in items if item and (label := item.widget())]
    widest = max(label.sizeHint().width() for label in labels)
    for label in labels:
        label.setMinimumWidth(widest)


def frame(role: str, layout: QLayout | None = None) -> QFrame:
    """A frame around `layout`, styled by its `role`: "card", "toolbar" or "rule"."""
    made = QFrame()
    made.setProperty("role", role)
    if layout:
        made.setLayout(layout)
    return made


class Banner(QFrame):
    """A sentence with an icon on a wash of its tone, and any buttons at its right. Hidden while empty."""

    def __init__(self, *buttons: QWidget) -> None:
        super().__init__()
        self.setProperty("role", "banner")
        self._mark = Mark(side=20)
        self._text = Text(wrap=True)
        self._text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = row(self._mark, self._text, *buttons, spacing=10)
        layout.setContentsMargins(12, 8, 10, 8)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.hide()

    def say(self, text: str, tone: Tone = Tone.NEUTRAL) -> None:
        """Show `text` in the colour and with the icon of `tone`, or hide the banner if it is empty."""
        self._text.setText(text)
        self._mark.set_tone(tone)
        self._mark.setVisible(tone is not Tone.NEUTRAL)
        restyle(self, tone=tone)
        show_if(self, bool(text))

    def warn(self, sentences: Sequence[str]) -> None:
        """Show warnings in the banner, as a list if there are several, or hide it if there are none."""
        bullet = "• " if len(sentences) > 1 else ""
        self.say("\n".join(bullet + sentence for sentence in sentences), Tone.DOUBT)

    def text(self) -> str:
        return self._text.text()

    @property
    def tone(self) -> Tone:
        return self._mark.tone


class EmptyState(QWidget):
    """What an empty pane shows: what belongs here, and how to get it."""

    def __init__(self, title: str, advice: str, *buttons: QWidget) -> None:
        super().__init__()
        self.title = Text(title, "heading", wrap=True)
        self.advice = Text(advice, "muted", wrap=True)
        for text in (self.title, self.advice):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        actions = row(STRETCH, *buttons, STRETCH)
        self._content = column(self.title, self.advice, actions, spacing=12)
        self.setLayout(column(STRETCH, self._content, STRETCH, margin=32))

    def add_below(self, part: QLayout) -> None:
        """Add something of less importance, set apart under the buttons."""
        self._content.addSpacing(28)
        self._content.addLayout(part)
