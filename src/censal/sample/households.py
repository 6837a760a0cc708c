"""The sample's households: counted, surveyed, and as one county's headship rates."""

import numpy as np
import pandas as pd

from censal.sample.fiction import OWN_HEADSHIP_COUNTY
from censal.sample.grids import (
    CENSUS_YEARS,
    Array,
    Tables,
    age_groups,
    by_county,
    grid,
    rounded,
    stack,
)
from censal.sample.simulation import Simulation, random_stream

# Householders per resident of households, by the first age of each group.
_HEADSHIP = {0: 0.0, 15: 0.13, 25: 0.44, 35: 0.52, 45: 0.55, 55: 0.57, 65: 0.61, 75: 0.66}
_SURVEY_YEARS = range(2018, 2023)
_SURVEY_ERROR = 0.015


def household_tables(state: Simulation, housing: pd.DataFrame) -> Tables:
    """`housing` has each county's housing units at each census."""
    units = housing.pivot_table("housing_units", "county_fips", "year").loc[state.codes]
    random = random_stream(state.state_fips, "households")
    # Each county's rates are scaled so that most of its homes are lived in at the last census.
    last = CENSUS_YEARS[-1]
    occupied = random.uniform(0.84, 0.93, len(units)) * units[last].to_numpy()
    level = occupied / _census_heads(state, last)
    counties = {"county_fips": state.codes}
    surveyed = level * np.mean([_heads(state, year) for year in _SURVEY_YEARS], axis=0)
    ages = list(_HEADSHIP)
    rates = level[state.codes.index(OWN_HEADSHIP_COUNTY)] * np.array(list(_HEADSHIP.values()))
    return {
        "census_households": stack(
            grid(
                counties,
                year=year,
                households=rounded(level * _census_heads(state, year)),
                housing_units=units[year].to_numpy(),
            )
            for year in CENSUS_YEARS[1:]
        ),
        "survey_households": grid(
            counties,
            year=_SURVEY_YEARS[-1],
            households=rounded(surveyed * random.normal(1, _SURVEY_ERROR, len(units))),
            housing_units=units[last].to_numpy(),
        ),
        "headship_rates": pd.DataFrame(
            {
                "county_fips": OWN_HEADSHIP_COUNTY,
                "age_from": ages,
                "age_to": [*(age - 1 for age in ages[1:]), None],
                "headship_rate": rates.round(3),
            }
        ).query("headship_rate > 0"),
    }


def _heads(state: Simulation, year: int) -> Array:
    """On July 1, with group quarters taken evenly out of every age."""
    people = age_groups(state.people(year).sum(axis=(1, 2, 3)), list(_HEADSHIP))
    in_households = 1 - by_county(state.quarters(year)) / state.total(year)
    return np.asarray(in_households * (people @ list(_HEADSHIP.values())))


def _census_heads(state: Simulation, year: int) -> Array:
    return 0.25 * _heads(state, year - 1) + 0.75 * _heads(state, year)
