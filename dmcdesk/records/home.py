"""Where records and settings live, and under whose account the program runs."""

import getpass
import os
import platform
from dataclasses import dataclass, field
from pathlib import Path

import platformdirs


def local_folder() -> Path:
    """Where this account on this computer keeps what is never shared, wherever the records are."""
    if folder := _folder_in_environment("DMCDESK_LOCAL"):
        return folder
    # Not "dmcdesk": on Windows and macOS that is the records' own folder, and this must outlive it.
    return platformdirs.user_state_path("dmcdesk-local", appauthor=False)


def _folder_in_environment(variable: str) -> Path | None:
    folder = os.environ.get(variable)
    return Path(folder).expanduser().absolute() if folder else None


@dataclass(frozen=True)
class Home:
    data: Path
    configuration: Path
    local: Path = field(default_factory=local_folder)

    @classmethod
    def at(cls, folder: Path) -> "Home":
        return cls(folder, folder)

    @classmethod
    def default(cls) -> "Home":
        """`DMCDESK_HOME`, or else the platform's user folders."""
        if folder := os.environ.get("DMCDESK_HOME"):
            return cls.at(Path(folder).expanduser().absolute())
        folders = platformdirs.PlatformDirs("dmcdesk", appauthor=False)
        return cls(folders.user_data_path, folders.user_config_path)

    @property
    def ledger(self) -> Path:
        return self.data / "records.sqlite3"

    @property
    def locks(self) -> Path:
        return self.data / "locks"

    @property
    def log(self) -> Path:
        return self.data / "dmcdesk.log"

    @property
    def cache(self) -> Path:
        """For what can be worked out again. It is on this computer, and may not exist yet."""
        return self.local / "cache"

    @property
    def settings(self) -> Path:
        return self.configuration / "settings.json"

    @property
    def profiles(self) -> Path:
        return self.configuration / "profiles"

    @property
    def vocabulary(self) -> Path:
        return self.configuration / "vocabulary"


def user_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # a container's user may have no name
        return "unknown"


def system_account() -> str:
    return f"{user_name()}@{platform.node()}"
