"""Births, deaths and indicators given for counties that have since been split or redrawn."""

import re
from collections import Counter

import pytest

from support.county_rows import bureau
from support.detail import own_ages
from support.models import Models, model_files

VALDEZ, CHUGACH, COPPER_RIVER = "02261", "02063", "02066"
COUNTIES = [f"09{code:03}" for code in range(1, 16, 2)]
REGIONS = [f"09{code}" for code in range(110, 200, 10)]


def alaska(**components):
    first = {name: figures[0] for name, figures in components.items()}
    second = {name: figures[1] for name, figures in components.items()}
    rows = bureau(CHUGACH, 2020, [7500] * 5, **first)
    rows += bureau(COPPER_RIVER, 2020, [2500] * 5, **second)
    return Models().give("bureau_estimates", rows)


def connecticut():
    rows = [row for region in REGIONS for row in bureau(region, 2020, [400_000] * 5)]
    return Models().give("bureau_estimates", rows)


def given(measure, figures, **columns):
    return [
        {"county_fips": county, "year": 2023, measure: figure, **columns}
        for county, figure in figures.items()
    ]


def records(models):
    if "age_sex_estimates" not in models.built:
        # These stand-ins spare a second of working out that there are no ages.
        cell = {"state_fips": "99", "county_fips": "99001", "sex": "male", "race": "all"}
        cell |= {"year": 2023, "age": 0, "age_from": 0, "population": 0, "death_rate": 0}
        models.give("int_detail__age_groups", [cell]).give("int_detail__life_table", [cell])
    return dict(models.query("select county_fips, events from {{ ref('int_rates__records') }}"))


def indicators(models):
    return dict(models.query("select county_fips, value from {{ ref('int_history__indicators') }}"))


def test_former_counties_that_cover_the_state_give_its_events():
    models = connecticut().give("births", given("births", dict.fromkeys(COUNTIES, 2250)))
    assert records(models) == dict.fromkeys(REGIONS, 2000)
    assert models.frame("int_rates__tabulations").events.tolist() == [18_000]
    assert models.frame("int_rates__recorded_events").births.sum() == 18_000


def test_events_are_shared_as_the_bureaus_are_and_empty_rows_of_the_new_codes_give_way():
    models = alaska(births=(600, 400), deaths=(500, 500))
    models.give("births", given("births", {VALDEZ: 110, CHUGACH: 0, COPPER_RIVER: None}))
    assert records(models) == {CHUGACH: 66, COPPER_RIVER: 44}


def test_without_the_bureaus_events_an_older_county_takes_more_of_the_deaths():
    """The younger county has three times the people, and the older nearly all who are over 85."""
    young, old = own_ages(2023, {85: 0}, each=100), own_ages(2023, {85: 2000}, each=100)
    ages = [row | {"county_fips": CHUGACH} for row in young]
    ages += [row | {"county_fips": COPPER_RIVER} for row in old]
    models = alaska().give("age_sex_estimates", ages).give("deaths", given("deaths", {VALDEZ: 99}))
    shared = records(models)
    assert sum(shared.values()) == 99
    assert shared[COPPER_RIVER] > 2 * shared[CHUGACH]


def test_a_countys_own_rows_beat_its_former_countys():
    models = alaska().give("births", given("births", {VALDEZ: 110, CHUGACH: 70, COPPER_RIVER: 30}))
    assert records(models) == {CHUGACH: 70, COPPER_RIVER: 30}


def test_a_suppressed_former_county_hides_the_sum_and_a_missing_one_gives_none():
    figures = dict.fromkeys(COUNTIES[1:], 2000)
    hidden = connecticut().give("births", given("births", figures | {COUNTIES[0]: None}))
    assert records(hidden) == dict.fromkeys(REGIONS)
    assert records(connecticut().give("births", given("births", figures))) == {}


def test_a_split_countys_indicator_is_shared_by_population():
    models = alaska().give("indicators", given("value", {VALDEZ: 6000}, indicator="voters"))
    assert indicators(models) == {CHUGACH: 4500, COPPER_RIVER: 1500}


def test_a_redrawn_countys_indicator_goes_where_its_people_did():
    """All of Middlesex County lies in the Lower Connecticut River Valley."""
    figures = dict.fromkeys(COUNTIES, 0) | {"09007": 900, "09001": 500}
    shared = indicators(connecticut().give("indicators", given("value", figures, indicator="cars")))
    assert shared["09130"] == pytest.approx(900)
    assert shared["09120"] + shared["09140"] + shared["09190"] == pytest.approx(500)
    assert shared["09120"] > 5 * shared["09140"] > 0


def test_every_overlap_is_a_listed_change():
    pairs = "select old_fips, new_fips from {{ ref('%s') }} where old_fips like '09%%' order by all"
    assert Models().query(pairs % "county_overlaps") == Models().query(pairs % "county_changes")


def test_no_table_is_recoded_by_two_models():
    """A table that several models need under the launch year's codes has a model of its own."""
    call = re.compile(r"(?:on_launch_codes|once_if_renamed)\(\s*ref\('(\w+)'\)")
    models = (path for path in model_files().values() if "models" in path.parts)
    recoded = Counter(table for path in models for table in call.findall(path.read_text()))
    assert set(recoded.values()) == {1}
