"""Imported once by the process that forks those to be killed, so that each starts with its drivers loaded."""

from tests.electrometers.sweep import catalog

catalog().driver_class("keithley")
