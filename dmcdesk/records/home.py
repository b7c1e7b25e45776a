"""Where records and settings live, and under whose account the program runs."""

import getpass
import os
import platform
from dataclasses import dataclass
from pathlib import Path

import platformdirs


@dataclass(frozen=True)
class Home:
    data: Path
    configuration: Path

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
