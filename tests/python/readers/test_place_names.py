"""Counties and towns as people write them."""

import json

import pytest

from support.inputs import COUNTIES, delimited, read
from support.subcounty import ALDER, AREAS, BALANCE, DOCK, REMAINDER, county_totals, subcounty

FERN = (61, 1, 0, 55000, 0, "A", "Fern charter township", 0, 0)


def homes(town, county="Bernalillo"):
    rows = [["place", "county", "year", "housing_units_added"], [town, county, 2024, 9]]
    towns = {"sub-est2024.csv": subcounty(areas=[*AREAS, FERN])}
    return read(county_totals() | towns | {"municipal_housing.csv": delimited(rows)})


@pytest.mark.parametrize(
    ("written", "code"),
    [
        ("Dock (Part)", DOCK),
        ("Dock city (pt.)", DOCK),
        ("Dock - part", DOCK),
        ("Dock city (part), New Mexico", DOCK),
        ("Fern", "3555000"),
        ("Balance of Alder town", ALDER),
        ("Balance of Bernalillo County", REMAINDER),
    ],
)
def test_a_town_is_found_without_its_kind_and_with_its_part(written, code):
    assert homes(written).value("municipal_housing", "place_fips") == code


@pytest.mark.parametrize(
    "written",
    [
        "Nash",
        "Nash-Davis",
        "City of Nash",
        "Nash-Davis metropolitan government",
        "3560000",
        BALANCE,
    ],
)
def test_rows_of_a_consolidated_city_belong_to_its_balance(written):
    assert homes(written, "Davis").value("municipal_housing", "place_fips") == BALANCE


def test_half_of_an_ordinary_towns_name_is_not_that_town():
    towns = "place_fips,name\n3511000,Winston-Salem city\n"
    added = "place,county,year,housing_units_added\nWinston,Luna,2024,9\n"
    files = {"counties.csv": COUNTIES, "municipalities.csv": towns, "municipal_housing.csv": added}
    assert '"Winston" is not a municipality' in read(files, states=["NM"]).problem


def test_a_township_that_governs_in_one_county_keeps_its_part_in_another():
    luna = [
        (61, 29, 0, 10000, 0, "C", "Alder town", 800, -5),
        (71, 29, 41000, 10000, 0, "A", "Dock city (pt.)", 800, -5),
    ]
    loaded = read(county_totals() | {"sub-est2024.csv": subcounty(areas=AREAS + luna)})
    whole = f"'{ALDER}' in (place_fips, township_fips) and reference = 'base'"
    assert loaded.value("bureau_municipal_estimates", "sum(population)", whole) == 1000 + 800


def indicators(*counties, listed=COUNTIES):
    rows = [["county", "year", "indicator", "value"], *([c, 2022, "a", 1] for c in counties)]
    return read({"counties.csv": listed, "indicators.csv": delimited(rows)}, states=["NM"])


@pytest.mark.parametrize("other", ["District of Columbia", "Washington DC", "Florida"])
def test_a_national_list_has_rows_with_no_state_after_them(other):
    loaded = indicators("Luna County, NM", "Alachua County, FL", "Baker County, FL", other)
    assert loaded.rows("indicators", "county_fips") == [("35029",)]


def test_a_states_name_is_a_county_only_in_a_list_of_one_state():
    listed = COUNTIES + "35099,Washington County\n"
    assert indicators("Luna", "Washington", listed=listed).value("indicators", "count(*)") == 2
    national = indicators("Luna County, NM", "Washington", "King County, WA", listed=listed)
    assert national.value("indicators", "count(*)") == 1
    assert '"Florida" is not a county' in indicators("Luna", "Florida").problem


@pytest.mark.parametrize("codes", [(1, 13, 29, 999), (1, 13, 29, 99999), (351, 3513, 3529, 3577)])
def test_one_stray_among_short_codes_is_the_one_problem(codes):
    assert f'row 5: county "{codes[-1]}" is not a county' in indicators(*codes).problem


@pytest.mark.parametrize(
    ("properties", "is_drawn"),
    [
        ({"GEO_ID": "0500000US35029"}, True),
        ({"STATE": "35", "COUNTY": "029"}, True),
        ({"STATE_FIPS": 35, "CNTY_FIPS": 29}, True),
        ({"GEOID20": "35029"}, True),
        ({"CNTYGEOID": "35029"}, True),
        ({"fips_code": 35029.0}, True),
        ({"ZIP_CODE": "35029", "PLACEFP": "35029", "POP": 35029, "id": 35029}, False),
    ],
)
def test_a_shapes_code_is_found_in_any_usual_field(properties, is_drawn):
    triangle = {"type": "Polygon", "coordinates": [[[0, 0], [1, 0], [1, 1], [0, 0]]]}
    features = [{"properties": properties, "geometry": triangle}]
    shapes = json.dumps({"type": "FeatureCollection", "features": features})
    loaded = read(county_totals() | {"map.json": shapes})
    assert bool(loaded.inventory.shapes) == is_drawn
    assert any("such as GEOID" in note for note in loaded.notes("passed_over")) != is_drawn
