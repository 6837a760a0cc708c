"""Worked examples of the county paths and bands under the components rule."""

from math import exp, log, sqrt

import pytest

from support.forecasts import forecast
from support.models import model_files

GROWTH = ["long_growth", "recent_growth", "recent_by_size"]
NO_TERMS = dict.fromkeys([*GROWTH, "size", "permits", "closure", "immigration"], 0.0)
BAND = {"fitted_through": 2009, "exponent": 0.5, "since_census": 1.25, "evidence_years": 20}
BANDS = [
    BAND
    | {"area": area, "lower_base": 0.004, "lower_small": small, "lower_pace": 0.5}
    | {"upper_base": 0.005, "upper_small": 2 * small, "upper_pace": 0.25}
    for area, small in [("county", 0.01), ("state", 0.0)]
]
FLAT = {"99001": [10_000] * 11, "99003": [40_000] * 11}


def components(households, states, homes=(), group_quarters=0, **weights):
    """Each state's households are as `states` says in every year to 2028."""
    models = forecast(households, group_quarters, forecast_rule="components", horizon_year=2028)
    rows = [(state, year, people) for state, people in states.items() for year in range(2025, 2029)]
    insert(models, "int_states__totals", rows)
    insert(models, "int_history__county_codes", [(county, county) for county in households])
    if homes:
        columns = ["county_fips", "year", "housing_units"]
        models.give("county_permits", [dict(zip(columns, row, strict=True)) for row in homes])
    fits = [{"fitted_through": 2009, "with_permits": has} for has in (False, True)]
    models.give("county_term_weights", [fit | NO_TERMS | weights for fit in fits])
    return models.give("pace_bands", BANDS)


def insert(models, table, rows):
    models.db.executemany(f"insert into {table} values ({', '.join('?' * len(rows[0]))})", rows)


def totals(models, year=2025):
    return models.frame("int_forecast__totals").query(f"year == {year}").set_index("county_fips")


def notes(models):
    frame = models.frame("int_forecast__fallbacks")
    assert frame["detail"].notna().all()
    return dict(zip(frame["area_codes"].fillna(frame["county_fips"]), frame["detail"], strict=True))


def test_households_are_scaled_to_their_own_state_and_group_quarters_are_not():
    models = components(FLAT | {"98001": [500] * 11}, {"99": 45_000, "98": 501}, group_quarters=70)
    counties = totals(models)
    assert counties["population"].to_dict() == {"98001": 571, "99001": 9_070, "99003": 36_070}
    assert counties["trend_population"].tolist() == [570, 10_070, 40_070]
    assert set(counties["model"]) == {"components"}


def test_permits_move_the_shares_and_a_county_without_them_is_average():
    counties = dict.fromkeys(["99001", "99003", "99005"], [10_000] * 11)
    permits = [("99001", 2024, 100), ("99001", 2023, 9), ("99003", 2023, 0), ("99003", 2025, 500)]
    models = components(counties, {"99": 30_000}, permits, permits=0.2)
    # The roots of permits per person are 0.1 and 0, which lie 0.05 from their mean.
    tilt = exp(0.2 * 0.05 * (0.85 + 0.85**2))
    shares = [tilt, 1 / tilt, 1]
    assert totals(models, 2026)["population"].tolist() == pytest.approx(
        [30_000 * share / sum(shares) for share in shares], abs=1
    )
    assert (
        "year before" in notes(models)["99003"] and "no building permits" in notes(models)["99005"]
    )


def test_a_census_above_the_estimate_is_partly_reversed_and_size_builds_up():
    models = components(FLAT, {"99": 50_000}, closure=-0.1, size=0.01)
    expected = [("99001", 2019, 9_500), ("99001", 2020, 9_500), ("99003", 2018, 40_000)]
    rows = [(county, "bureau_postcensal", 2020, 2010, *figure) for county, *figure in expected]
    insert(models, "int_history__sources", [*rows, (*rows[-1][:4], 2019, 40_000)])
    insert(models, "int_history__census_bases", [("99001", 2020, 10_000), ("99003", 2020, 40_000)])
    small, large = totals(models, 2028)["population"]
    closure, size = -0.1 * log(10_000 / 9_500), 0.01 * log(1 / 4)
    gap = sum(closure * 0.85**h + size * (1 - 0.85**h) for h in range(1, 5))
    assert (small + large, small) == (50_000, pytest.approx(50_000 / (1 + 4 / exp(gap)), abs=1))
    assert notes(models) == {}


