"""Twelve more forms, written without sight of the reader or of the first twelve."""
