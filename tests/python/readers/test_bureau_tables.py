"""The Bureau's formatted tables of one state, its files of age and sex, and its API's JSON."""

import json
from datetime import date

import pytest

from support.inputs import COUNTIES, delimited, read, workbook

SERIES = "vintage, series, census_basis, year, population"
BASES = "year, reference, population"
AGES = [f"AGE{age}{age + 4}" for age in range(0, 85, 5)] + ["AGE85PLUS"]


def loaded(files):
    return read({"counties.csv": COUNTIES} | files, states=["NM"])


@pytest.mark.parametrize("april", [date(2010, 4, 1), "4/1/2010", "April 1, 2010"])
def test_annual_estimates_whose_april_heading_is_a_date(april):
    rows = [
        ["Annual Estimates of the Resident Population for Counties in New Mexico: 2010 to 2011"],
        ["Geographic Area", april, "", "Population Estimate (as of July 1)"],
        ["", "Census", "Estimates Base", 2010, 2011],
        ["New Mexico", 1, 1, 1, 1],
        [".Luna County, New Mexico", 100, 101, 102, 103],
    ]
    found = loaded({"co-est2011-annres-35.xlsx": workbook(Sheet=rows)})
    assert found.rows("bureau_estimates", SERIES)[1] == (2011, "postcensal", 2010, 2011, 103)
    assert found.rows("bureau_bases", BASES) == [(2010, "base", 101), (2010, "census", 100)]


def intercensal(subject, **others):
    rows = [
        [f"Table 1. Intercensal Estimates of {subject} for Counties of New Mexico: 2000 to 2010"],
        ["Geographic Area", "April 1, 20001", "Intercensal Estimates (as of July 1)", *[""] * 9],
        ["", "", *range(2000, 2010), "", ""],
        ["New Mexico", *["9,000"] * 13],
        [".Luna County", *(f"1,{n:03}" for n in range(13))],
        ["1 The April 1, 2000 base reflects changes."],
    ]
    rows[1] += ["April 1, 20102", "July 1, 20103"]
    return loaded({"table.csv": delimited(rows)} | {f"{n}.csv": t for n, t in others.items()})


def test_one_states_intercensal_table_takes_its_state_from_its_title():
    found = intercensal("the Resident Population")
    years = zip(range(2000, 2011), [*range(1001, 1011), 1012], strict=True)
    assert found.rows("bureau_estimates", SERIES) == [
        (2010, "intercensal", 2010, *y) for y in years
    ]
    assert found.rows("bureau_bases", BASES) == [(2000, "base", 1000), (2010, "census", 1011)]
    housing = intercensal("Housing Units")
    assert housing.value("county_housing", "housing_units", "year = 2009") == 1010
    assert housing.rows("bureau_estimates") == []


def test_a_decade_missing_after_a_bureau_series_is_noted_but_a_year_is_refused():
    later = "county,year,population\nLuna,2020,1100\n"
    found = intercensal("the Resident Population", county_totals=later)
    assert not found.problems
    assert "No file has totals for 2011 to 2019" in found.notes("gap")[0]
    near = intercensal("the Resident Population", county_totals=later.replace("2020", "2012"))
    assert "no file has 2011" in near.problem


def age_sex(vintage, codes, men):
    """Each group has `men` males and as many females as the YEAR code."""
    header = ["STATE", "COUNTY", "YEAR", "POPESTIMATE", "AGE18PLUS_TOT"]
    header += [f"{age}_{sex}" for age in AGES for sex in ("MALE", "FEM")]
    rows = [[35, 29, code, 18 * (men + code), 1, *[men, code] * 18] for code in range(1, codes + 1)]
    return {f"cc-est{vintage}-agesex-35.csv": delimited([header, *rows])}


def test_age_and_sex_files_give_july_groups_and_the_later_vintage_wins():
    found = loaded(age_sex(2020, 14, men=50) | age_sex(2021, 3, men=70))
    oldest = "age_from = 85 and age_to is null and year >= 2019"
    assert found.rows("age_sex_estimates", "year, census_basis, sex, population", oldest) == [
        (2019, 2010, "female", 12),
        (2019, 2010, "male", 50),
        (2020, 2020, "female", 2),
        (2020, 2020, "male", 70),
        (2021, 2020, "female", 3),
        (2021, 2020, "male", 70),
    ]
    assert found.value("age_sex_estimates", "count(*)") == 12 * 36


def test_age_groups_that_miss_their_total_are_refused():
    ((name, text),) = age_sex(2021, 3, men=70).items()
    assert "groups sum to 1,296" in loaded({name: text.replace("1296", "1297")}).problem


def test_the_intercensal_groups_of_the_2000s_are_not_taken_for_totals():
    years = [f"POPESTIMATE{year}" for year in range(2000, 2011)]
    rows = [["STATE", "COUNTY", "CTYNAME", "SEX", "AGEGRP", "CENSUS2010POP", *years]]
    rows += [[35, 29, "Luna", s, a, *[100 * s + a] * 12] for s in range(3) for a in range(19)]
    found = loaded({"co-est00int-agesex-5yr.csv": delimited(rows)})
    where = "year = 2005 and age_from = 5 and age_to = 9"
    assert found.rows("age_sex_estimates", "sex, population", where) == [
        ("female", 202),
        ("male", 102),
    ]
    assert found.rows("bureau_estimates") == []


@pytest.mark.parametrize(
    "rows",
    [
        [["POP", "state", "county"], ["25000", "35", "029"], [None, "72", "001"]],
        [{"POP": 25000, "state": "35", "county": "029"}],
    ],
)
def test_json_is_a_table(rows):
    entry = "tables: [{file: pep.json, table: county_totals, constants: {year: 2022}}]"
    found = loaded({"pep.json": json.dumps(rows), "censal.yml": entry})
    assert found.rows("county_totals", "county_fips, population") == [("35029", 25000)]


def test_a_census_table_from_the_api_needs_no_mapping_and_a_cut_one_is_refused():
    text = json.dumps([["H1_001N", "H1_002N", "state", "county"], ["11", "9", "35", "029"]])
    found = loaded({"h1.json": text})
    assert found.rows("census_households") == [("35029", 2020, 9, 11)]
    assert "cut short" in loaded({"h1.json": text[:-9]}).problem
