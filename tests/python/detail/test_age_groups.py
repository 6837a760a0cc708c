"""Five-year groups: precedence, control, revision and filling, on examples worked by hand."""

import pytest

from support.detail import (
    COUNTY,
    bureau_detail,
    census_ages,
    county_models,
    fallbacks,
    own_ages,
    women,
)

WHITE = ("white", "non_hispanic")


def steady(first, last, population=3600):
    return {COUNTY: dict.fromkeys(range(first, last + 1), population)}


def coverage(models):
    years = "state_fips, first_age_year, first_race_year, last_year"
    return models.query(f"select {years} from {models.ref('int_detail__coverage')}")


def test_groups_are_scaled_to_the_county_total():
    models = county_models({COUNTY: {2024: 7200}})
    models.give("age_sex_estimates", own_ages(2024, {0: 150, 5: 50}))
    assert [women(models, 2024)[age] for age in (0, 5, 10)] == [300, 100, 200]


def test_precedence_is_later_census_then_july_then_the_user_then_intercensal_then_vintage():
    closed = {"census_basis": 2020}
    models = county_models(steady(2015, 2024))
    models.give(
        "bureau_detail",
        bureau_detail(2020, {WHITE: 1}, vintage=2020, census_basis=2010)
        + bureau_detail(2020, {WHITE: 1}, vintage=2022)
        + bureau_detail(2020, {WHITE: 1}, vintage=2024)
        + bureau_detail(2020, {WHITE: 1}, vintage=2024, reference="base")
        + bureau_detail(2020, {WHITE: 1}, vintage=2020, series="intercensal"),
    )
    models.give("age_sex_estimates", own_ages(2020, **closed))
    models.give("census_age_sex", census_ages(2020, [1] * 86))
    assert models.query(
        """select source, reference from {{ ref('int_detail__sources') }}
        where area = '99001' and detail = 'age' order by precedence"""
    ) == [
        ("age_sex_estimates census_basis 2020", "july"),
        ("bureau_detail intercensal 2020", "july"),
        ("bureau_detail postcensal 2024", "july"),
        ("bureau_detail postcensal 2022", "july"),
        ("bureau_detail postcensal 2024", "base"),
        ("census_age_sex census 2020", "census"),
        ("bureau_detail postcensal 2020", "july"),
    ]


def drifting_decade(**more):
    """Women aged 0-4 gain two a year on those aged 5-9, so 2020 would have been 120 and 80."""
    return [
        row
        for t in range(10)
        for row in own_ages(2010 + t, {0: 100 + 2 * t, 5: 100 - 2 * t}, **more)
    ]


def test_a_closed_decade_takes_a_tenth_of_the_error_each_year():
    models = county_models(steady(2010, 2020))
    closing = own_ages(2020, {0: 150, 5: 50}, census_basis=2020)
    models.give("age_sex_estimates", drifting_decade(census_basis=2010) + closing)
    # The error is 150 - 120 = 30, so each year gains 2 + 3.
    assert [women(models, year)[0] for year in range(2010, 2021)] == list(range(100, 151, 5))
    assert (None, "age_revised") in fallbacks(models)


@pytest.mark.parametrize(("total", "in_2015"), [(3600, 110), (7200, 2 * 125)])
def test_a_series_naming_no_census_stands_only_if_it_adds_up_to_the_totals(total, in_2015):
    models = county_models(steady(2010, 2020, total))
    models.give("age_sex_estimates", drifting_decade() + own_ages(2020, {0: 150, 5: 50}))
    assert women(models, 2015)[0] == in_2015


def test_a_series_that_outlives_its_census_carries_the_whole_error():
    models = county_models(steady(2020, 2022))
    rows = [row for year in (2020, 2021, 2022) for row in own_ages(year, census_basis=2010)]
    models.give("age_sex_estimates", rows)
    models.give("census_age_sex", census_ages(2020, [30] * 5 + [10] * 5 + [20] * 75 + [100]))
    assert [women(models, year)[0] for year in (2020, 2021, 2022)] == [150, 150, 150]


