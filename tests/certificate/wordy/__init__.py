"""Wordy reports of invented laboratories, model-written and model-labelled. See typeset.py."""
