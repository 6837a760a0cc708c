"""OSBM's choice of a model for each county's total, on worked examples."""

import pytest

from support.forecasts import forecast

# 100 more each year to 2009, then 150 more in 2010, and no more in 2011.
SERIES = [*range(9_000, 10_001, 100), 10_150, 10_150]


def scored(series=SERIES, **settings):
    return forecast({"99001": series}, launch_year=2011, forecast_rule="lowest_mape", **settings)


def mape(models):
    return models.frame("int_forecast__choices").set_index("model").mape["linear_short"]


def notes(models):
    found = models.frame("int_forecast__fallbacks")
    return found[found.fallback == "candidates_scored_otherwise"].detail.tolist()


def test_models_are_scored_on_projecting_every_year_from_the_one_named():
    models = scored(forecast_scored_from=2010)
    # From 2009 the line gives 10,100 and 10,200, each 50 from the estimate.
    assert mape(models) == pytest.approx(100 * 50 / 10_150, abs=1e-4)
    assert notes(models) == []


def test_the_census_is_scored_on_its_own_date_in_households():
    models = scored(forecast_scored_from=2010, forecast_scored_on="census_and_estimates")
    models.db.execute("insert into int_history__county_censuses values ('99001', 2010, 10300, 300)")
    # On April 1 the line gives 10,075, and the census counted 10,000 in households.
    assert mape(models) == pytest.approx(100 * (2 * 50 / 10_150 + 75 / 10_000) / 3, abs=1e-4)
    assert notes(models) == []


def test_a_missing_census_is_recorded():
    models = scored(forecast_scored_from=2010, forecast_scored_on="census_and_estimates")
    assert "scored on estimates alone" in notes(models)[0]


@pytest.mark.parametrize("first_year", [2001, 2012])
def test_a_year_that_cannot_be_scored_from_falls_back_and_says_so(first_year):
    models = scored(forecast_scored_from=first_year)
    assert mape(models) == mape(scored())
    assert f"cannot be scored from {first_year}" in notes(models)[0]


def test_a_county_is_projected_from_its_own_estimates():
    models = forecast(
        {"99001": [1000, 900, 1144]}, modified={2023: 1020, 2024: 1040}, forecast_history="own"
    )
    assert models.frame("int_forecast__history").household_population.tolist() == [1000, 900, 1144]
