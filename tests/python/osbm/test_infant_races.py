"""The races of infants under each value of `infant_races`, through the cohort loop."""

import pytest

from censal.dimensions import RACES
from support.models import Models
from support.tables import SEXES, grid

COUNTY = {"state_fips": "99", "county_fips": "99001"}
WOMEN, CHILDREN = {"white": 900, "other": 100}, {"white": 80, "other": 20}


def survey(year, races=RACES, **infants):
    return grid(
        lambda race, **_: {"population": infants.get(race, 0)},
        state_fips="99",
        year=year,
        race=list(races),
    )


def births(setting, surveys=()):
    """A year's births by race. White mothers have 90 of 100, and 80% of children are White."""

    def people(sex, race, **_):
        ages = {2: CHILDREN[race], 25: WOMEN[race], 26: WOMEN[race]} if sex == "female" else {}
        return {"population": [ages.get(age, 0) for age in range(101)]}

    groups = {"sex": SEXES, "race": list(WOMEN)}
    none = {"net_rates": [0.0] * 101, "usual_ages": [0.0] * 101}
    mothers = {"state_fips": "99", "race": list(WOMEN)}
    tables = {
        "py_single_ages": grid(people, **COUNTY, year=2023, **groups),
        "int_groups__estimated_totals": grid(**COUNTY, year=2024, **groups, population=2000),
        "int_rates__held_population": grid(
            **COUNTY, year=[2023, 2024], sex=SEXES, age=range(101), held=0
        ),
        "int_rates__fertility_schedule": grid(**mothers, age=26, births_per_woman=0.1),
        "int_detail__life_table": grid(
            state_fips="99", **groups, age=range(101), survival=1.0, person_years=1.0
        ),
        "int_rates__migration": grid(lambda **_: none, **COUNTY, **groups),
        "int_rates__boys_share": grid(**mothers, boys_share=0.5),
        "int_rates__recorded_events": grid(**COUNTY, year=2024, births=100, deaths=0),
    }
    models = Models(infant_races=setting)
    for name, rows in (tables | ({"survey_infants": surveys} if surveys else {})).items():
        models.give(name, rows)
    return models.frame("py_carried_cohorts").groupby("race").births.sum().to_dict()


@pytest.mark.parametrize(("setting", "other"), [("children", 20), ("mothers", 10), ("survey", 30)])
def test_infants_take_the_races_that_the_setting_names(setting, other):
    surveys = survey(2022, white=1, other=9) + survey(2023, white=7000, other=3000)
    assert births(setting, surveys) == pytest.approx({"white": 100 - other, "other": other})


@pytest.mark.parametrize(
    "surveys",
    [(), survey(2023, ["white", "other"], white=1, other=9), survey(2025, white=1, other=9)],
    ids=["none", "lacking a race", "after the launch"],
)
def test_without_a_usable_survey_infants_are_like_young_children(surveys):
    assert births("survey", surveys) == pytest.approx({"white": 80, "other": 20})
