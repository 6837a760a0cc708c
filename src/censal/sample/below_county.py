"""The sample's towns by age, its custom areas and its school districts."""

from datetime import date

import numpy as np
import pandas as pd

from censal.sample import schedules
from censal.sample.fiction import (
    CUSTOM_AREAS,
    DISTRICTS,
    MISCOUNT_YEAR,
    MISCOUNTED_PRISON,
    TOWN_WITHOUT_AGES,
)
from censal.sample.grids import (
    AGES,
    CENSUS_YEARS,
    FIVE_YEAR_GROUPS,
    LAUNCH_YEAR,
    SEXES,
    Array,
    Tables,
    age_groups,
    grid,
    rounded,
    stack,
    whole,
)
from censal.sample.land import Land
from censal.sample.simulation import Simulation, random_stream

_SCHOOL_YEARS = range(2016, LAUNCH_YEAR + 2)
_GRADES = np.arange(13)
# The share of its usual pupils that every district had in the school years of the pandemic.
_ATTENDING = {2021: 0.94, 2022: 0.97}
_LIVING_OUT_IN_TOWN = 0.7  # Of the students and troops in households, those in the facility's town.


def below_county_tables(state: Simulation, land: Land) -> Tables:
    return {
        "municipal_age_sex": stack(_town_ages(state, land, year) for year in CENSUS_YEARS[1:]),
        "custom_areas": pd.DataFrame(
            CUSTOM_AREAS, columns=["area", "county_fips", "place_fips", "share"]
        ),
        "enrollment_by_grade": _enrollment(state),
    }


def _town_ages(state: Simulation, land: Land, year: int) -> pd.DataFrame:
    """A town has the people of its facilities. The rest lean younger or older than its county's."""
    parts = land.parts(date(year, 4, 1))
    residents = state.residents[year].sum(axis=(2, 3))
    towns = []
    for place, own in parts[parts.place_fips != TOWN_WITHOUT_AGES].groupby("place_fips"):
        lean = random_stream(state.state_fips, f"ages of {place}").normal(0, 0.006)
        rows = [state.codes.index(code) for code in own.county_fips]
        others = residents[rows].sum(axis=0) * np.exp(lean * AGES)
        hosted = _hosted(state, str(place), year)
        people = hosted + others * (own.population.sum() - hosted.sum()) / others.sum()
        if (place, year) == (MISCOUNTED_PRISON.place_fips, MISCOUNT_YEAR):
            people -= hosted
        counts = whole(age_groups(people, FIVE_YEAR_GROUPS)[None])
        axes = {"sex": SEXES, "age_from": FIVE_YEAR_GROUPS}
        towns.append(grid(axes, place_fips=place, year=year, population=counts))
    ages = stack(towns).astype({"place_fips": str, "sex": str})
    return ages.assign(age_to=(ages.age_from + 4).where(ages.age_from < FIVE_YEAR_GROUPS[-1]))


def _hosted(state: Simulation, place: str, year: int) -> Array:
    """By sex and single age."""
    people = np.zeros((len(SEXES), len(AGES)))
    for facility in (f for c in state.counties for f in c.facilities if f.place_fips == place):
        size = facility.size(year) * (1 + _LIVING_OUT_IN_TOWN * facility.living_out)
        people += size * schedules.facility_residents(facility.type)
    return people


def _enrollment(state: Simulation) -> pd.DataFrame:
    """A district teaches a share of each of its county's birth cohorts, which varies by chance."""
    random = random_stream(state.state_fips, "schools")
    years = np.array(_SCHOOL_YEARS)
    children = np.stack([state.residents[y - 1].sum(axis=(1, 2, 3))[:, 5:18] for y in years], 1)
    attending = np.array([[_ATTENDING.get(year, 1)] for year in _SCHOOL_YEARS])
    cohorts = (years - years[0])[:, None] - _GRADES + _GRADES[-1]
    districts = []
    for district in DISTRICTS:
        usual = district.share * attending * children[state.codes.index(district.county_fips)]
        chance = random.normal(0, 0.6, cohorts.max() + 1)[cohorts]
        chance += random.normal(0, 0.25, usual.shape)
        pupils = rounded(usual + chance * np.sqrt(usual))
        rows = grid({"year": years, "grade": _GRADES}, pupils=pupils)
        is_merged = rows.year >= district.merged_in
        districts.append(
            rows.assign(
                district=np.where(is_merged, district.merged_into, district.name),
                county_fips=district.county_fips,
            )[rows.grade.isin(district.grades) & (rows.year >= district.first_year)]
        )
    key = ["district", "county_fips", "year", "grade"]
    return stack(districts).groupby(key, as_index=False)[["pupils"]].sum()
