"""Asks where the records are to be: on the first start, and later to change or move them."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QLineEdit, QRadioButton

from dmcdesk.desk import Desk
from dmcdesk.desk.safekeeping import choosing
from dmcdesk.desk.safekeeping.choosing import FolderPlan, Way
from dmcdesk.errors import DmcdeskError
from dmcdesk.records import Home
from dmcdesk.ui.safekeeping.working_dialog import WorkingDialog
from dmcdesk.ui.shell import Shell
from dmcdesk.ui.theme import Tone
from dmcdesk.ui.widgets import STRETCH, Banner, Part, Text, button, column, restyle, row

_ACTIONS = {Way.JOIN: "Join these records", Way.START: "Start new records", Way.MOVE: "Move the records"}
_INDENT = 24  # lines a choice's explanation up with its label


class FolderDialog(WorkingDialog):
    """Asks for the records' folder. Its main button first tries the folder, and pressed again uses it."""

    help_topic = "sharing-records.md#choose-the-folder"

    def __init__(self, shell: Shell, title: str, *introduction: Part, cancel: str = "Cancel") -> None:
        super().__init__(shell.window, title, 620)
        self._shell = shell
        self._plan: FolderPlan | None = None
        self.here, self.shared = QRadioButton("On this computer"), QRadioButton("In a shared folder")
        self.folder = QLineEdit(placeholderText="A folder on a file server")
        self.folder.setAccessibleName("Shared folder")
        self.finding, self.warning = Banner(), Banner()
        self.go = self.main_button("Continue", self._press_main_button)
        here = column(Text("For one person, or for people who share this account.", "muted", wrap=True))
        shared = column(
            Text("For colleagues at different computers. Each chooses the same folder.", "muted", wrap=True),
            row(self.folder, button("Choose…", self._browse)),
        )
        for details in (here, shared):
            details.setContentsMargins(_INDENT, 0, 0, 0)
        self.arrange(
            Text(title, "heading"),
            *introduction,
            column(self.here, here, spacing=2),
            column(self.shared, shared, spacing=2),
            self.finding,
            self.warning,
            STRETCH,
            row(self.activity, STRETCH, button(cancel, self.reject), self.go),
        )
        self.shared.setChecked(True)
        self.shared.toggled.connect(self._forget_plan)
        self.folder.textChanged.connect(self._forget_plan)
        self.folder.textEdited.connect(lambda: self.shared.setChecked(True))

    def make_plan(self, desk: Desk, home: Home) -> FolderPlan:
        """Try the folder, and plan to join its records or start new ones. Runs off the GUI thread."""
        return choosing.plan_use(desk, home)

    def missing_answer(self) -> str:
        """A sentence that asks for what is still to be filled in, or "" if nothing is."""
        if self.shared.isChecked() and not self._typed_folder().expanduser().is_absolute():
            return "Choose the shared folder, or type its whole path."
        return ""

    def needs_confirmation(self, plan: FolderPlan) -> bool:
        """True if the plan is to be shown and confirmed before it is carried out."""
        return True

    def switch_to(self, desk: Desk) -> None:
        """Close the dialog, and tell the window to work with this desk from now on."""
        self.accept()
        self._shell.desk_chosen.emit(desk)

    def _typed_folder(self) -> Path:
        """The path in the folder field, without spaces or quotation marks around it."""
        return Path(self.folder.text().strip().strip('"'))  # Explorer's "Copy as path" adds quotes

    def _browse(self) -> None:
        """Let the user choose the shared folder."""
        if folder := QFileDialog.getExistingDirectory(self, "Folder of the records", self.folder.text()):
            self.shared.setChecked(True)
            self.folder.setText(str(Path(folder)))

    def _forget_plan(self) -> None:
        """Discard the plan and its messages, so that the next press tries the folder again."""
        self._plan = None
        self.finding.say("")
        self.warning.say("")
        self._label_main_button("Continue")

    def _press_main_button(self) -> None:
        """Do the main button's job: ask for what is missing, try the folder, or carry out the plan shown."""
        if missing := self.missing_answer():
            self._forget_plan()
            self.finding.say(missing, Tone.DOUBT)
        elif self._plan:
            self._carry_out(self._plan)
        else:
            desk = self._shell.desk
            home = (
                Home.on_this_computer() if self.here.isChecked() else choosing.home_in(self._typed_folder())
            )
            self.work(
                "Trying the folder", lambda: self.make_plan(desk, home), self._show_plan, self._show_error
            )

    def _show_plan(self, plan: FolderPlan) -> None:
        """Show the plan and its warnings for confirmation, or carry it out if it needs none."""
        if not self.needs_confirmation(plan):
            self._carry_out(plan)
            return
        self._plan = plan
        if plan.warnings:
            self.finding.say(plan.summary)
            self.warning.warn(plan.warnings)
            self._label_main_button(f"{_ACTIONS[plan.way]} anyway", is_advised=False)
        else:
            self.finding.say(f"{plan.summary} Writing and locking work there.", Tone.GOOD)
            self._label_main_button(_ACTIONS[plan.way])

    def _label_main_button(self, action: str, *, is_advised: bool = True) -> None:
        """Label the main button with `action`, and let Return press it only if `is_advised`.

        So a second press of Return cannot skip a warning.
        """
        self.go.setText(action)
        self.go.setDefault(is_advised)
        restyle(self.go, role="primary" if is_advised else "")

    def _carry_out(self, plan: FolderPlan) -> None:
        """Join, start or move the records in the background, and then switch to them."""
        desk = self._shell.desk
        message = "Copying and auditing" if plan.way is Way.MOVE else "Opening the records"
        self.work(
            message, lambda: choosing.carry_out(desk, plan), self.switch_to, self._show_error, writes=True
        )

    def _show_error(self, error: DmcdeskError) -> None:
        """Discard the plan, and show the error."""
        self._forget_plan()
        self.finding.show_error(error)


