"""The manual in a window of its own, from the Markdown files of `docs/`."""
