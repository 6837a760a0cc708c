"""The BI marts, on worked examples."""

import statistics

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.builds import open_marts
from support.models import Models

COUNTY = {"county_fips": "10001", "county_name": "Ash"}
RATES = {"total_fertility_rate": 1.7, "life_expectancy_female": 81.0, "life_expectancy_male": 76.0}


def indicators(people, totals):
    """`people` is {(sex, age): count} in 2021. `totals` is {year: population}."""
    ages = [
        COUNTY
        | {"year": 2021, "sex": sex, "population": [people.get((sex, a), 0) for a in range(101)]}
        for sex in ("female", "male")
    ]
    years = [COUNTY | {"year": y, "kind": "estimate", "population": n} for y, n in totals.items()]
    models = Models().give("int_projections__ages_by_sex", ages).give("county_population", years)
    models.give("vital_rates", [COUNTY | RATES | {"year": 2021}])
    return models.frame("county_indicators").set_index("year")


def test_a_worked_example_at_the_edge_of_every_age_group():
    women = {4: 1, 5: 2, 17: 7, 65: 20}
    men = {18: 10, 64: 40, 100: 20}
    people = {("female", a): n for a, n in women.items()} | {("male", a): n for a, n in men.items()}
    table = indicators(people, {2020: 80, 2021: 100})
    assert table.loc[2021].drop(["county_fips", "county_name", "kind"]).to_dict() == RATES | {
        "population": 100,
        "population_change": 20,
        "growth_rate": 0.25,
        "median_age": 64 + (50 - 20) / 40,
        "population_0_to_17": 10,
        "population_18_to_64": 50,
        "population_65_plus": 40,
        "school_age_population": 9,
        "child_dependency_ratio": 20,
        "old_age_dependency_ratio": 80,
        "total_dependency_ratio": 100,
    }
    assert list(table.loc[2020].dropna().index) == [*COUNTY, "kind", "population"]


def test_an_empty_county_has_no_ratios():
    row = indicators({}, {2020: 0, 2021: 0}).loc[2021]
    assert row[["growth_rate", "median_age", "total_dependency_ratio"]].isna().all()


@pytest.fixture(scope="module")
def models():
    return Models()


@settings(derandomize=True, deadline=None, max_examples=30)
@given(st.lists(st.integers(0, 100), min_size=1, max_size=21).filter(lambda ages: len(ages) % 2))
def test_the_median_is_the_grouped_median(models, ages):
    people = [ages.count(age) for age in range(101)]
    [(median,)] = models.query(f"select {{{{ median_of_ages('{people}') }}}}")
    assert median == pytest.approx(statistics.median_grouped([age + 0.5 for age in ages]))


def test_regions_count_each_county_once_in_states_that_have_them(made_up_release):
    with open_marts(made_up_release) as db:
        found = db.sql("""
            select state_fips, region, year, sum(population) from population_by_region
            group by all order by all""").fetchall()
        expected = db.sql("""
            select '10', if(county_fips = '10005', '-South', 'North'), year, sum(population)
            from county_population where state_fips = '10' group by all order by all""").fetchall()
    assert found == expected


def test_the_dimension_takes_the_latest_land_area_that_is_known():
    censuses = [
        {"county_fips": "10001", "year": year, "land_area_sq_mi": area}
        for year, area in ((2000, 590.0), (2010, 586.25), (2020, None))
    ]
    models = Models(launch_year=2024).give("int_history__county_censuses", censuses)
    models.give("int_history__counties", [COUNTY | {"state_fips": "10"}])
    models.give("county_regions", [{"county_fips": "10001", "msa": "Dover"}])
    assert models.query("from {{ ref('county_dimension') }}") == [
        ("10001", "Ash", "10", "Delaware", None, None, "Dover", 586.25)
    ]
