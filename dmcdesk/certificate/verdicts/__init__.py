"""Step 4: the sticker against the statements, or against what a reviewer read."""
