"""OSBM's time-series forecasts of sex by race and sex by origin, on worked examples."""

import numpy as np
import pytest

from censal.methods.model_choice import choose_model
from support.models import Models
from support.tables import SEXES, coverage, grid


def county(first_year=2015, black_women_a_year=100):
    """In 2024 each sex has 4,000 White and 2,000 Black people, and a quarter of each is Hispanic.

    Only non-Hispanic Black women have been growing.
    """

    def people(year, sex, race, hispanic_origin, **_):
        size = {"white": 1000, "black": 500}[race] * (1 if hispanic_origin == "hispanic" else 3)
        grows = (sex, race, hispanic_origin) == ("female", "black", "non_hispanic")
        return {"population": size + grows * black_women_a_year * (year - 2024)}

    rows = grid(
        people,
        state_fips="99",
        county_fips="99001",
        year=range(first_year, 2025),
        sex=SEXES,
        race=["white", "black"],
        hispanic_origin=["hispanic", "non_hispanic"],
    )
    return (
        Models(group_forecasts="time_series")
        .give("int_detail__coverage", coverage(first_year, 2024, race=True))
        .give("int_detail__race_origin", rows)
        .give("int_detail__age_groups", rows)
        .give("int_detail__race_benchmarks", grid(county_fips="", year=0, race="", population=0))
    )


def test_each_sex_by_race_and_by_origin_follows_its_own_model():
    models = county()
    shares = models.frame("int_groups__shares").query("year == 2034")
    # Ten more years add 1,000 Black women and 1,000 non-Hispanic women to 12,000 people.
    people = shares.assign(people=13_000 * shares.share)
    assert people.groupby(["sex", "race"]).people.sum().tolist() == pytest.approx(
        [3000, 4000, 2000, 4000]
    )
    assert people.groupby(["sex", "hispanic_origin"]).people.sum().tolist() == pytest.approx(
        [1500, 5500, 1500, 4500]
    )
    # Raking keeps the two races' odds of being Hispanic equal, as they were at the start.
    women = people.query("sex == 'female' and hispanic_origin == 'hispanic'").set_index("race")
    assert women.people["black"] == pytest.approx(1500 * 3 / 7)
    assert models.frame("int_groups__fallbacks").empty


def test_nine_years_of_race_detail_fall_back_to_the_shared_trend():
    models = county(first_year=2016)
    shares = models.frame("int_groups__shares").query("year == 2034").groupby("sex").share.sum()
    assert shares.tolist() == pytest.approx([0.5, 0.5])
    [note] = models.frame("int_groups__fallbacks").itertuples()
    assert "needs 10 years of race detail, and the inputs have 9" in note.detail


def test_a_group_heading_for_zero_is_held_at_the_limit_and_recorded():
    models = county(black_women_a_year=-100)
    shares = models.frame("int_groups__shares").query("year == 2060 and sex == 'female'")
    races = shares.groupby("race").share.sum()
    assert races["black"] / races["white"] == pytest.approx(2000 / (1 + 0.055 * 36) / 4000)
    assert models.frame("int_groups__fallbacks").fallback.tolist() == ["group_forecasts_guarded"]


def test_the_model_that_best_projected_the_last_years_is_refitted_to_all():
    model, mape, path = choose_model(1000 * 1.1 ** np.arange(10))
    assert (model, mape) == ("exponential", 0)
    assert path.forecast(2) == pytest.approx([1000 * 1.1**10, 1000 * 1.1**11])


def test_a_model_is_scored_on_years_that_it_has_not_seen():
    model, mape, path = choose_model(np.array([800.0] * 9 + [1000]))
    assert (model, mape) == ("linear", 20 / 4)
    assert path.forecast(9)[-1] == pytest.approx(1200)
