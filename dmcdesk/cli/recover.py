"""`dmcdesk recover`: finish, undo or confirm an unfinished upload."""

import argparse

from dmcdesk.cli.console import electrometers, options
from dmcdesk.cli.console.output import Exit, report
from dmcdesk.desk import Desk
from dmcdesk.desk.uploading.unfinished_uploads import Pending
from dmcdesk.errors import Refused


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "upload", type=int, nargs="?", metavar="UPLOAD", help="its number, if there are several"
    )
    action = parser.add_mutually_exclusive_group()
    action.add_argument("--finish", action="store_true", help="write the new values")
    action.add_argument("--restore", action="store_true", help="put the old values back")
    action.add_argument("--panel", metavar="TEXT", help="the factor and unit that the front panel shows")
    action.add_argument("--close", metavar="REASON", help="the instrument was put right by hand, or is gone")
    parser.add_argument("--port", help="where the instrument is now, if it has moved")
    options.add_by(parser, required=False)
    options.add_json(parser)


def run(arguments: argparse.Namespace) -> int:
    """List the unfinished uploads, or finish, undo, confirm or close one."""
    uploads = Desk().uploads
    waiting = uploads.pending()
    if not (arguments.finish or arguments.restore or arguments.panel or arguments.close):
        lines = [f"Upload {each.start.number}: {each.message}" for each in waiting]
        if not waiting:
            lines = ["No upload is unfinished."]
        report(arguments.json, [each.to_dict() for each in waiting], *lines)
        return Exit.REVIEW if waiting else Exit.GOOD
    pending = _chosen_upload(waiting, arguments.upload)
    if arguments.close:
        uploads.close(pending, arguments.by, arguments.close)
        report(arguments.json, {"status": "closed"}, f"Upload {pending.start.number} is closed.")
        return Exit.GOOD
    if arguments.panel:
        result = uploads.confirm_panel(pending, arguments.panel, arguments.by)
    elif arguments.finish:
        result = uploads.finish(pending, arguments.by, arguments.port)
    else:
        result = uploads.restore(pending, arguments.by, arguments.port)
    report(arguments.json, result.to_dict(), *electrometers.result_lines(result))
    return Exit.of(not result.pending) if arguments.restore else electrometers.upload_exit_status(result)


def _chosen_upload(waiting: list[Pending], number: int | None) -> Pending:
    """The unfinished upload with this number, or with no number the only one. Otherwise refuses."""
    fitting = [each for each in waiting if number in (None, each.start.number)]
    if len(fitting) != 1:
        numbers = ", ".join(str(each.start.number) for each in waiting) or "none"
        raise Refused(f"Name one unfinished upload by its number. Unfinished: {numbers}.")
    return fitting[0]
