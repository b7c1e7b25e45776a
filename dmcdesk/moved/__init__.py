"""Keeps the import paths of release 1.0 working after modules and names have moved."""

from dmcdesk.moved.importer import install

__all__ = ["install"]
