"""Headers that hold a year, a sex or an age, and headers of several rows."""

import pytest

from support.inputs import COUNTIES, read

AGES = (
    "People by age\n"
    ",,July 2022,,,July 2023,,\n"
    "County,Age,Male,Female,Total,Male,Female,Total\n"
    "Luna,0-39,1,2,3,5,6,11\nLuna,40+,3,4,7,7,8,15\n"
)


def mapped(text, table, *entries):
    lines = "".join(f"  - {{file: own.csv, table: {table}, {keys}}}\n" for keys in entries or [""])
    files = {"counties.csv": COUNTIES, "own.csv": text, "censal.yml": f"tables:\n{lines}"}
    return read(files, states=["NM"])


@pytest.mark.parametrize(
    "header",
    [
        "County,2022 Population Estimate,2023 Population Estimate\u00b9,2023 Percent Change",
        "County,Estimate 7/1/2022,Estimate 7/1/2023,2020 Census",
        "County,POP_EST_2022,POP_EST_2023,Change 2022-2023",
        "County,Population,,Change\n,2022,2023,",
        ",Population,,Change\nCounty,2022,2023,2023",
    ],
)
def test_years_are_found_among_the_words_of_headers(header):
    loaded = mapped(f"{header}\nLuna,100,110,10\n", "county_totals")
    assert loaded.rows("county_totals", "year, population") == [(2022, 100), (2023, 110)]


def test_two_series_of_headers_need_patterns():
    text = "County,All 2022,All 2023,GQ 2022,GQ 2023\nLuna,100,110,5,\n"
    assert '`columns: {population: "All {year}"}`' in mapped(text, "county_totals").problem
    both = "columns: {population: 'All {year}', group_quarters: 'GQ {year}'}"
    rows = mapped(text, "county_totals", both).rows("county_totals", "population, group_quarters")
    assert rows == [(100, 5), (110, None)]


def test_projections_are_not_taken_for_estimates_and_april_keeps_its_date():
    assert mapped("County,2030 Projection\nLuna,9\n", "county_totals").problems
    text = "County,April 1 2022 Estimate,April 1 2023 Estimate\nLuna,100,110\n"
    months = mapped(text, "county_totals").rows("county_totals", "reference_month")
    assert months == [("april",), ("april",)]


def test_a_named_header_gives_its_year():
    text = "County,2022 Estimate,2023 Estimate\nLuna,100,110\n"
    loaded = mapped(text, "county_totals", "columns: {population: 2023 Estimate}")
    assert loaded.rows("county_totals", "year, population") == [(2023, 110)]
    summed = "columns: {population: [2022 Estimate, 2023 Estimate]}"
    assert 'column "year" is missing' in mapped(text, "county_totals", summed).problems[0]


def test_columns_under_two_rows_are_chosen_one_by_one_or_by_a_pattern():
    each = [
        f"columns: {{population: July 2023 {sex}}}, constants: {{sex: {sex}, year: 2023}}"
        for sex in ("Male", "Female")
    ]
    columns = "sex, age_from, population"
    expected = [("female", 0, 6), ("female", 40, 8), ("male", 0, 5), ("male", 40, 7)]
    assert mapped(AGES, "age_sex_estimates", *each).rows("age_sex_estimates", columns) == expected
    pattern = "columns: {population: '{year} {sex}'}"
    loaded = mapped(AGES, "age_sex_estimates", pattern)
    assert loaded.rows("age_sex_estimates", columns, "year = 2023") == expected
    assert loaded.value("age_sex_estimates", "sum(population)") == 36
    loaded = mapped(AGES, "age_sex_estimates", pattern + ", where: {year: July 2023}")
    assert loaded.rows("age_sex_estimates", columns) == expected


def test_a_name_that_two_columns_share_is_explained():
    keys = "columns: {population: Male}, constants: {sex: male, year: 2023}"
    problem = mapped(AGES, "age_sex_estimates", keys).problem
    assert 'may be "July 2022 Male" or "July 2023 Male"' in problem


def test_three_rows_of_header_are_named_by_number():
    text = (
        ",2023,,,\n,Male,,Female,\nCounty,Under 18,18 and over,Under 18,18 and over\nLuna,1,2,3,4\n"
    )
    keys = "header_rows: [1, 2, 3], columns: {population: '{year} {sex} {age}'}"
    loaded = mapped(text, "age_sex_estimates", keys)
    assert loaded.rows("age_sex_estimates", "population, sex, age_from, age_to") == [
        (1, "male", 0, 17),
        (2, "male", 18, None),
        (3, "female", 0, 17),
        (4, "female", 18, None),
    ]


def test_one_entry_takes_several_indicators_or_sums_patterns():
    text = "County,Cars 2021,Cars 2022,Trucks 2021,Trucks 2022\nLuna,10,20,1,2\n"
    loaded = mapped(text, "indicators", "columns: {value: '{indicator} {year}'}")
    assert loaded.rows("indicators", "indicator, value", "year = 2022") == [
        ("Cars", 20),
        ("Trucks", 2),
    ]
    keys = "columns: {value: ['Cars {year}', 'Trucks {year}']}, constants: {indicator: vehicles}"
    assert mapped(text, "indicators", keys).rows("indicators", "value") == [(11,), (22,)]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("columns: {population: '{year} {sx}'}", 'Did you mean "sex"?'),
        ("columns: {population: 'Est {year}'}", 'no header fits "Est {year}"'),
        ("columns: {population: '{year} *'}", "are both for July 2022"),
        ("columns: {population: '{year} Male'}, constants: {year: 2023}", "year is given both"),
        ("header_rows: 9", "`header_rows` must be from 1 to 5"),
    ],
)
def test_a_wrong_pattern_is_explained(keys, cause):
    assert cause in mapped(AGES, "age_sex_estimates", keys).problem
