"""County shapes become SVG paths on a grid 1,000 wide."""

import json
import zipfile

import duckdb
import pytest
import shapefile

from censal.errors import InputError
from censal.readers.loading import examine_inputs
from censal.release.areas import County, State
from censal.release.report.shapes import county_maps
from censal.settings import Settings
from support.inputs import read
from support.paths import DATA, needs_real_data


def state(*codes):
    return State(codes[0][:2], "", tuple(County(code, "", None, None, None) for code in codes))


def draw(tmp_path, shapes, *codes):
    path = tmp_path / "shapes.json"
    path.write_text(json.dumps(shapes))
    return county_maps(path, [state(*codes)])


def box(west, south, east, north):
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


@pytest.mark.parametrize(
    "label",
    [
        {"id": 1001},
        {"id": 7, "properties": {"GEOID": "01001"}},
        {"properties": {"FIPS": "01001"}},
        {"properties": {"STATEFP": "01", "COUNTYFP": "001"}},
    ],
)
def test_a_degree_of_longitude_is_half_as_wide_at_60_north(tmp_path, label):
    feature = label | {"geometry": {"type": "Polygon", "coordinates": [box(-90, 59, -86, 61)]}}
    maps = draw(tmp_path, {"type": "FeatureCollection", "features": [feature]}, "01001")
    assert maps["01000"]["paths"] == {"01001": "M0 1000l1000 0 0 -1000 -1000 0 0 1000z"}


def read_one_county(west, encoding):
    geometry = {"type": "Polygon", "coordinates": [box(west, 32, -106, 33)]}
    shapes = {"type": "FeatureCollection", "features": [{"id": "35013", "geometry": geometry}]}
    totals = "county_fips,year,population\n35013,2024,1000\n"
    return read({"county_totals.csv": totals, "map.json": json.dumps(shapes).encode(encoding)})


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_shapes_are_read_as_windows_saves_them(encoding):
    assert read_one_county(-107, encoding).inventory.shapes.name == "map.json"


@pytest.mark.parametrize("west", [None, float("nan"), float("inf")])
def test_a_point_that_is_not_a_number_is_refused(west):
    assert "county 35013 has a point that is not a number" in read_one_county(west, "utf-8").problem


def test_neighbours_in_a_topology_share_an_arc_in_opposite_directions(tmp_path):
    topology = {
        "type": "Topology",
        "transform": {"scale": [1000, 1000], "translate": [5000, 5000]},
        "arcs": [[[1, 0], [0, 1]], [[1, 1], [-1, -1], [1, 0]], [[1, 0], [1, 1], [-1, 0]]],
        "objects": {
            "counties": {
                "geometries": [
                    {"id": "01001", "type": "Polygon", "arcs": [[0, 1]]},
                    {"id": "01003", "type": "MultiPolygon", "arcs": [[[2, -1]]]},
                ]
            }
        },
    }
    assert draw(tmp_path, topology, "01001", "01003")["01000"] == {
        "size": [1000, 500],
        "paths": {
            "01001": "M500 500l0 -500 -500 500 500 0z",
            "01003": "M500 500l500 -500 -500 0 0 500z",
        },
    }


def test_islands_past_the_180th_meridian_stay_in_the_west(tmp_path):
    features = [
        {"id": fips, "geometry": {"type": "Polygon", "coordinates": [box(west, 0, west + 4, 1)]}}
        for fips, west in (("02016", 175), ("02013", -179))
    ]
    maps = draw(tmp_path, {"type": "FeatureCollection", "features": features}, "02013", "02016")
    paths = maps["02000"]["paths"]
    assert (paths["02016"][:3], paths["02013"][:5]) == ("M0 ", "M600 ")


def test_broken_shapes_are_bad_input(tmp_path):
    feature = {"id": "01001", "geometry": {"type": "Polygon", "coordinates": [["north"]]}}
    with pytest.raises(InputError, match=r"shapes\.json: these county shapes are not valid"):
        draw(tmp_path, {"type": "FeatureCollection", "features": [feature]}, "01001")


def write_shapefile(folder, name, *codes, is_zipped=True):
    """Boxes that are square at 60 north, side by side, as the Bureau's files name them."""
    with shapefile.Writer(folder / name, encoding="latin-1") as writer:
        for field in ("STATEFP10", "COUNTYFP10", "NAME"):
            writer.field(field, "C")
        for place, code in enumerate(codes):
            writer.poly([box(-90 + 4 * place, 59, -86 + 4 * place, 61)])
            writer.record(code[:2], code[2:], "Doña Ana")
    if not is_zipped:
        return folder / f"{name}.shp"
    parts = list(folder.glob(f"{name}.*"))
    with zipfile.ZipFile(folder / f"{name}.zip", "w") as archive:
        for part in parts:
            archive.write(part, part.name)
            part.unlink()
    return folder / f"{name}.zip"


def examine(folder):
    rows = "".join(f"{code},{year},900\n" for code in ("01001", "01003") for year in (2020, 2021))
    (folder / "county_totals.csv").write_text(f"county_fips,year,population\n{rows}")
    return examine_inputs(duckdb.connect(), [folder], Settings())


@pytest.mark.parametrize("is_zipped", [True, False])
def test_a_shapefile_is_found_and_drawn(tmp_path, is_zipped):
    path = write_shapefile(tmp_path, "counties", "02013", "01001", "01003", is_zipped=is_zipped)
    inventory, problems = examine(tmp_path)
    assert (inventory.shapes, problems) == (path, [])
    assert not [note for note in inventory.notes if "counties." in str(note)]
    drawn = county_maps(path, [state("01001")])["01000"]
    assert drawn["paths"] == {"01001": "M0 1000l1000 0 0 -1000 -1000 0 0 1000z"}


def test_the_file_with_more_of_the_counties_is_drawn(tmp_path):
    write_shapefile(tmp_path, "a", "01001", "01005", "01007")
    fuller = write_shapefile(tmp_path, "b", "01001", "01003")
    assert examine(tmp_path)[0].shapes == fuller


def test_counties_that_the_map_will_lack_are_named(tmp_path):
    write_shapefile(tmp_path, "old", "01001", "01005")
    assert "no shape for 01003" in str(examine(tmp_path)[0].notes)


@pytest.mark.parametrize(
    ("part", "kept", "cause"),
    [("shp", 150, "cut short"), ("dbf", 40, "not a valid shapefile"), ("dbf", 0, "lacks the .dbf")],
)
def test_a_damaged_shapefile_is_named_before_the_build(tmp_path, part, kept, cause):
    path = write_shapefile(tmp_path, "counties", "01001", is_zipped=False).with_suffix(f".{part}")
    path.write_bytes(path.read_bytes()[:kept]) if kept else path.unlink()
    [problem] = examine(tmp_path)[1]
    assert "counties.shp" in problem and cause in problem


@needs_real_data
@pytest.mark.parametrize(
    "name", ["layouts/counties-10m.json", "geography/cb_2018_us_county_20m.zip"]
)
def test_north_carolina_has_its_known_proportions(name):
    codes = [f"37{number:03}" for number in range(1, 200, 2)]
    drawn = county_maps(DATA / name, [state(*codes)])["37000"]
    assert sorted(drawn["paths"]) == codes
    # It is about 500 miles from west to east, and 190 from north to south.
    assert drawn["size"] == pytest.approx([1000, 380], rel=0.03)
