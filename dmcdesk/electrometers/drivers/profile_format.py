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
_T = TypeVar("_T")
_KINDS = {str: "text in quotes", int: "a whole number", bool: "true or false", dict: "a table"}


@dataclass(frozen=True)
class Command:
    send: str  # may hold {slot} and, if it writes, {value}
    reply: str | None  # a pattern for the whole reply; None if there is no reply


@dataclass(frozen=True)
class CoefficientField:
    read: Command
    write: Command
    unit: str
    minimum: Decimal
    maximum: Decimal
    digits: int
    decimals: int | None  # None: written with an exponent


@dataclass(frozen=True)
class TextField:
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
    """Hands out each key once, so that what is left over is a misspelling."""

    def __init__(self, values: dict[str, Any], path: str = "", slotted: bool = False) -> None:
        self.values, self._path, self.slotted = dict(values), path, slotted

    def fault(self, key: str, cause: str) -> DriverError:
        return DriverError(f"In the profile, “{self._path}{key}” {cause}. Correct the file.")

    def optional(self, key: str, kind: type[_T]) -> _T | None:
        value = self.values.pop(key, None)
        if value is not None and type(value) is not kind:
            raise self.fault(key, f"must be {_KINDS.get(kind, 'a list')}")
        return value

    def required(self, key: str, kind: type[_T]) -> _T:
        if (value := self.optional(key, kind)) is None:
            raise self.fault(key, "is missing")
        return value

    def count(self, key: str, least: int = 1) -> int:
        if not least <= (value := self.required(key, int)) <= 200:
            raise self.fault(key, f"must be from {least} to 200")
        return value

    def limit(self, key: str) -> Decimal:
        value = self.values.pop(key, None)
        if type(value) not in (int, float) or not Decimal(str(value)).is_finite():
            raise self.fault(key, "must be given, as a number")
        return Decimal(str(value))

    def table(self, key: str) -> "_Table":
        return _Table(self.required(key, dict), f"{self._path}{key}.", self.slotted)

    def pattern(self, key: str, groups: tuple[str, ...] = ()) -> str | None:
        if (text := self.required(key, str) if groups else self.optional(key, str)) is None:
            return None
        try:
            named = re.compile(text).groupindex
        except re.error as error:
            raise self.fault(key, f"is not a regular expression ({error})") from None
        if missing := [group for group in groups if group not in named]:
            raise self.fault(key, f"needs a group (?P<{missing[0]}>...)")
        return text

    def command(self, key: str, *, groups: tuple[str, ...] = (), fills: tuple[str, ...] = ()) -> Command:
        """`groups` must be in its reply, and `fills` in what it sends."""
        table = self.table(key)
        send = table.required("send", str)
        if not re.fullmatch("[ -~]+", send):
            raise table.fault("send", "must be one line of ASCII")
        if send.startswith("{value}"):
            raise table.fault("send", "must not start with {value}, or a sticker could choose the command")
        found = set(re.findall(r"\{(\w*)\}", send))
        if missing := sorted(set(fills) - found):
            raise table.fault("send", f"needs {{{missing[0]}}}")
        if unknown := sorted(found - {*fills, *["slot"] * self.slotted}):
            raise table.fault("send", f"cannot use {{{unknown[0]}}}")
        command = Command(send, table.pattern("reply", groups))
        table.finish()
        return command

    def read_and_write(self) -> tuple[Command, Command]:
        slot = ("slot",) * self.slotted
        read = self.command("read", groups=("value",), fills=slot)
        return read, self.command("write", fills=("value", *slot))

    def finish(self) -> None:
        for key in self.values:
            raise self.fault(key, "is not a known key")