def test_recent_growth_fades_and_long_run_growth_lasts():
    # 1% a year for 28 years and then 3% for two, to 100,000 people.
    series = [100_000 * exp(-0.06 - 0.01 * back) for back in range(28, -1, -1)]
    series += [100_000 * exp(-0.03), 100_000]
    weights = {"long_growth": 0.3, "recent_growth": 0.4, "recent_by_size": 0.1}
    models = components({"99001": series}, {"99": 1}, **weights)
    long, recent = 0.3 * 0.34 / 30, (0.4 + 0.1 * log(4)) * 0.03
    terms = models.frame("int_forecast__terms").iloc[0]
    assert (terms.long_years, terms.recent_years) == (30, 2)
    assert (terms.long_rate, terms.recent_rate) == pytest.approx((long, recent), rel=1e-3)
    trend = 100_000 * exp(sum(long + recent * 0.85**h for h in range(1, 5)))
    assert totals(models, 2028)["trend_population"].item() == pytest.approx(trend, abs=2)


def test_size_counts_only_between_ten_thousand_and_half_a_million():
    sizes = {"99001": 500, "99003": 10_000, "99005": 500_000, "99007": 2_000_000}
    models = components({county: [n] * 11 for county, n in sizes.items()}, {"99": 1}, size=0.01)
    rates = models.frame("int_forecast__terms")["size_rate"]
    assert (rates - rates[0]).tolist() == pytest.approx([0, 0, *[0.01 * log(50)] * 2])


def test_growth_by_immigration_is_discounted_and_its_absence_is_recorded():
    counties = dict.fromkeys(["99001", "99003", "99005"], [10_000] * 11)
    models = components(counties, {"99": 30_000}, immigration=-1.0)
    flows = [("99001", 2019, 900), ("99001", 2020, 20), ("99001", 2024, 60), ("99003", 2024, -5)]
    insert(models, "int_history__components", flows)
    # 0.4% of the first county a year and none of the second, which lie 0.2% from their mean.
    rates = models.frame("int_forecast__terms")["immigration_rate"]
    assert rates.tolist() == pytest.approx([-0.002, 0.002, 0])
    assert totals(models)["trend_population"].tolist() == [9_983, 10_017, 10_000]
    assert "international migration" in notes(models)["99005"]


def test_the_guard_holds_a_runaway_trend_and_says_so():
    boom = [round(40_000 * exp(0.1 * t)) for t in range(-10, 1)]
    models = components(FLAT | {"99003": boom}, {"99": 50_000}, long_growth=1.0)
    assert totals(models, 2028)["trend_population"].tolist() == [10_000, 48_800]
    assert "components path is held" in notes(models)["99003"]


def test_bands_widen_for_small_and_fast_areas_but_not_for_decline():
    rising, falling = (
        [round(40_000 * exp(0.04 * t)) for t in range(-10, 1)],
        range(20_000, 9_999, -1000),
    )
    models = components({"99001": rising, "99003": falling}, {"99": 50_000})
    counties = totals(models, 2028)
    state = models.frame("int_forecast__state_bands").iloc[-1]
    state_pace = log(50_000 / (rising[0] + 20_000)) / 10
    # Four years ahead and four since the census count as 4 + 1.25 * 4 = 9, whose root is 3.
    for band, small, pace in [
        (counties.loc["99001"], 0.01 / sqrt(4), 0.04),
        (counties.loc["99003"], 0.01, 0),
        (state, 0, state_pace),
    ]:
        assert [band["lower_ratio"], band["upper_ratio"]] == pytest.approx(
            [exp(-3 * (0.004 + small + pace / 2)), exp(3 * (0.005 + 2 * small + pace / 4))],
            abs=1e-5,
        )


TIE = model_files()["counties_sum_to_the_state_projection"].read_text()


def test_a_fixed_model_moves_its_own_county_and_the_state():
    models = components(FLAT, {"99": 45_000})
    models.give("fixed_forecast_models", [{"county_fips": "99001", "model": "linear_short"}])
    assert totals(models)["population"].tolist() == [10_000, 36_000]
    assert "by 1,000 in 2028" in notes(models)["99001"]
    assert not models.query(TIE)


@pytest.mark.parametrize(
    "damage",
    [
        "update int_forecast__totals set population = population + 1 where county_fips = '99001'",
        "delete from int_forecast__totals where year = 2026",
        "delete from int_states__totals",
    ],
)
def test_the_data_test_ties_the_counties_to_the_state(damage):
    models = components(FLAT, {"99": 45_000})
    assert not models.query(TIE)
    models.db.execute(damage)
    assert models.query(TIE)
