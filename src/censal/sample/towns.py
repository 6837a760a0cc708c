"""The records of the sample's towns and housing."""

from datetime import date

import numpy as np
import pandas as pd

from censal.sample.bureau import VINTAGES, Bureau
from censal.sample.fiction import MISCOUNT_YEAR, MISCOUNTED_PRISON, TOWNS
from censal.sample.grids import CENSUS_YEARS, LAUNCH_YEAR, Tables, stack, whole
from censal.sample.land import MEASURES, REMAINDER, Land, as_reported
from censal.sample.simulation import random_stream

_PART = ["place_fips", "county_fips"]
_PERMITS_BUILT = 0.95
_BUILDING_SEEN_BY_BUREAU = 0.93
_BUREAU_DRIFT = 0.003  # The standard deviation of the yearly error in its estimate of an area.


def town_tables(land: Land) -> Tables:
    return {
        "municipalities": pd.DataFrame(
            [(t.fips, t.name, t.incorporated_on, t.dissolved_on) for t in TOWNS],
            columns=["place_fips", "name", "incorporated_on", "dissolved_on"],
        ),
        "municipal_censuses": _censuses(land),
        "special_censuses": _special_censuses(land),
        "annexations": _annexations(land),
        "county_housing": _county_housing(land),
        "building_permits": _permits(land),
        "municipal_housing": _survey(land),
    }


def federal_town_tables(land: Land, bureau: Bureau) -> Tables:
    return {
        "bureau_municipal_estimates": stack(_subcounty(land, bureau, c) for c in CENSUS_YEARS),
        "land_areas": _gazetteer(land),
    }


def county_land(land: Land) -> pd.DataFrame:
    """Each county's housing units and area at each census."""
    areas = stack(land.on(date(year, 4, 1)).assign(year=year) for year in CENSUS_YEARS)
    counties = areas.groupby(["county_fips", "year"], as_index=False)
    return as_reported(counties[["housing_units", "land_area_sq_mi"]].sum())


def _censuses(land: Land) -> pd.DataFrame:
    counts = stack(land.parts(date(year, 4, 1)).assign(year=year) for year in CENSUS_YEARS)
    missed = (counts.place_fips == MISCOUNTED_PRISON.place_fips) & (counts.year == MISCOUNT_YEAR)
    counts.loc[missed, ["population", "group_quarters"]] -= MISCOUNTED_PRISON.size(MISCOUNT_YEAR)
    return counts


def _subcounty(land: Land, bureau: Bureau, census: int) -> pd.DataFrame:
    """A postcensal series on its vintage's boundaries. It drifts, and sums to the county's."""
    vintage = VINTAGES[census]
    owners = land.on(date(vintage, 1, 1))[_PART]
    random = random_stream(bureau.state.state_fips, f"towns of {census}")
    drift = random.normal(0, _BUREAU_DRIFT, len(owners))

    def parts(people: "pd.Series[float]") -> "pd.Series[float]":
        return owners.assign(population=people).groupby(_PART).population.sum()

    figures = {(census, "base"): parts(land.on(date(census, 4, 1)).population).round()}
    for year in range(census, vintage + 1):
        people = parts(land.on(date(year, 7, 1)).population * np.exp(drift * (year - census)))
        counties = people.index.get_level_values("county_fips")
        for code, total in zip(
            bureau.state.codes, bureau.postcensal_total(census, year), strict=True
        ):
            inside = people[counties == code].to_numpy()
            people[counties == code] = whole(inside[None], total[None])[0]
        figures[year, "july"] = people
    rows = pd.concat(figures, names=["year", "reference"]).reset_index()
    return rows.assign(vintage=vintage, series="postcensal", census_basis=census)


def _gazetteer(land: Land) -> pd.DataFrame:
    areas = land.on(date(LAUNCH_YEAR, 1, 1))
    sums = (
        rows.groupby(code, as_index=False)[["land_area_sq_mi"]].sum()
        for code, rows in zip(_PART, (areas[areas.place_fips != REMAINDER], areas), strict=True)
    )
    return as_reported(stack(sums)).assign(year=LAUNCH_YEAR)


def _special_censuses(land: Land) -> pd.DataFrame:
    counts = []
    for town in TOWNS:
        if day := town.special_census:
            parts = land.parts(day).drop(columns="land_area_sq_mi")
            counts.append(parts[parts.place_fips == town.fips].assign(census_date=day))
    return stack(counts)


def _annexations(land: Land) -> pd.DataFrame:
    """A new town's first territory is recorded as an annexation on the day it incorporates."""
    changes = [
        {"place_fips": area.place_fips, "county_fips": area.county_fips, "effective_date": day}
        | {measure: sign * land.on(day)[measure].iloc[row] for measure in area.reported}
        for row, area in enumerate(land.areas)
        for day, sign in ((area.annexed_on, 1), (area.released_on, -1))
        if day
    ]
    return as_reported(pd.DataFrame(changes))


def _county_housing(land: Land) -> pd.DataFrame:
    def units(day: date) -> "pd.Series[float]":
        return land.on(day).groupby("county_fips").housing_units.sum()

    rows = []
    for census, vintage in VINTAGES.items():
        base = units(date(census, 4, 1))
        figures = {(census, "base"): base} | {
            (year, "july"): base + _BUILDING_SEEN_BY_BUREAU * (units(date(year, 7, 1)) - base)
            for year in range(census, vintage + 1)
        }
        series = pd.concat(figures, names=["year", "reference"]).round().reset_index()
        rows.append(series.assign(vintage=vintage, census_basis=census))
    return stack(rows)


def _built(land: Land, first_year: int, last_year: int) -> pd.DataFrame:
    """Units added to each area in each year ending July 1, under its owner at mid-year."""
    return stack(
        land.on(date(year, 1, 1))
        .drop(columns=MEASURES)
        .assign(year=year, units=_units(land, year) - _units(land, year - 1))
        for year in range(first_year, last_year + 1)
    )


def _units(land: Land, year: int) -> "pd.Series[float]":
    return land.on(date(year, 7, 1)).housing_units


def _permits(land: Land) -> pd.DataFrame:
    """Homes are finished six months after their permit. The county serves towns with no office."""
    built = _built(land, CENSUS_YEARS[0] + 1, LAUNCH_YEAR + 1)
    has_office = built.place_fips.isin([town.fips for town in TOWNS if town.issues_permits])
    built = built.assign(
        place_fips=built.place_fips.where(has_office, REMAINDER), year=built.year - 1
    )
    permits = built.groupby([*_PART, "year"]).units.sum() / _PERMITS_BUILT
    return permits.round().reset_index(name="housing_units").assign(months_reported=12)


def _survey(land: Land) -> pd.DataFrame:
    built = _built(land, CENSUS_YEARS[1] + 1, LAUNCH_YEAR)
    answers = built[built.place_fips.isin([town.fips for town in TOWNS if town.answers_survey])]
    added = answers.groupby([*_PART, "year"]).units.sum()
    return added.round().reset_index(name="housing_units_added")
