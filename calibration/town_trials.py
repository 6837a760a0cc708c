"""Places and remainders as they were known at past launches, and their projections."""

from pathlib import Path

import numpy as np
import pandas as pd
from past_launches import Models

# Outcomes are the years that rest on a recent census.
OUTCOMES = (2010, 2020, 2024)
REMAINDER = 99990


def read_places(places: Path, vintage_2009: Path) -> pd.DataFrame:
    """Each place's county, and its years as `known` at the time and `later`, on 2010's boundaries.

    Every decade is published on the boundaries of its end, so the decades are chained at 2010.
    `closed` is the 2000s as known in the 2010s: bent to meet the census.
    """
    codes = {"place_fips": str, "main_county_fips": str}
    recent = pd.read_csv(places, dtype=codes, index_col="place_fips")
    file = pd.read_csv(vintage_2009, encoding="latin-1").rename(columns=str.lower)
    old = file.query("sumlev == 162")
    old.index = old.state.map("{:02}".format) + old.place.map("{:05}".format)
    old = old.reindex(recent.index)
    scale, decade = recent.census2010 / recent.base2010, recent.census2010 / old.popbase_2000
    gap = decade / (old.pop_2009 / old.pop_2000) ** (10 / 9)
    columns = {f"known{year}": old[f"pop_{year}"] for year in range(2000, 2010)}
    for year in range(2000, 2010):
        growth = old[f"pop_{year}"] / old.pop_2000 * gap ** ((year - 2000) / 10)
        columns[f"closed{year}"] = recent["2010"] / decade * growth
    columns |= {f"known{year}": recent[str(year)] for year in range(2010, 2020)}
    columns |= {f"later{year}": recent[str(year)] * scale for year in OUTCOMES}
    table = pd.DataFrame(columns | {"scale": scale})
    table = table.where((table > 0) & (table < np.inf)).dropna()
    table["county"] = recent.main_county_fips
    return table.assign(has_true_remainder=table.county.isin(_true_remainders(file, table)))


def _true_remainders(file: pd.DataFrame, places: pd.DataFrame) -> "pd.Index[str]":
    """The counties in which what these places leave is within 2% of the Bureau's own remainder.

    A place lies whole in its main county here, and some places are missing, which spoils the rest.
    """
    file = file.set_index(file.state.map("{:02}".format) + file.county.map("{:03}".format))
    left = file.query("sumlev == 50").pop_2009 - places.groupby("county").known2009.sum()
    ratio = left / file.query(f"sumlev == 157 and place == {REMAINDER}").pop_2009
    return ratio.index[(ratio - 1).abs() < 0.02]


def trials(places: pd.DataFrame, counties: pd.DataFrame, actual: pd.DataFrame) -> pd.DataFrame:
    """One row per part and outcome at least five years after the counties' launch.

    `counties` is county_population as of the launch, and `actual` as of the last outcome.
    """

    def by_year(mart: pd.DataFrame, column: str = "population") -> pd.DataFrame:
        table = mart.astype({column: float})
        return table.pivot(index="county_fips", columns="year", values=column)

    def with_remainders(people: pd.DataFrame, totals: pd.DataFrame) -> pd.DataFrame:
        left = (totals[people.columns] - people.groupby(places.county).sum()).dropna()
        left = left.assign(place_fips=left.index.str[:2] + str(REMAINDER))
        towns = people.assign(county=places.county).reset_index()
        parts = pd.concat([towns, left.rename_axis("county").reset_index()])
        return parts.set_index(["county", "place_fips"])

    launch = int(counties.query("kind == 'estimate'").year.max())
    census, totals = launch // 10 * 10, by_year(counties)
    years = range(max(launch - 10, 2000), launch + 1)
    series = {year: places[f"{'known' if year >= census else 'closed'}{year}"] for year in years}
    past = with_remainders(pd.DataFrame(series), totals)
    outcomes = {y: places[f"later{y}"] / (places.scale if census > 2000 else 1) for y in OUTCOMES}
    later = with_remainders(pd.DataFrame(outcomes), by_year(actual)).reindex(past.index)

    county = pd.Series(past.index.get_level_values("county"), past.index)
    leads = np.diff(np.log(past.where(past > 0) / totals.reindex(county)[past.columns].to_numpy()))
    is_remainder = past.index.get_level_values("place_fips").str.endswith(str(REMAINDER))
    start = pd.DataFrame(
        {
            "launch": launch,
            "people": past[launch],
            "is_remainder": is_remainder,
            "is_scored": ~is_remainder | county.isin(places[places.has_true_remainder].county),
            "yearly_leads": [list(row[np.isfinite(row)]) for row in leads],
            "yearly_change": (past[launch] - past[years[0]]) / (len(years) - 1),
            "county_people": county.map(totals[launch]),
        }
    )
    rows: pd.DataFrame = pd.concat(
        start.assign(
            year=year,
            actual=later[year],
            county_actual=county.map(by_year(actual)[year]),
            county_projection=county.map(totals[year]),
            county_lower=county.map(by_year(counties, "lower_80")[year]),
            county_upper=county.map(by_year(counties, "upper_80")[year]),
        )
        for year in OUTCOMES
        if year >= launch + 5
    ).reset_index()
    rows["is_scored"] &= (rows.actual > 0) & (rows.people > 0)
    # A county is tried whole or not at all. Some lack a year, and as a place lies whole in its main
    # county here, a few cannot hold their places.
    is_sound = rows.notna().all(axis=1) & (rows.people >= 0)
    is_whole = rows.is_remainder.groupby(rows.county).transform("any")
    return rows[is_whole & is_sound.groupby(rows.county).transform("all")]


def projected(rows: pd.DataFrame) -> pd.DataFrame:
    """The mart municipal_projections for trials of one launch and year, in their order."""
    launch, year = int(rows.launch.iloc[0]), int(rows.year.iloc[0])
    parts = rows.rename(columns={"county": "county_fips"})
    keys, counties = parts[["place_fips", "county_fips"]], parts.drop_duplicates("county_fips")
    launched = keys.assign(population=parts.people, series="standard", year=launch)
    totals = counties[["county_fips", "year"]].assign(
        population=counties.county_projection.astype(int),
        lower_ratio=counties.county_lower / counties.county_projection,
        upper_ratio=counties.county_upper / counties.county_projection,
        band_extrapolated=False,
    )
    tables = {
        "int_municipal__series": launched,
        "municipal_estimates": launched.assign(place_name="", county_name=""),
        "int_municipal__members": keys.assign(town_fips=keys.place_fips, share=1.0),
        "int_municipal__group_quarters": keys.assign(year=launch, group_quarters=0),
        "int_municipal__history": keys.assign(yearly_leads=parts.yearly_leads, years_before=10),
        "int_municipal_projections__facilities": keys.head(1).assign(year=year, people=0),
        "int_projections__totals": totals,
        "int_forecast__totals": totals,
    }
    models = Models(launch_year=launch, horizon_year=year)
    for name, table in tables.items():
        models.give(name, table)
    mart: pd.DataFrame = models.frame("municipal_projections")
    return keys.merge(mart).set_index(rows.index)
