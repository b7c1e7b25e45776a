"""The root of every error that is meant for the user."""


class DmcdeskError(Exception):
    """A failure whose message names the cause and the next step. Anything else is a bug."""
