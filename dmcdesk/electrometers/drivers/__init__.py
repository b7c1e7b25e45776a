"""The built-in drivers, and the one that follows a TOML profile."""
