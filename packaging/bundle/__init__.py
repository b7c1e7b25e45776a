"""Makes the program that needs no Python, and its Windows installer."""
