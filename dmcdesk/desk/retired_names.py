"""Names of release 1.0 that the program no longer uses. `dmcdesk.moved` serves them at their old paths."""

from dmcdesk.adcl.keymaps import KEYMAPS
from dmcdesk.certificate import CrossCheck, FieldVerdict
from dmcdesk.errors import Refused
from dmcdesk.records import Record

_KEYS_ON_A_KEYBOARD = 47

# For each keyboard layout, what its keys give without Shift and with it. A layout's first row wins.
LAYOUTS = {
    layout: (keys[:_KEYS_ON_A_KEYBOARD], keys[_KEYS_ON_A_KEYBOARD:])
    for layout, caps_lock, keys, _ in reversed(KEYMAPS)
    if not caps_lock
}


def overrules_program(before: CrossCheck, after: CrossCheck) -> bool:
    """True if a reviewer's reading changed a verdict that the program had reached by itself."""
    for key, earlier in before.fields.items():
        later = after.fields[key]
        if earlier.source == "reviewer" or later.verdict is earlier.verdict:
            continue
        if earlier.verdict is FieldVerdict.DIFFERS:
            return True
        if earlier.verdict is FieldVerdict.AGREES and later.source == "reviewer":
            return True
    return False


def require_approved(record: Record, purpose: str) -> None:
    """Raise `Refused` unless the record is approved. `rules.require_usable` also looks for objections."""
    if not record.is_approved:
        state = "was rejected" if record.is_rejected else "has not been approved yet"
        raise Refused(f"Record {record.id} {state}. Only an approved calibration is {purpose}.")
