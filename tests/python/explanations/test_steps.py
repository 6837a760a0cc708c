"""The steps of worked examples, and the data test that holds their sum."""

import pytest

from censal.readers.specs import input_tables
from censal.release.explain.steps import catalogue
from support.models import Models
from support.towns import COUNTY, NO_LAG, TOWN, count, county, julys, part, towns

DATA_TEST = "steps_sum_to_every_figure_with_only_rounding_left"


def steps(models, model, year, area=COUNTY):
    rows = models.frame(f"int_explanations__{model}").query("year == @year and area_fips == @area")
    return {row.step: round(row.people, 6) for row in rows.itertuples() if abs(row.people) > 1e-6}


def by_year(**columns):
    return {"county_fips": COUNTY, **columns}


@pytest.fixture(scope="module")
def estimated():
    """One year each that is given, closed on the next census, our own estimate and the user's."""
    years = [2005, 2015, 2023, 2024]
    sources = ["bureau_intercensal", "bureau_postcensal", "bureau_postcensal", "user"]
    given = by_year(year=years, source=sources, vintage=2024, population=[800, 960, 1150, 1300])
    published = [800, 975, 1204, 1300]
    return (
        Models()
        .give("int_history__sources", given)
        .give(
            "int_history__closed_totals",
            given
            | {"opening_census": [2000, 2010, 2020, 2020], "population": [800, 975, 1170, 1300]},
        )
        .give(
            "int_history__census_bases",
            by_year(
                year=[2010, 2020],
                counted=[900, 1000],
                base=[900, 1005],
                unseen_correction=[0, 20],
                group_quarters=[50, 100],
            ),
        )
        .give(
            "int_county_estimates__averages",
            by_year(
                year=[2023],
                modified_population=1180,
                closure_adjustment=-8,
                composite_population=1300,
                composite_weight=0.25,
            ),
        )
        .give(
            "int_county_estimates__totals",
            by_year(
                year=years,
                source=[*sources[:2], "county_estimate", "user"],
                population=published,
                group_quarters=[50, 45, 135, 135],
            ),
        )
    )


@pytest.mark.parametrize(
    ("year", "expected"),
    [
        (2005, {"given_total": 800}),
        (2015, {"census": 900, "census_bureau": 65, "group_quarters": -5, "closure": 15}),
        # Households hold 925 at the base, and 1,045 and 1,165 by the two methods.
        (
            2023,
            {"census": 1000, "base_revisions": 5, "corrections": 20, "group_quarters": 35}
            | {"census_bureau": 0.75 * 120, "composite": 0.25 * 240, "last_closure": 0.75 * -8},
        ),
        (2024, {"census": 1000, "own_estimate": 265, "group_quarters": 35}),
    ],
)
def test_a_countys_estimate(estimated, year, expected):
    assert steps(estimated, "county_estimates", year) == expected


def test_a_town_that_annexed_grows_with_the_people_that_it_took():
    models = towns(
        [county(2020, 10_000)],
        julys([10_000, 10_000, 10_000, 10_500, 11_000]),
        municipal_censuses=[count(2020, 2000)],
        annexations=[part(effective_date="2021-03-01", population=100)],
        partitioned_change=NO_LAG,
    )
    # Both methods add a tenth to its 2,100 people, and each has half the weight.
    assert steps(models, "town_estimates", 2024, TOWN) == {
        "census": 2000,
        "annexations": 100,
        "constant_share": 105,
        "partitioned_change": 105,
    }


def projected(cohorts, targets):
    years = [2025, 2026]
    baseline = by_year(year=years, trend_population=[1020, 1040], population=[1015, 1028])
    stated = {"fertility_multiplier": [0.5, 1], "mortality_multiplier": [1, 1.2]}
    stated |= {"international_migrants": [7, 7], "quarters_change": [0, -1100]}
    return (
        Models()
        .give("int_county_estimates__totals", by_year(year=[2024], population=1000))
        .give("int_forecast__totals", baseline)
        .give("int_projections__adjustments", by_year(year=years, **stated))
        .give("int_projections__loop_totals", by_year(year=years, population=1) | LOOP | cohorts)
        .give("int_projections__targets", by_year(year=years, **targets))
    )


LOOP = {
    "baseline_births": 20,
    "births": [10, 23],
    "baseline_deaths": 10,
    "deaths": [10, 13],
    "multiplied_migrants": [-4, 3],
    "floor_people": [0, 2],
    "replacements": [0, 0],
    "target_migrants": [40, 36],
}
TARGETS = {"own_people": [30, 60], "state_people": [10, 20], "untargeted_population": [1022, 0]}
ALWAYS = {"launch": 1000, "trend": 40, "state_control": -12}
ALWAYS |= {"international_migration": 14, "facilities": -1100}


def test_each_assumption_has_its_own_step_and_the_births_that_follow_have_theirs():
    # In 2026 the targets need 4 migrants fewer than the 40 people they add: 3 and 1 by their sizes.
    assert steps(projected({}, TARGETS), "county_projections", 2026) == ALWAYS | {
        "fertility": -10,
        "mortality": -2,
        "net_migration": -1,
        "target": 57,
        "state_target": 19,
        "knock_on": 3 - 1,
        "floor_at_zero": 2,
    }


def test_with_no_ages_people_are_added_to_the_forecast_down_to_zero():
    models = projected({"county_fips": "98001"}, TARGETS)
    assert steps(models, "county_projections", 2026) == ALWAYS | {
        "target": 60,
        "state_target": 20,
        "floor_at_zero": 1100 - 14 - 1028,
    }


@pytest.mark.parametrize(
    ("model", "kept"),
    [
        ("int_explanations__county_estimates", "step != 'group_quarters'"),
        ("int_explanations__county_projections", "step != 'trend'"),
        ("int_explanations__town_estimates", "step != 'annexations'"),
        ("int_explanations__town_projections", "year != 2030"),
        ("explanations", "step != 'county_control'"),
    ],
)
def test_a_missing_step_fails_the_build_and_is_never_put_down_to_rounding(
    sample_build, model, kept
):
    models = Models().reuse(sample_build)
    assert models.frame(DATA_TEST).empty
    corrupted = f"(from {models.built[model]} where {kept})"
    del models.built[DATA_TEST], models.built["explanations"]
    models.db.execute(f"create view corrupted as from {corrupted}")
    models.built[model] = "corrupted"
    assert not models.frame(DATA_TEST).empty


def test_the_catalogue_names_only_tables_and_fallbacks_that_exist():
    entries = [step for steps in catalogue().values() for step in steps.values()]
    assert set() < {table for step in entries for table in step.input_tables} <= set(input_tables())
    fallbacks = Models().frame("fallback_catalogue")
    named = {name for step in entries for name in step.fallback_steps}
    assert set() < named <= {*fallbacks.step, *fallbacks.fallback}


def test_a_town_claims_only_the_group_quarters_that_its_facilities_report():
    reports = [part(facility="Hall", year=y, population=n) for y, n in ((2020, 100), (2024, 130))]
    years = [
        row | {"group_quarters": 400 + 90 * (row["year"] == 2024)} for row in julys([10_000] * 5)
    ]
    models = towns(
        [county(2020, 10_000, group_quarters=400)],
        years,
        municipal_censuses=[count(2020, 2000, group_quarters=200)],
        group_quarters_facilities=reports,
        partitioned_change=NO_LAG,
    )
    # Of the county's 90, the hall reports 30. The town has a third of the 300 that none reports.
    found = steps(models, "town_estimates", 2024, TOWN)
    assert (found["group_quarters"], found["county_group_quarters"]) == (30, 20)
