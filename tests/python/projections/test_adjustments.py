import pytest

from support.models import Models
from support.tables import coverage, grid

COUNTIES = {"state_fips": "99", "county_fips": ["99001", "99003", "99005"]}


def assuming(rows, abroad=(300, 100, -50), ages=True):
    migrants = dict(zip(COUNTIES["county_fips"], abroad, strict=True))
    components = grid(
        lambda county_fips, **_: {"international_migration": migrants[county_fips]},
        **COUNTIES,
        year=2024,
    )
    totals = COUNTIES | {"population": 5000, "group_quarters": 400}
    elsewhere = grid(county_fips="98001", year=2025, population=1)
    return (
        Models(horizon_year=2027)
        .give("adjustments", [{"state_fips": "99"} | row for row in rows])
        .give(
            "int_detail__coverage",
            [row | {"state_fips": "99" if ages else "98"} for row in coverage(2020, 2024)],
        )
        .give("int_history__counties", grid(**COUNTIES, county_name="A county"))
        .give("int_county_estimates__totals", grid(**totals, year=2024))
        .give("int_history__components", components)
        .give("int_forecast__totals", grid(**totals, year=range(2025, 2028)))
        .give("int_projections__loop_totals", elsewhere)
        .give("py_untargeted_totals", elsewhere)
    )


def column(models, name, table="int_projections__adjustments"):
    return models.frame(table).groupby("county_fips")[name].apply(list).tolist()


CUT = [{"component": "international_migration", "year": 2026, "people": -1000}]


def test_international_migration_is_shared_by_past_parts_and_a_negative_part_has_none():
    assert column(assuming(CUT), "international_migrants") == [
        [0, -750, 0],
        [0, -250, 0],
        [0, 0, 0],
    ]


def test_with_no_past_parts_it_is_shared_by_population_to_the_person():
    shared = [years[1] for years in column(assuming(CUT, (0, 0, 0)), "international_migrants")]
    assert sorted(shared) == [-334, -333, -333]


def test_a_countys_multiplier_multiplies_the_states():
    change = {"component": "fertility", "year": 2025, "multiplier": 0.9}
    models = assuming([change, change | {"county_fips": "99003", "multiplier": 0.5}])
    assert [years[0] for years in column(models, "fertility_multiplier")] == pytest.approx(
        [0.9, 0.45, 0.9]
    )


def test_to_close_more_group_quarters_than_there_are_is_a_fault():
    change = {"component": "group_quarters", "county_fips": "99001"}
    models = assuming(
        [change | {"year": 2025, "people": -900}, change | {"year": 2027, "people": 50}], ages=False
    )
    [fault] = models.frame("int_projections__adjustments").fault.dropna()
    assert "900 people cannot leave group quarters in A county in 2025, as only 400 live" in fault


def test_a_rebound_returns_its_share_of_what_was_postponed():
    change = {"component": "net_migration", "year": 2025, "multiplier": 0.8}
    rebounds = assuming([change | {"rebound_year": 2027, "rebound_share": 0.5}]).frame(
        "int_projections__rebounds"
    )
    assert (
        rebounds[["year", "postponed_year", "weight"]].values.tolist()
        == [[2027, 2025, pytest.approx(0.1)]] * 3
    )


def test_an_assumption_that_cannot_be_applied_says_why():
    rows = grid(component="fertility", year=[2024, 2025, 2028], multiplier=0.9)
    obstacles = assuming(rows, ages=False).frame("int_projections__assumptions").obstacle
    assert list(obstacles) == ["not_after_launch", "no_ages", "past_horizon"]
