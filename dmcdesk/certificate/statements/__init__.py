"""Steps 2 and 3: collects every candidate for each field, and explains it without sight of the sticker."""
