"""Step 1: a PDF or a picture becomes upright pages of words, each with its box."""
