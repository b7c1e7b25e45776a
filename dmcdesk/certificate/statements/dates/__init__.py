"""Candidates for the date of calibration."""
