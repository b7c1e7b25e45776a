"""Twelve forms, written without sight of the reader."""
