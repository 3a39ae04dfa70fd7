"""Errors that the command line shows as a message, with no traceback."""


class BridgeError(Exception):
    """Something outside the program failed: a port, a disk, a device. Exit 1."""

    exit_code = 1


class UsageError(BridgeError):
    """A file or a call is wrong. Exit 2."""

    exit_code = 2
