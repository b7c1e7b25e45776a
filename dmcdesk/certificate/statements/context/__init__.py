"""The words around a value: its label, clause and headings, and what they say that it is."""
