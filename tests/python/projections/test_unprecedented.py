"""The flag on a county whose projected migration is unlike any that it has had."""

import pytest

from support.models import Models
from support.tables import grid


def flags(first_year, projected_migrants):
    """A county that stays at 10,000, and has lost 30 migrants a year."""
    county = {"state_fips": "99", "county_fips": "99001", "population": 10_000}
    past = grid(**county, year=range(first_year, 2025), births=130, deaths=100, is_modelled=False)
    future = grid(
        **county,
        year=range(2025, 2035),
        group_quarters=0,
        baseline_births=100,
        baseline_deaths=100 + projected_migrants,
    )
    models = (
        Models(horizon_year=2034)
        .give("int_county_estimates__totals", past)
        .give("int_projections__events", past)
        .give("int_forecast__totals", future)
        .give("int_projections__loop_totals", future)
    )
    return models.frame("int_projections__unprecedented_migration").to_dict("records")


def test_a_county_that_always_lost_migrants_is_flagged_for_gaining_them():
    [flag] = flags(2000, 20)
    assert (flag["rate"], flag["first_year"], flag["lowest"], flag["highest"]) == (2, 2001, -3, -3)


@pytest.mark.parametrize(("first_year", "migrants"), [(2000, -20), (2000, -40), (2015, 20)])
def test_a_small_difference_or_a_short_history_is_not(first_year, migrants):
    assert flags(first_year, migrants) == []
