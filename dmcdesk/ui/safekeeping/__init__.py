"""Where the records are, whether they are there, and what to do if not."""
