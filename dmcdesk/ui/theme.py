"""The light and dark looks. Widgets choose a `role` and a `tone`; the style sheet does the rest."""

from dataclasses import asdict, dataclass
from enum import StrEnum
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from dmcdesk.bundled import resource


class Tone(StrEnum):
    """What a colour says about a value or a message."""

    NEUTRAL = "neutral"
    GOOD = "good"
    DOUBT = "doubt"
    BAD = "bad"


@dataclass(frozen=True)
class Colours:
    """One theme's colours, by the names that the style sheet uses. A wash is a pale background."""

    dark: bool
    window: str
    surface: str
    sunken: str
    border: str
    text: str
    muted: str
    accent: str
    on_accent: str
    selection: str
    good: str
    good_wash: str
    doubt: str
    doubt_wash: str
    bad: str
    bad_wash: str

    def of(self, tone: Tone) -> str:
        """This theme's colour for text of a tone."""
        return {Tone.GOOD: self.good, Tone.DOUBT: self.doubt, Tone.BAD: self.bad}.get(tone, self.muted)


LIGHT = Colours(
    dark=False,
    window="#f3f5f7",
    surface="#ffffff",
    sunken="#e3e7ec",
    border="#cfd6de",
    text="#1b2430",
    muted="#586573",
    accent="#1460c2",
    on_accent="#ffffff",
    selection="#dfebfb",
    good="#14713a",
    good_wash="#e4f4ea",
    doubt="#8a5600",
    doubt_wash="#fdf2d9",
    bad="#b82525",
    bad_wash="#fce8e8",
)
DARK = Colours(
    dark=True,
    window="#181c22",
    surface="#22272f",
    sunken="#111419",
    border="#3b444f",
    text="#e7ebf0",
    muted="#a2adba",
    accent="#6caeff",
    on_accent="#0c1624",
    selection="#283d58",
    good="#63d08d",
    good_wash="#1a3325",
    doubt="#f0bd57",
    doubt_wash="#3a2f16",
    bad="#ff8f87",
    bad_wash="#422021",
)


def colours() -> Colours:
    """The colours in force, for widgets that paint themselves."""
    return DARK if QGuiApplication.palette().window().color().lightness() < 128 else LIGHT


def apply_theme(application: QApplication, choice: str = "system") -> None:
    """Set the application's palette and style sheet. `choice` is "system", "light" or "dark"."""
    system_is_dark = application.styleHints().colorScheme() == Qt.ColorScheme.Dark
    chosen = DARK if choice == "dark" or (choice == "system" and system_is_dark) else LIGHT
    template = Template(resource("style.qss").read_text(encoding="utf-8"))
    sheet = template.substitute(asdict(chosen), controls=resource("controls").as_posix())
    if sheet == application.styleSheet():
        return
    if not application.styleSheet():
        application.setStyle("Fusion")
        font = application.font()
        font.setPointSizeF(max(font.pointSizeF(), 9.75))
        application.setFont(font)
    application.setPalette(_palette(chosen))
    application.setStyleSheet(sheet)


def _palette(chosen: Colours) -> QPalette:
    """The theme's colours as a Qt palette, for what the style sheet does not cover."""
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.surface), QColor(chosen.window))
    text_roles = (role.WindowText, role.Text, role.ButtonText, role.HighlightedText, role.ToolTipText)
    for colour, roles in (
        (chosen.text, text_roles),
        (chosen.surface, (role.Base, role.ToolTipBase)),
        (chosen.window, (role.AlternateBase,)),
        (chosen.muted, (role.PlaceholderText,)),
        (chosen.selection, (role.Highlight,)),
        (chosen.accent, (role.Link, role.Accent)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in text_roles:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(chosen.muted))
    return palette
