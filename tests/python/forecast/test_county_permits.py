import pytest

from support.inputs import COUNTIES, load, read
from support.paths import DATA, needs_real_data

HEADER = (
    "Survey,FIPS,FIPS,Region,Division,County,,1-unit,,,2-units,,,3-4 units,,,5+ units,,,"
    "1-unit rep\nDate,State,County,Code,Code,Name" + ",Bldgs,Units,Value" * 5 + "\n \n"
)


def row(state, county, name, houses=10, date=2024):
    return f"{date},{state},{county},4,8,{name}   ,9,{houses},900,1,2,50,1,4,70,1,30,800,7,7,600\n"


def permits(*rows, states=("NM",)):
    return read({"counties.csv": COUNTIES, "co2024a.txt": HEADER + "".join(rows)}, states=states)


@pytest.mark.parametrize("states", [["NM"], ["all"]])
def test_all_units_are_summed_and_other_areas_left_out(states):
    loaded = permits(
        row("35", "000", "New Mexico Balance of State"),
        row("35", "001", "Bernalillo County"),
        row("35", "001", "Bernalillo under another name"),
        row("35", "29", "Luna County", houses=0),
        row("35", "777", "Former County"),
        row("66", "010", "Guam"),
        row("78", "030", "St. Thomas Island"),
        states=states,
    )
    assert loaded.rows("county_permits") == [("35001", 2024, 46), ("35029", 2024, 36)]
    assert "New Mexico Balance of State" in loaded.notes("passed_over")[0]


@pytest.mark.parametrize(("date", "year"), [(9899, 1998), (1999, 1999), (200499, 2004)])
def test_each_form_of_the_year(date, year):
    assert permits(row("35", "001", "B", date=date)).value("county_permits", "year") == year


@pytest.mark.parametrize(
    ("second", "message"),
    [
        (row("35", "001", "B", houses=11), "row 5: Bernalillo County (35001), year 2024 is a dupl"),
        (row("35", "013", "D", houses=-1), 'row 5: 1-unit Units "-1"'),
        (row("35", "x", "D"), 'row 5: FIPS County "x" is not a code of 3 digits'),
        (row("35", "013", "D", date=202403), "it is a monthly file"),
    ],
)
def test_a_bad_row_is_refused(second, message):
    assert message in permits(row("35", "001", "B"), second).problem


@needs_real_data
def test_the_real_files_of_every_year():
    loaded = load([DATA / "federal", DATA / "county-permits"], states=["AK", "AL"])
    assert loaded.value("county_permits", "count(distinct year)") == 26
    baldwin = "county_fips = '01003' and year = 2024"
    assert loaded.value("county_permits", "housing_units", baldwin) == 3394 + 8 + 481


@pytest.mark.parametrize(
    "text",
    [
        '"Luna County, NM"\t35029\t"Luna County, NM"\t35029\n\t\t"Grant County, NM"\t35017\n',
        "County Name|County GEOID|Neighbor Name|Neighbor GEOID\nLuna|35029|Grant|35017\n",
    ],
)
def test_the_list_of_adjacent_counties_is_known_and_passed_over(text):
    loaded = read({"counties.csv": COUNTIES, "county_adjacency.txt": text}, states=["NM"])
    assert "not needed" in loaded.notes("passed_over")[0]
    assert not loaded.notes("unrecognised")
