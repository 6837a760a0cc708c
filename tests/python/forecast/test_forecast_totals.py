"""Worked examples of the forecasts of totals, with constants that make the sums easy."""

from math import exp, log

import numpy as np
import pytest

from support.forecasts import forecast
from support.models import model_files


def candidates(models, county, year):
    frame = models.frame("int_forecast__candidates").set_index(["county_fips", "year", "model"])
    return frame.sort_index().loc[county, year]


def notes(models):
    return set(models.frame("int_forecast__fallbacks")["fallback"])


def through(*decades):
    """A series in straight lines between figures ten years apart."""
    return np.interp(range(10 * len(decades) - 9), range(0, 10 * len(decades), 10), decades)


def test_trends_and_shares():
    models = forecast(
        {"99001": through(10_000, 16_000, 20_000), "99003": through(9_000, 6_000, 5_000)}
    )
    # The state gains 300 a year over twenty years and over ten alike, so shares of growth stand.
    people = candidates(models, "99001", 2034)["household_population"]
    assert people["linear_short"] == 24_000
    assert people["linear_long"] == 25_000
    assert people["exponential_short"] == 25_000
    assert people["exponential_long"] == round(20_000 * 2**0.5)
    assert people["share_of_growth"] == 24_000
    assert people["constant_share"] == 20_000 + 0.8 * 3_000


def test_share_of_growth_survives_gains_and_losses_that_cancel():
    models = forecast(
        {"99001": through(10_000, 16_000, 17_000), "99003": through(9_000, 6_000, 5_000)}
    )
    # +100 and -100 a year, moved equally to meet the state's long trend of +150.
    assert candidates(models, "99001", 2034)["population"]["share_of_growth"] == 17_000 + 1_750
    assert candidates(models, "99003", 2034)["population"]["share_of_growth"] == 5_000 - 250


def test_combined_rule():
    series = [*np.linspace(30_000, 48_000, 29), 49_000, 50_000]
    models = forecast({"99001": [1, 1, *series]}, group_quarters=700)
    recent = (0.6 + 0.1 * log(2)) * log(50 / 48) / 2
    growth = sum(recent * 0.85**h + 0.4 * log(5 / 3) / 30 for h in range(1, 11))
    row = models.frame("int_forecast__totals").set_index("year").loc[2034]
    assert row["model"] == "combined"
    assert row["household_population"] == round(50_000 * exp(growth))
    assert row["population"] == row["household_population"] + 700


def test_a_shock_in_a_short_history_is_not_carried_on():
    models = forecast({"99001": [27_000, 25_000]}, launch_year=2021)
    growth = 0.6 * -0.015 * 0.85 + 0.4 * log(25 / 27) / 10
    assert candidates(models, "99001", 2022)["population"]["combined"] == round(
        25_000 * exp(growth)
    )


@pytest.mark.parametrize(("launch_year", "is_noted"), [(2018, False), (2005, True)])
def test_a_past_launch_takes_the_constants_of_its_time(launch_year, is_noted):
    models = forecast({"99001": through(10_000, 12_000)}, launch_year=launch_year)
    assert candidates(models, "99001", launch_year + 10)["population"]["combined"] == 14_400
    assert ("forecast_constants_from_later_years" in notes(models)) == is_noted


def test_errors_are_out_of_sample():
    # Flat until the last year. No origin sees the jump, so 3 of 18 forecasts are 20% short.
    errors = forecast({"99001": [8_000] * 25 + [10_000]}).frame("int_forecast__choices")
    assert errors["mape"].tolist() == pytest.approx([20 * 3 / 18] * 10, abs=1e-4)


def test_lowest_mape_chooses_for_each_county_unless_a_model_is_fixed():
    line, curve = range(50_000, 65_000, 500), 1e6 * 1.02 ** np.arange(30)
    models = forecast({"99001": line, "99003": curve, "99005": line}, forecast_rule="lowest_mape")
    models.give("fixed_forecast_models", [{"county_fips": "99005", "model": "constant_share"}])
    used = models.frame("int_forecast__totals").groupby("county_fips")["model"].unique()
    assert [names[0].split("_")[0] for names in used] == ["linear", "exponential", "constant"]
    assert [len(names) for names in used] == [1, 1, 1]


