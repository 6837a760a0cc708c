"""Town projections on worked examples, and their data test on a corrupted table."""

import numpy as np
import pytest

from support.county_rows import fallbacks
from support.models import Models
from support.projected_towns import CONSTANT_SHARES, by_year
from support.projected_towns import projected_towns as project
from support.towns import REMAINDER as REST
from support.towns import TOWN, count, county, julys, towns

DATA_TEST = "projected_towns_sum_to_their_county"
PARTS = {TOWN: 3000, REST: 7000}


def town(models, column="population"):
    return by_year(models, TOWN, column)


def test_a_town_keeps_part_of_its_lead_and_is_controlled_to_its_county():
    # s = 0.25, lead = ln(0.3 / 0.25) / 10 = 0.018232, and H = 20 * (1 - exp(-0.5)) = 7.8694.
    # shift = 7.8694 * (0.006837 - 0.0025) - 0.125 * ln(1.2) = 0.01134, so 3,600 becomes 3,641.06,
    # and 12,000 * 3,641.06 / 12,041.06 = 3,628.6.
    models = project(PARTS, {2034: 12_000}, leads={TOWN: [0.018232] * 10})
    assert models.frame("municipal_projections").population.tolist() == [3629, 8371]


@pytest.mark.parametrize(("lead", "expected"), [(-0.02, 8239), (0.02, 8400)])
def test_a_remainder_keeps_part_of_a_lag_and_none_of_a_lead(lead, expected):
    # 8,400 * exp(7.8694 * 0.8 * 0.5 * -0.02) = 7,887.5, and 12,000 * 7,887.5 / 11,487.5 = 8,239.4.
    models = project(PARTS, {2034: 12_000}, leads={REST: [lead] * 10}, **CONSTANT_SHARES)
    assert by_year(models, REST) == {2034: expected}


@pytest.mark.parametrize(
    ("leads", "lead"),
    [
        ([0.02] * 4, 0.02),
        ([0.02] * 10, 0.02),
        ([0.02] * 2, 0.01),
        ([0.3], 0),
        ([0, 0.3, 0.004, -0.002], 0.002),
        ([-0.01, -0.01, -0.4, -0.01], -0.01),
        ([0.2] * 10, 0.05),
    ],
)
def test_four_steady_years_are_a_trend_and_one_years_step_is_not(leads, lead):
    models = project(PARTS, {2025: 10_000}, leads={TOWN: leads})
    paths = models.frame("int_municipal_projections__paths")
    assert paths.yearly_lead[0] == pytest.approx(lead, abs=1e-6)
    assert ("town_trend_short" in fallbacks(models, "municipal_projections")) == (len(leads) < 9)


def test_the_change_between_two_censuses_is_spread_over_their_years():
    models = towns(
        [county(2010, 10_000), county(2020, 10_000)],
        julys([10_000] * 15, first_year=2010),
        municipal_censuses=[count(2010, 1000), count(2020, 1500)],
    )
    history = models.frame("int_municipal__history").set_index("place_fips").loc[TOWN]
    assert (history.source, len(history.yearly_leads)) == ("census", 14)
    assert history.yearly_leads[:10] == pytest.approx([np.log(1.5) / 10.25] * 10, rel=0.02)


def test_group_quarters_do_not_grow_with_the_county():
    # Households grow by half, from 8,000 to 12,000.
    models = project(PARTS, {2034: 14_000}, quarters={TOWN: 2000}, **CONSTANT_SHARES)
    assert town(models) == {2034: 3500}


def test_a_boom_town_does_not_swallow_its_county():
    # However strong the lead, the town's odds against the rest at most double: 9 to 1, then 18.
    parts = {TOWN: 17_100, REST: 1900}
    models = project(parts, {2100: 19_000}, leads={TOWN: [0.1] * 10}, persistence=5)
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
    parts, inside = {village: 2000, township: 6000}, [(township, village, 0.25)]
    models = project(parts, {2030: 8000}, inside=inside, small_town_drift=0)
    wholes = models.frame("municipality_projections")
    assert wholes.population.tolist() == [2000, 6500]
    assert wholes.population_of_inner_towns.tolist() == [0, 500]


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
