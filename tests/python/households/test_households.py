"""Households on worked examples."""

from support.county_rows import base, fallbacks
from support.models import Models

A, B = "99001", "99003"
# Residents of households in each year: children (aged 5), young adults (30) and the old (70).
PEOPLE = {2020: (2500, 5000, 2500), 2022: (2500, 5000, 2500), 2030: (2200, 4400, 4400)}
RATES = [
    {"age_from": 15, "age_to": 64, "headship_rate": 0.4},
    {"age_from": 65, "age_to": None, "headship_rate": 0.6},
]


def count(year, households, housing_units=None):
    return {"county_fips": A, "year": year, "households": households} | (
        {"housing_units": housing_units} if housing_units else {}
    )


def county(people=PEOPLE, *, prisoners=0, has_ages=True, discount=0, **tables):
    """County A, launched in 2022, whose prisoners are all aged 30."""
    models = Models(launch_year=2022)
    totals, ages = [], []
    for year, (children, young, old) in people.items():
        keys = {"state_fips": "99", "county_fips": A, "year": year}
        residents = children + young + old
        totals += [
            keys
            | {"household_population": residents, "population": residents + prisoners}
            | {"group_quarters": prisoners}
        ]
        by_age = {5: children, 30: young + prisoners, 70: old}
        ages += [
            keys
            | {"county_fips": A if has_ages else B}
            | {"population": [by_age.get(age, 0) for age in range(101)]}
        ]
    given = {
        "int_history__counties": [{"state_fips": "99", "county_fips": A, "county_name": "A"}],
        "int_county_estimates__totals": [row for row in totals if row["year"] <= 2022],
        "int_projections__totals": [row for row in totals if row["year"] > 2022],
        "int_projections__single_ages": ages,
        "int_detail__group_quarters_mix": [{"county_fips": A, "type": "prison", "share": 1.0}],
        "group_quarters_ages": [{"type": "prison", "sex": "male", "age": 30, "share": 1.0}],
        "household_constants": [
            {"large_county_discount": discount, "half_weight_population": 10_000}
        ],
    }
    for name, rows in (given | tables).items():
        models.give(name, rows)
    return models


def by_year(models, column="households"):
    return models.frame("county_households").set_index("year")[column].to_dict()


def test_households_follow_the_adults_outside_group_quarters():
    # Adults go from 7,500 to 8,800: 4,000 * 8,800 / 7,500 = 4,693, and 4,693 / 0.8 = 5,866 homes.
    models = county(prisoners=3000, census_households=[count(2020, 4000, 5000)])
    assert by_year(models) == {2020: 4000, 2022: 4000, 2030: 4693}
    assert by_year(models, "housing_units")[2030] == 5866
    assert by_year(models, "persons_per_household")[2030] == 2.344
    assert fallbacks(models, "households") == set()


def test_a_large_county_follows_its_adults_only_in_part():
    # The power is 1 - 10,000 / 20,000, so 4,400 * (0.8 / 0.75) ^ 0.5 = 4,544.
    assert by_year(county(discount=1, census_households=[count(2020, 4000)]))[2030] == 4544


def test_a_census_is_carried_from_april_to_july():
    april = [base(A, 2020, 9900, group_quarters=0) | {"vintage": 2022}]
    models = county(census_households=[count(2020, 3960)], bureau_bases=april)
    assert by_year(models)[2020] == 4000
    assert fallbacks(models, "households") == {"vacancy_unknown"}


def test_size_and_vacancy_run_straight_between_two_censuses():
    people = dict.fromkeys((2005, 2010, 2015, 2020, 2022, 2030), PEOPLE[2020])
    models = county(people, census_households=[count(2010, 4000, 4000), count(2020, 4400, 5500)])
    assert by_year(models) == {2010: 4000, 2015: 4200, 2020: 4400, 2022: 4400, 2030: 4400}
    assert by_year(models, "vacancy_rate")[2015] == 0.1


def test_without_ages_household_size_is_constant_even_with_headship_rates():
    models = county(
        has_ages=False, census_households=[count(2020, 4000, 5000)], headship_rates=RATES
    )
    assert by_year(models)[2030] == 4400
    assert fallbacks(models, "households") == {"household_size_constant"}


def test_headship_rates_stand_as_given_without_a_base():
    models = county(prisoners=3000, headship_rates=RATES)
    assert by_year(models) == {2020: 3500, 2022: 3500, 2030: 4400}
    assert fallbacks(models, "households") == {"headship_rates_unscaled", "vacancy_unknown"}


def test_a_countys_own_rates_beat_the_states_and_are_scaled_to_its_census():
    statewide = {"state_fips": "99", "age_from": 0, "headship_rate": 0.3}
    rates = [statewide, *(row | {"county_fips": A} for row in RATES)]
    models = county(census_households=[count(2020, 4200, 5000)], headship_rates=rates)
    assert by_year(models)[2030] == 4400 * 4200 / 3500
    assert fallbacks(models, "households") == {"headship_rates_scaled"}


def test_a_survey_stands_for_its_middle_year_unless_that_decade_has_a_census():
    survey = [count(2022, 3900, 5000)]
    alone = county(survey_households=survey)
    assert by_year(alone)[2020] == 3900
    assert fallbacks(alone, "households") == {"households_from_survey"}
    both = county(survey_households=survey, census_households=[count(2020, 4000)])
    assert by_year(both)[2020] == 4000


def test_a_count_that_matches_no_county_is_reported():
    models = county(census_households=[count(2020, 4000) | {"county_fips": B}])
    assert by_year(models) == {}
    assert fallbacks(models, "households") == {"households_left_out"}
