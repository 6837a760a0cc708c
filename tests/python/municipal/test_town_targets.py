"""Towns' targets, capacities and facilities, on worked examples."""

from functools import partial

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from censal.methods.town_targets import Towns, hold_towns
from support.county_rows import fallbacks
from support.projected_towns import CONSTANT_SHARES, by_year, projected_towns
from support.towns import COUNTY, OTHER, REMAINDER, TOWN

PARTS = {TOWN: 1000, OTHER: 3000, REMAINDER: 6000}
LEVEL = dict.fromkeys(range(2025, 2030), 10_000)
DOUBLING = {2025: 12_000, 2026: 20_000}


def target(year, population, town=TOWN):
    return {"component": "target", "place_fips": town, "year": year, "population": population}


def capacity(population, town=TOWN):
    return {"component": "capacity", "place_fips": town, "population": population}


def closure(people, town=None, year=2026):
    return {"place_fips": town, "year": year, "people": -people, "group_quarters_type": "prison"}


def county(*stated, parts=PARTS, totals=LEVEL, **others):
    others |= {"town_targets": list(stated)} if stated else {}
    return projected_towns(parts, totals, **CONSTANT_SHARES, **others)


def figures(models, year):
    assert models.frame("towns_meet_their_targets_and_capacities").empty
    return models.frame("municipal_projections").query(f"year == {year}").population.tolist()


def steps(models, town, year):
    rows = models.frame("int_explanations__town_projections")
    rows = rows[(rows.area_fips == town) & (rows.year == year) & (rows.people.round() != 0)]
    return dict(zip(rows.step, rows.people.round(), strict=True))


def test_a_town_eases_into_its_target_and_the_others_give_way_in_proportion():
    # 3t^2 - 2t^3 of the gap of 960, at each quarter of the way: 150, 480 and 810.
    models = county(target(2028, 1960))
    assert list(by_year(models, TOWN).values()) == [1150, 1480, 1810, 1960, 1960]
    assert figures(models, 2028) == [1960, 2680, 5360]
    assert steps(models, TOWN, 2028) == {"launch": 1000, "target": 960}
    assert steps(models, OTHER, 2028) == {"launch": 3000, "other_towns": -320}
    assert fallbacks(models, "municipal_projections") == {"town_others_give_way"}


def test_after_its_last_target_a_town_grows_with_its_county_up_to_its_capacity():
    assert by_year(county(target(2025, 1800), totals=DOUBLING), TOWN)[2026] == 3000
    models = county(target(2025, 1800), capacity(2900), totals=DOUBLING)
    assert figures(models, 2026) == [2900, 5700, 11_400]
    expected = {"launch": 1000, "county_growth": 1000, "target": 1000, "capacity": -100}
    assert steps(models, TOWN, 2026) == expected


def test_one_towns_overflow_stops_at_anothers_capacity_which_limits_its_band_too():
    # Alone, the other would have 6,000. The first's overflow of 500 would take it to 6,167.
    models = county(capacity(1500), capacity(6100, OTHER), totals=DOUBLING)
    assert figures(models, 2025) == [1200, 3600, 7200]
    assert figures(models, 2026) == [1500, 6100, 12_400]
    assert by_year(models, TOWN, "upper_80")[2026] == 1500


def test_group_quarters_do_not_give_way():
    models = county(target(2025, 1700), quarters={OTHER: 2000})
    assert figures(models, 2025) == [1700, 2900, 5400]


def test_a_town_in_two_counties_takes_its_people_from_both():
    # Its odds against the rest double in each: 1 to 4 becomes 1 to 2, and 1 to 1 becomes 2 to 1.
    parts = {TOWN: 1200, REMAINDER: 4800, (TOWN, "99003"): 3000, (REMAINDER, "99003"): 3000}
    models = county(target(2025, 6000), parts=parts, totals={2025: 6000})
    assert figures(models, 2025) == [2000, 4000, 4000, 2000]


def test_a_townships_target_counts_its_share_of_a_village_that_has_its_own():
    models = county(target(2025, 2000), target(2025, 4000, OTHER), inside=[(OTHER, TOWN, 0.25)])
    assert figures(models, 2025) == [2000, 3500, 4500]


def test_a_town_may_take_all_but_one_person_of_each_other_part():
    assert figures(county(target(2025, 9998)), 2025) == [9998, 1, 1]


def test_an_empty_town_can_be_given_people():
    models = county(target(2025, 400), parts={TOWN: 0, REMAINDER: 10_000})
    assert figures(models, 2025) == [400, 9600]


