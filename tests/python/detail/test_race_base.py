"""Race and origin: the recoding rules, the benchmark, revision and filling."""

import numpy as np
import pytest

from censal.methods.race_base import benchmark, to_whole_people
from censal.methods.rounding import rounding_points
from support.detail import (
    COUNTY,
    bureau_detail,
    census_ages,
    census_race,
    county_models,
    fallbacks,
    own_ages,
    people_by,
    women,
)

WHITE, BLACK = ("white", "non_hispanic"), ("black", "non_hispanic")
HISPANIC = ("white", "hispanic")
REPORTED = {
    "white": 1000,
    "black": 300,
    "aian": 20,
    "asian": 40,
    "nhpi": 5,
    "white+black+aian": 7,
    "white+black+some_other": 3,
    "white+black": 30,
    "asian+nhpi": 2,
    "nhpi+some_other": 4,
    "white+some_other": 60,
    "some_other": 200,
}


def recoded(models):
    return dict(models.query("select race, population from {{ ref('census_race_recoded') }}"))


def decade(first=2010, last=2022):
    return {COUNTY: dict.fromkeys(range(first, last + 1), 3600)}


def test_the_five_recoding_rules():
    models = county_models(decade()).give("census_race", census_race(2020, REPORTED))
    assert recoded(models) == {
        "aian": 20 + 12,
        "asian": 40 + 5 + 4 + 4,
        "black": 300 + 16,
        "white": 1000 + 60 + 164,
        "other": 7 + 3 + 30 + 2 + 4,
    }


def test_some_other_race_follows_the_setting():
    models = county_models(decade()).give("census_race", census_race(2020, {"some_other": 200}))
    models.set("some_other_race.white", 40).set("some_other_race.other", 44)
    assert recoded(models) == {"aian": 12, "asian": 4, "black": 16, "white": 80, "other": 88}


def test_a_correction_to_the_census_is_shared_among_its_races():
    models = county_models(decade())
    models.give("census_race", census_race(2020, {"white": 300, "black": 100}))
    models.give("census_corrections", [{"county_fips": COUNTY, "year": 2020, "population": 40}])
    assert recoded(models) == {"aian": 0, "asian": 0, "black": 110, "white": 330, "other": 0}
    assert models.frame("recoded_races_sum_to_the_census").empty


@pytest.mark.parametrize(
    "damage", ["update {} set population = population + 1 where race = 'aian'", "delete from {}"]
)
def test_the_data_test_catches_a_recoding_that_does_not_add_up(damage):
    models = county_models(decade()).give("census_race", census_race(2020, REPORTED))
    models.db.execute(damage.format(models.ref("census_race_recoded")))
    assert len(models.frame("recoded_races_sum_to_the_census")) == 1


@pytest.mark.parametrize(
    ("race_base", "races"),
    [
        ("bureau", {"white": 2880, "black": 720}),
        ("osbm", {"white": 2160, "black": 1080, "other": 360}),
    ],
)
def test_the_bureaus_races_stay_unless_the_setting_chooses_osbm(race_base, races):
    models = county_models(decade(2020, 2021), race_base=race_base)
    cells = {WHITE: 70, HISPANIC: 10, BLACK: 20}
    models.give("bureau_detail", bureau_detail(2020, cells) + bureau_detail(2021, cells))
    models.give("census_race", census_race(2020, {"white": 60, "black": 30, "white+black": 10}))
    assert people_by(models, "race", 2020) == people_by(models, "race", 2021) == races
    assert people_by(models, "hispanic_origin", 2021)["hispanic"] == pytest.approx(360, abs=4)
    assert set(people_by(models, "age_from", 2021).values()) == {200}
    assert ((None, "race_benchmarked") in fallbacks(models)) == (race_base == "osbm")


def test_choosing_osbm_without_a_race_table_is_said():
    models = county_models(decade(2020, 2020), race_base="osbm")
    models.give("bureau_detail", bureau_detail(2020, {WHITE: 100}))
    assert (None, "race_base_not_applied") in fallbacks(models)


def mars_2010():
    ages = np.array([1] * 85 + [5])
    white = census_ages(2010, 16 * ages, race="white", hispanic_origin="non_hispanic")
    return white + census_ages(2010, 4 * ages, race="black", hispanic_origin="non_hispanic")


def test_an_old_mars_table_is_benchmarked_to_the_new_census_by_default():
    models = county_models(decade()).give("mars", mars_2010())
    models.give("age_sex_estimates", own_ages(2020) + own_ages(2022))
    models.give("census_race", census_race(2020, {"white": 50, "black": 50}))
    black = [people_by(models, "race", year)["black"] for year in (2010, 2015, 2020, 2022)]
    # The odds of being Black go from 1/4 to 1, and are 1/2 half way.
    assert black == pytest.approx([720, 1200, 1800, 1800], abs=1)


