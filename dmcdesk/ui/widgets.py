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
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from dmcdesk.errors import DmcdeskError
from dmcdesk.ui.icons import tone_icon
from dmcdesk.ui.theme import Tone

STRETCH = None
NEXT_KEYS = "Ctrl+Return"  # presses the primary button
# With any of these held, a key is a command and types nothing.
COMMAND_MODIFIERS = (
    Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier | Qt.KeyboardModifier.MetaModifier
)
_PROGRESS_STEPS = 1000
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


def press_primary_button(container: QWidget) -> None:
    """Press the blue button that is on show in a page or a dialog, if there is one and it is enabled."""
    for each in container.findChildren(QPushButton):
        if each.property("role") == "primary" and each.isVisible():
            each.click()
            return


class ProgressBar(QProgressBar):
    """A thin bar without text."""

    def __init__(self) -> None:
        super().__init__(textVisible=False)

    def show_fraction(self, fraction: float | None) -> None:
        """Fill this share of the bar, from 0 to 1. For None, only show that work is going on."""
        self.setRange(0, 0 if fraction is None else _PROGRESS_STEPS)
        self.setValue(round(_PROGRESS_STEPS * (fraction or 0)))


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
    """Add the parts to a layout, in order, and return it."""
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


class _BannerLine(QWidget):
    """One sentence of a banner. If it has a bullet, its wrapped lines are indented past that."""

    def __init__(self) -> None:
        super().__init__()
        self.bullet, self.sentence = Text("•"), Text(wrap=True)
        self.bullet.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.sentence.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = row(self.bullet, self.sentence, spacing=6)
        layout.setStretch(1, 1)
        self.setLayout(layout)


class Banner(QFrame):
    """A sentence with an icon on a wash of its tone, and any buttons at its right. Hidden while empty."""

    def __init__(self, *buttons: QWidget) -> None:
        super().__init__()
        self.setProperty("role", "banner")
        self._mark = Mark(side=20)
        self._sentences: Sequence[str] = ()
        self._lines: list[_BannerLine] = []
        self._list = column(spacing=3)
        layout = row(self._mark, self._list, *buttons, spacing=10)
        layout.setContentsMargins(12, 8, 10, 8)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.hide()

    def say(self, text: str, tone: Tone = Tone.NEUTRAL) -> None:
        """Show `text` in the colour and with the icon of `tone`, or hide the banner if it is empty."""
        self.say_each([text] if text else [], tone)

    def say_each(self, sentences: Sequence[str], tone: Tone) -> None:
        """Show the sentences, with bullets if there are several, or hide the banner if there are none."""
        self._sentences = tuple(sentences)
        while len(self._lines) < len(sentences):
            self._lines.append(_BannerLine())
            self._list.addWidget(self._lines[-1])
        for index, line in enumerate(self._lines):
            is_used = index < len(sentences)
            line.sentence.setText(sentences[index] if is_used else "")
            line.bullet.setVisible(len(sentences) > 1)
            line.setVisible(is_used)
        self._mark.set_tone(tone)
        self._mark.setVisible(tone is not Tone.NEUTRAL)
        restyle(self, tone=tone)
        show_if(self, bool(sentences))

    def warn(self, sentences: Sequence[str]) -> None:
        """Show these warnings in amber, or hide the banner if there are none."""
        self.say_each(sentences, Tone.DOUBT)

    def show_error(self, error: DmcdeskError) -> None:
        self.say(str(error), Tone.BAD)

    def text(self) -> str:
        return "\n".join(self._sentences)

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

    def say(self, title: str, advice: str) -> None:
        """Replace the title and the advice under it."""
        self.title.setText(title)
        self.advice.setText(advice)

    def add_below(self, part: QLayout) -> None:
        """Add something of less importance, set apart under the buttons."""
        self._content.addSpacing(28)
        self._content.addLayout(part)
