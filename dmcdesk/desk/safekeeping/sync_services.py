"""Recognises folders in which two computers can write at once without knowing of each other."""

import os
import re
import sys
from contextlib import suppress
from pathlib import Path

# The names that each service gives its top folder, such as "OneDrive - Example Hospital".
_FOLDER_NAMES = {
    "OneDrive": r"onedrive( ?-.+)?",
    "Dropbox": r"dropbox( ?[-(].+)?|.+ dropbox",
    "Google Drive": r"google ?drive(-.+)?|my drive|shared drives|meine ablage|geteilte ablagen",
    "iCloud Drive": r"icloud ?drive|mobile documents",
    "Box": r"box sync|box-box",
    "Nextcloud": r"nextcloud\d*",
    "ownCloud": r"owncloud\d*",
    "Seafile": r"seafile|seadrive",
    "Synology Drive": r"synology ?drive",
    "pCloud": r"pcloud ?drive",
}
# What a service leaves in its top folder, whatever that is called.
_MARKER_FILES = {
    ".dropbox.cache": "Dropbox",
    ".tmp.driveupload": "Google Drive",
    ".nextcloudsync.log": "Nextcloud",
    ".owncloudsync.log": "ownCloud",
    ".stfolder": "Syncthing",
}
_ONEDRIVE_VARIABLES = ("OneDrive", "OneDriveCommercial", "OneDriveConsumer")
_WINDOWS_SYNC_ROOTS = r"SOFTWARE\Microsoft\Windows\CurrentVersion\Explorer\SyncRootManager"
# With these options or file systems, Linux grants a lock without asking the server.
_LOCAL_LOCKING = {"nolock", "nobrl", "local_lock=all", "local_lock=posix", "fuse.sshfs", "fuse.rclone"}
_MOUNT_TABLE = Path("/proc/mounts")


def sync_service_of(folder: Path) -> str | None:
    """The name of the service that seems to copy `folder` to other computers."""
    folder = Path(os.path.realpath(folder))
    for root, service in _registered_roots().items():
        if folder.is_relative_to(root):
            return service
    for ancestor in (folder, *folder.parents):
        for service, pattern in _FOLDER_NAMES.items():
            if re.fullmatch(pattern, ancestor.name, re.IGNORECASE):
                return service
        for marker, service in _MARKER_FILES.items():
            if os.path.lexists(ancestor / marker):
                return service
    return None


def local_locking_option(folder: Path, mount_table: Path = _MOUNT_TABLE) -> str | None:
    """The mount option or file system that keeps locks in `folder` from reaching other computers."""
    folder = Path(os.path.realpath(folder))
    options_by_mount = {}
    with suppress(OSError):  # only Linux has the table
        for line in mount_table.read_text(encoding="utf-8", errors="replace").splitlines():
            _, spelling, file_system, options, *_ = line.split(" ")
            mount = Path(spelling.replace("\\040", " "))
            if folder.is_relative_to(mount):
                options_by_mount[mount] = {file_system, *options.split(",")}
    if not options_by_mount:
        return None
    innermost = max(options_by_mount, key=lambda mount: len(mount.parts))
    return min(options_by_mount[innermost] & _LOCAL_LOCKING, default=None)


def _registered_roots() -> dict[Path, str]:
    """The folders that sync services have declared to Windows. A SharePoint library is found only so."""
    roots = {Path(folder): "OneDrive" for name in _ONEDRIVE_VARIABLES if (folder := os.environ.get(name))}
    if sys.platform == "win32":
        import winreg

        with suppress(OSError), winreg.OpenKey(winreg.HKEY_LOCAL_MACHINE, _WINDOWS_SYNC_ROOTS) as providers:
            for index in range(winreg.QueryInfoKey(providers)[0]):
                provider = winreg.EnumKey(providers, index)  # such as "OneDrive!S-1-5-21…!Business1"
                with suppress(OSError), winreg.OpenKey(providers, rf"{provider}\UserSyncRoots") as folders:
                    roots[Path(str(winreg.EnumValue(folders, 0)[1]))] = provider.partition("!")[0]
    return roots