class OtherFolderDialog(FolderDialog):
    """Asks for another folder, to join its records or start new ones there."""

    def __init__(self, shell: Shell, suggestion: str = "") -> None:
        advice = (
            "Join the records in another folder, or start new ones there. The present ones stay as they are."
        )
        super().__init__(shell, "Use another folder", Text(advice, wrap=True))
        self.folder.setText(suggestion)
        self.folder.setFocus()


class MoveDialog(FolderDialog):
    """Asks for the folder to which the records are to be moved."""

    def __init__(self, shell: Shell) -> None:
        advice = "The records are copied and audited, and the original is kept. Where should they go?"
        super().__init__(shell, "Move the records", Text(advice, wrap=True))
        self.folder.setFocus()

    def make_plan(self, desk: Desk, home: Home) -> FolderPlan:
        """Try the folder, and plan to move the records there. Runs off the GUI thread."""
        return choosing.plan_move(desk, home)


class FirstStartDialog(FolderDialog):
    """Asks on the first start for the user's name, and where to keep the records."""

    def __init__(self, shell: Shell) -> None:
        name = QLineEdit(shell.name.text(), maxLength=shell.name.maxLength())
        name.setAccessibleName("Your name")
        name.setPlaceholderText("Recorded with each scan, approval and upload")
        super().__init__(
            shell,
            "Welcome to dmcdesk",
            column(Text("What is your name?", "strong"), name, spacing=4),
            Text("Where should the records be kept? You can change this later in Settings.", "strong"),
            cancel="Not now",
        )
        self.name = name
        self.here.setChecked(True)
        name.setFocus()

    def missing_answer(self) -> str:
        """A sentence that asks for the name or the folder, or "" if both are given."""
        return super().missing_answer() if self.name.text().strip() else "Type your name."

    def needs_confirmation(self, plan: FolderPlan) -> bool:
        """True for a shared folder, or for a plan with warnings."""
        return self.shared.isChecked() or bool(plan.warnings)

    def switch_to(self, desk: Desk) -> None:
        """Save the user's name in the new desk's settings, and then switch to it."""
        try:
            desk.settings.update(name=self.name.text().strip())
        except DmcdeskError as error:
            self.finding.show_error(error)
        else:
            super().switch_to(desk)
