"""Fit the share of a county's last error of closure that its estimates take back.

    python calibration/closure_constant.py FOLDER... [--write]

The folders hold the Bureau's postcensal and intercensal county totals for the 2000s and the 2010s.
The script finds the share that brings the postcensal estimates for 2019 nearest the intercensal
ones, in every state but North Carolina. The constant is half of that, because one pair of censuses
is all the evidence there is. Every state was counted in that pair, so no score here is blind.
`--write` replaces seeds/reference/closure_constant.csv.
"""

import argparse
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from command import need_rows, run
from scipy.optimize import minimize_scalar

from censal.builds.loading import stage
from censal.project import REFERENCE
from censal.settings import load_settings

SEED = REFERENCE / "closure_constant.csv"
SCORED_APART = "37"  # North Carolina, whose estimates are set beside OSBM's.
SHARE_OF_DECADE = 0.925  # From April 2010 to July 2019.
LARGEST_ERROR = 0.2  # As in int_county_estimates__averages.

_COUNTIES = """
    with latest as (
        select county_fips, series, census_basis, year, arg_max(population, vintage) as people
        from inputs.bureau_estimates group by all
    )
    select
        left(county_fips, 2) as state,
        max(people) filter (series = 'postcensal' and census_basis = 2000 and year = 2010)
            as estimated_2010,
        max(people) filter (series = 'intercensal' and census_basis = 2020 and year = 2010)
            as revised_2010,
        max(people) filter (series = 'postcensal' and year = 2019) as estimated_2019,
        max(people) filter (series = 'intercensal' and year = 2019) as revised_2019,
    from latest group by county_fips order by county_fips"""


def errors(counties: pd.DataFrame, share: float) -> "pd.Series[float]":
    """Absolute errors in 2019, in per cent. Each state keeps the Bureau's total."""
    closure = np.log(counties.revised_2010 / counties.estimated_2010)
    moved = counties.estimated_2019 * np.exp(
        -share * SHARE_OF_DECADE * np.clip(closure, -LARGEST_ERROR, LARGEST_ERROR)
    )
    total, moved_total = (
        people.groupby(counties.state).transform("sum")
        for people in (counties.estimated_2019, moved)
    )
    return pd.Series(100 * (moved * total / moved_total / counties.revised_2019 - 1).abs())


def best_share(counties: pd.DataFrame) -> float:
    return float(minimize_scalar(lambda share: errors(counties, share).mean(), bounds=(-1, 1)).x)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--write", action="store_true", help="fit the constant again")
    arguments = parser.parse_args()

    with duckdb.connect() as database:
        stage(database, arguments.folders, load_settings(states=["all"]))
        for series, census in (("postcensal", 2000), ("postcensal", 2010), ("intercensal", 2020)):
            rows = f"bureau_estimates where series = '{series}' and census_basis = {census}"
            need_rows(database, rows, f"{series} county totals that rest on the {census} census")
        counties = database.sql(_COUNTIES).df().dropna()

    is_apart = counties.state == SCORED_APART
    if arguments.write:
        row = {"share_taken_back": round(best_share(counties[~is_apart]) / 2, 2)}
        pd.DataFrame([row]).to_csv(SEED, index=False, lineterminator="\n")

    share = pd.read_csv(SEED).share_taken_back[0]
    for name, chosen in (
        ("States fitted on", counties[~is_apart]),
        ("North Carolina", counties[is_apart]),
    ):
        if len(chosen):
            print(
                f"{name}, MAPE in {len(chosen)} counties: {errors(chosen, share).mean():.2f} with "
                f"{share}, {errors(chosen, 0).mean():.2f} with none. "
                f"Their own best share is {best_share(chosen):.3f}."
            )
    gains = (errors(counties, 0) - errors(counties, share)).groupby(counties.state).mean()
    print(f"It lowers the error in {(gains > 0).sum()} of {len(gains)} states.")


if __name__ == "__main__":
    run(main)
