"""Taking in what the user scans, pastes or drops: stickers, certificates and tables."""
