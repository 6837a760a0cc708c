"""Fit the town projections' constants on some states, and score them on the others.

    python calibration/town_projections.py PLACES SUB_EST_2009 RELEASE... [--write]

PLACES is a CSV of whole places: place_fips, main_county_fips, census2010, base2010 and a column for
each year from 2010 to 2024. SUB_EST_2009 is the Bureau's sub-est2009-all.csv. Each RELEASE was
launched from 2001 to 2019, reaches 2024, and gives the counties' totals, projections and bands.
`--write` replaces seeds/reference/town_projections.csv.
"""

import argparse
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from scipy.optimize import minimize

from censal.methods import Floats
from censal.project import REFERENCE

SEED = REFERENCE / "town_projections.csv"
# Not fitted. The fitted states' errors are level for any fade from 20 years up.
FIXED = {"half_weight_population": 1000, "lead_limit": 0.05, "fade_years": 20, "shift_limit": 0.693}
RULE = {"persistence": 0.5, "small_town_drift": -0.01, "county_detachment": 0.5}
BANDS = {"lower_scale": 0.1, "upper_scale": 0.1, "size_exponent": -0.2}
# Outcomes are the years that rest on a recent census.
OUTCOMES = (2010, 2020, 2024)

Constants = dict[str, float]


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


def read_counties(release: Path) -> pd.DataFrame:
    with duckdb.connect(release / "population.duckdb", read_only=True) as database:
        rows = database.sql("from marts.county_population").df()
    return pd.DataFrame(rows.astype({"lower_80": float, "upper_80": float}))


def trials(places: pd.DataFrame, counties: pd.DataFrame) -> pd.DataFrame:
    """One row per place and outcome at least five years after the release's launch."""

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


def project(rows: pd.DataFrame, k: Constants) -> Floats:
    """The rule of int_municipal_projections__paths."""
    small = k["half_weight_population"] / (rows.people + k["half_weight_population"])
    years = k["fade_years"] * (1 - np.exp((rows.launch - rows.year) / k["fade_years"]))
    lead = rows.lead.clip(-k["lead_limit"], k["lead_limit"])
    shift = years * (k["persistence"] * (1 - small) * lead + k["small_town_drift"] * small)
    shift -= k["county_detachment"] * small * np.log(rows.county_projection / rows.county_people)
    weight = rows.people * np.exp(shift.clip(-k["shift_limit"], k["shift_limit"]))
    towns = np.bincount(rows.group, weight)[rows.group]
    return np.asarray(rows.county_projection * weight / (towns + rows.remainder))


def band(rows: pd.DataFrame, k: Constants) -> tuple[Floats, Floats]:
    """How far the band reaches below and above `rows.projection`, as log ratios."""
    outside = (1 - rows.projection / rows.county_projection).clip(lower=0)
    spread = rows.people ** k["size_exponent"] * np.sqrt(
        (rows.year - rows.launch // 10 * 10) * outside
    )
    below = np.hypot(k["lower_scale"] * spread, np.log(rows.county_lower / rows.county_projection))
    above = np.hypot(k["upper_scale"] * spread, np.log(rows.county_upper / rows.county_projection))
    return np.asarray(-below), np.asarray(above)


def fit(rows: pd.DataFrame) -> Constants:
    """The rule by least absolute log error, and then the bands as 10% and 90% quantiles."""

    def rule_loss(values: Floats) -> float:
        k = FIXED | dict(zip(RULE, values, strict=True))
        return float(np.abs(np.log(rows.actual / project(rows, k))).mean())

    def band_loss(values: Floats) -> float:
        lower, upper = band(rows, dict(zip(BANDS, values, strict=True)))
        misses = np.maximum(lower - errors, 0) + np.maximum(errors - upper, 0)
        return float((0.1 * (upper - lower) + misses).mean())

    rule = minimize(rule_loss, list(RULE.values()), method="Nelder-Mead").x.round(4)
    constants = FIXED | dict(zip(RULE, rule, strict=True))
    rows = rows.assign(projection=project(rows, constants))
    errors = np.log((rows.actual / rows.projection).to_numpy())
    bands = minimize(band_loss, list(BANDS.values()), method="Nelder-Mead").x.round(4)
    longest = (rows.year - rows.launch).max()
    return constants | dict(zip(BANDS, bands, strict=True)) | {"evidence_years": longest}


def scores(rows: pd.DataFrame, constants: Constants) -> pd.DataFrame:
    rows = rows.assign(projection=project(rows, constants))
    lower, upper = band(rows, constants)
    horizon = rows.year - rows.launch
    methods = {
        "censal": rows.projection,
        "constant_share": rows.people * rows.county_projection / rows.county_people,
        "no_change": rows.people,
        "linear_trend": (rows.people + horizon * rows.yearly_change).clip(lower=0),
    }
    errors = pd.DataFrame({name: (m / rows.actual - 1).abs() for name, m in methods.items()})
    errors["in_band"] = (rows.actual / rows.projection).between(np.exp(lower), np.exp(upper))
    runs = rows.launch.astype(str) + " to " + rows.year.astype(str)
    spans = np.where(horizon > 10, "over 10 years", "5 to 10 years")
    sizes = np.where(rows.people < 1000, "under 1,000", "1,000 or more")
    groups = [errors.groupby(by) for by in (runs, spans, sizes)]
    table = pd.concat((100 * group.mean()).assign(cases=group.size()) for group in groups)
    return table.assign(to_linear=table.censal / table.linear_trend).round(2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("places", type=Path)
    parser.add_argument("vintage_2009", type=Path)
    parser.add_argument("releases", type=Path, nargs="+")
    parser.add_argument("--write", action="store_true", help="fit the constants again")
    arguments = parser.parse_args()

    places = read_places(arguments.places, arguments.vintage_2009)
    each = (trials(places, read_counties(release)) for release in arguments.releases)
    rows = pd.concat(each, ignore_index=True)
    rows["group"] = rows.groupby(["county", "launch", "year"]).ngroup()
    states = sorted(set(places.county.str[:2]))
    is_fitted = rows.county.str[:2].isin(states[::2])
    if arguments.write:
        pd.DataFrame([fit(rows[is_fitted])]).to_csv(SEED, index=False, lineterminator="\n")
    seed = pd.read_csv(SEED)
    constants = {str(name): float(values[0]) for name, values in seed.items()}
    print(f"MAPE and per cent in the band, in the states left out: {' '.join(states[1::2])}")
    print(scores(rows[~is_fitted], constants).to_string())


if __name__ == "__main__":
    main()
