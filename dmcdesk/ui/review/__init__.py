"""The Desk page: a sticker beside its certificate, and the one next action."""
