import pytest

from support.models import Models
from support.tables import SEXES, coverage, grid

STATE = {"state_fips": "99"}


def with_life_table(rows):
    totals = grid(county_fips="99001", year=2024, population=1)
    models = Models().give("county_totals", totals)
    return models.give("life_table", rows) if rows else models


def life_table(models, sex="male", race="all"):
    table = models.frame("int_detail__life_table")
    return table[(table.sex == sex) & (table.race == race)].set_index("age").sort_index()


def flat(probability, ages=range(101), **columns):
    return grid(**{"year": 2019, "sex": SEXES} | columns, age=ages, death_probability=probability)


def test_survival_comes_from_person_years():
    table = life_table(with_life_table(flat(0.1)))
    assert table.person_years[0] == pytest.approx(0.9 + 0.1 * 0.1)
    assert table.survival[0] == pytest.approx(0.9 * 0.95 / 0.91)
    assert table.survival[40] == pytest.approx(0.9)
    # Per survivor to 99: L(99) is 0.95, and T(100) is 0.9 over 1.2 times the rate at 99.
    open_group = 0.9 / (1.2 * 0.1 / 0.95)
    assert table.survival[[99, 100]].tolist() == pytest.approx(
        [open_group / (0.95 + open_group)] * 2
    )


@pytest.mark.parametrize(("sex", "published"), [("female", 81.4), ("male", 76.3)])
def test_the_model_schedule_has_the_national_life_expectancy_of_2019(sex, published):
    table = life_table(with_life_table([]), sex)
    assert table.is_modelled.all()
    assert table.person_years.sum() == pytest.approx(published, abs=0.3)


def test_the_latest_normal_year_and_the_races_own_table_are_chosen():
    rows = flat(0.1) + flat(0.2, race="black") + flat(0.3, year=2021) + flat(0.4, year=2010)
    models = with_life_table(rows)
    assert life_table(models, race="black").death_probability[30] == pytest.approx(0.2)
    assert life_table(models, race="white").death_probability[30] == pytest.approx(0.1)


def test_a_table_that_ends_early_goes_on_rising():
    table = life_table(with_life_table(flat(0.05, range(85)) + flat(1.0, [85])))
    assert 0.05 < table.death_probability[85] < 0.06 < table.death_probability[95] < 0.3
    assert table.is_modelled[85:].all()


def with_exposure(models, people_aged_50=10_000):
    people = [people_aged_50 * (age == 50) for age in range(101)]
    rows = grid(
        **STATE, county_fips=["99001", "99003"], year=range(2019, 2025), sex="male", race="all"
    )
    rates = grid(**STATE, sex=SEXES, race="all", age=range(101), death_rate=0.01)
    ages = [row | {"age_from": 50, "population": people_aged_50} for row in rows]
    return (
        models.give("int_rates__exposure", [row | {"population": people} for row in rows])
        .give("int_detail__life_table", rates)
        .give("int_detail__coverage", coverage(2019, 2024))
        .give("int_detail__age_groups", ages)
        .give("int_history__counties", grid(**STATE, county_fips=["99001", "99003"]))
        .give(
            "int_history__county_codes",
            [{"source_fips": c, "county_fips": c} for c in ("99001", "99003")],
        )
        .give(
            "int_rates__fertility_schedule", grid(**STATE, race="all", age=25, births_per_woman=0.1)
        )
    )


def test_county_mortality_is_scaled_to_deaths_in_normal_years():
    # 100 deaths a year are expected in each county. 2023 and 2024 count, the pandemic does not.
    def deaths(county_fips, year):
        return {"deaths": 500 if year < 2023 else {"99001": 150, "99003": 90}[county_fips]}

    recorded = grid(deaths, county_fips=["99001", "99003"], year=range(2020, 2025))
    models = with_exposure(Models()).give("int_rates__recorded_events", recorded)
    # The state's excess is 80 / 400, and counts as 20 expected deaths in each county.
    excess = [(100 + 20 * 0.2) / 220, (-20 + 20 * 0.2) / 220]
    assert models.frame("int_rates__mortality_levels").excess.tolist() == pytest.approx(excess)
    rates = models.frame("int_rates__mortality").death_rates[0]
    assert rates[50] == pytest.approx(0.01 * (1 + excess[0]))
    assert rates[90] == pytest.approx(0.01 * (1 + excess[0] / 2))


def test_deaths_by_age_adjust_their_own_ages_and_sex():
    deaths = grid(**STATE, year=2023, sex="male", age_from=45, age_to=54, deaths=405)
    factors = with_exposure(Models()).give("deaths", deaths).frame("int_rates__age_factors")
    assert sorted(factors.age) == list(range(45, 55))
    assert set(factors.sex) == {"male"}
    assert factors.factor.tolist() == pytest.approx([(405 + 5) / (200 + 5)] * 10)


def test_a_suppressed_county_is_not_read_as_zero():
    cell = {"year": 2023, "sex": "male", "age_from": 45, "age_to": 54}
    deaths = [cell | {"county_fips": "99001", "deaths": 200}, cell | {"county_fips": "99003"}]
    assert with_exposure(Models()).give("deaths", deaths).frame("int_rates__age_factors").empty


def test_calendar_years_are_averaged_to_the_year_ending_july_1():
    deaths = grid(
        lambda year, **_: {"deaths": year - 2000}, county_fips="99001", year=[2020, 2022, 2023]
    )
    partial = grid(county_fips="99003", year=2023, sex="female", age_from=85, deaths=40)
    models = with_exposure(Models()).give("deaths", deaths + partial)
    bureau = grid(county_fips="99001", year=[2020, 2023], births=7, deaths=19)
    # The Bureau's year beats one calendar year, and two calendar years beat the Bureau's.
    recorded = models.give("int_history__components", bureau).frame("int_rates__recorded_events")
    assert recorded[["year", "deaths"]].values.tolist() == [[2020, 19], [2022, 22], [2023, 22.5]]