def test_one_year_of_history_gives_no_change_and_says_so():
    models = forecast({"99001": [4_000]}, forecast_rule="lowest_mape")
    assert models.frame("int_forecast__totals")["population"].tolist() == [4_000] * 36
    assert notes(models) == {"short_forecast_history", "candidates_not_scored"}


def test_our_own_estimate_gives_the_level_and_the_bureau_the_trend():
    models = forecast({"99001": [1000, 900, 1144]}, modified={2023: 1020, 2024: 1040})
    assert models.frame("int_forecast__history").household_population.tolist() == [1100, 1122, 1144]
    assert candidates(models, "99001", 2025).loc["linear_short", "population"] == 1166


def test_first_year_cuts_the_history():
    models = forecast({"99001": through(1_000, 16_000, 20_000)}, forecast_first_year=2014)
    assert candidates(models, "99001", 2034)["population"]["linear_long"] == 24_000


def test_the_guard_holds_booms_and_busts():
    series = {"99001": through(10_000, 30_000), "99003": through(60_000, 30_000), "99005": [0] * 11}
    models = forecast(series, horizon_year=2124, forecast_rule="lowest_mape")
    assert candidates(models, "99001", 2124)["population"]["exponential_short"] == 30_000 * 6.5
    assert candidates(models, "99003", 2124)["population"]["linear_short"] == round(30_000 / 6.5)
    assert set(candidates(models, "99005", 2124)["population"]) == {0}
    assert "forecast_guarded" in notes(models)


def test_bands_by_horizon_and_size():
    models = forecast({"99001": [9_999] * 11, "99003": [10_000] * 11, "98001": [500] * 11})
    counties = models.frame("int_forecast__totals").set_index(["county_fips", "year"])
    states = models.frame("int_forecast__state_bands").set_index(["state_fips", "year"])
    ends = ["lower_ratio", "upper_ratio"]
    for band, width in [
        (counties.loc["99001", 2028], 0.08),
        (counties.loc["99003", 2040], 0.08),
        (states.loc["99", 2028], 0.02),
        (states.loc["98", 2028], 0.08),
    ]:
        assert list(band[ends]) == pytest.approx([exp(-width), exp(2 * width)], abs=1e-6)
    for area in (counties.loc["99001"], states.loc["99"]):
        assert area.index[area["band_extrapolated"]].min() == 2045


def test_a_path_away_from_the_combined_rule_has_a_wider_band():
    bands = candidates(forecast({"99001": through(10_000, 20_000)}), "99001", 2028)
    gap = log(24_000 / bands["population"]["combined"])
    assert bands["lower_ratio"]["linear_short"] == pytest.approx(
        exp(-np.hypot(0.04, gap)), abs=1e-6
    )


def test_a_state_is_the_same_beside_another():
    own = {"99001": through(10_000, 16_000, 17_000), "99003": through(9_000, 6_000, 5_000)}
    both = forecast(own | {"98001": through(5e5, 7e5, 8e5)}).frame("int_forecast__candidates")
    alone = forecast(own).frame("int_forecast__candidates")
    assert both[both["state_fips"] == "99"].reset_index(drop=True).equals(alone)


@pytest.mark.parametrize(
    "damage",
    [
        "delete from {0}",
        "insert into {0} from {0} where year = 2030",
        "update {0} set lower_ratio = null where year = 2030",
        "update {0} set household_population = -1 where year = 2030",
    ],
)
def test_the_data_test_fails_on_damaged_totals(damage):
    models = forecast({"99001": [4_000]}).give("int_history__counties", [{"county_fips": "99001"}])
    check = model_files()["every_county_has_one_forecast_a_year_inside_its_band"].read_text()
    assert not models.query(check)
    models.db.execute(damage.format(models.ref("int_forecast__totals")))
    assert models.query(check)
