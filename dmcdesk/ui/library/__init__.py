"""The Library page: detectors with their calibrations, and each record's history."""
