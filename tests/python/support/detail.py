"""Small made-up inputs for the models of age, sex, race and origin."""

from itertools import product

import numpy as np

from censal.dimensions import ORIGINS, RACES, SEXES
from censal.steps.race_origin import AGE_GROUPS
from support.models import Models

COUNTY = "99001"


def county_models(totals, *, group_quarters=0, codes=None, **settings):
    """Models with history given. `totals` is {county: {year: population}}.

    Nobody dies in its life table, so that expected values can be worked by hand.
    """
    rows = [
        {"state_fips": "99", "county_fips": county, "year": year, "population": population}
        | {"group_quarters": group_quarters}
        for county, years in totals.items()
        for year, population in years.items()
    ]
    codes = {county: county for county in totals} | (codes or {})
    return (
        Models(launch_year=max(row["year"] for row in rows), **settings)
        .give("int_county_estimates__totals", rows)
        .give(
            "int_history__counties",
            [{"state_fips": "99", "county_fips": c, "county_name": c} for c in totals],
        )
        .give(
            "int_history__county_codes",
            [{"source_fips": old, "county_fips": new} for old, new in codes.items()],
        )
        .give(
            "int_detail__life_table",
            [
                {"state_fips": "99", "sex": sex, "race": "all", "age": age, "person_years": 1.0}
                for sex, age in product(SEXES, range(101))
            ],
        )
    )


def own_ages(year, groups=None, *, each=100, county=COUNTY, **more):
    """age_sex_estimates: `each` of each sex in each five-year group, but for {age_from: people}."""
    return [
        {"county_fips": county, "year": year, "sex": sex, "age_from": age}
        | {"age_to": age + 4 if age < 85 else None, "population": (groups or {}).get(age, each)}
        | more
        for sex, age in product(SEXES, AGE_GROUPS)
    ]


def bureau_detail(year, cells, *, county=COUNTY, **series):
    """bureau_detail from {(race, origin): people}, a number or an array [sex, age group]."""
    series = {"vintage": 2024, "series": "postcensal", "census_basis": year // 10 * 10} | series
    return [
        {"county_fips": county, "year": year, "reference": "july", **series}
        | {"sex": sex, "age_from": age, "race": race, "hispanic_origin": origin}
        | {"population": np.broadcast_to(cells.get((race, origin), 0), (2, 18))[s, age // 5]}
        for (s, sex), age, race, origin in product(enumerate(SEXES), AGE_GROUPS, RACES, ORIGINS)
    ]


def census_ages(year, people, *, county=COUNTY, **more):
    """census_age_sex or mars, with a list of people by single age for each sex."""
    return [
        {"county_fips": county, "year": year, "sex": sex, "age": age, "population": count} | more
        for sex, (age, count) in product(SEXES, enumerate(people))
    ]


def census_race(year, races, *, county=COUNTY):
    return [
        {"county_fips": county, "year": year, "races": name, "population": count}
        for name, count in races.items()
    ]


def women(models, year, county=COUNTY):
    """{age_from: women} in the finished five-year groups."""
    return dict(
        models.query(
            f"""select age_from, population from {models.ref("int_detail__age_groups")}
            where county_fips = '{county}' and year = {year} and sex = 'female'"""
        )
    )


def people_by(models, column, year, county=COUNTY):
    """{value: people} in the finished race and origin table, without the zeros."""
    return dict(
        models.query(
            f"""select {column}, sum(population) from {models.ref("int_detail__race_origin")}
            where county_fips = '{county}' and year = {year} and population > 0 group by all"""
        )
    )


def fallbacks(models):
    """{(county or None, fallback)}."""
    return set(models.query("select county_fips, fallback from {{ ref('int_detail__fallbacks') }}"))
