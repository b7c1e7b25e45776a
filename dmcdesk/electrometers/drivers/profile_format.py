"""Reads a TOML profile, and says exactly what is wrong with a faulty one."""

import re
import tomllib
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeVar

from dmcdesk.adcl.conversion import convertible
from dmcdesk.electrometers.driver import DriverInfo
from dmcdesk.electrometers.errors import DriverError
from dmcdesk.electrometers.instrument import LineSettings
from dmcdesk.files.text import read_configuration

# The tables for text that an instrument may store, and the sticker's key for each.
TEXT_TABLES = {
    "serial": "SN",
    "model": "TN",
    "manufacturer": "MF",
    "certificate": "CN",
    "beam_quality": "CS",
    "date": "CD",
}
_STEPS: tuple[str, ...] = ("ready", "lock", "commit", "unlock")
_MAX_COUNT = 200  # of digits or characters in one field; more is a slip in the profile
_T = TypeVar("_T")
_KINDS = {str: "text in quotes", int: "a whole number", bool: "true or false", dict: "a table"}


@dataclass(frozen=True)
class Command:
    """A line to send to the instrument, and the reply to expect."""

    send: str  # may hold {slot} and, if it writes, {value}
    reply: str | None  # a pattern for the whole reply; None if there is no reply


@dataclass(frozen=True)
class CoefficientField:
    """How the instrument's coefficient is read and written, and what it can hold."""

    read: Command
    write: Command
    unit: str
    minimum: Decimal
    maximum: Decimal
    digits: int
    decimals: int | None  # None: written with an exponent


@dataclass(frozen=True)
class TextField:
    """How a text or date in the instrument is read and written, and what it can hold."""

    read: Command
    write: Command
    length: int
    spaces: bool
    date_format: str | None


@dataclass(frozen=True)
class AppliedCheck:
    """Something that the instrument applies, and what it must be for the coefficient to be in use."""

    label: str
    read: Command
    expect: str  # may hold {slot}
    step: str  # what to do on the panel if it is something else


@dataclass(frozen=True)
class Profile:
    """The checked contents of a TOML profile."""

    info: DriverInfo
    maker: str
    identity: Command
    serial: Command | None  # if the reply to `identity` has no serial number
    slots: tuple[str, ...]
    error: str | None
    reference_temperature: Command | int | None
    coefficient: CoefficientField
    texts: dict[str, TextField]  # by the sticker's key
    steps: dict[str, Command]  # those of _STEPS that it has
    applied: tuple[AppliedCheck, ...] = ()


class _Table:
    """A TOML table whose keys are removed as they are taken, so that any left over can be refused."""

    def __init__(self, values: dict[str, Any], path: str = "", has_slots: bool = False) -> None:
        self.values, self._path, self.has_slots = dict(values), path, has_slots

    def key_error(self, key: str, cause: str) -> DriverError:
        """The error for a faulty key, named with its whole path."""
        return DriverError(f"In the profile, “{self._path}{key}” {cause}. Correct the file.")

    def optional(self, key: str, kind: type[_T]) -> _T | None:
        """Take a key's value, or None if it is absent. Raises `DriverError` if it is of another type."""
        value = self.values.pop(key, None)
        if value is not None and type(value) is not kind:
            raise self.key_error(key, f"must be {_KINDS.get(kind, 'a list')}")
        return value

    def required(self, key: str, kind: type[_T]) -> _T:
        """Take a key's value. Raises `DriverError` if it is absent or of another type."""
        if (value := self.optional(key, kind)) is None:
            raise self.key_error(key, "is missing")
        return value

    def count(self, key: str, least: int = 1) -> int:
        """Take a required whole number from `least` to `_MAX_COUNT`."""
        if not least <= (value := self.required(key, int)) <= _MAX_COUNT:
            raise self.key_error(key, f"must be from {least} to {_MAX_COUNT}")
        return value

    def number(self, key: str) -> Decimal:
        """Take a required finite number, as a `Decimal`."""
        value = self.values.pop(key, None)
        if type(value) not in (int, float) or not Decimal(str(value)).is_finite():
            raise self.key_error(key, "must be given, as a number")
        return Decimal(str(value))

    def table(self, key: str) -> "_Table":
        """Take a required table within this one."""
        return _Table(self.required(key, dict), f"{self._path}{key}.", self.has_slots)

    def pattern(self, key: str, groups: tuple[str, ...] = ()) -> str | None:
        """Take a regular expression. With `groups` it is required, and must have those named groups."""
        text = self.required(key, str) if groups else self.optional(key, str)
        if text is None:
            return None
        try:
            named = re.compile(text).groupindex
        except re.error as error:
            raise self.key_error(key, f"is not a regular expression ({error})") from None
        if missing := [group for group in groups if group not in named]:
            raise self.key_error(key, f"needs a group (?P<{missing[0]}>...)")
        return text

    def command(self, key: str, *, groups: tuple[str, ...] = (), fills: tuple[str, ...] = ()) -> Command:
        """Take a command's table.

        Its reply must have the named `groups`, and its text the placeholders `fills`.
        """
        table = self.table(key)
        send = table.required("send", str)
        if not re.fullmatch("[ -~]+", send):
            raise table.key_error("send", "must be one line of ASCII")
        if send.startswith("{value}"):
            raise table.key_error(
                "send", "must not start with {value}, or a sticker could choose the command"
            )
        found = set(re.findall(r"\{(\w*)\}", send))
        if missing := sorted(set(fills) - found):
            raise table.key_error("send", f"needs {{{missing[0]}}}")
        allowed = {*fills, "slot"} if self.has_slots else set(fills)
        if unknown := sorted(found - allowed):
            raise table.key_error("send", f"cannot use {{{unknown[0]}}}")
        command = Command(send, table.pattern("reply", groups))
        table.refuse_unknown_keys()
        return command

    def read_and_write(self) -> tuple[Command, Command]:
        """Take the `read` and `write` commands of a stored value."""
        slot = ("slot",) if self.has_slots else ()
        read = self.command("read", groups=("value",), fills=slot)
        return read, self.command("write", fills=("value", *slot))

    def refuse_unknown_keys(self) -> None:
        """Raise `DriverError` if a key was never taken, since it is probably misspelt."""
        for key in self.values:
            raise self.key_error(key, "is not a known key")


