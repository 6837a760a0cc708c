"""OSBM's steps in the county and municipal estimates that differ from the defaults."""

import pytest

from censal.settings import load_settings
from support.county_rows import bureau, fallbacks
from support.models import Models
from support.tables import grid
from support.towns import (
    NO_LAG,
    OTHER,
    REMAINDER,
    TOWN,
    count,
    county,
    estimates,
    julys,
    part,
    towns,
)

COUNTIES = ["99001", "99003"]


def with_indicators(*names):
    rows = [row for c in COUNTIES for row in bureau(c, 2020, [10_000] * 3, births=100)]
    given = grid(county_fips=COUNTIES, indicator=list(names), year=[2020, 2021], value=1000)
    models = Models(launch_year=2021, coefficients=load_settings(preset="osbm-2025").coefficients)
    return models.give("bureau_estimates", rows).give("indicators", given)


def test_the_equation_has_vehicles_school_and_births_whatever_else_is_given():
    models = with_indicators("vehicle_registrations", "school_enrollment", "births", "voters")
    slopes = models.frame("int_county_estimates__coefficients").dropna(subset="indicator")
    assert dict(zip(slopes.indicator, slopes.coefficient, strict=True)) == pytest.approx(
        {"vehicle_registrations": 0.41248, "school_enrollment": 0.28342, "births": 0.22999}
    )


def test_the_bureaus_births_alone_make_no_composite():
    models = with_indicators("voters")
    assert set(models.frame("int_county_estimates__indicators").indicator) == {"voters"}
    assert "no_composite" in fallbacks(models, "county_estimates")


def annexing(setting, **tables):
    """A county that grows by 10% a year. A year after the estimate date, a town takes 1,200."""
    return towns(
        [county(2020, 100_000)],
        julys([round(100_000 * 1.1 ** (years + 0.25)) for years in range(5)]),
        municipal_censuses=[count(2020, 20_000), count(2020, 10_000, OTHER)],
        annexations=[part(effective_date="2025-07-01", population=1200, group_quarters=100)],
        partitioned_change=NO_LAG,
        **tables,
    ).set("late_annexations", setting)


def moved(models):
    standard, certified = estimates(models), estimates(models, "certified")
    return {place: certified[place] - standard[place] for place in standard}


@pytest.mark.parametrize(("setting", "people"), [("as_reported", 1200), ("carried_back", 1100)])
def test_later_annexations_are_carried_back_to_the_estimate_date(setting, people):
    # The 1,100 in households were 1,000 a year earlier. Group quarters do not grow.
    assert moved(annexing(setting)) == {TOWN: people, OTHER: 0, REMAINDER: -people}


def test_annexed_households_are_controlled_like_the_rest():
    # Methods that give half the county's total are doubled by the control.
    people = round(100_000 * 1.1**4.25)
    results = grid(
        place_fips=[TOWN, OTHER, REMAINDER],
        county_fips="99001",
        year=2024,
        special_census_date=None,
        weight=1.0,
        household_population=people / 6,
        group_quarters=0,
    )
    models = annexing("carried_back", int_municipal__results=results)
    assert moved(models) == {TOWN: 2100, OTHER: 0, REMAINDER: -2100}
