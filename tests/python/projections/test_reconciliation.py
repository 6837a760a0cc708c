"""Each reconciliation test passes on the sample, and fails on a corrupted table."""

import pytest

from censal.project import PROJECT
from support.models import Models

CELL = "county_fips = '99001' and year = 2030 and sex = 'male'"


def one_more(where, column="population"):
    return f"select * replace ({column} + ({where})::integer as {column}) from {{table}}"


def moved(where, there, here):
    """One person in the wrong cell, which leaves the wider totals right."""
    change = f"({where})::integer * (({there})::integer - ({here})::integer)"
    return f"select * replace (population + {change} as population) from {{table}}"


EMPTY = "from {table} where false"
UNMET_TARGET = """from {table} union all by name
    select 'target' as component, '99' as state_fips, 2030 as year, 1 as population"""
UNPUBLISHED_SCENARIO = "from {table} union all by name select 'low' as scenario"
CORRUPTIONS = {
    "ages_sum_to_county_totals": [
        ("population_by_age_sex", one_more(f"{CELL} and age = 3")),
        ("population_by_age_sex", "from {table} where year != 2012"),
        ("population_by_age_sex", EMPTY),
        ("county_population", EMPTY),
    ],
    "races_sum_to_ages": [
        ("population_by_race_age_sex", moved(f"{CELL} and race = 'white'", "age = 3", "age = 4")),
        ("population_by_race_age_sex", EMPTY),
    ],
    "origins_sum_to_race_groups": [
        (
            "population_by_origin_race_sex",
            moved(
                f"{CELL} and hispanic_origin = 'hispanic'",
                "race_group = 'white'",
                "race_group != 'white'",
            ),
        ),
        ("population_by_origin_race_sex", EMPTY),
    ],
    "origin_ages_sum_to_ages": [
        (
            "population_by_origin_age_sex",
            moved(f"{CELL} and origin_race = 'hispanic'", "age_from = 0", "age_from = 5"),
        ),
        ("population_by_origin_age_sex", EMPTY),
    ],
    "origin_ages_sum_to_origins": [
        (
            "population_by_origin_age_sex",
            moved(
                f"{CELL} and age_from = 0",
                "origin_race = 'hispanic'",
                "origin_race = 'non_hispanic_white'",
            ),
        ),
        ("population_by_origin_age_sex", EMPTY),
    ],
    "detail_marts_are_full_grids": [
        ("population_by_race_age_sex", "from {table} where population > 0"),
        (
            "population_by_age_sex",
            "select * replace (if(age = 100, -1, population) as population) from {table}",
        ),
        ("population_by_origin_race_sex", EMPTY),
    ],
    "every_county_has_every_year": [
        ("county_population", "from {table} where year != 2045"),
        ("county_population", "from {table} union all from {table} where year = 2045"),
        ("county_population", one_more("year = 2030", "household_population")),
        ("int_history__counties", EMPTY),
    ],
    "components_balance": [
        ("components_of_change", one_more("year = 2030", "births")),
        ("components_of_change", one_more("year = 2015", "net_migration")),
        ("components_of_change", EMPTY),
    ],
    "totals_are_the_forecast_unless_adjusted": [
        ("county_population", one_more("year = 2030")),
        ("county_population", EMPTY),
    ],
    "states_are_the_sums_of_their_counties": [
        ("state_population", one_more("year = 2030")),
        ("state_population_by_age_sex", moved("year = 2030", "age = 3", "age = 4")),
        ("state_components_of_change", EMPTY),
    ],
    "counties_have_their_states_births_and_deaths": [
        ("int_states__totals", "select * replace (births + 20 as births) from {table}"),
        ("int_states__totals", "select * replace (deaths - 20 as deaths) from {table}"),
        ("int_projections__loop_totals", EMPTY),
    ],
    "targets_are_met": [("int_projections__assumptions", UNMET_TARGET)],
    "scenarios_are_whole_and_start_from_the_estimates": [("scenario_runs", UNPUBLISHED_SCENARIO)],
}


def test_every_data_test_is_tried_here():
    assert {path.stem for path in (PROJECT / "tests/data/projections").glob("*.sql")} == set(
        CORRUPTIONS
    )


@pytest.mark.parametrize("test", CORRUPTIONS)
def test_it_passes_on_the_sample(sample_build, test):
    assert Models().reuse(sample_build).frame(test).empty


@pytest.mark.parametrize(
    ("test", "table", "corruption"),
    [(test, *case) for test, cases in CORRUPTIONS.items() for case in cases],
)
def test_it_fails_on_a_corrupted_table(sample_build, test, table, corruption):
    models = Models().reuse(sample_build)
    models.built[table] = f"({corruption.format(table=models.ref(table))})"
    assert not models.frame(test).empty