def read_profile(path: Path) -> Profile:
    """Read and check a TOML profile. Raises `DriverError`, which names the faulty key."""
    try:
        top = _Table(tomllib.loads(read_configuration(path)))
    except tomllib.TOMLDecodeError as error:
        raise DriverError(f"“{path.name}” is not valid TOML: {error}. Correct the file.") from None
    identity, serial = _read_identity_commands(top)
    slots = tuple(map(str, top.optional("slots", list) or ()))
    if not all(re.fullmatch(r"[\w:./-]+", slot, re.ASCII) for slot in slots):
        raise top.key_error("slots", "may hold only letters, digits and : . / - _")
    top.has_slots = bool(slots)
    texts = {
        key: _read_text_field(top.table(name), key) for name, key in TEXT_TABLES.items() if name in top.values
    }
    profile = Profile(
        info=_read_info(top, slots, [name for name, key in TEXT_TABLES.items() if key in texts]),
        maker=top.required("maker", str),
        identity=identity,
        serial=serial,
        slots=slots,
        error=top.pattern("error"),
        reference_temperature=_read_reference_temperature(top),
        coefficient=_read_coefficient_field(top.table("coefficient")),
        texts=texts,
        steps=_read_steps(top),
        applied=_read_applied_checks(top),
    )
    top.refuse_unknown_keys()
    return profile


def _read_info(top: _Table, slots: tuple[str, ...], texts: list[str]) -> DriverInfo:
    """The driver's description, from the profile's title, evidence, slots and line settings."""
    return DriverInfo(
        title=top.required("title", str),
        stores=", ".join(["The coefficient", *texts]).replace("_", " "),
        evidence=top.required("evidence", str),
        needs_panel_confirmation=True,
        slot_help=f"Give one of {', '.join(slots)}." if slots else None,
        needs_slot=bool(slots),
        line=LineSettings.from_dict({"terminator": "CRLF"} | (top.optional("line", dict) or {})),
    )


def _read_identity_commands(top: _Table) -> tuple[Command, Command | None]:
    """The `identify` command, and the `identify_serial` command if the profile has one."""
    if "identify_serial" in top.values:
        return top.command("identify", groups=("model",)), top.command("identify_serial", groups=("serial",))
    return top.command("identify", groups=("model", "serial")), None


def _read_steps(top: _Table) -> dict[str, Command]:
    """Those of the commands `ready`, `lock`, `commit` and `unlock` that the profile has, by name."""
    steps = {name: top.command(name) for name in _STEPS if name in top.values}
    if "ready" in steps and steps["ready"].reply is None:
        raise top.key_error("ready.reply", "is missing")
    if "lock" in steps and "unlock" not in steps:
        raise top.key_error("unlock", "is missing, so the panel would stay locked")
    return steps


def _read_applied_checks(top: _Table) -> tuple[AppliedCheck, ...]:
    """The profile's `[[applied]]` checks."""
    checks = []
    for values in top.optional("applied", list) or ():
        if not isinstance(values, dict):
            raise top.key_error("applied", "must be tables, each under [[applied]]")
        table = _Table(values, "applied.", top.has_slots)
        label, read = table.required("label", str), table.command("read", groups=("value",))
        checks.append(AppliedCheck(label, read, table.required("expect", str), table.required("step", str)))
        table.refuse_unknown_keys()
    return tuple(checks)


def _read_reference_temperature(top: _Table) -> Command | int | None:
    """The profile's reference temperature: 20, 22, a command that reads it, or None for "none"."""
    key = "reference_temperature"
    if isinstance(top.values.get(key), dict):
        return top.command(key, groups=("value",))
    value = top.values.pop(key, None)
    if value not in (20, 22, "none"):
        raise top.key_error(key, 'must be 20, 22, a command that reads it, or "none" if nothing is corrected')
    return None if value == "none" else int(value)


def _read_coefficient_field(table: _Table) -> CoefficientField:
    """Read and check the profile's `[coefficient]` table."""
    field = CoefficientField(
        *table.read_and_write(),
        unit=table.required("unit", str),
        minimum=table.number("minimum"),
        maximum=table.number("maximum"),
        digits=table.count("digits"),
        decimals=table.count("decimals", least=0) if "decimals" in table.values else None,
    )
    if not convertible(field.unit, field.unit):
        raise table.key_error("unit", "is not a known unit, such as Gy/C or mGy/nC")
    if field.minimum >= field.maximum:
        raise table.key_error("minimum", "must be less than the maximum")
    table.refuse_unknown_keys()
    return field


def _read_text_field(table: _Table, key: str) -> TextField:
    """Read and check the table of one stored text or, for the key "CD", of the date."""
    read, write = table.read_and_write()
    if key == "CD":
        field = TextField(read, write, length=0, spaces=True, date_format=table.required("format", str))
        if not re.fullmatch(r"(%[dmYy]|[ ./-])+", str(field.date_format)):
            raise table.key_error("format", "may hold only %d, %m, %Y, %y, spaces and . / -")
    else:
        length = table.count("length")
        spaces = bool(table.optional("spaces", bool))
        field = TextField(read, write, length, spaces, date_format=None)
    table.refuse_unknown_keys()
    return field
