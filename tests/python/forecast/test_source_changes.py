"""A difference between the user's totals and the Bureau's is a level, and never a trend."""

import pytest

from support.county_rows import bureau, own
from support.models import Models

A = "99001"
# 100,000 people in 2010, who gain 1,000 a year.
BUREAU = [
    *bureau(A, 2010, range(100_000, 110_000, 1000), series="intercensal", group_quarters=0),
    *bureau(A, 2020, range(110_000, 115_000, 1000), group_quarters=0),
]


def with_own(rows, **settings):
    return Models(**settings).give("bureau_estimates", BUREAU).give("county_totals", rows)


def trend(models):
    return models.frame("int_forecast__history").set_index("year")["household_population"]


def steps(models):
    found = models.frame("int_history__fallbacks").query("fallback == 'source_step_not_growth'")
    return dict(zip(found["year"], found["detail"], strict=True))


@pytest.mark.parametrize("first_year", [2024, 2022, 2020])
def test_own_totals_that_are_higher_throughout_raise_the_whole_history(first_year):
    higher = [round(1.04 * row["population"]) for row in BUREAU]
    models = with_own(own(A, first_year, higher[first_year - 2010 :]))
    assert trend(models).tolist() == higher
    assert list(steps(models)) == [first_year]


def test_the_step_is_recorded_and_is_not_the_states_migration():
    models = with_own(own(A, 2024, [118_000]))
    # The step is 4,000, so the state changed by the Bureau's 1,000.
    assert "4,000 people" in steps(models)[2024]
    launch = models.frame("int_states__history").iloc[-1]
    change = launch.births - launch.deaths + launch.international_migration
    assert change + launch.domestic_migration == pytest.approx(1_000)


def test_own_growth_between_two_own_years_is_believed():
    found = trend(with_own(own(A, 2023, [113_000, 120_000])))
    assert found[[2022, 2023, 2024]].tolist() == [112_000, 113_000, 120_000]


def test_one_odd_year_of_own_totals_leaves_no_trace():
    assert trend(with_own(own(A, 2022, [150_000]))).tolist() == list(range(100_000, 115_000, 1000))


def test_a_year_beyond_the_bureaus_series_grows_as_the_years_before_it():
    models = with_own(own(A, 2025, [125_000]), launch_year=2025)
    found = trend(models)
    # The median of the last three years' growth is that of 2023.
    assert found[[2024, 2025]].tolist() == [round(125_000 * 112 / 113), 125_000]
    assert "years around it" in steps(models)[2025]


def test_a_step_is_not_spread_over_a_gap_between_the_sources():
    found = trend(with_own(own(A, 2026, [130_000]), launch_year=2026))
    assert found[2026] / found[2024] == pytest.approx(1.009**2, abs=0.001)


def test_own_group_quarters_for_the_launch_year_are_a_level_too():
    found = trend(with_own(own(A, 2024, [114_000], group_quarters=5_700)))
    assert found.tolist() == [round(0.95 * row["population"]) for row in BUREAU]


def test_series_that_meet_at_a_census_and_nearly_agree_are_left_alone():
    models = with_own(own(A, 2020, range(110_100, 115_100, 1000)) + own(A, 2009, [90_000]))
    assert trend(models)[[2009, 2010, 2019, 2020]].tolist() == [90_000, 100_000, 109_000, 110_100]
    assert not steps(models)
