"""One group's scores as a table."""

from PySide6.QtCore import QAbstractTableModel, QObject, Qt

from dmcdesk.analysis import Outcome
from dmcdesk.analysis.presentation import ResultColumn, result_columns, verdict
from dmcdesk.ui.icons import tone_icon
from dmcdesk.ui.tables import ROOT, Index
from dmcdesk.ui.theme import Tone

_TONES = {"Consistent": Tone.GOOD, "Inconsistent": Tone.BAD, "Doubtful": Tone.DOUBT, "Needs U": Tone.DOUBT}


class ScoresModel(QAbstractTableModel):
    """A row for each result of one group, with its deviation, En and verdict."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.outcome: Outcome | None = None
        self._columns: list[ResultColumn] = []

    def show_outcome(self, outcome: Outcome | None) -> None:
        """Fill the table with a group's scores, or empty it for None."""
        self.beginResetModel()
        self.outcome, self._columns = outcome, result_columns(outcome) if outcome else []
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.outcome.scores) if self.outcome and not parent.isValid() else 0

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> object:
        if orientation != Qt.Orientation.Horizontal or section >= len(self._columns):
            return None
        column = self._columns[section]
        answers: dict[int, object] = {
            Qt.ItemDataRole.DisplayRole: column.heading,
            Qt.ItemDataRole.ToolTipRole: column.meaning,
            Qt.ItemDataRole.TextAlignmentRole: _alignment(column),
        }
        return answers.get(role)

    def data(self, index: Index, role: int = 0) -> object:
        if not self.outcome:
            return None
        score, column = self.outcome.scores[index.row()], self._columns[index.column()]
        match role:
            case Qt.ItemDataRole.DisplayRole:
                return column.text(score)
            case Qt.ItemDataRole.TextAlignmentRole:
                return _alignment(column)
            case Qt.ItemDataRole.DecorationRole if column is self._columns[-1]:
                return tone_icon(_TONES.get(verdict(self.outcome, score), Tone.NEUTRAL))
        return None


def _alignment(column: ResultColumn) -> Qt.AlignmentFlag:
    """Right for a column of numbers, and left for any other."""
    side = Qt.AlignmentFlag.AlignRight if column.is_number else Qt.AlignmentFlag.AlignLeft
    return side | Qt.AlignmentFlag.AlignVCenter
