"""How numbers, units, dates and names are written. Pages and reviewers are read by these same rules."""
