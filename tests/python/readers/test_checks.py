"""Faults that span rows, files or tables."""

# One fault a line reads best.
# ruff: noqa: E501

import pytest

from censal.errors import InputError
from censal.readers.specs import input_tables
from support.inputs import COUNTIES, read

TOTALS = "county_fips,year,population\n" + "".join(
    f"{county},{year},{people + year - 2018}\n"
    for county, people in (("35013", 220_000), ("35029", 25_000))
    for year in range(2018, 2023)
)
BASE = {
    "counties.csv": COUNTIES,
    "county_totals.csv": TOTALS,
    "county_censuses.csv": "county_fips,year,population\n35029,2020,25000\n",
    "municipalities.csv": "place_fips,name\n3520270,Deming\n3517050,Columbus\n",
}
AGES = "county_fips,year,sex,age_from,age_to,population\n" + "".join(
    f"{county},2020,{sex},{ages},10\n"
    for county in ("35013", "35029")
    for sex in ("male", "female")
    for ages in ("0,17", "18,64", "65,")
)
CENSUS_AGES = "county_fips,year,sex,age,population\n" + "".join(
    f"{county},2020,{sex},{age},10\n"
    for county in ("35013", "35029")
    for sex in ("male", "female")
    for age in range(3)
)
PARTS = "place_fips,county_fips,year,population,group_quarters\n"


def without(text, *starts):
    return "".join(line for line in text.splitlines(True) if not line.startswith(starts))


FAULTS = [
    ("county_totals", "county_fips,year\n35029,2020\n", 'column "population" is missing'),
    ("county_totals", TOTALS + "35029,2020,25002\n", "row 12: Luna County (35029), year 2020 is a duplicate of row 9"),
    ("county_totals", without(TOTALS, "35029,2020"), "row 8: after this row, the series for Luna County (35029) has a gap: it lacks 2020"),
    ("county_totals", without(TOTALS, "35029,2022"), "it lacks 2022, which other counties have"),
    ("county_totals", without(TOTALS, "35013,2019", "35029,2019"), "no file has 2019 for Doña Ana County (35013) and Luna County (35029)"),
    ("more/county_totals", "county,year,population\nLuna,2020,7\n", "row 2: population for Luna County (35029), year 2020 is 7, but 25,002 in in/county_totals.csv, row 9"),
    ("more/county_totals", "county,year,population\nLuna,2023,25000\n", "no file has 2023 for Doña Ana County (35013). Add them, or give --launch-year 2022"),
    ("county_censuses", "county,year,population,group_quaters\nLuna,2020,5,1\n", 'If "group_quaters" is that column'),
    ("county_censuses", "county,year,population\nLuna,2021,25000\n", "year 2021 is not a census year"),
    ("age_sex_estimates", AGES.replace("35029,2020,male,18", "35029,2020,male,15"), "ages 15 to 64 and ages 0 to 17 (row 8) overlap"),
    ("age_sex_estimates", without(AGES, "35029,2020,male,18"), "no row has ages 18 to 64"),
    ("age_sex_estimates", without(AGES, "35029,2020,male,0"), "no row has ages 0 to 17"),
    ("age_sex_estimates", without(AGES, "35029,2020,male,65"), "ends at age 64. Add the open group"),
    ("age_sex_estimates", without(AGES, "35029,2020,male"), "has only female rows"),
    ("age_sex_estimates", without(AGES, "35029"), "no rows for Luna County (35029) in 2020"),
    ("age_sex_estimates", AGES.replace("35029,2020,male,0", "35029,2020,1,0"), 'row 8: sex "1" is not known. Use female or male'),
    ("census_age_sex", without(CENSUS_AGES, "35029,2020,male,2"), "has no row for sex male, age 2."),
    ("life_table", "year,sex,race,age,death_probability\n2019,F,,0,5.2\n", 'death_probability "5.2" is over 1'),
    ("fertility_rates", "year,race,age,births_per_woman\n2020,,15-19,.01\n2020,,25-29,.1\n", "no row has ages 20 to 24"),
    ("deaths", "state,year,age,deaths\nNM,2020,80+,5\nNM,2020,85+,3\n", "overlap"),
    ("births", "year,births\n2020,5\n", "neither a county nor a state"),
    ("annexations", "place_fips,county,effective_date,population\n3599999,Luna,2021-01-01,5\n", 'row 2: place_fips "3599999" is not a municipality of New Mexico'),
    ("annexations", "place,county,effective_date,population\nDeming,Luna,2021-01-01,43528\n", "larger than all of Luna County (35029)"),
    ("municipal_censuses", PARTS + "Deming,Luna,2020,25001,0\n", "this part is larger than its county, Luna County (35029), 25,000"),
    ("municipal_censuses", PARTS + "Deming,Luna,2020,24000,0\nColumbus,Luna,2020,1500,0\n", "parts sum to 25,500 in 2020"),
    ("municipal_censuses", PARTS + "Deming,Luna,2020,100,101\n", "group_quarters 101 is above population 100"),
    ("annexations", "place,county,effective_date,population\n3599990,Luna,2021-01-01,5\n", "is the unincorporated remainder"),
    ("municipalities", "place_fips,name,incorporated_on,dissolved_on\n3520270,D,2020-01-01,2019-01-01\n", "is not after incorporated_on"),
]  # fmt: skip


