"""Step 3: what the certificate says, and for which purpose. Nothing here sees the sticker."""
