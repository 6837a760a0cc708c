"""The mapping that `check` drafts for an unrecognised table works when it is pasted."""

import pytest

from censal.cli import main
from support.inputs import COUNTIES, load, write

BASE = {"counties.csv": COUNTIES, "county_totals.csv": "county,2020,2021\nLuna,25000,25100\n"}


def draft(folder, files, capsys):
    assert main(["check", str(write(folder, BASE | files))]) == 0
    _, start, rest = capsys.readouterr().out.partition("tables:\n")
    return start + rest.partition("\n\n")[0]


@pytest.mark.parametrize(
    ("name", "text", "table", "columns", "rows"),
    [
        (
            "roll.csv",
            "Election date,Area,Party,Voters\n11/8/2022,LUNA,a,600\n11/8/2022,LUNA,b,400\n",
            "indicators",
            "year, indicator, value",
            [(2022, "voters", 1000)],
        ),
        (
            "office.csv",
            "Population\nCounty,2022 Estimate,2023 Estimate\nLuna,25200,25300\n",
            "county_totals",
            "year, population",
            [(2020, 25000), (2021, 25100), (2022, 25200), (2023, 25300)],
        ),
        (
            "ages.csv",
            ",,2020,,2021,\nCounty,Age,Male,Female,Male,Female\nLuna,0-39,1,2,3,4\nLuna,40+,1,2,3,4\n",
            "age_sex_estimates",
            "distinct year, sex, sum(population) over (partition by year, sex)",
            [(2020, "female", 4), (2020, "male", 2), (2021, "female", 8), (2021, "male", 6)],
        ),
        (
            "pep-2022.json",
            '[["NAME","POP","state","county"],\n["Luna County, New Mexico","25200","35","029"]]',
            "county_totals",
            "year, population",
            [(2020, 25000), (2021, 25100), (2022, 25200)],
        ),
        (
            "pupils.csv",
            "Year,District,Pupils\n2022,Luna County Schools,900\n2022,Deming City Schools,300\n",
            "indicators",
            "county_fips, value",
            [("35029", 1200)],
        ),
    ],
    ids=["parties", "years", "two rows", "json", "districts"],
)  # fmt: skip
def test_a_draft_reads_its_table(tmp_path, capsys, name, text, table, columns, rows):
    pasted = draft(tmp_path, {name: text}, capsys).replace("'?'", "Luna")
    assert load([write(tmp_path, {"censal.yml": pasted})]).rows(table, columns) == rows


def test_what_cannot_be_guessed_is_left_to_fill_in_and_prose_gets_no_draft(tmp_path, capsys):
    files = {"roll.csv": "County,Voters\nLuna,9\n", "notes.txt": "Dear all,\nhere, at last.\n"}
    pasted = draft(tmp_path, files, capsys)
    assert "notes.txt" not in pasted
    assert 'still has "?" for year' in load([write(tmp_path, {"censal.yml": pasted})]).problem


@pytest.mark.parametrize(
    ("name", "text", "left", "guess"),
    [
        (
            "muni-pop-housing.csv",
            "Year,County,Place,Total Housing Units\n2021,Luna,Deming,1700\n",
            "housing_units_added: '?'",
            "running_totals: true",
        ),
        ("list.csv", "County,Year,Population\nLuna,2022,900\n", "table: '?'", "county_totals"),
        (
            "list.csv",
            "Site,County,Year,Population\nA,Luna,2022,25000\nB,Luna,2022,24000\n",
            "table: '?'",
            "county_totals",
        ),
        ("prisons.csv", "County,Year,Population\nLuna,2022,900\n", "facility: '?'", "facilities"),
        ("vital.csv", "County,Year,Teen births\nLuna,2022,9\n", "births: '?'", '"Teen births" may'),
        ("roll.csv", "County,Year,Voter share\nLuna,2022,0.6\n", "value: '?'", '"Voter share" may'),
        ("marshall.csv", "County,Year,Boats\nLuna,2022,9\n", "table: '?'", "loose guess"),
        ("homes.csv", "County,Year,Estimate\nBernalillo,2022,9\n", "table: '?'", "county_totals"),
        (
            "roll.csv",
            "County,Year,Type,Pupils\nLuna,2022,Enrolled,9\nLuna,2022,Attending,8\n",
            "where: {Type: '?'}",
            "value: Pupils",
        ),
    ],
    ids=[
        "stock",
        "too few",
        "several",
        "prisons",
        "a part",
        "a share",
        "name",
        "no subject",
        "two measures",
    ],
)
def test_a_loose_guess_is_marked_and_cannot_be_pasted(tmp_path, capsys, name, text, left, guess):
    pasted = draft(tmp_path, {name: text}, capsys)
    assert left in pasted
    assert guess in pasted
    assert 'still has "?"' in load([write(tmp_path, {"censal.yml": pasted})]).problem


def test_a_draft_leaves_projections_out(tmp_path, capsys):
    text = "county,year,estimate,kind\nLuna,2022,25200,Estimate\nLuna,2023,25300,Projection\n"
    pasted = draft(tmp_path, {"office.csv": text}, capsys)
    loaded = load([write(tmp_path, {"censal.yml": pasted})])
    assert loaded.value("county_totals", "max(year)") == 2022
