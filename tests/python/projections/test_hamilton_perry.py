"""The formulas of OSBM's Hamilton-Perry projection, worked by hand."""

import pytest

from support.models import Models
from support.tables import SEXES, coverage, grid


def detail(first_year, last_year=2020, last_race_year=None, **settings):
    """Non-Hispanic Whites: 1,000 in every cell, then 1,100, but 300 aged 85+ and 550 under five.

    Hispanics: 5 in every cell.
    """

    def population(year, age_from, hispanic_origin, **_):
        later = {0: 550, 85: 300}.get(age_from, 1100)
        return {
            "population": 5 if hispanic_origin == "hispanic" else later if year == 2020 else 1000
        }

    rows = grid(
        population,
        state_fips="99",
        county_fips="99001",
        year=sorted({first_year, 2020, last_year - 5, last_year}),
        sex=SEXES,
        age_from=range(0, 90, 5),
        race="white",
        hispanic_origin=["hispanic", "non_hispanic"],
    )
    models = Models(launch_year=last_year, horizon_year=2027, **settings)
    [years] = coverage(first_year, last_year, race=True)
    models.give("int_detail__coverage", [years | {"last_race_year": last_race_year or last_year}])
    return models.give("int_detail__race_origin", rows)


def men(models, name, group="non_hispanic_white"):
    table = models.frame(name)
    return table[(table.sex == "male") & (table.origin_race == group)]


def test_cohort_change_ratios_the_open_group_and_child_woman_ratios():
    steps = (
        men(detail(2015), "int_hamilton_perry__steps").set_index(["year", "age_from"]).population
    )
    assert steps[2025, 30] == pytest.approx(1100 * 1100 / 1000)
    assert steps[2025, 5] == pytest.approx(550 * 1100 / 1000)
    assert steps[2025, 85] == pytest.approx((300 + 1100) * 300 / (1000 + 1000))
    assert steps[2025, 0] == pytest.approx(6 * 1210 * 550 / (6 * 1100))
    assert steps[2030, 30] == pytest.approx(1100 * 1.1**2)


def test_single_years_are_interpolated_to_the_horizon():
    years = men(detail(2015), "int_hamilton_perry__years").set_index("year").population
    assert list(years.index) == list(range(2021, 2028))
    assert years[2022][6] == pytest.approx(1100 + 110 * 2 / 5)


def test_a_short_span_is_stretched_to_five_years():
    ratios = men(detail(2018), "int_hamilton_perry__ratios").set_index("age_from").ratio
    assert ratios[30] == pytest.approx(1.1 ** (5 / 2))


def test_a_small_group_takes_its_countys_ratios():
    ratios = men(detail(2015), "int_hamilton_perry__ratios", "hispanic").set_index("age_from")
    assert ratios.ratio[30] == pytest.approx(1105 / 1005)
    assert set(ratios.source) == {"all"}


def test_the_user_can_choose_the_substitute():
    chosen = grid(county_fips="99001", origin_race="hispanic", substitute="non_hispanic_white")
    models = detail(2015).give("ratio_substitutions", chosen)
    ratios = men(models, "int_hamilton_perry__ratios", "hispanic").set_index("age_from")
    assert ratios.loc[30, ["ratio", "source"]].tolist() == [
        pytest.approx(1.1),
        "non_hispanic_white",
    ]


def test_ratios_to_the_census_are_from_2015_to_2020_whatever_came_later():
    models = detail(2015, 2024, cohort_ratio_period="to_census")
    steps = men(models, "int_hamilton_perry__steps").set_index(["year", "age_from"]).population
    assert steps[2025, 30] == pytest.approx(1100 * 1100 / 1000)
    assert steps[2025, 0] == pytest.approx(6 * 1210 * 550 / (6 * 1100))
    notes = models.frame("int_hamilton_perry__fallbacks").fallback
    assert "cohort_ratios_from_other_years" not in set(notes)
    latest = men(detail(2015, 2024), "int_hamilton_perry__ratios").set_index("age_from").ratio
    assert latest[30] == 1


def test_without_the_years_to_the_census_the_latest_stand_in_and_are_recorded():
    notes = detail(2020, 2024, cohort_ratio_period="to_census").frame(
        "int_hamilton_perry__fallbacks"
    )
    [detail_text] = notes[notes.fallback == "cohort_ratios_from_other_years"].detail
    assert "are from 2020 to 2024" in detail_text


def test_years_whose_races_were_only_carried_give_no_ratios():
    ratios = men(detail(2015, 2024, last_race_year=2020), "int_hamilton_perry__ratios")
    assert ratios.set_index("age_from").ratio[30] == pytest.approx(1.1)
