"""Shows a matplotlib figure, without loading matplotlib before there is one."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy, QWidget

from dmcdesk.ui.widgets import column

if TYPE_CHECKING:
    from matplotlib.figure import Figure


class PlotView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.figure: Figure | None = None
        self._canvas: QWidget | None = None
        self._layout = column()
        self.setLayout(self._layout)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_figure(self, figure: "Figure | None") -> None:
        if self._canvas:
            self._layout.removeWidget(self._canvas)
            self._canvas.hide()
            self._canvas.deleteLater()
        self.figure, self._canvas = figure, None
        if figure is not None:
            from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg

            self._canvas = canvas = FigureCanvasQTAgg(figure)  # type: ignore[no-untyped-call]
            canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            canvas.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            self._layout.addWidget(canvas)
