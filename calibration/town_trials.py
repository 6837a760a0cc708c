"""Whole places as they were known at past launches, and their projections by the models."""

from pathlib import Path

import numpy as np
import pandas as pd
from past_launches import Models

# Outcomes are the years that rest on a recent census.
OUTCOMES = (2010, 2020, 2024)


def read_places(places: Path, vintage_2009: Path) -> pd.DataFrame:
    """Each place's county, and its years as `known` at the time and `later`, on 2010's boundaries.

    Every decade is published on the boundaries of its end, so the decades are chained at 2010.
    """
    codes = {"place_fips": str, "main_county_fips": str}
    recent = pd.read_csv(places, dtype=codes, index_col="place_fips")
    old = pd.read_csv(vintage_2009, encoding="latin-1").rename(columns=str.lower)
    old = old.query("sumlev == 162")
    old.index = old.state.map("{:02}".format) + old.place.map("{:05}".format)
    old = old.reindex(recent.index)
    scale = recent.census2010 / recent.base2010
    columns = {f"known{year}": old[f"pop_{year}"] for year in range(2000, 2010)}
    columns |= {f"known{year}": recent[str(year)] for year in range(2010, 2020)}
    columns |= {f"later{year}": recent[str(year)] * scale for year in OUTCOMES}
    return pd.DataFrame(
        columns
        | {"county": recent.main_county_fips, "scale": scale}
        | {"past_decade": recent.census2010 / old.popbase_2000}
    )


def trials(places: pd.DataFrame, counties: pd.DataFrame) -> pd.DataFrame:
    """One row per place and outcome at least five years after the counties' launch."""

    counties = counties.astype({"lower_80": float, "upper_80": float})

    def county(year: int, column: str = "population") -> "pd.Series[float]":
        return places.county.map(counties[counties.year == year].set_index("county_fips")[column])

    launch = int(counties.query("kind == 'estimate'").year.max())
    census = launch // 10 * 10
    people = places[f"known{launch}"]
    earlier, first = places[f"known{census}"], census
    if census > 2000:
        first = launch - 10
        earlier = earlier / places.past_decade ** ((census - first) / 10)
    growth = people / earlier / (county(launch) / county(first))
    start = pd.DataFrame(
        {
            "county": places.county,
            "launch": launch,
            "people": people,
            "years_before": launch - first,
            "earlier_people": earlier,
            "earlier_county_people": county(first),
            "lead": np.log(growth.where(growth > 0)) / 10,
            "yearly_change": (people - earlier) / (launch - first),
            "county_people": county(launch),
        }
    )
    rows = pd.concat(
        start.assign(
            year=year,
            actual=places[f"later{year}"] / (places.scale if census > 2000 else 1),
            county_projection=county(year),
            county_lower=county(year, "lower_80"),
            county_upper=county(year, "upper_80"),
        )
        for year in OUTCOMES
        if year >= launch + 5
    )
    rows = rows.replace([np.inf, -np.inf], np.nan).dropna().query("actual > 0")
    towns = rows.groupby(["county", "year"]).people.transform("sum")
    # A place lies whole in its main county here, and a few such counties cannot hold theirs.
    return rows.assign(remainder=rows.county_people - towns).query("remainder >= 0")


def projected(rows: pd.DataFrame) -> pd.DataFrame:
    """The mart municipal_projections for trials of one launch and year, in their order."""
    launch, year = int(rows.launch.iloc[0]), int(rows.year.iloc[0])
    towns = rows.rename(columns={"county": "county_fips"})
    counties = towns.drop_duplicates("county_fips")
    remainders = counties.assign(
        place_fips=counties.county_fips.str[:2] + "99990", people=counties.remainder
    )
    launched = pd.concat([towns, remainders])[["place_fips", "county_fips", "people"]]
    launched = launched.rename(columns={"people": "population"}).assign(
        series="standard", year=launch, place_name="", county_name=""
    )
    history = towns.assign(
        earlier_population=towns.earlier_people,
        earlier_county_population=towns.earlier_county_people,
    )
    totals = counties[["county_fips", "year"]].assign(
        population=counties.county_projection.astype(int),
        lower_ratio=counties.county_lower / counties.county_projection,
        upper_ratio=counties.county_upper / counties.county_projection,
        band_extrapolated=False,
    )
    models = Models(launch_year=launch, horizon_year=year)
    models.give("int_municipal__series", launched).give("municipal_estimates", launched)
    models.give("int_municipal__history", history)
    models.give("int_projections__totals", totals).give("int_forecast__totals", totals)
    mart: pd.DataFrame = models.frame("municipal_projections")
    return towns[["place_fips"]].merge(mart).set_index(rows.index)
