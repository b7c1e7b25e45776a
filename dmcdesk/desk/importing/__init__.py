"""The first day: a folder of old certificates becomes drafts that wait for review."""