@pytest.mark.parametrize(("table", "text", "cause"), FAULTS, ids=[fault[2] for fault in FAULTS])
def test_each_fault_is_reported_once(table, text, cause):
    assert cause in read(BASE | {f"{table}.csv": text}).problem


def test_sound_tables_pass_and_copies_count_once():
    annexed = "place,county,effective_date,population\nDeming,Luna,2021-01-01,5\n"
    tables = {"age_sex_estimates.csv": AGES, "census_age_sex.csv": CENSUS_AGES}
    tables |= BASE | {"annexations.csv": annexed}
    loaded = read(tables | {f"copy/{name}": text for name, text in tables.items()})
    assert loaded.value("county_totals", "count(*)") == 10
    assert loaded.value("age_sex_estimates", "sum(population)") == 120
    assert loaded.value("annexations", "sum(population)") == 5


def test_all_problems_come_at_once_and_are_capped_for_each_file():
    negative = "county,year,indicator,value\n" + "".join(
        f"Luna,{year},voters,-1\n" for year in range(2000, 2025)
    )
    gapped = without(TOTALS, "35029,2020").replace("220001", "many")
    problems = read(BASE | {"indicators.csv": negative, "county_totals.csv": gapped}).problems
    assert ["not a number" in problems[0], "has a gap" in problems[1]] == [True, True]
    assert problems[2:][10:] == ["in/indicators.csv: and 15 more problems."]


def test_header_only_tables_are_empty():
    headers = {f"{name}.csv": ",".join(spec.types) for name, spec in input_tables().items()}
    loaded = read(headers | {"county_totals.csv": TOTALS})
    assert [name for name in input_tables() if loaded.rows(name)] == ["county_totals"]
    assert loaded.inventory.notes == []


def test_a_series_may_start_late_and_a_retired_code_may_end():
    rows = ["46003,2013", "46003,2014", "46003,2015", "46113,2013", "46113,2014", "46102,2015"]
    text = "county_fips,year,population\n" + "".join(f"{row},100\n" for row in rows)
    assert read({"county_totals.csv": text}).value("county_totals", "count(*)") == 6


def test_a_date_serial_among_counts_is_flagged_and_kept():
    counts = {2018: 900, 2019: 910, 2020: 43_983, 2021: 930, 2022: 925}
    rows = "".join(f"Luna,{year},school,{count}\n" for year, count in counts.items())
    loaded = read(BASE | {"indicators.csv": "county,year,indicator,value\n" + rows})
    (flag,) = loaded.notes("outlier")
    assert flag.startswith("in/indicators.csv: row 4: value 43,983 for Luna County")
    assert "date serial" in flag
    assert loaded.value("indicators", "max(value)") == 43_983


def test_a_total_row_that_is_not_the_sum_is_noted():
    loaded = read(BASE | {"county_totals.csv": TOTALS + "State,2021,245006\nState,2022,900000\n"})
    (note,) = loaded.notes("doubtful")
    assert "row 13: the total for 2022 is 900,000, but the counties sum to 245,008" in note


def test_a_stray_indicator_name_is_noted():
    rows = "Luna,2020,voters,1\nDona Ana,2020,voters,2\nLuna,2020,votres,3\n"
    (note,) = read(BASE | {"indicators.csv": "county,year,indicator,value\n" + rows}).notes("gap")
    assert 'row 4: indicator "votres" is given for only 1 of the 2 counties' in note


def test_states_are_chosen_or_taken_from_the_totals():
    two = {"county_totals.csv": TOTALS + "08031,2022,700000\n"}
    assert "Colorado and New Mexico. Choose with --state" in read(two).problem
    assert read(two, states=["all"]).inventory.states == ("08", "35")
    assert read(two, states=["colorado"]).rows("county_totals", "county_fips") == [("08031",)]
    assert read({"county_totals.csv": TOTALS}).inventory.states == ("35",)
    with pytest.raises(InputError, match="not a state"):
        read(two, states=["Mexico"])


@pytest.mark.parametrize(
    "files",
    [
        {"county_totals.csv": without(TOTALS, "35029,2021")},
        {"county_totals.csv": TOTALS + "35029,2022,7\nState,2022,9\n"},
        {"county_totals.csv": TOTALS.replace("2021,25003", "2021,99999")},
        {"age_sex_estimates.csv": without(AGES, "35029,2020,male")},
        {"municipal_censuses.csv": PARTS + "Deming,Luna,2020,25001,0\n"},
        {"annexations.csv": "place,county,effective_date,population\nDeming,Luna,2020-07-02,43528\n"},
    ],
)  # fmt: skip
def test_figures_after_the_launch_year_neither_stop_a_build_nor_are_noted(files):
    today = read(BASE | files)
    assert today.problems or today.notes("outlier")
    earlier = read(BASE | files, launch_year=2019)
    assert not earlier.notes("outlier") + earlier.notes("doubtful")
    assert earlier.value("county_totals", "count(*)", "year = 2022") == 2
