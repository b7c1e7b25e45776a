"""A third batch of twelve forms, written without sight of the reader."""
