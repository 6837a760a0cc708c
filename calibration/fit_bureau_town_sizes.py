"""Fit the size adjustment of the Bureau's town estimates: Vintage 2009 against the 2010 census.

    python calibration/fit_bureau_town_sizes.py FOLDER... [--counts places.csv]

The folders hold county totals, the Vintage 2009 subcounty file, and subcounty files of the 2010s,
which give the counts. `--counts` adds a table of place_fips and census2010. North Carolina and
Wisconsin are left out of the fit. Nothing later than the 2010 census is used.

The pair chosen is the smallest within a standard error of the best, so it depends on which towns
have counts. The seed is from 23 states' places, with Connecticut's and Maine's townships.
"""

import argparse
from itertools import product
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from command import need_rows, needed, run

from censal.readers import load_inputs
from censal.settings import Settings

HALF_POPULATION = 1_000  # Set: the size at which a town has half of the smallest towns' term.
LEFT_OUT = ["37", "55"]
SHARE_OF_DECADE = 0.925


def read(database: duckdb.DuckDBPyConnection) -> tuple[pd.DataFrame, "pd.Series[float]"]:
    """Every part in July 2009, and the 2010 count of every town without its villages."""
    parts = database.sql(
        f"""select place_fips, county_fips, sum(population)::double as people,
            place_fips[3:] != '99990' as is_town,
            {HALF_POPULATION} / ({HALF_POPULATION} + sum(people) over (partition by place_fips))
                as smallness
        from inputs.bureau_municipal_estimates where vintage = 2009 and year = 2009
        group by place_fips, county_fips order by all"""
    ).df()
    counts = database.sql(
        """select place_fips, sum(population)::double as people
        from inputs.bureau_municipal_estimates
        where reference = 'census' and year = 2010 and place_fips[3:] != '99990'
        group by place_fips, vintage
        qualify vintage = min(vintage) over (partition by place_fips)"""
    ).df()
    return parts, counts.set_index("place_fips").people


def state_errors(
    parts: pd.DataFrame, counts: "pd.Series[float]", town: float, small_town: float
) -> "pd.Series[float]":
    """Each state's mean absolute percentage error, once adjusted and controlled to the county."""
    lift = parts.is_town * (town + small_town * parts.smallness) * SHARE_OF_DECADE
    parts = parts.assign(adjusted=parts.people * np.exp(lift))
    counties = parts.groupby("county_fips")[["people", "adjusted"]].transform("sum")
    parts["adjusted"] *= counties.people / counties.adjusted
    towns = parts.groupby("place_fips")[["people", "adjusted"]].sum().div(counts, axis=0) - 1
    # A town that is out by half has changed its boundaries, or was miscounted.
    errors = 100 * towns.adjusted[towns.people.abs() < 0.5].abs()
    return errors.groupby(errors.index.str[:2]).mean()


def fit(parts: pd.DataFrame, counts: "pd.Series[float]") -> tuple[float, float]:
    """The smallest pair whose error is within a standard error, over states, of the least."""
    parts = parts[~parts.county_fips.str[:2].isin(LEFT_OUT)]
    pairs = list(product(np.arange(7) / 200, np.arange(0, -15, -1) / 200))
    errors = np.array([state_errors(parts, counts, *pair) for pair in pairs])
    excess = errors - errors[errors.mean(axis=1).argmin()]
    is_near = excess.mean(axis=1) <= excess.std(axis=1, ddof=1) / np.sqrt(excess.shape[1])
    near = [(float(a), float(b)) for (a, b), ok in zip(pairs, is_near, strict=True) if ok]
    return min(near, key=lambda pair: np.hypot(*pair))


def main() -> None:
    parser = argparse.ArgumentParser(description="Fit seeds/reference/bureau_town_sizes.csv.")
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--counts", type=needed, help="a table of place_fips and census2010")
    arguments = parser.parse_args()
    with duckdb.connect() as database:
        load_inputs(database, arguments.folders, Settings(states=("all",)))
        need_rows(
            database, "bureau_municipal_estimates where vintage = 2009", "sub-est2009-all.csv"
        )
        parts, counts = read(database)
    if arguments.counts:
        more = pd.read_csv(arguments.counts, dtype={"place_fips": str}, index_col="place_fips")
        counts = counts.combine_first(more.census2010)
    town, small_town = fit(parts, counts)
    print(f"town,small_town,half_population\n{town},{small_town},{HALF_POPULATION}\n")
    pairs = {"bureau": (0.0, 0.0), "adjusted": (town, small_town)}
    scores = pd.DataFrame({name: state_errors(parts, counts, *p) for name, p in pairs.items()})
    print(scores.round(2).to_string())
    print(f"Better in {(scores.adjusted < scores.bureau).sum()} of {len(scores)} states.")


if __name__ == "__main__":
    run(main)
