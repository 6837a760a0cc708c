"""Targets: worked paths in a state with totals alone, and then the sample's cohort loop."""

import duckdb
import pytest
from scipy.interpolate import PchipInterpolator

from censal.errors import CensalError, InputError
from censal.running.incremental import Built, Working
from censal.settings import load_settings
from censal.settings.tables import setting_tables, under_scenario
from support.models import Models, model_files
from support.tables import grid

SIZES = {"99001": 1100, "99003": 2100, "99005": 6100}
MARKUP = "<script>alert(1)</script> {{ 1 / 0 }} '); drop table x; -- & =SUM(A1)"


def target(year, population, county=None):
    return {"component": "target", "county_fips": county, "year": year, "population": population}


def aiming(*rows):
    """Three counties that would stay as they are, each with 100 people in group quarters."""
    counties = {"state_fips": "99", "county_fips": list(SIZES), "group_quarters": 100}
    totals = grid(
        lambda county_fips, **_: {"population": SIZES[county_fips], "county_name": county_fips},
        **counties,
        year=range(2024, 2030),
    )
    launch = [row for row in totals if row["year"] == 2024]
    elsewhere = grid(state_fips="98", county_fips="98001", year=2025, population=1)
    return (
        Models(horizon_year=2029)
        .give("adjustments", [{"state_fips": "99"} | row for row in rows])
        .give("int_history__counties", launch)
        .give("int_history__components", [row | {"international_migration": 1} for row in launch])
        .give("int_county_estimates__totals", launch)
        .give("int_forecast__totals", [row for row in totals if row["year"] > 2024])
        .give("int_detail__coverage", elsewhere)
        .give("py_untargeted_totals", elsewhere)
        .give("int_projections__loop_totals", elsewhere)
    )


def paths(*rows):
    models = aiming(*rows)
    assert models.frame("int_projections__targets").fault.isna().all()
    totals = models.frame("int_projections__totals")
    return totals.groupby("county_fips").population.apply(list).tolist()


def test_a_countys_targets_are_reached_in_turn_and_leave_the_others_alone():
    assert paths(target(2026, 1300, "99001"), target(2028, 1200, "99001")) == [
        [1200, 1300, 1250, 1200, 1200],
        [2100] * 5,
        [6100] * 5,
    ]


def test_a_states_target_is_shared_by_household_population():
    assert paths(target(2026, 9300 + 180)) == [
        [1110, 1120, 1120, 1120, 1120],
        [2120, 2140, 2140, 2140, 2140],
        [6160, 6220, 6220, 6220, 6220],
    ]


def test_under_a_states_target_the_other_counties_give_way():
    assert paths(target(2026, 1500, "99001"), target(2026, 9300)) == [
        [1300, 1500, 1500, 1500, 1500],
        [2050, 2000, 2000, 2000, 2000],
        [5950, 5800, 5800, 5800, 5800],
    ]


def test_a_county_shares_in_a_states_target_once_past_its_own():
    first, *others = paths(target(2025, 2100, "99001"), target(2027, 10_300 + 300))
    assert first == [2100, 2130, 2160, 2160, 2160]
    assert [path[2] for path in others] == [2160, 6280]


def test_another_assumption_keeps_its_step_on_the_way_to_a_target():
    opening = {"component": "group_quarters", "county_fips": "99001", "year": 2026, "people": 500}
    # The gap of 40 is 5/32, a half and 27/32 open at each quarter of the way.
    assert paths(opening, target(2028, 1640, "99001"))[0] == [1106, 1620, 1634, 1640, 1640]


def test_growth_eases_through_each_of_several_targets():
    stated = {2026: 1300, 2029: 2200}
    [path, *_] = paths(*(target(year, people, "99001") for year, people in stated.items()))
    curve = PchipInterpolator([2023, 2024, *stated, 2030], [1100, 1100, *stated.values(), 2200])
    assert path == curve(range(2025, 2030)).round().tolist()


def test_migrants_kept_from_another_runs_targets_are_added_as_they_were():
    kept = {"component": "kept_migration", "county_fips": "99001", "kept_migrants": 70.0}
    assert paths(kept | {"year": 2025}, kept | {"year": 2027})[0] == [1170, 1170, 1240, 1240, 1240]


CLOSURE = {"component": "group_quarters", "county_fips": "99001", "year": 2027, "people": -100}
IMPOSSIBLE = {
    "99 for 99001 in 2026 is below the 100 people in its group": [target(2026, 99, "99001")],
    "is below the 9,200 people": [target(2026, 9000, "99001"), target(2026, 9199)],
    "they come to 3,000": [*(target(2027, 1000, code) for code in SIZES), target(2027, 3001)],
    "move 49,450 people into 99001 in 2025": [target(2026, 100_000, "99001")],
    "leave 99001 fewer people in 2026": [
        *(CLOSURE, target(2025, 100, "99001"), target(2027, 0, "99001")),
        {"component": "international_migration", "year": 2026, "people": -300},
    ],
}


