"""What a state's office of vital statistics would publish. Its years are calendar years."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import pandas as pd

from censal.sample import schedules
from censal.sample.grids import (
    AGES,
    LAUNCH_YEAR,
    RACES,
    SEXES,
    Array,
    Tables,
    age_groups,
    by_county,
    grid,
    rounded,
    stack,
    whole,
)
from censal.sample.simulation import Simulation

LIFE_TABLE_YEAR = 2019
FERTILITY_YEAR = 2023
_COUNTY_YEARS = range(1997, LAUNCH_YEAR + 1)
_SEX_YEARS = range(2008, LAUNCH_YEAR + 1)
_DETAIL_YEARS = range(2017, LAUNCH_YEAR + 1)
_MOTHERS_AGES = range(10, 50, 5)
_AGES_AT_DEATH = (0, 1, *range(5, 90, 10))
_SMALLEST_PUBLISHED = 10


def vital_tables(state: Simulation) -> Tables:
    return {
        "births": _births(state),
        "deaths": _deaths(state),
        "life_table": _life_table(state),
        "fertility_rates": _fertility_rates(state),
        "survey_infants": _survey_infants(state),
    }


def _survey_infants(state: Simulation) -> pd.DataFrame:
    infants = rounded(state.people(FERTILITY_YEAR)[..., 0].sum(axis=(0, 1, 3)))
    survey = grid({"race": RACES}, population=infants)
    return survey.assign(state_fips=state.state_fips, year=FERTILITY_YEAR)


def _calendar(events: dict[int, Array], year: int) -> Array:
    return (events[year] + events[year + 1]) / 2


def _by_county(state: Simulation, events: dict[int, Array], name: str) -> pd.DataFrame:
    counts = np.array([rounded(by_county(_calendar(events, year))) for year in _COUNTY_YEARS])
    return grid({"county_fips": state.codes, "year": _COUNTY_YEARS}, **{name: counts.T})


def _statewide(events: dict[int, Array], years: range, ages: Sequence[int]) -> Array:
    """Whole events by year and age group, summing to the counties' published counts."""
    calendar = np.array([_calendar(events, year) for year in years])
    totals = np.array([rounded(by_county(year)).sum() for year in calendar])
    return whole(age_groups(calendar.sum(axis=1), ages), totals)


def _suppressed(counts: Array) -> Array:
    return np.where((counts > 0) & (counts < _SMALLEST_PUBLISHED), np.nan, counts)


def _births(state: Simulation) -> pd.DataFrame:
    totals = by_county(_statewide(state.births, _SEX_YEARS, [0]))
    sexes = whole(np.outer(totals, [schedules.BOYS_SHARE, 1 - schedules.BOYS_SHARE]))
    by_sex = grid({"year": _SEX_YEARS, "sex": SEXES}, births=sexes)
    by_mother = grid(
        {"year": _DETAIL_YEARS, "race": RACES, "age_from": _MOTHERS_AGES},
        births=_suppressed(_statewide(state.births, _DETAIL_YEARS, _MOTHERS_AGES)),
    )
    by_mother["age_to"] = by_mother.age_from + 4
    counties = _by_county(state, state.births, "births")
    return stack([counties, by_sex, by_mother]).assign(state_fips=state.state_fips)


def _deaths(state: Simulation) -> pd.DataFrame:
    detail = grid(
        {"year": _DETAIL_YEARS, "sex": SEXES, "race": RACES, "age_from": _AGES_AT_DEATH},
        deaths=_suppressed(_statewide(state.deaths, _DETAIL_YEARS, _AGES_AT_DEATH)),
    )
    following = dict(pairwise(_AGES_AT_DEATH))
    detail["age_to"] = detail.age_from.map(following) - 1
    counties = _by_county(state, state.deaths, "deaths")
    return stack([counties, detail]).assign(state_fips=state.state_fips)


def _life_table(state: Simulation) -> pd.DataFrame:
    risk = -np.expm1(-schedules.hazard(LIFE_TABLE_YEAR, AGES + 0.5))
    risk[..., 0] = schedules.infant_mortality(LIFE_TABLE_YEAR)
    risk[..., -1] = 1
    people = state.residents[LIFE_TABLE_YEAR].sum(axis=(0, 3))
    all_races = np.average(risk, axis=1, weights=people)
    # As in the national tables, people of two or more races have no table of their own.
    tables = [
        grid({"sex": SEXES, "age": AGES}, death_probability=all_races),
        grid({"sex": SEXES, "race": RACES[:-1], "age": AGES}, death_probability=risk[:, :-1]),
    ]
    return stack(tables).round(6).assign(year=LIFE_TABLE_YEAR, state_fips=state.state_fips)


def _fertility_rates(state: Simulation) -> pd.DataFrame:
    births = _calendar(state.births, FERTILITY_YEAR).sum(axis=(0, 1))
    women = state.people(FERTILITY_YEAR)[:, SEXES.index("female")].sum(axis=(0, 1, 2))
    ends = [*_MOTHERS_AGES, 50]
    rates = (age_groups(births, ends) / age_groups(women, ends))[:-1]
    return grid(
        {"age_from": _MOTHERS_AGES},
        age_to=np.array(_MOTHERS_AGES) + 4,
        births_per_woman=rates.round(6),
        year=FERTILITY_YEAR,
        state_fips=state.state_fips,
    )