def test_race_is_interpolated_between_observations_and_carried_after_them():
    models = county_models(decade()).give("mars", mars_2010())
    models.give("bureau_detail", bureau_detail(2020, {WHITE: 60, BLACK: 40}))
    models.give("age_sex_estimates", own_ages(2022))
    black = [people_by(models, "race", year)["black"] for year in (2010, 2015, 2020, 2022)]
    # The share rose 2 points a year, which fades: 3,600 * (0.4 + 0.02 * (0.97 + 0.97^2)).
    assert black == [720, 1080, 1440, pytest.approx(1577.6, abs=1)]
    assert {(None, "race_interpolated"), (None, "race_carried")} <= fallbacks(models)


def test_a_closed_decade_is_revised_by_race():
    old = [
        row
        for year in (2010, 2015, 2020)
        for row in bureau_detail(year, {WHITE: 80, BLACK: 20}, vintage=2020, census_basis=2010)
    ]
    models = county_models(decade(2010, 2020))
    models.give("bureau_detail", old + bureau_detail(2020, {WHITE: 70, BLACK: 30}))
    assert [people_by(models, "race", y)["black"] for y in (2010, 2015, 2020)] == [720, 900, 1080]


def test_people_in_a_group_that_was_empty_take_the_countys_mix():
    no_infants = np.r_[0, np.ones(17, dtype=int)]
    models = county_models(decade(2020, 2021))
    models.give("bureau_detail", bureau_detail(2020, {WHITE: 3 * no_infants, BLACK: no_infants}))
    models.give("age_sex_estimates", own_ages(2021))
    assert women(models, 2020)[0] == 0
    assert people_by(models, "race", 2021) == {"white": 2700, "black": 900}


def test_a_county_with_ages_only_takes_its_states_races():
    models = county_models({COUNTY: {2021: 3600}, "99003": {2021: 360}})
    models.give("age_sex_estimates", own_ages(2021))
    models.give("bureau_detail", bureau_detail(2021, {WHITE: 9, BLACK: 1}, county="99003"))
    assert people_by(models, "race", 2021) == {"white": 3240, "black": 360}
    assert (COUNTY, "race_state_shares") in fallbacks(models)


def test_races_known_only_for_former_counties_are_left_out():
    models = county_models(decade(2021, 2021)).give("age_sex_estimates", own_ages(2021))
    models.give("bureau_detail", bureau_detail(2021, {WHITE: 9, BLACK: 1}, county="99777"))
    assert set(models.frame("py_single_ages").race) == {"all"}
    assert (None, "race_left_out") in fallbacks(models)


def test_a_benchmark_meets_the_census_and_keeps_each_cell_even_in_tiny_counties():
    random = np.random.default_rng(1)
    people = random.poisson(0.05, (200, 1, 2, 18, 5, 2)).astype(float)
    people[:, :, 0, 8, 4, 1] += 1
    census = random.poisson(3, (200, 5)) + np.array([0, 0, 0, 0, 1.0])
    result = benchmark(people, census, np.array([0]))
    np.testing.assert_allclose(result.sum(axis=-2), people.sum(axis=-2))
    races = result.sum(axis=(1, 2, 3, 5))
    np.testing.assert_allclose(
        races / races.sum(axis=1, keepdims=True), census / census.sum(axis=1)[:, None], atol=1e-5
    )


def test_rounding_keeps_each_countys_races_and_the_states_smallest_cells():
    shares = np.outer([0.004, 0.02, 0.2, 0.026, 0.75], [0.1, 0.9])
    groups = np.full((400, 1, 2, 18), 30)
    people = groups[..., None, None] * shares
    points = rounding_points(np.arange(800).reshape(400, 1, 2))
    whole = np.moveaxis(to_whole_people(people, groups, points), -1, 3)
    assert (whole.sum(axis=(-2, -1)) == groups).all()
    assert np.abs((whole - people).sum(axis=(3, 5))).max() < 1
    # Hispanic American Indians are 0.012 of a person in every cell, and 172.8 in the state.
    assert whole[..., 0, 0].sum() == pytest.approx(172.8, abs=3)
    # Nor do a small race's few people gather at one age: 96 are due in each group.
    assert whole[..., 0, :].sum(axis=(0, 1, 2, 4)) == pytest.approx(96, rel=0.15)
