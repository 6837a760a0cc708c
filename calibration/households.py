"""Fit the households' constant on some states, and score it on the others.

    python calibration/households.py COUNTS [RELEASE...] [--write]

COUNTS is a CSV of two censuses: county_fips, year, population, under_18, group_quarters and
households. The later households are predicted from the earlier and the later population.
Each RELEASE, built without the later households, is scored against them too.
`--write` replaces seeds/reference/household_constants.csv.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from command import needed, open_release, run
from forecast_constants import STATES
from scipy.optimize import minimize_scalar

from censal.errors import InputError
from censal.project import REFERENCE
from censal.states import find_state

SEED = REFERENCE / "household_constants.csv"
HALF_WEIGHT_POPULATION = 100_000
# The forecasts' states are fitted, but never these two, whose builds are scored.
SCORED_APART = {"37": "North Carolina", "36": "New York"}

RELEASE_ERRORS = """
    with counts as (from read_csv($counts, types = {'county_fips': 'varchar'})),
    sizes as (
        select county_fips, (population - group_quarters) / households as size from counts
        qualify year = min(year) over ()
    )
    select
        ours.state_fips,
        count(*) as counties,
        round(100 * avg(abs(ours.households / counts.households - 1)), 2) as censal,
        round(100 * avg(abs(household_population / size / counts.households - 1)), 2)
            as constant_size,
    from marts.county_households as ours
    inner join counts using (county_fips, year)
    inner join sizes using (county_fips)
    where base_year < year
    group by all order by all"""


def read_changes(counts: Path) -> pd.DataFrame:
    """Each county's ratios between the censuses, and its earlier household population."""
    rows = pd.read_csv(counts, dtype={"county_fips": str}, index_col=["year", "county_fips"])
    rows["residents"] = rows.population - rows.group_quarters
    rows["adults"] = rows.residents - rows.under_18
    earlier, later = (rows.loc[year] for year in sorted(set(rows.index.get_level_values("year"))))
    ratios = (later / earlier)[["households", "residents", "adults"]]
    return pd.DataFrame(ratios.assign(people=earlier.residents).dropna())


def errors(counties: pd.DataFrame, exponent: "pd.Series[float] | float") -> "pd.Series[float]":
    """In per cent, where an exponent of 1 follows adults and one of 0 all residents."""
    predicted = counties.residents * (counties.adults / counties.residents) ** exponent
    return pd.Series(100 * (predicted / counties.households - 1))


def exponents(counties: pd.DataFrame, discount: float) -> "pd.Series[float]":
    return pd.Series(1 - discount * counties.people / (counties.people + HALF_WEIGHT_POPULATION))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("counts", type=needed)
    parser.add_argument("releases", type=Path, nargs="*")
    parser.add_argument("--write", action="store_true", help="fit the constant again")
    arguments = parser.parse_args()

    counties = read_changes(arguments.counts)
    states = counties.index.str[:2]
    is_fitted = states.isin({find_state(state).fips for state in STATES} - SCORED_APART.keys())
    if arguments.write:
        fitted = counties[is_fitted]
        best = minimize_scalar(
            lambda discount: errors(fitted, exponents(fitted, discount)).abs().mean(), bounds=(0, 1)
        )
        row = {"large_county_discount": best.x, "half_weight_population": HALF_WEIGHT_POPULATION}
        pd.DataFrame([row]).round(2).to_csv(SEED, index=False, lineterminator="\n")

    discount = pd.read_csv(SEED).large_county_discount[0]
    rules: dict[str, pd.Series[float] | float] = {
        "censal": exponents(counties, discount),
        "adults": 1,
        "constant_size": 0,
    }
    missed = pd.DataFrame({name: errors(counties, rule) for name, rule in rules.items()})
    groups = {
        "States left out": ~is_fitted,
        "Their counties over 100,000": ~is_fitted & np.asarray(counties.people > 100_000),
    } | {name: states == code for code, name in SCORED_APART.items()}
    for name, rows in groups.items():
        scores = (f"{r} {e.abs().mean():.2f} ({e.mean():+.1f})" for r, e in missed[rows].items())
        print(f"{name}, MAPE (bias) in {rows.sum()} counties: {', '.join(scores)}")
    by_state = missed.abs().groupby(states).mean()
    lost = by_state[by_state.censal > by_state.constant_size]
    print(f"Constant size does better in {len(lost)} of {len(by_state)} states:")
    print(lost.rename(lambda fips: find_state(fips).name).round(2).to_string())
    for release in arguments.releases:
        with open_release(release) as database:
            scored = database.sql(RELEASE_ERRORS, params={"counts": str(arguments.counts)}).df()
        if scored.empty:
            raise InputError(f"{release}: build it with the earlier census's households alone.")
        print(f"{release}:\n{scored.to_string(index=False)}")


if __name__ == "__main__":
    run(main)
