"""All that changes nothing in an instrument: test the connection, plan an upload, verify."""

from dataclasses import replace

from dmcdesk.adcl import FIELD_NAMES, Calibration
from dmcdesk.electrometers.catalog import DriverCatalog
from dmcdesk.electrometers.connection import connected
from dmcdesk.electrometers.driver import Driver, Row, read_all
from dmcdesk.electrometers.errors import DriverError, Refusal
from dmcdesk.electrometers.instrument import Identity, Instrument
from dmcdesk.electrometers.results import Change, Plan, Verification, differences
from dmcdesk.electrometers.use import Finding, Use, find_use


def identify(catalog: DriverCatalog, instrument: Instrument) -> Identity:
    """Test the connection. It needs no slot. Raises `InstrumentError`."""
    with connected(catalog, replace(instrument, slot=None)) as connection:
        return connection.identity


def prepare(catalog: DriverCatalog, instrument: Instrument, calibration: Calibration) -> Plan:
    """Read what the instrument holds, and say what an upload would do. Raises `InstrumentError`."""
    info = catalog[instrument.driver]
    if not info.can_write:
        raise Refusal(
            f"The {info.title} can be compared but not written to. Key the values in with guided manual "
            "entry, then verify them."
        )
    instrument = _with_parsed_slot(catalog, instrument)
    with connected(catalog, instrument) as connection:
        driver = connection.driver
        driver.check_ready()
        proposal = driver.propose(calibration)
        changes = tuple(Change(setting, held) for setting, held in read_all(driver, proposal.settings))
        side_effects = driver.side_effects([change.setting for change in changes if change.differs])
    planned = [change.setting for change in changes]
    unread = [
        f"{s.label} cannot be read, and is left as it is." for s in proposal.settings if s not in planned
    ]
    stored = {key for setting in planned for key in setting.fields}
    if "CF" not in stored:
        raise DriverError(f"The driver “{info.name}” has no setting for the coefficient. Tell its author.")
    return Plan(
        instrument=instrument,
        identity=connection.identity,
        sticker=calibration.text,
        changes=changes,
        not_stored=tuple(
            name for key, name in FIELD_NAMES.items() if key not in stored and calibration.display(key)
        ),
        notices=(*side_effects, *proposal.notices, *unread),
        needs_panel_confirmation=info.needs_panel_confirmation,
        exchange=connection.recorder.exchange,
    )


def verify(catalog: DriverCatalog, instrument: Instrument, calibration: Calibration) -> Verification:
    """Whether the instrument stores the calibration and, as far as it tells, measures with it.

    Raises `InstrumentError` if the instrument cannot be asked, or is another one.
    """
    instrument = _with_parsed_slot(catalog, instrument)
    with connected(catalog, instrument) as connection:
        rows, finding = _examine(connection.driver, calibration)
    this = f"this calibration in slot {instrument.slot}" if instrument.slot else "this calibration"
    if finding.use is Use.NOT_STORED:
        verdict = f"{'does NOT hold' if rows else 'is NOT confirmed to hold'} {this}. {finding.advice}"
    else:
        verdict = f"holds {this}. {finding.message} {differences(rows)}"
    return Verification(
        holds=finding.use.passes,
        message=f"The {connection.identity} {verdict}".strip(),
        rows=(*rows, *map(Row.of, finding.observations)),
        identity=connection.identity,
        exchange=connection.recorder.exchange,
        finding=finding,
    )


def _examine(driver: Driver, calibration: Calibration) -> tuple[tuple[Row, ...], Finding]:
    """The stored values beside the calibration's, and what follows for its use."""
    try:
        rows = tuple(driver.compare(calibration))
    except Refusal as refusal:
        return (), Finding(Use.NOT_STORED, str(refusal))
    verdicts = [row.agrees for row in rows if row.essential]
    if not (verdicts and all(verdicts)):
        return rows, Finding(Use.NOT_STORED, differences(rows))
    return rows, find_use(lambda: driver.observe_use(calibration))


def _with_parsed_slot(catalog: DriverCatalog, instrument: Instrument) -> Instrument:
    return replace(instrument, slot=catalog.parse_slot(instrument.driver, instrument.slot))