def read_profile(path: Path) -> Profile:
    try:
        top = _Table(tomllib.loads(read_configuration(path)))
    except tomllib.TOMLDecodeError as error:
        raise DriverError(f"“{path.name}” is not valid TOML: {error}. Correct the file.") from None
    identity, serial = _identity(top)
    slots = tuple(map(str, top.optional("slots", list) or ()))
    if not all(re.fullmatch(r"[\w:./-]+", slot, re.ASCII) for slot in slots):
        raise top.fault("slots", "may hold only letters, digits and : . / - _")
    top.slotted = bool(slots)
    texts = {key: _text(top.table(name), key) for name, key in TEXT_TABLES.items() if name in top.values}
    profile = Profile(
        info=_info(top, slots, [name for name, key in TEXT_TABLES.items() if key in texts]),
        maker=top.required("maker", str),
        identity=identity,
        serial=serial,
        slots=slots,
        error=top.pattern("error"),
        reference_temperature=_reference_temperature(top),
        coefficient=_coefficient(top.table("coefficient")),
        texts=texts,
        steps=_steps(top),
        applied=_applied(top),
    )
    top.finish()
    return profile


def _info(top: _Table, slots: tuple[str, ...], texts: list[str]) -> DriverInfo:
    return DriverInfo(
        title=top.required("title", str),
        stores=", ".join(["The coefficient", *texts]).replace("_", " "),
        evidence=top.required("evidence", str),
        needs_panel_confirmation=True,
        slot_help=f"Give one of {', '.join(slots)}." if slots else None,
        needs_slot=bool(slots),
        line=LineSettings.from_dict({"terminator": "CRLF"} | (top.optional("line", dict) or {})),
    )


def _identity(top: _Table) -> tuple[Command, Command | None]:
    if "identify_serial" in top.values:
        return top.command("identify", groups=("model",)), top.command("identify_serial", groups=("serial",))
    return top.command("identify", groups=("model", "serial")), None


def _steps(top: _Table) -> dict[str, Command]:
    steps = {name: top.command(name) for name in _STEPS if name in top.values}
    if "ready" in steps and steps["ready"].reply is None:
        raise top.fault("ready.reply", "is missing")
    if "lock" in steps and "unlock" not in steps:
        raise top.fault("unlock", "is missing, so the panel would stay locked")
    return steps


def _applied(top: _Table) -> tuple[AppliedCheck, ...]:
    checks = []
    for values in top.optional("applied", list) or ():
        if not isinstance(values, dict):
            raise top.fault("applied", "must be tables, each under [[applied]]")
        table = _Table(values, "applied.", top.slotted)
        label, read = table.required("label", str), table.command("read", groups=("value",))
        checks.append(AppliedCheck(label, read, table.required("expect", str), table.required("step", str)))
        table.finish()
    return tuple(checks)


def _reference_temperature(top: _Table) -> Command | int | None:
    key = "reference_temperature"
    if isinstance(top.values.get(key), dict):
        return top.command(key, groups=("value",))
    value = top.values.pop(key, None)
    if value not in (20, 22, "none"):
        raise top.fault(key, 'must be 20, 22, a command that reads it, or "none" if nothing is corrected')
    return None if value == "none" else int(value)


def _coefficient(table: _Table) -> CoefficientField:
    field = CoefficientField(
        *table.read_and_write(),
        unit=table.required("unit", str),
        minimum=table.limit("minimum"),
        maximum=table.limit("maximum"),
        digits=table.count("digits"),
        decimals=table.count("decimals", least=0) if "decimals" in table.values else None,
    )
    if not convertible(field.unit, field.unit):
        raise table.fault("unit", "is not a known unit, such as Gy/C or mGy/nC")
    if field.minimum >= field.maximum:
        raise table.fault("minimum", "must be less than the maximum")
    table.finish()
    return field


def _text(table: _Table, key: str) -> TextField:
    read, write = table.read_and_write()
    if key == "CD":
        field = TextField(read, write, 0, True, table.required("format", str))
        if not re.fullmatch(r"(%[dmYy]|[ ./-])+", str(field.date_format)):
            raise table.fault("format", "may hold only %d, %m, %Y, %y, spaces and . / -")
    else:
        field = TextField(read, write, table.count("length"), bool(table.optional("spaces", bool)), None)
    table.finish()
    return field
