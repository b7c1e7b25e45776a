"""`dmcdesk forms`: list the laboratories' forms that reviews have taught, or forget one."""

import argparse

from dmcdesk.cli.console import options
from dmcdesk.cli.console.output import Exit, report, table
from dmcdesk.desk import Desk
from dmcdesk.desk.reviewing.forms import AFTER_FORGETTING, LearnedForm

_NO_FORMS = "No form has been learned. One is learned when a reviewer settles an open field and approves."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--forget", type=int, metavar="ID", help="forget the form that this record taught")
    options.add_by(parser, required=False)
    parser.add_argument("--comment", default="", help="why it is forgotten")
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """List the learned forms, or with --forget forget one."""
    forms = Desk().reviews.forms
    if arguments.forget is not None:
        form = forms.forget(arguments.forget, arguments.by, arguments.comment)
        report(arguments.json, {"forgotten": form.to_dict()}, f"Forgot “{form.title}”.", AFTER_FORGETTING)
        return Exit.GOOD
    learned = forms.all()
    lines = [line for form in learned for line in _form_lines(form)]
    report(arguments.json, [form.to_dict() for form in learned], *(lines or [_NO_FORMS]))
    return Exit.GOOD


def _form_lines(form: LearnedForm) -> list[str]:
    """A learned form's title, and a line for each lesson with its record, reviewer and date."""
    rows = [
        [
            f"  record {each.entry.record}",
            each.entry.person,
            f"{each.entry.time.astimezone():%Y-%m-%d}",
            each.description,
        ]
        for each in form.lessons
    ]
    return [form.title, *table(rows)]
