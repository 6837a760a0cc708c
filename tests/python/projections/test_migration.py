import numpy as np
import pytest

from censal.methods.cohorts import pull_to_usual
from support.models import Models
from support.tables import SEXES, coverage, grid

STATE = {"state_fips": "99"}


def flows(people, sources, deaths=None, **settings):
    """One county in which 99% survive each year, and 100 men aged 20 are held."""
    county = STATE | {"county_fips": "99001", "year": list(people)}

    def held(year, age, **_):
        return {"population": people[year].get(age, 0), "held": 100 * (age == 20)}

    def population(year, **_):
        return {"population": [people[year].get(age, 0) for age in range(101)]}

    models = (
        Models(**settings)
        .give("int_detail__coverage", coverage(min(people), max(people)))
        .give(
            "int_detail__age_groups",
            grid(lambda year, **_: {"source": sources[year]}, **county, age_from=0),
        )
        .give("py_single_ages", grid(population, **county, sex="male", race="all"))
        .give("int_rates__held_population", grid(held, **county, sex="male", age=range(101)))
        .give(
            "int_detail__life_table",
            grid(**STATE, sex="male", race="all", age=range(101), survival=0.99),
        )
        .give(
            "int_rates__recorded_events",
            grid(
                county_fips="99001",
                year=deaths[0] if deaths else 1990,
                deaths=deaths[1] if deaths else 0,
            ),
        )
    )
    return models.frame("int_rates__cohort_flows").set_index("age")[["survivors", "net_migrants"]]


def test_net_migrants_are_a_cohort_less_its_survivors_without_the_held():
    people = {2023: {19: 200, 20: 300}, 2024: {20: 350, 21: 150}}
    table = flows(people, {2023: "a", 2024: "a"})
    assert table.loc[20].tolist() == pytest.approx([198, 250 - 198])
    assert table.loc[21].tolist() == pytest.approx([198, 150 - 198])


def test_the_step_between_two_series_is_not_migration():
    people = {2022: {20: 100, 40: 1000}, 2023: {20: 100, 41: 5000}, 2024: {20: 100, 42: 5000}}
    table = flows(people, {2022: "old", 2023: "new", 2024: "new"})
    assert table.net_migrants.sum() == pytest.approx(50)


def test_a_deadly_year_is_not_out_migration():
    # 33 died where 11 were expected, so 30 of the 1,000 aged 40 did.
    people = {2023: {20: 100, 40: 1000}, 2024: {20: 100, 41: 970}}
    table = flows(people, {2023: "a", 2024: "a"}, deaths=(2024, 33))
    assert table.loc[41].tolist() == pytest.approx([970, 0])


@pytest.mark.parametrize(
    ("first_year", "period", "migrants"),
    [
        (2010, "between_censuses", 10 * 10),
        (2010, "latest", 6 * 10 + 4 * 50),
        (2016, "between_censuses", 4 * 10 + 4 * 50),
    ],
)
def test_migration_is_from_the_decade_between_censuses_where_it_has_five_years(
    first_year, period, migrants
):
    # Of 1,000 aged 40, 990 survive. They are joined by 10 a year to 2020, and 50 a year after.
    years = range(first_year, 2025)
    people = {year: {20: 100, 40: 1000, 41: 1000 if year <= 2020 else 1040} for year in years}
    table = flows(people, dict.fromkeys(years, "a"), migration_period=period)
    assert table.net_migrants[41] == pytest.approx(migrants)


def small_county(**settings):
    counties = {"99001": (9900, 900), "99003": (100, -50)}

    def flow(county_fips, **_):
        return dict(zip(("survivors", "net_migrants"), counties[county_fips], strict=True))

    cells = STATE | {"county_fips": list(counties), "sex": "male", "race": "all"}
    models = (
        Models(**settings)
        .give("int_detail__coverage", coverage(2020, 2024))
        .give("py_single_ages", grid(lambda **_: {"population": [693]}, **cells, year=2024))
        .give(
            "int_detail__life_table",
            grid(**STATE, sex="male", race="all", age=0, person_years=0.99),
        )
        .give("int_rates__recorded_events", grid(county_fips="99003", year=2024, births=800))
        .give("int_rates__cohort_flows", grid(flow, **cells, age=[20, 85]))
    )
    return models.frame("int_rates__migration").iloc[1]


def test_past_rates_alone_leave_nothing_to_pull_toward():
    small = small_county(migration_by_age="past_rates")
    assert small.net_rates[20] == pytest.approx((-50 + 300 * 0.085) / (100 + 300))
    usual = np.array(small.usual_ages)[None, None]
    assert not pull_to_usual(np.arange(101.0)[None, None], usual).any()


def test_a_thin_countys_rate_leans_on_the_states():
    small = small_county()
    rate = (-50 + 300 * 0.085) / (100 + 300)
    assert small.net_rates[20] == pytest.approx(rate)
    assert small.net_rates[100] == pytest.approx(rate - 0.085)
    assert small.net_rates[0] == pytest.approx(693 / (800 * 0.99) - 1)
    assert small.usual_ages[20] == pytest.approx(0.01)


def held_in_county(surplus=1000, kind="college", **settings):
    """Every age has 100 of each sex, but a `surplus` more are aged 20, 400 of them in quarters.

    The county's neighbour is 99 times as large.
    """

    def people(county_fips, **_):
        college = [100 + surplus * (age == 20) for age in range(101)]
        return {"population": college if county_fips == "99001" else [9900] * 101}

    def quarters(county_fips, **_):
        return {"group_quarters": 800 * (county_fips == "99001")}

    counties = STATE | {"county_fips": ["99001", "99003"]}
    profile = grid(
        lambda age, **_: {"share": 0.5 * (age == 20)}, type=kind, sex=SEXES, age=range(101)
    )
    held = (
        Models(**settings)
        .give("int_detail__coverage", coverage(2024, 2024))
        .give("int_county_estimates__totals", grid(quarters, **counties, year=2024))
        .give("int_detail__group_quarters_mix", grid(**counties, type=kind, share=1.0))
        .give("group_quarters_ages", profile)
        .give("py_single_ages", grid(people, **counties, year=2024, sex=SEXES, race="all"))
        .frame("int_rates__held_population")
    )
    return held[held.held > 1e-9]


def test_students_are_found_from_the_ages_and_held():
    # 700 aged 20 are in households, where the state has 106 per 100 of other ages.
    found = held_in_county()
    assert found[["county_fips", "age"]].values.tolist() == [["99001", 20]] * 2
    assert found.held.tolist() == pytest.approx([400 + 700 - 106] * 2)


def test_a_named_county_is_held_though_its_surplus_is_too_small_to_detect():
    # 200 aged 20 are in households, where the state has 101 per 100 of other ages.
    assert held_in_county(500).held.tolist() == pytest.approx([400] * 2)
    named = held_in_county(500, institutional_counties=["99001"])
    assert named.held.tolist() == pytest.approx([400 + 200 - 101] * 2)


def test_nursing_homes_are_held_only_if_all_group_quarters_are():
    assert held_in_county(500, "nursing").off_campus.tolist() == pytest.approx([600 - 105] * 2)
    found = held_in_county(500, "nursing", held_group_quarters="all")
    assert found[["held", "off_campus"]].values.tolist() == [[400, 0]] * 2
