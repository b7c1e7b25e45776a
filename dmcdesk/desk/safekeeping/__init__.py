"""Keeping the records safe: choosing their folder, backing them up, and going on after a loss."""
