"""Step 2: words become cells and paragraphs that know their row, their column and their heading."""
