import math

import pytest

from support.models import Models
from support.tables import SEXES, coverage, grid

COUNTY = {"state_fips": "99", "county_fips": "99001"}
WOMEN = {"white": 0.5, "asian": 0.25}


def shares(people, census=None, last_race_year=None):
    def population(year, race, sex, **_):
        return {"population": people[year][race] * abs((sex == "male") - WOMEN[race])}

    detail = grid(
        population,
        **COUNTY,
        year=list(people),
        race=list(WOMEN),
        sex=SEXES,
        hispanic_origin="non_hispanic",
    )
    benchmarks = [
        {"county_fips": "99001" if census else "", "year": 2020, "race": r, "population": n}
        for r, n in (census or {"none": 0}).items()
    ]
    [years] = coverage(min(people), max(people), race=True)
    models = (
        Models()
        .give("int_detail__coverage", [years | {"last_race_year": last_race_year or max(people)}])
        .give("int_detail__race_origin", detail)
        .give("int_detail__age_groups", detail)
        .give("int_detail__race_benchmarks", benchmarks)
    )
    return models.frame("int_groups__shares").set_index(["year", "race", "sex"]).share.sort_index()


def test_a_rising_share_rises_in_a_line_and_a_falling_one_in_proportion():
    forecast = shares({2020: {"white": 8400, "asian": 1600}, 2024: {"white": 8000, "asian": 2000}})
    change = 0.01 * (0.97 + 0.97**2)
    asian, white = 0.2 + change, 0.8 * math.exp(-change / 0.8)
    assert forecast[2026, "asian"].sum() == pytest.approx(asian / (asian + white))
    assert forecast[2060].sum() == pytest.approx(1)


def test_the_sexes_of_a_group_do_not_drift_apart():
    forecast = shares({2020: {"white": 8400, "asian": 1600}, 2024: {"white": 8000, "asian": 2000}})
    assert forecast[2060, "asian", "male"] / forecast[2060, "asian", "female"] == pytest.approx(3)


def test_shares_meet_a_census_that_is_later_than_the_detail():
    forecast = shares({2010: {"white": 900, "asian": 100}}, census={"white": 1600, "asian": 400})
    assert [forecast[year, "asian"].sum() for year in (2015, 2020)] == pytest.approx([0.15, 0.2])


def test_years_whose_races_were_only_carried_do_not_slow_the_trend():
    # The share rose a point a year to 2019. The carried years give the start, and the trend has
    # been fading for five years by then.
    people = {2010: {"white": 8900, "asian": 1100}, 2019: {"white": 8000, "asian": 2000}}
    forecast = shares(people | {2024: people[2019]}, last_race_year=2019)
    change = 0.01 * 0.97**6
    asian, white = 0.2 + change, 0.8 * math.exp(-change / 0.8)
    assert forecast[2025, "asian"].sum() == pytest.approx(asian / (asian + white))


def test_the_step_to_a_census_is_not_one_years_trend():
    # A census finds 10 points more than a flat decade of estimates: a point a year, not ten.
    flat = {"white": 9000, "asian": 1000}
    forecast = shares({2010: flat, 2019: flat}, census={"white": 8000, "asian": 2000})
    asian, white = 0.2 + 0.0097, 0.8 * math.exp(-0.0097 / 0.8)
    assert forecast[2021, "asian"].sum() == pytest.approx(asian / (asian + white))
