"""Worked examples for the state step, and for the control of counties to it."""

from dataclasses import replace

import numpy as np
import pytest

from censal.methods.cohort_runs import Scenario, adjust, meet_targets, project
from censal.methods.cohorts import Rates, Trend, life_expectancy
from censal.methods.states import StateYear, project_state
from support.models import Models
from support.tables import grid


def cube(women, men):
    return np.array([women, men], dtype=float)[None, :, None, :]


def rates(counties=1):
    each = np.ones((counties, 1, 1, 1))
    return Rates(
        survival=each * cube([1, 0.9, 0.5], [1, 0.8, 0.5]),
        infant_survival=np.ones((counties, 2, 1)),
        fertility=each[:, 0] * np.array([0, 0.4, 0]),
        boys_share=np.array([0.5]),
        net_migration=np.zeros((counties, 2, 1, 3)),
        usual_ages=np.zeros((counties, 2, 3)),
        infant_races=np.ones((counties, 1, 1)),
    )


PEOPLE = cube([100, 200, 50], [100, 100, 50])
STEADY = Trend(np.ones(3), np.ones((2, 3)))


def a_year(migrants, trend=STEADY, **options):
    [year] = project_state(PEOPLE, 0 * PEOPLE, rates(), [trend], np.array([migrants]), **options)
    return year


def test_a_closed_state_is_its_survivors_and_births():
    # Mothers average (200 + 100) / 2, so 60 births. 20 + 25 of each sex die.
    year = a_year(0)
    assert year.population == pytest.approx(np.array([[30, 100, 205], [30, 100, 105]]))
    assert (year.births.sum(), year.deaths.sum()) == pytest.approx((60, 90))


def test_the_trend_scales_each_ages_births_and_chance_of_dying():
    # Half the births. The oldest women's chance of dying falls from 0.5 to 0.4.
    year = a_year(0, Trend(np.array([1, 0.5, 1]), np.array([[1, 1, 0.8], [1, 1, 1]])))
    assert year.population == pytest.approx(np.array([[15, 100, 210], [15, 100, 105]]))


@pytest.mark.parametrize(("migrants", "total"), [(40, 610), (-70, 500), (-5000, 25)])
def test_migrants_are_added_unless_too_few_would_be_left(migrants, total):
    year = a_year(migrants, fewest=25)
    assert year.population.sum() == pytest.approx(total)
    assert year.population.min() >= 0


def test_an_age_gains_the_same_migrants_whatever_its_cohort_and_loses_a_part_of_it():
    # 100 children of each sex reach age 1 in the first year, and draw 50 migrants. In the second
    # year only 40 do, and they draw 50 too. A fifth of those who reach the last age leave.
    net = cube([0, 0.5, -0.2], [0, 0.5, -0.2])
    never_die = replace(rates(), survival=np.ones_like(net), net_migration=net)
    people = cube([100, 250, 50], [100, 250, 50])
    # The net migrants are those of the ages, so that none is left to spread.
    migrants = np.array([2 * (50 - 0.2 * 300), 2 * (50 - 0.2 * 390)])
    first, second = project_state(people, 0 * people, never_die, [STEADY] * 2, migrants)
    assert first.population[0] == pytest.approx([40, 150, 240])
    assert second.population[0, 1:] == pytest.approx([90, 312])


def test_life_expectancy_is_the_sum_of_the_years_lived():
    # 0.9 + 0.1 * 0.1 in the first year, (0.9 + 0.45) / 2 in the second, and 0.45 / 0.25 after.
    assert life_expectancy(np.array([0.1, 0.5, 0.25])) == pytest.approx(0.91 + 0.675 + 1.8)


def test_counties_take_their_states_events_and_ages_and_keep_their_totals():
    people = np.concatenate([PEOPLE, cube([50, 40, 90], [60, 70, 80])])
    totals = np.array([[[[330.0], [270]], [[190], [210]]]])
    ages = np.array([[50.0, 160, 320], [55, 165, 250]])
    state = StateYear(ages, np.array([48.0, 52]), np.array([90.0, 95]))
    [year] = baseline = list(project(people, 0 * people, rates(2), totals, [STEADY], [state]))
    assert year.population.sum(axis=(1, 2, 3)) == pytest.approx([600, 400])
    assert year.population.sum(axis=(0, 2)) == pytest.approx(ages, abs=0.01)
    assert (year.births.sum(), year.deaths.sum()) == pytest.approx((100, 185))

    # An assumption for the second county leaves the first as it was.
    ones, rebounds, openings = np.ones((1, 2)), np.zeros((1, 1, 2)), np.zeros((1, 2, 2, 3))
    scenario = Scenario(np.array([[1, 0.0]]), ones, ones, 0 * ones, rebounds, openings)
    [adjusted] = adjust(people, 0 * people, rates(2), baseline, scenario)
    assert adjusted.population[0] == pytest.approx(year.population[0])
    assert adjusted.population[1].sum() == pytest.approx(400 - year.births[1].sum())


