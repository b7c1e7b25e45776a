"""Dialogs for electrometers: upload, verify, manual entry, recovery, and the saved instruments."""
