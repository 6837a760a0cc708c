"""Boundary changes and the two series, in a county that stands still at 10,000."""

import pytest

from support.towns import (
    NO_LAG,
    OTHER,
    REMAINDER,
    TOWN,
    count,
    county,
    estimates,
    fallbacks,
    julys,
    part,
    towns,
)

NEW, GONE, SOON, GOING = "9930000", "9940000", "9950000", "9960000"


def still_county(counts, **tables):
    return towns(
        [county(2020, 10_000, housing_units=5_000, land_area_sq_mi=104)],
        julys([10_000] * 5),
        municipal_censuses=counts,
        partitioned_change=NO_LAG,
        **tables,
    )


@pytest.fixture(scope="module")
def changing():
    return still_county(
        [
            count(2020, 2_000),
            count(2020, 1_000, OTHER),
            count(2020, 90, GONE),
            count(2020, 60, GOING),
        ],
        municipalities=[
            {"place_fips": NEW, "name": "New", "incorporated_on": "2022-03-01"},
            {"place_fips": GONE, "name": "Gone", "dissolved_on": "2023-01-01"},
            {"place_fips": SOON, "name": "Soon", "incorporated_on": "2024-12-01"},
            {"place_fips": GOING, "name": "Going", "dissolved_on": "2025-07-01"},
            {"place_fips": "9970000", "name": "Uncounted"},
        ],
        annexations=[
            part(NEW, effective_date="2022-03-01", population=400),
            part(SOON, effective_date="2024-12-01", population=250),
            part(effective_date="2024-07-01", population=30),
            part(effective_date="2024-07-02", population=200),
            part(effective_date="2025-07-01", population=-50),
            part(effective_date="2025-07-02", population=999),
        ],
    )


def test_the_standard_series_takes_the_launch_boundaries_in_every_year(changing):
    expected = {TOWN: 2_030, OTHER: 1_000, NEW: 400, GOING: 60, REMAINDER: 6_510}
    assert estimates(changing) == estimates(changing, year=2020) == expected


def test_the_certified_series_takes_those_of_a_year_later(changing):
    expected = {TOWN: 2_180, OTHER: 1_000, NEW: 400, SOON: 250, REMAINDER: 6_170}
    assert estimates(changing, "certified") == expected
    assert changing.frame("town_series_differ_only_where_a_boundary_changed").empty


def test_a_town_with_nothing_to_start_from_is_named(changing):
    notes = changing.frame("int_municipal__fallbacks").query("fallback == 'town_left_out'")
    assert list(notes["place_fips"]) == ["9970000"]


def test_an_annexation_without_a_population_takes_housing_then_area():
    models = still_county(
        [count(2020, 2_000, housing_units=800, land_area_sq_mi=4)],
        annexations=[
            part(effective_date="2021-01-01", housing_units=40, land_area_sq_mi=9),
            part(effective_date="2022-01-01", land_area_sq_mi=0.5),
            part(effective_date="2023-01-01"),
            part(NEW, effective_date="2023-01-01", housing_units=40),
        ],
    )
    # The town has 2.5 persons per unit, the county 2, and the rest of it 80 per square mile.
    assert estimates(models) == {TOWN: 2_000 + 100 + 40, NEW: 80, REMAINDER: 7_780}
    sources = ("from_housing_units", "from_land_area", "unknown")
    assert {f"annexed_population_{source}" for source in sources} <= fallbacks(models)
    flags = models.frame("int_municipal__review").set_index(["place_fips", "flag"])["value"]
    assert flags[TOWN, "annexed_population_inferred"] == 140


def test_changes_that_move_more_people_than_there_are_stop_at_zero():
    models = still_county(
        [count(2020, 9_000), count(2020, 600, OTHER), count(2020, 100, GOING)],
        annexations=[
            part(effective_date="2025-01-01", population=600),
            part(NEW, effective_date="2025-01-01", population=200),
            part(GOING, effective_date="2025-01-01", population=-150),
        ],
    )
    # 300 in the remainder and the 100 given up meet half of the 800 claimed.
    expected = {TOWN: 9_300, OTHER: 600, NEW: 100, GOING: 0, REMAINDER: 0}
    assert estimates(models, "certified") == expected
    assert "certified_change_capped" in fallbacks(models)


def test_an_annexation_larger_than_the_remainder_empties_it():
    models = still_county(
        [count(2020, 7_000), count(2020, 2_500, OTHER)],
        annexations=[part(effective_date="2022-01-01", population=3_000)],
    )
    assert estimates(models) == {TOWN: 8_000, OTHER: 2_000, REMAINDER: 0}
    assert "part_set_to_zero" in fallbacks(models)


def test_giving_up_more_than_all_households_takes_the_rest_from_group_quarters():
    models = towns(
        [county(2020, 10_000, group_quarters=300)],
        julys([10_000] * 5, group_quarters=300),
        municipal_censuses=[count(2020, 450, group_quarters=300)],
        annexations=[part(effective_date="2022-01-01", population=-290)],
        partitioned_change=NO_LAG,
    )
    assert estimates(models)[TOWN] == 160


def test_carrying_back_loses_no_change_in_a_county_that_stands_still(changing):
    models = still_county(
        changing.frame("municipal_censuses"),
        municipalities=changing.frame("municipalities"),
        annexations=changing.frame("annexations"),
    ).set("late_annexations", "carried_back")
    assert estimates(models, "certified") == estimates(changing, "certified")
