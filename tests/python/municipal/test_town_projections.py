"""Town projections on worked examples, and their data test on a corrupted table."""

import numpy as np
import pytest

from support.county_rows import fallbacks
from support.models import Models

COUNTY, TOWN, REST = "99001", "9910000", "9999990"
DATA_TEST = "projected_towns_sum_to_their_county"
CONSTANTS = {
    "half_weight_population": 1000,
    "lead_limit": 0.05,
    "fade_years": 20,
    "shift_limit": np.log(2),
    "persistence": 0.5,
    "small_town_drift": -0.01,
    "county_detachment": 0.5,
    "lower_scale": 0.1,
    "upper_scale": 0.2,
    "size_exponent": -0.25,
    "evidence_years": 20,
}


def project(parts, totals, history=None, **constants):
    """One county's `parts` in 2024, its `totals` by year, and TOWN's (years before, share)."""
    years_before, share = history or (0, parts[TOWN] / max(sum(parts.values()), 1))
    keys = {"county_fips": COUNTY, "year": 2024, "series": "standard"}
    rows = [keys | {"place_fips": place, "population": n} for place, n in parts.items()]
    years = [{"county_fips": COUNTY, "year": y, "population": n} for y, n in totals.items()]
    bands = {"lower_ratio": np.exp(-0.04), "upper_ratio": np.exp(0.08), "band_extrapolated": False}
    past = {"years_before": years_before, "earlier_population": share * 1e6}
    tables = {
        "int_municipal__series": rows,
        "int_municipal__history": [rows[0] | past | {"earlier_county_population": 1e6}],
        "municipal_estimates": [row | {"place_name": "", "county_name": ""} for row in rows],
        "int_projections__totals": years,
        "int_forecast__totals": [row | bands for row in years],
        "town_projections": [CONSTANTS | constants],
    }
    models = Models()
    for name, given in tables.items():
        models.give(name, given)
    return models


def town(models, column="population"):
    rows = models.frame("municipal_projections").query("place_fips == @TOWN")
    return rows.set_index("year")[column].to_dict()


def test_a_town_keeps_part_of_its_lead_and_is_controlled_to_its_county():
    # s = 0.25, lead = ln(0.3 / 0.25) / 10 = 0.018232, and H = 20 * (1 - exp(-0.5)) = 7.8694.
    # shift = 7.8694 * (0.006837 - 0.0025) - 0.125 * ln(1.2) = 0.01134, so 3,600 becomes 3,641.06,
    # and 12,000 * 3,641.06 / 12,041.06 = 3,628.6.
    models = project({TOWN: 3000, REST: 7000}, {2034: 12_000}, history=(10, 0.25))
    assert models.frame("municipal_projections").population.tolist() == [3629, 8371]


@pytest.mark.parametrize(
    ("history", "lead"),
    [((4, 0.25), 0.018232), ((15, 0.25), 0.012155), ((10, 0.01), 0.05), ((10, 0), 0)],
)
def test_the_lead_is_spread_over_ten_years_at_least_and_limited(history, lead):
    models = project({TOWN: 3000, REST: 7000}, {2025: 10_000}, history)
    paths = models.frame("int_municipal_projections__paths")
    assert paths.yearly_lead[0] == pytest.approx(lead, abs=1e-6)
    assert ("town_trend_short" in fallbacks(models, "municipal_projections")) == (history[0] == 4)


def test_a_boom_town_does_not_swallow_its_county():
    # However strong the lead, the town's odds against the rest at most double: 9 to 1, then 18.
    parts = {TOWN: 17_100, REST: 1900}
    models = project(parts, {2100: 19_000}, history=(10, 0.3), persistence=5)
    assert town(models) == {2100: 18_000}
    assert fallbacks(models, "municipal_projections") == {"town_shift_limited"}


def test_no_town_vanishes_while_its_county_has_people():
    models = project({TOWN: 1, REST: 9999}, {2050: 500, 2060: 0})
    assert town(models) == {2050: 1, 2060: 0}


def test_an_empty_countys_newcomers_live_in_its_remainder():
    models = project({TOWN: 0, REST: 0}, {2030: 40})
    assert models.frame("municipal_projections").population.tolist() == [0, 40]


def test_a_band_joins_the_countys_error_and_the_shares():
    # 10,000 ^ -0.25 * sqrt(18 years since the census * 0.5 outside) = 0.3, so the share's errors
    # are 0.03 and 0.06, and with the county's 0.04 and 0.08 they make 0.05 and 0.1.
    parts, totals = {TOWN: 10_000, REST: 10_000}, {2038: 20_000, 2045: 20_000}
    models = project(parts, totals, small_town_drift=0)
    assert (town(models, "lower_80")[2038], town(models, "upper_80")[2038]) == (9512, 11_052)
    assert town(models, "band_extrapolated") == {2038: False, 2045: True}


def test_a_town_that_is_its_whole_county_has_the_countys_band():
    models = project({TOWN: 10_000, REST: 0}, {2038: 20_000})
    assert (town(models, "lower_80")[2038], town(models, "upper_80")[2038]) == (19_215, 21_666)


def test_a_township_includes_its_share_of_a_village():
    village, township = TOWN, "9920000"
    models = project({village: 2000, township: 6000}, {2030: 8000}, small_town_drift=0)
    members = [(village, village, 1), (township, township, 1), (township, village, 0.25)]
    columns = ("town_fips", "place_fips", "share")
    rows = [dict(zip(columns, row, strict=True), county_fips=COUNTY) for row in members]
    towns = models.give("int_municipal__members", rows).frame("municipality_projections")
    assert towns.population.tolist() == [2000, 6500]
    assert towns.population_of_inner_towns.tolist() == [0, 500]


def test_the_sample_reconciles(sample_build):
    assert Models().reuse(sample_build).frame(DATA_TEST).empty


@pytest.mark.parametrize(
    ("table", "corruption"),
    [
        ("municipal_projections", "from {} where false"),
        ("municipal_projections", "from {} where year != 2040"),
        (
            "municipal_projections",
            f"select * replace (population + (place_fips = '{REST}')::int as population) from {{}}",
        ),
        ("municipal_projections", "select * replace (population + 1 as lower_80) from {}"),
        ("municipality_projections", "from {} where false"),
        ("municipality_projections", "select * replace (population + 1 as population) from {}"),
    ],
)
def test_a_corrupted_table_fails(sample_build, table, corruption):
    models = Models().reuse(sample_build)
    models.built[table] = f"({corruption.format(models.ref(table))})"
    assert not models.frame(DATA_TEST).empty
