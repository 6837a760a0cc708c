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


def races_from_2023(**settings):
    """10,000 men aged 50 from 2018. A quarter are Black, and die at three times the White rate."""

    def aged_50(race, **_):
        people = {"all": 10_000, "white": 7500, "black": 2500}[race]
        return {"population": [people * (age == 50) for age in range(101)]}

    def rate(race, **_):
        return {"death_rate": {"all": 0.012, "white": 0.01, "black": 0.03}[race]}

    men = STATE | {"county_fips": "99001", "sex": "male"}
    ages = grid(aged_50, **men, year=range(2018, 2023), race="all")
    ages += grid(aged_50, **men, year=[2023, 2024], race=["white", "black"])
    rates = grid(rate, **STATE, sex="male", race=["all", "white", "black"], age=range(101))
    deaths = grid(
        lambda year, **_: {"deaths": 150 if year > 2022 else 180},
        county_fips="99001",
        year=range(2015, 2025),
    )
    years = coverage(2018, 2024, race=True)[0] | {"first_race_year": 2023}
    models = Models(**settings).give("int_detail__coverage", [years])
    models.give(
        "int_rates__age_factors",
        grid(**STATE, sex="female", event="births", race="all", age=0, factor=1),
    )
    models.give("py_single_ages", ages).give("int_detail__life_table", rates)
    models.built["py_carried_cohorts"] = (
        "(select *, 0 as births, 0 as deaths from py_single_ages where false)"
    )
    return models.give("int_rates__recorded_events", deaths)


def test_the_mortality_window_reaches_the_years_before_race_detail():
    # 75 + 75 deaths a year are expected. There were 180 in 2018 and 2019, and 150 since 2023.
    [levels] = races_from_2023(mortality_years=7).frame("int_rates__mortality_levels").itertuples()
    assert (levels.years_used, levels.years_wanted) == (4, 4)
    assert levels.excess == pytest.approx(60 / 600)


def test_a_window_longer_than_the_ages_is_recorded(sample_build):
    def notes(**settings):
        models = Models(**settings)
        own_settings = dict(models.built)
        models.reuse(sample_build).built |= own_settings
        del models.built["int_rates__mortality_levels"], models.built["int_rates__fallbacks"]
        found = models.frame("int_rates__fallbacks")
        return sorted(found[found.fallback.str.endswith("window_shortened")].detail)

    assert notes() == []
    # The sample's ages start in 2010, and three of the years since are abnormal.
    fertility, mortality = notes(mortality_years=30, county_fertility_years=28)
    assert "on 15 of the 28 years" in fertility
    assert "on 12 of the 27 normal years" in mortality


@pytest.mark.parametrize(
    ("earlier", "deaths_used", "years", "is_abnormal"),
    [([], 900, 3, True), ([2017], 210, 1, False), ([1999], 900, 3, True)],
)
def test_an_earlier_year_of_deaths_by_age_never_loses_the_pattern(
    earlier, deaths_used, years, is_abnormal
):
    """A normal year replaces the pandemic's, unless it is over a decade older."""
    cell = STATE | {"sex": "male", "age_from": 45, "age_to": 54}
    deaths = grid(**cell, year=[2020, 2021, 2022], deaths=300) + grid(
        **cell, year=earlier, deaths=210
    )
    factors = with_exposure(Models()).give("deaths", deaths).frame("int_rates__age_factors")
    assert factors.factor.tolist() == pytest.approx([(deaths_used + 5) / (200 * years + 5)] * 10)
    assert set(factors.is_abnormal) == {is_abnormal}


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


def test_the_life_table_of_a_named_year_is_chosen_where_it_is_given():
    for year, probability in [(2010, 0.4), (2005, 0.1)]:
        models = with_life_table(flat(0.1) + flat(0.4, year=2010)).set("life_table_year", year)
        assert life_table(models).death_probability[30] == pytest.approx(probability)
