"""The choice between several files for one calibration."""