@pytest.mark.parametrize(
    ("target", "groups"), [(400, [50, 350]), (150, [0, 150]), (np.nan, [100, 400])]
)
def test_a_target_moves_those_who_are_not_held_first(target, groups):
    totals, held = np.array([[[100.0], [400]]]), np.array([[[0.0], [300]]])
    assert meet_targets(totals, held, np.array([target])).ravel() == pytest.approx(groups, abs=1e-6)


def history(first_year=1990, **settings):
    """A state with 1% of the nation's immigrants, which lost 1,000 a year until it gained 500."""
    rows = grid(
        lambda year, **_: {"domestic_migration": 500 if year == 2024 else -1000},
        state_fips="99",
        year=range(first_year, 2025),
        population=3_000_000,
        births=29_900,
        deaths=32_900,
        modelled_births=31_150,
        modelled_deaths=29_900,
        has_events=True,
        international_migration=10_000,
        national_immigration=1_000_000,
        national_population=300_000_000,
    )
    outlook = grid(year=range(2024, 2061), sex="female", net_immigration=800_000)
    base = grid(state_fips="98", modelled_births=1, modelled_deaths=1)
    models = Models(**settings).give("int_states__history", rows).give("int_states__base", base)
    return models.give("int_outlook__rates", outlook).frame("int_states__assumptions")


def test_domestic_migration_fades_to_part_of_its_long_run_and_immigration_is_a_share():
    # The long run is 0.7 * (29 * -1,000 + 500) / 30 = -665, and the gap to 500 is 1,165.
    years = history().set_index("year")
    assert years.domestic_migration[[2025, 2026, 2060]].tolist() == [325, 177, -662]
    assert set(years.international_migration[1:]) == {8000}


def test_a_short_history_is_spread_over_ten_years():
    # 0.7 * (3 * -1,000 + 500) / 10 = -175, and 675 * 0.85^36 is 2.
    assert history(2021).domestic_migration.iloc[-1] == -173


def test_rates_start_at_the_launch_years_level_and_mortality_returns_to_the_averaged_one():
    # 30,000 / 31,250 and 33,000 / 30,000, with the hundred added to each.
    years = history()
    assert set(years.fertility_level) == {0.96}
    assert years.mortality_level[:3].tolist() == pytest.approx([1.1, 1.085, 1.07225])
    epidemic = history(abnormal_mortality_years=2024)
    assert epidemic.mortality_level[:3].tolist() == pytest.approx([1.1, 1.05, 1.025])


@pytest.mark.parametrize("settings", [{"forecast_rule": "combined"}, {"launch_rates": "averaged"}])
def test_averaged_rates_are_not_joined(settings):
    assert set(history(**settings)[["fertility_level", "mortality_level"]].values.ravel()) == {1}


def test_domestic_migration_is_the_residual_and_a_missing_year_follows_the_nation():
    county = {"state_fips": "99", "county_fips": "99001"}
    nation = grid(
        lambda year, **_: {"birth_rate": {2018: 12, 2019: 12, 2020: 9}[year]},
        year=[2018, 2019, 2020],
        millions=300,
        death_rate=8,
        immigration_rate=3,
        closure_rate=0.5,
    )
    totals = {2018: 99_000, 2019: 100_000, 2020: 100_000}
    recorded = grid(**county, year=2019, births=1600, deaths=800, international_migration=150)
    years = (
        Models(launch_year=2020)
        .give("national_rates", nation)
        .give(
            "int_history__series", [county | {"year": y, "population": totals[y]} for y in totals]
        )
        .give("int_history__source_changes", [county | {"year": 2020, "step": 40}])
        .give("int_rates__recorded_events", recorded)
        .give("int_history__components", recorded)
        .give(
            "int_rates__exposure", grid(**county, year=0, sex="male", race="all", population=[[0]])
        )
        .give("int_rates__mortality", grid(**county, sex="male", race="all", death_rates=[[0.0]]))
        .give("int_rates__fertility", grid(**county, race="all", births_per_woman=[[0.0]]))
        .frame("int_states__history")
    )
    # 2019: 1,000 - 1,600 + 800 - 150, less 50 of the nation's error. 2020: 1,600 * 9 / 12 births,
    # and 40 people are a step between sources.
    assert years.births.tolist() == [1600, 1200]
    assert years.domestic_migration.tolist() == [0, -640]
    assert years.has_events.tolist() == [True, False]


def test_the_samples_published_ages_and_events_are_the_state_steps(sample_build):
    models = Models().reuse(sample_build)
    [(cells, gap)] = models.query(
        """select count(*), max(abs(published.population - states.population[age + 1]))
        from {{ ref('state_population_by_age_sex') }} as published
        join {{ ref('py_state_cohorts') }} as states using (state_fips, year, sex)"""
    )
    assert cells == 36 * 202
    assert gap < 2 * 5 * 8  # Each of five races in eight counties is rounded.
    published = models.frame("state_components_of_change").query("kind == 'projection'")
    for column in ("births", "deaths", "international_migration", "domestic_migration"):
        wanted = models.frame("int_states__totals")[column].tolist()
        assert published[column].tolist() == pytest.approx(wanted, abs=16)
