"""Step 4: the sticker against the candidates, or against what a reviewer read."""
