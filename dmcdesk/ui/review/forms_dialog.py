"""Lists the laboratories' forms that reviews have taught, and forgets one."""

from PySide6.QtWidgets import QHeaderView, QTableWidgetItem

from dmcdesk.desk.reviewing.forms import AFTER_FORGETTING, LearnedForm
from dmcdesk.ui import dialogs
from dmcdesk.ui.shell import Shell
from dmcdesk.ui.tables import TextTable, cell
from dmcdesk.ui.tasks import Tasks
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import STRETCH, Banner, Text, button, row

_EXPLANATION = (
    "When a reviewer settles an open field and approves, the program remembers where that laboratory's form "
    "states it. Withdrawing the approval forgets it too."
)
_NO_FORMS = "No form has been learned yet."


class FormsDialog(dialogs.Dialog):
    """A table of what reviews have taught about each form, with a button to forget one."""

    help_topic = "records.md#learned-forms"

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, "Learned forms", 1080)
        self._shell = shell
        self._forms = shell.desk.reviews.forms
        self._form_of_row: list[LearnedForm] = []
        self.table = TextTable("Learned forms", ["Form", "Learned", "Record", "Reviewer", "On"], [1])
        self.table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Interactive)
        self.table.setColumnWidth(0, 260)
        self.table.setMinimumHeight(240)
        self.outcome = Banner()
        self._forget = button("Forget the form…", self._ask_why)
        self._forget.setEnabled(False)
        self.arrange(
            Text("Learned forms", "heading"),
            Text(_EXPLANATION, "muted", wrap=True),
            self.table,
            self.outcome,
            row(self._forget, STRETCH, self.main_button("Close", self.accept)),
        )
        self.tasks = Tasks(self)
        self.tasks.run(
            "Listing the forms", lambda _: self._forms.all(), self._show_forms, self.outcome.show_error
        )

    def _show_forms(self, forms: list[LearnedForm]) -> None:
        """List what each form has taught, or say that there is none."""
        self._form_of_row = [form for form in forms for _ in form.lessons]
        self.table.fill([cells for form in forms for cells in _rows(form)])
        self.table.selectRow(0)
        self._forget.setEnabled(bool(forms))
        if not (forms or self.outcome.text()):
            self.outcome.say(_NO_FORMS)

    def _ask_why(self) -> None:
        """Ask why the selected form is to be forgotten, and then forget it."""
        form = self._form_of_row[max(self.table.currentRow(), 0)]

        def explained(comment: str) -> None:
            self._shell.signed(lambda name: self._forget_form(form, name, comment))

        question = f"The next certificate of “{form.title}” will need a reviewer again. Why is it forgotten?"
        dialogs.ask(self, "Forget the form", question, explained)

    def _forget_form(self, form: LearnedForm, name: str, comment: str) -> None:
        """Record in the background that a form is forgotten, and then update the list and the desk."""

        def forget(_: object) -> list[LearnedForm]:
            self._forms.forget(form.id, name, comment)
            return self._forms.all()

        def forgotten(forms: list[LearnedForm]) -> None:
            self.outcome.say(f"Forgot “{form.title}”. {AFTER_FORGETTING}", Tone.DOUBT)
            self._show_forms(forms)
            self._shell.records_changed.emit()
            self._shell.settings_changed.emit()  # so that the review on the desk is checked again

        self.tasks.run("Forgetting the form", forget, forgotten, self.outcome.show_error)


def _rows(form: LearnedForm) -> list[list[QTableWidgetItem]]:
    """A table row for each lesson of a form. Only the first shows the form's title."""
    return [
        [
            cell(form.title if each is form.lessons[0] else "", bold=True),
            cell(each.description),
            cell(str(each.entry.record)),
            cell(each.entry.person),
            cell(f"{each.entry.time.astimezone():%Y-%m-%d}"),
        ]
        for each in form.lessons
    ]
