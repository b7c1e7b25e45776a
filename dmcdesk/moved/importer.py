"""An import hook that answers to the old paths in `table`. It imports nothing until one is asked for."""

import sys
from collections.abc import Sequence
from functools import partial
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

from dmcdesk.moved.table import MOVED_MODULES, MOVED_NAMES, RENAMED_METHODS

_PREFIX = "dmcdesk."
_MODULES_WITH_OLD_NAMES = {*MOVED_NAMES, *RENAMED_METHODS}


def install() -> None:
    """Make the old paths importable, and give the old names to the modules that are loaded already."""
    if _Finder not in sys.meta_path:
        sys.meta_path.insert(0, _Finder)
    for inner_name in _MODULES_WITH_OLD_NAMES:
        if module := sys.modules.get(_PREFIX + inner_name):
            _add_old_names(module)


class _Finder:
    @staticmethod
    def find_spec(
        name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        """How to load a module that is in the table; None for any other, which Python finds as usual."""
        if not name.startswith(_PREFIX):
            return None
        inner_name = name.removeprefix(_PREFIX)
        if inner_name in MOVED_MODULES:
            loader: Any = _AliasLoader(_PREFIX + MOVED_MODULES[inner_name])
            return ModuleSpec(name, loader)
        if inner_name in _MODULES_WITH_OLD_NAMES and (spec := _usual_spec(name, path)):
            loader = _LoaderWithOldNames(spec.loader)
            spec.loader = loader
            return spec
        return None


class _AliasLoader:
    """Loads an old path as the very same module object as today's path."""

    def __init__(self, todays_name: str) -> None:
        self._todays_name = todays_name

    def create_module(self, spec: ModuleSpec) -> None:
        """Let Python make a placeholder, which `exec_module` replaces."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(self._todays_name)


class _LoaderWithOldNames:
    """Loads a module as usual, and then lets it answer to the names that it used to have."""

    def __init__(self, usual_loader: Any) -> None:
        self._usual_loader = usual_loader

    def __getattr__(self, name: str) -> Any:
        return getattr(self._usual_loader, name)

    def exec_module(self, module: ModuleType) -> None:
        self._usual_loader.exec_module(module)
        _add_old_names(module)


def _usual_spec(name: str, path: Sequence[str] | None) -> ModuleSpec | None:
    """How Python, or the bundle, would load a module without this hook."""
    for finder in sys.meta_path:
        if finder is not _Finder and (spec := finder.find_spec(name, path)):
            return spec
    return None


def _add_old_names(module: ModuleType) -> None:
    """Let a loaded module, and the classes in it, answer to their released names."""
    inner_name = module.__name__.removeprefix(_PREFIX)
    if inner_name in MOVED_NAMES:
        vars(module)["__getattr__"] = partial(_look_up_old_name, module.__name__)
    for class_name, old_name, todays_name in RENAMED_METHODS.get(inner_name, ()):
        owner = getattr(module, class_name)
        setattr(owner, old_name, getattr(owner, todays_name))


def _look_up_old_name(module_name: str, name: str) -> object:
    """What `name` means today. Raises AttributeError if the module never had it."""
    old_names = MOVED_NAMES[module_name.removeprefix(_PREFIX)]
    if name not in old_names:
        raise AttributeError(f"module {module_name!r} has no attribute {name!r}")
    todays_module, _, todays_name = old_names[name].rpartition(".")
    return getattr(import_module(_PREFIX + todays_module), todays_name)
