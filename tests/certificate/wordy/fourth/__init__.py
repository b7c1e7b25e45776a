"""A fourth set of forms, written without sight of the reader."""