@pytest.mark.parametrize("why", IMPOSSIBLE)
def test_an_impossible_target_says_why(why):
    [fault] = set(aiming(*IMPOSSIBLE[why]).frame("int_projections__targets").fault)
    assert why in fault


@pytest.mark.parametrize(("fault", "status"), [("it is too low.", InputError), (None, CensalError)])
def test_an_impossible_target_is_bad_input_and_another_failure_is_not(tmp_path, fault, status):
    class FailingDbt:
        work = tmp_path

        def build(self, *_):
            with duckdb.connect(tmp_path / "work.duckdb") as database:
                database.execute("create schema intermediate")
                database.execute(
                    "create table intermediate.int_projections__targets as select ? as fault",
                    [fault],
                )
            raise CensalError("A test failed.")

    with duckdb.connect(tmp_path / "work.duckdb") as database:
        database.execute("create schema inputs; create table inputs.towns (place_fips varchar)")
        database.execute("create table inputs.settings (name varchar, value varchar)")
    with pytest.raises(CensalError, match=fault or "A test failed") as raised:
        Working(FailingDbt(), tmp_path, Built()).update(print)
    assert raised.type is status


def settings_of(tmp_path, text):
    (tmp_path / "censal.yml").write_text(text)
    return load_settings(config=tmp_path / "censal.yml", launch_year=2024, horizon_year=2060)


def rows_of(settings, states=("99",)):
    return setting_tables(settings, states, lambda name, _: name)["adjustments"]


@pytest.mark.parametrize(
    ("entries", "why"),
    [
        ("{year: 2040}", "population"),
        ("{year: 2040, population: -1}", "population"),
        ("{year: 2040, population: 10.5}", "population"),
        ("{year: 2040, population: many}", "population"),
        ("{year: 2040, population: 9, county: ''}", "county"),
        ("{year: 2040, population: 9, reson: x}", 'Did you mean "reason"'),
        ('{year: 2040, population: 9, reason: "a\\e[2J"}', "control character"),
        ("{year: 2024, population: 9}", "not after the launch year, 2024"),
        ("{year: 2061, population: 9}", "past the horizon, 2060"),
        ("{year: 2040, population: 9}, {year: 2040, population: 8}", "given twice"),
        ("{year: 2040, population: 9, county: 99001, state: NC}", "not in North Carolina"),
    ],
)
def test_a_bad_target_is_refused_before_the_build(tmp_path, entries, why):
    with pytest.raises(InputError, match=why):
        rows_of(settings_of(tmp_path, f"adjustments: {{targets: [{entries}]}}"))


def test_a_states_target_must_name_it_among_several(tmp_path):
    settings = settings_of(tmp_path, "adjustments: {targets: [{year: 2040, population: 9}]}")
    with pytest.raises(InputError, match="Add `state:`"):
        rows_of(settings, ("37", "45"))


def test_a_scenarios_target_replaces_the_builds_own(tmp_path):
    settings = settings_of(
        tmp_path,
        """
        adjustments: {targets: [{year: 2040, population: 1}, {year: 2050, population: 2}]}
        scenarios: {high: {adjustments: {targets: [{year: 2040, population: 3}]}}}""",
    )
    rows = rows_of(under_scenario(settings, "high"))
    assert {row["year"]: row["population"] for row in rows} == {2040: 3, 2050: 2}


def test_the_cohort_loop_meets_targets_by_migration_and_then_runs_free(sample_build, tmp_path):
    before = Models().reuse(sample_build)
    [(county, state)] = before.query(
        """select sum(population) filter (county_fips = '99001'), sum(population)
        from {{ ref('county_population') }} where year = 2035"""
    )
    settings = settings_of(
        tmp_path,
        f"""
        adjustments:
          fertility: [{{years: 2026-2060, multiplier: 0.8}}]
          targets:
            - {{county: 99001, year: 2035, population: {county + 5000}, reason: "{MARKUP}"}}
            - {{year: 2035, population: {state}}}""",
    )
    models = Models().reuse(sample_build).give("adjustments", rows_of(settings))
    for name, path in model_files().items():
        if path.parent.name == "projections":
            models.built.pop(name, None)

    totals = models.frame("county_population").query("year == 2035")
    assert (totals.population.iloc[0], totals.population.sum()) == (county + 5000, state)
    for test in (
        "targets_are_met",
        "totals_are_the_forecast_unless_adjusted",
        "components_balance",
        "ages_sum_to_county_totals",
    ):
        assert models.frame(test).empty
    moved = models.frame("int_projections__loop_totals").query("county_fips == '99001'")
    on_the_way = moved.query("year <= 2035").target_migrants
    assert abs(on_the_way.iloc[-1]) < 0.2 * on_the_way.max()
    assert not moved.query("year > 2035").target_migrants.any()
    assert set(models.frame("assumptions").reason.dropna()) == {MARKUP}

    # The data test fails on the totals of the build that had no targets.
    models.built["county_population"] = before.built["county_population"]
    del models.built["targets_are_met"]
    assert models.frame("targets_are_met").county_fips.tolist() == ["99001"]