IMPOSSIBLE = {
    "capacity of 999 for the town (9910000) is below the 1,000 people who": partial(
        county, capacity(999)
    ),
    "in 2026 exceeds its county. Of the 10,000 people of Ash County, it can have only about": (
        partial(county, target(2026, 10_001))
    ),
    "exceeds its county": partial(county, target(2026, 6000), target(2026, 5000, OTHER)),
    "is below the 800 people who must stay": partial(
        county, target(2026, 799), quarters={TOWN: 800}
    ),
    "no other part of Ash County can take more": partial(
        county, capacity(15_000), parts={TOWN: 10_000, REMAINDER: 0}, totals=DOUBLING
    ),
    "has no estimate in 2024": partial(county, target(2026, 10, "9930000")),
    "601 people cannot leave group quarters in the town (9910000) by 2027, as at most 600": partial(
        county, closures=[closure(300, TOWN), closure(301, TOWN, 2027)], quarters={TOWN: 600}
    ),
    "as at most 1,000 live": partial(county, closures=[closure(1001, TOWN)]),
}


@pytest.mark.parametrize("why", IMPOSSIBLE)
def test_an_impossible_figure_says_why_and_its_county_still_adds_up(why):
    models = IMPOSSIBLE[why]()
    faults = models.frame("int_municipal_projections__faults").fault
    assert len(faults) and faults.str.contains(why, regex=False).all()
    sums = models.frame("municipal_projections").groupby("year").population.sum()
    assert sums.tolist() == models.frame("int_projections__totals").population.tolist()


def test_a_closure_in_a_named_town_leaves_the_others_as_they_were():
    models = county(closures=[closure(900, OTHER)], totals=DOUBLING)
    assert figures(models, 2025) == [1200, 3600, 7200]
    assert figures(models, 2026) == [2000, 5100, 12_000]
    assert steps(models, OTHER, 2026) == {"launch": 3000, "county_growth": 3000, "facilities": -900}


PRISONS = [
    {"facility": name, "county_fips": COUNTY, "place_fips": town, "year": 2024} | residents
    for name, town, residents in [
        ("State prison", TOWN, {"type": "prison", "population": 500}),
        ("Jail", None, {"type": "prison", "population": 100}),
        ("College", OTHER, {"type": "college", "population": 1500}),
    ]
]
QUARTERS = {TOWN: 500, OTHER: 1500, REMAINDER: 100}


@pytest.mark.parametrize(
    ("people", "known", "expected"),
    [
        (480, {"int_history__group_quarters_facilities": PRISONS}, [520, 3000, 6000]),
        (600, {"int_history__group_quarters_facilities": PRISONS}, [500, 3000, 5900]),
        (1200, {}, [1000, 1800, 6000]),
        (400, {}, [900, 2700, 6000]),
        (1800, {"quarters": None}, [1000, 2400, 4800]),
    ],
)
def test_a_closure_with_no_town_goes_to_the_parts_that_could_hold_it(people, known, expected):
    models = county(closures=[closure(people)], **{"quarters": QUARTERS} | known)
    assert figures(models, 2026) == expected
    is_shared = sum(a != b for a, b in zip(expected, PARTS.values(), strict=True)) > 1
    assert ("town_facility_shared" in fallbacks(models, "municipal_projections")) == is_shared


def test_closing_a_prison_that_no_input_counts_does_not_empty_a_shrinking_town():
    # The town would have 800, less 900. Half of its other people's 80 stay, and all are scaled.
    models = county(closures=[closure(900, TOWN)], totals={2026: 8000})
    assert by_year(models, TOWN)[2026] == pytest.approx(40 * 7100 / 7240, abs=1)


@settings(max_examples=40)
@given(st.integers(0, 2**32 - 1))
def test_figures_that_can_be_met_are_met_exactly(seed):
    """Three counties of four parts. One town spans two, and a township has half of a village."""
    random = np.random.default_rng(seed)
    county_of = np.repeat(np.arange(3), 4)
    towns = Towns(
        county=county_of,
        town=np.array([0, 0, 1, 2, 2, 3]),
        part=np.array([0, 4, 8, 8, 9, 1]),
        share=np.array([1, 1, 1, 0.5, 1, 1]),
        is_own=np.array([1, 1, 1, 0, 1, 1]),
    )
    path = np.ceil(10 ** random.uniform(2, 5, 12))
    possible = path * random.uniform(0.5, 2, 12)
    possible *= (np.bincount(county_of, path) / np.bincount(county_of, possible))[county_of]
    figures = np.rint(towns.totals(possible))
    targets, capacities = np.append(figures[:3], np.nan), np.append([np.inf] * 3, figures[3])

    [held] = hold_towns(towns, path[None], np.ones((1, 12)), targets[None], capacities)
    whole = np.bincount(towns.town, np.floor(towns.share * held[towns.part] + 0.5))
    assert whole[:3].tolist() == figures[:3].tolist()
    assert whole[3] <= figures[3]
    assert np.bincount(county_of, held).tolist() == np.bincount(county_of, path).tolist()
    assert held.min() >= 1
