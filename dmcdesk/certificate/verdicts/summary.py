"""One sentence about all twelve fields."""

from collections.abc import Sequence

from dmcdesk.adcl import FIELD_NAMES
from dmcdesk.certificate.results import FieldCheck, FieldVerdict

_MOST_NAMED = 3  # fields; more are counted


def summary_of(fields: Sequence[FieldCheck], *, is_for_electrometer: bool) -> str:
    """The sentence or two that tell the user what the whole check found."""
    differing = [field for field in fields if field.verdict is FieldVerdict.DIFFERS]
    if differing and is_for_electrometer:
        return "This report is for an electrometer. Open the detector's own certificate."
    if len(differing) == 1:
        name, note = FIELD_NAMES[differing[0].key].lower(), differing[0].note
        plural = f"{name[:-1]}ies" if name.endswith("y") else f"{name}s"
        if note.startswith(("The ", "Equal ")):
            note = note[0].lower() + note[1:]
        return f"The {plural} differ: {note}" if note else f"The {plural} differ."
    if differing:
        return f"The sticker differs from the certificate in {_listed(differing)}."
    if waiting := [field for field in fields if field.is_open]:
        return f"A reviewer must read {_listed(waiting)} on the certificate."
    return "The sticker agrees with the certificate."


def _listed(fields: Sequence[FieldCheck]) -> str:
    """The fields' names, as in "the model and the serial number", or their count if they are many."""
    if len(fields) > _MOST_NAMED:
        return f"{len(fields)} fields"
    *first, last = (f"the {FIELD_NAMES[field.key].lower()}" for field in fields)
    return f"{', '.join(first)} and {last}" if first else last
