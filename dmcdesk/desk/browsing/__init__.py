"""Looking things up in the library: its lines, a record's history, a detector's calibrations."""
