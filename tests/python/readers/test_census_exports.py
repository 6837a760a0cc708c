"""Census tables in each shape in which people get them, read by their codes or by a mapping."""

import json

import pytest

from support.inputs import COUNTIES, delimited, read, workbook

LUNA, DONA_ANA = "Luna County, New Mexico", "Doña Ana County, New Mexico"
HOMES = [("35013", 80, 90), ("35029", 1000, 1200)]
VIEW = [
    [
        "Label (Grouping)",
        "New Mexico",
        LUNA,
        "Deming city, New Mexico",
        DONA_ANA,
        "Kent County, DE",
    ],
    ["Total:", "9,999", "1,200", "600", "90", "7"],
    ["\xa0\xa0Occupied", "8,888", "1,000", "500", "80", "6"],
    ["\xa0\xa0Vacant", "1,111", "200", "100", "10", "1"],
]


def load(name, content, entry=None):
    files = {"counties.csv": COUNTIES, name: content}
    files |= {"censal.yml": f"tables: [{{file: '{name}', {entry}}}]"} if entry else {}
    return read(files, states=["NM"])


def homes(loaded, table="census_households"):
    return loaded.rows(table, "county_fips, households, housing_units")


SHAPES = {
    "codes": "GEOID,H1_001N,H1_002N\n35,9,8\n35029,1200,1000\n35013,90,80\n1001,7,6\n3520270,6,5\n",
    "two codes": "STATE,COUNTY,H1_001N,H1_002N\n35,029,1200,1000\n35,13,90,80\n35,,9,8\n",
    "with tracts": "state,county,tract,H1_001N,H1_002N\n35,29,,1200,1000\n35,13,,90,80\n"
    "35,13,1,9,8",
    "ucgid": "H3_001N,H3_002N,ucgid\n1200,1000,0500000US35029\n90,80,0500000US35013\n",
    "long": "GEOID,NAME,variable,value\n35029,L,H1_001N,1200\n35013,D,H1_001N,90\n"
    "35029,L,H1_002N,1000\n35013,D,H1_002N,80\n",
    "view": delimited(VIEW),
    "view with a title and gaps": delimited([["Homes"], *VIEW[:2], [], *VIEW[2:]]),
    "view in a workbook": workbook(Data=[["Label", *VIEW[0][1:]], *VIEW[1:]]),
    "transposed view": delimited(
        [["Label (Grouping)", "Total:", "Total:!!Occupied"], [LUNA, 1200, 1000], [DONA_ANA, 90, 80]]
    ),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_occupancy_is_read_in_every_shape(shape):
    ending = "xlsx" if "workbook" in shape else "csv"
    loaded = load(f"DECENNIALPL2020.H1-2030-01-15T101500.{ending}", SHAPES[shape])
    assert homes(loaded) == HOMES
    assert loaded.rows("census_households", "distinct year") == [(2020,)]


@pytest.mark.parametrize("row", ["#N/A,9,8", ",9,8", "Luna,9,8", "35029,9.000,8"])
def test_a_damaged_row_is_refused_and_not_dropped(row):
    text = f"GEOID,H1_001N,H1_002N\n35013,90,80\n{row}\n"
    assert "row 3" in load("DECENNIALPL2020.H1.csv", text).problem


def test_a_table_view_names_the_column_of_a_fault_and_needs_its_name_and_lines():
    name = "DECENNIALPL2020.H1.csv"
    assert "column 3: H1_002N" in load(name, delimited(VIEW).replace("1,000", "many")).problem
    assert "not the occupied" in load(name, delimited([*VIEW[:2], VIEW[3]])).problem
    assert "must keep its name" in load("homes.csv", delimited(VIEW)).notes("unrecognised")[0]


@pytest.mark.parametrize(
    ("name", "form", "year"),
    [
        ("census-2010-h3", "H003{:03}", 2010),
        ("sf1_2000_2020-11-05", "H003{:03}", 2000),
        ("2010-to-2020", "H3_{:03}N", 2020),
        ("2000-and-2010", "H003{:03}", None),
        ("h3-2020", "H003{:03}", None),
    ],
)
def test_the_census_is_the_one_year_in_the_name_that_its_headers_allow(name, form, year):
    rows = [[form.format(1), form.format(2), "state", "county"], ["9", "8", "35", "029"]]
    loaded = load(f"{name}.json", json.dumps(rows))
    if year:
        assert loaded.value("census_households", "year") == year
    else:
        assert "does not say which census" in loaded.problem


SURVEY = [
    ["GEO_ID", "NAME", "B25002_001E", "B25002_001M", "B25002_002E"],
    [
        "Geography",
        "Geographic Area Name",
        "Estimate!!Total:",
        "Margin",
        "Estimate!!Total:!!Occupied",
    ],
    ["0400000US35", "New Mexico", 9999, 5, 8888],
    ["0500000US35029", LUNA, 1200, 5, 1000],
    ["0500000US35013", DONA_ANA, 90, 5, 80],
]
SURVEY_VIEW = [
    ["Label (Grouping)", f"{LUNA}!!Estimate", f"{LUNA}!!Margin of Error", f"{DONA_ANA}!!Estimate"],
    ["Total:", "1,200", "±5", "90"],
    ["    Occupied", "1,000", "±5", "80"],
]


@pytest.mark.parametrize("rows", [SURVEY, SURVEY_VIEW], ids=["export", "view"])
@pytest.mark.parametrize("households", ["B25002_002E", "Estimate!!Total:!!Occupied"])
def test_a_mapping_names_a_column_by_its_code_or_its_label(rows, households):
    entry = (
        "table: survey_households, year_from: file, "
        f"columns: {{households: '{households}', housing_units: B25002_001E}}"
    )
    loaded = load("ACSDT5Y2023.B25002-Data.csv", delimited(rows), entry)
    assert homes(loaded, "survey_households") == HOMES


def test_a_mapping_written_for_the_table_view_as_it_stands_still_reads_it():
    entry = (
        "table: indicators, constants: {year: 2020}, "
        "columns: {indicator: Label (Grouping), value: '{county}'}, "
        "where: {Label (Grouping): Vacant}"
    )
    rows = [[row[0], row[2]] for row in VIEW]
    assert (
        load("DECENNIALPL2020.H1.csv", delimited(rows), entry).value("indicators", "value") == 200
    )


def test_the_bureaus_age_labels_are_read_under_their_indented_sexes():
    ages = ["Under 18 years", "18 and 19 years", "20 years", "21 years and over"]
    rows = [["Label (Grouping)", f"{LUNA}!!Estimate"], ["Total:", 110]]
    for sex, unit in (("Male", 1), ("Female", 10)):
        rows += [[f"  {sex}:", 10 * unit], *([f"    {a}", n * unit] for n, a in enumerate(ages, 1))]
    entry = (
        "table: age_sex_estimates, constants: {year: 2021}, "
        "columns: {population: 'Estimate!!Total:!!{sex}:!!{age}'}"
    )
    loaded = load("ACSDT5Y2023.B01001.csv", delimited(rows), entry)
    women = loaded.rows("age_sex_estimates", "age_from, age_to, population", "sex = 'female'")
    assert women == [(0, 17, 10), (18, 19, 20), (20, 20, 30), (21, None, 40)]
    assert not loaded.notes("assumed")
