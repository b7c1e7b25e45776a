"""A driver on an open port, known to be talking to the right instrument."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from dmcdesk.electrometers.catalog import DriverCatalog
from dmcdesk.electrometers.driver import Driver
from dmcdesk.electrometers.errors import DriverError, WrongInstrument, describe_error
from dmcdesk.electrometers.exchange import Recorder
from dmcdesk.electrometers.instrument import Identity, Instrument, LineSettings
from dmcdesk.electrometers.link import Link
from dmcdesk.electrometers.port import Port
from dmcdesk.errors import DmcdeskError


class Connection:
    """An instrument's port and driver. It can be reopened after a break, and records the whole exchange."""

    driver: Driver
    identity: Identity

    def __init__(self, catalog: DriverCatalog, instrument: Instrument) -> None:
        self.recorder = Recorder()
        self._catalog = catalog
        self._instrument = instrument
        self._port: Port | None = None

    @property
    def is_open(self) -> bool:
        return self._port is not None

    @property
    def line(self) -> LineSettings:
        """The instrument's line settings, completed with its driver's defaults."""
        return (self._instrument.line or LineSettings()).over(self._catalog[self._instrument.driver].line)

    def open(self) -> None:
        """Open the port and identify the instrument. Raises `WrongInstrument` if another one was expected."""
        instrument, line = self._instrument, self.line
        self._port = Port(instrument.port, line)
        try:
            link = Link(self._port, line, self.recorder)
            self.driver = self._catalog.driver_class(instrument.driver)(link, instrument.slot)
            self.identity = self.driver.identify()
            if instrument.expected and not instrument.expected.same_instrument(self.identity):
                raise WrongInstrument(
                    f"The instrument on {instrument.port} is the {self.identity}, but “{instrument.name}” "
                    f"is the {instrument.expected}. Connect that one, or choose another instrument."
                )
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        """Release the front panel and close the port, ignoring failures. Does nothing if already closed."""
        port, self._port = self._port, None
        if port is None:
            return
        # Nothing here, not even Ctrl-C, may hide what became of the upload.
        with suppress(BaseException):
            self.driver.release()
        with suppress(KeyboardInterrupt):
            port.close()


@contextmanager
def connected(catalog: DriverCatalog, instrument: Instrument) -> Iterator[Connection]:
    """Open a connection for a `with` block that only reads.

    A driver's own exception becomes a `DriverError`.
    """
    connection = Connection(catalog, instrument)
    try:
        connection.open()
        yield connection
    except DmcdeskError:
        raise
    except (Exception, SystemExit) as error:
        raise DriverError(
            f"The driver “{instrument.driver}” failed. {describe_error(error)} Tell its author."
        ) from error
    finally:
        connection.close()
