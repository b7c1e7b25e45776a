"""A saved instrument is the clinic's, but its serial port is COM3 on one computer and COM7 on the next.

The settings file keeps the port that was saved last with the instrument. Its section "ports" holds, by
computer and instrument, the ports of computers on which it is another one.
"""

from typing import Any

Instrument = dict[str, Any]


def as_seen_from(computer: str, document: dict[str, Any]) -> list[Any]:
    """The document's instruments, each with its port on `computer`."""
    own = _ports_by_computer(document).get(computer, {})
    return [
        each | {"port": own[each["name"]]} if _has_serial_port(each) and each["name"] in own else each
        for each in _instruments(document)
    ]


def save_from(computer: str, document: dict[str, Any], instruments: list[Any]) -> None:
    """Put `instruments` into the document. A serial port that `computer` changes is changed only there."""
    stored, ports = _serial_instruments_by_name(_instruments(document)), _ports_by_computer(document)
    seen = _serial_instruments_by_name(as_seen_from(computer, document))
    earlier_names = _earlier_names(list(stored), list(_serial_instruments_by_name(instruments)))
    computers = {computer, *ports, *(account.rpartition("@")[2] for account in document["accounts"])}
    new_ports: dict[str, dict[str, str]] = {each: {} for each in sorted(computers)}
    saved = []
    for instrument in instruments:
        if not (_has_serial_port(instrument) and instrument["name"] in earlier_names):
            saved.append(instrument)
            continue
        earlier = earlier_names[instrument["name"]]
        stored_port: str = stored[earlier]["port"]
        is_changed = instrument["port"] != seen[earlier]["port"]
        last_saved = instrument["port"] if is_changed else stored_port
        saved.append(instrument | {"port": last_saved})
        by_computer = {each: ports.get(each, {}).get(earlier, stored_port) for each in computers}
        by_computer[computer] = instrument["port"]
        for each, port in by_computer.items():
            if port != last_saved:
                new_ports[each][instrument["name"]] = port
    document["clinic"]["instruments"], document["ports"] = saved, new_ports


def _earlier_names(before: list[str], after: list[str]) -> dict[str, str]:
    """Map each present name to its earlier one. One name that goes as another comes is a renaming."""
    names = {name: name for name in after if name in before}
    gone, new = set(before) - set(after), set(after) - set(before)
    if len(gone) == len(new) == 1:
        names[new.pop()] = gone.pop()
    return names


def _has_serial_port(instrument: object) -> bool:
    """True for a complete instrument entry whose port is a serial one, not a network address."""
    match instrument:
        case {"name": str(), "port": str(port)}:
            return "://" not in port
    return False


def _serial_instruments_by_name(instruments: list[Any]) -> dict[str, Instrument]:
    return {each["name"]: each for each in instruments if _has_serial_port(each)}


def _instruments(document: dict[str, Any]) -> list[Any]:
    """The settings document's list of instruments; empty if it has none."""
    instruments = document["clinic"].get("instruments")
    return instruments if isinstance(instruments, list) else []


def _ports_by_computer(document: dict[str, Any]) -> dict[str, dict[str, str]]:
    """The document's section "ports": by computer, then by instrument. Malformed parts are skipped."""
    ports = document.get("ports")
    if not isinstance(ports, dict):
        return {}
    return {computer: own for computer, own in ports.items() if isinstance(own, dict)}