def test_between_censuses_a_cohort_moves_and_a_college_stays():
    models = county_models(steady(2010, 2020, 4400))
    rows = own_ages(2010, {20: 400, 50: 200}) + own_ages(2020, {20: 400, 60: 200})
    models.give("age_sex_estimates", rows)
    groups = women(models, 2015)
    assert [groups[age] for age in (20, 25, 50, 55, 60)] == [400, 100, 100, 200, 100]
    assert (None, "age_interpolated") in fallbacks(models)


def test_a_census_alone_covers_its_own_year():
    models = county_models(steady(2010, 2024))
    models.give("census_age_sex", census_ages(2020, [20] * 85 + [10] * 10))
    assert coverage(models) == [("99", 2020, None, 2020)]
    assert set(women(models, 2020).values()) == {100}
    assert (None, "age_april_for_july") in fallbacks(models)


def test_detail_starts_at_the_census_before_last():
    models = county_models(steady(2000, 2024))
    models.give("age_sex_estimates", own_ages(2009) + own_ages(2010) + own_ages(2011))
    assert coverage(models) == [("99", 2010, None, 2011)]


def test_detail_that_is_all_older_is_left_out_and_said_so():
    models = county_models(steady(2000, 2024)).give("age_sex_estimates", own_ages(2009))
    assert models.frame("py_single_ages").empty
    assert fallbacks(models) == {(None, "age_left_out")}


def broad_groups(year):
    groups = [(0, 17, 360), (18, 24, 280), (25, 74, 900), (75, None, 260)]
    return [
        {"county_fips": COUNTY, "year": year, "sex": sex}
        | {"age_from": start, "age_to": end, "population": people}
        for sex in ("female", "male")
        for start, end, people in groups
    ]


def test_broad_groups_alone_are_split_by_the_life_table_and_kept():
    models = county_models(steady(2024, 2024)).give("age_sex_estimates", broad_groups(2024))
    groups = women(models, 2024)
    # 15-19 is three years at 20 and two at 40. 85+ is 16 of the open group's 26 ages.
    assert [groups[age] for age in (10, 15, 20, 25, 80, 85)] == [100, 140, 200, 90, 50, 160]
    ages = models.frame("py_single_ages").population[0]
    assert sum(ages[18:25]) == 280
    assert (None, "age_groups_split") in fallbacks(models)


def test_broad_groups_follow_the_nearest_finer_ages():
    models = county_models(steady(2020, 2021)).give("age_sex_estimates", broad_groups(2021))
    census = [200] * 18 + [1000] * 2 + [160] * 5 + [180] * 60 + [300]
    models.give("census_age_sex", census_ages(2020, census))
    groups = women(models, 2021)
    # Of the 280 aged 18-24, the census puts 2000 in 2800 at 18 and 19.
    assert [groups[15], groups[20]] == [60 + 200, 80]


def test_counties_without_detail_take_their_nearest_year_or_their_state():
    totals = {county: {2023: 3600, 2024: 3600} for county in (COUNTY, "99003", "99005")}
    rows = own_ages(2023) + own_ages(2024) + own_ages(2023, {0: 140, 5: 60}, county="99003")
    models = county_models(totals).give("age_sex_estimates", rows)
    assert women(models, 2024, "99003")[0] == 140
    assert women(models, 2023, "99005")[0] == 120
    assert {("99003", "age_carried"), ("99005", "age_state_shares")} <= fallbacks(models)


def test_merged_counties_are_summed():
    models = county_models({COUNTY: {2024: 7200}}, codes={"99510": COUNTY})
    models.give(
        "age_sex_estimates", own_ages(2024) + own_ages(2024, {0: 150, 5: 50}, county="99510")
    )
    assert women(models, 2024)[0] == 250


def test_detail_starts_when_every_county_has_a_total():
    models = county_models({COUNTY: {2023: 3600, 2024: 3600}, "99003": {2024: 3600}})
    models.give("age_sex_estimates", own_ages(2023) + own_ages(2024))
    assert coverage(models) == [("99", 2024, None, 2024)]
    assert (None, "early_detail_left_out") in fallbacks(models)
