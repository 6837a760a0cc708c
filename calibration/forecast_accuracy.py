"""Measure the tables of totals in docs/accuracy.md, with the models that `censal backtest` runs.

    python calibration/forecast_accuracy.py FOLDER ... [--published DIR]

The folders hold county totals from 1969 (or from 2000, with --short) and county permits. DIR holds
osbm-vintage-2019-projections.xls, and state-office-projections.csv: office, launch_year,
county_fips, year and population.
"""

import argparse
from pathlib import Path
from typing import Any

import pandas as pd
from command import need_rows, needed, run
from forecast_constants import STATES
from past_launches import as_of
from state_offices import FILES, beside_offices

from censal.states import find_state

SHORT = [(2009, 2020), (2015, 2024), (2019, 2024)]
LONG = [(2004, 2024), (1994, 2014), (1994, 2024)]
METHODS = ["components", "no_permits", "combined", "lowest_mape", "linear_trend", "no_change"]
AFTER_PERMITS = [
    "int_forecast__terms",
    "int_forecast__components",
    "int_backtest__projections",
    "backtest_errors",
]


def errors_of(models: Any, launch: int) -> pd.DataFrame:
    """Every method's errors, and those of the default in a build that has no permits."""
    need_rows(models.db, "county_permits", "building permits by county")
    if launch < 2000:
        need_rows(
            models.db, f"county_totals where year < {launch}", "totals from 1969 (see --short)"
        )
    errors = models.frame("backtest_errors")
    models.db.execute(f"delete from {models.ref('stg_county_permits')}")
    for name in AFTER_PERMITS:
        del models.built[name]
    without = models.frame("backtest_errors").query("method == 'components'")
    both: pd.DataFrame = pd.concat([errors, without.assign(method="no_permits")])
    return both[both["method"].isin(METHODS)]


def scored(errors: pd.DataFrame, launch: int, year: int) -> pd.DataFrame:
    errors = errors[(errors["year"] == year) & errors["subject"].str.endswith("_total")]
    line = errors[errors["method"] == "linear_trend"].set_index("area_fips")
    decade_before = line["launch_population"] - 10 / line["horizon"] * (
        line["population"] - line["launch_population"]
    )
    booming = (line["launch_population"] >= 1.25 * decade_before) & (decade_before >= 10_000)
    inside = errors["later_population"].between(errors["lower_80"], errors["upper_80"])
    return errors.assign(
        run=f"{launch}-{year}",
        absolute=errors["percent_error"].abs(),
        covered=100 * inside.astype("Float64"),
        width=100 * (errors["upper_80"] - errors["lower_80"]) / errors["population"],
        is_booming=errors["area_fips"].map(booming),
    )


def show(title: str, errors: pd.DataFrame) -> None:
    """MAPE, its ratio to the linear trend's, bias and the bands; `mean` averages the runs."""
    if errors.empty:
        return
    means = errors.groupby(["method", "run"])[["absolute", "percent_error", "covered", "width"]]
    by_run = means.mean().astype(float).unstack().reindex(METHODS)
    tables = {
        "MAPE": by_run["absolute"],
        "ratio": by_run["absolute"] / by_run["absolute"].loc["linear_trend"],
        "bias": by_run["percent_error"],
        "in band": by_run["covered"].dropna(),
        "band's width": by_run["width"].dropna(),
    }
    table = pd.concat(tables)
    areas = errors[errors["method"] == "combined"].groupby("run").size().tolist()
    print(f"{title}: {areas}\n{table.assign(mean=table.mean(axis='columns')).round(3)}\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--published", type=Path, metavar="DIR")
    parser.add_argument("--short", action="store_true", help="the folders' totals start in 2000")
    arguments = parser.parse_args()
    for name in FILES if arguments.published else ():
        needed(arguments.published / name)
    groups = [SHORT] if arguments.short else [SHORT, LONG]
    horizons = dict(sorted(run for runs in groups for run in runs))
    builds = as_of(arguments.folders, ["all"], horizons.items())
    by_launch = {
        launch: errors_of(models, launch) for launch, models in zip(horizons, builds, strict=True)
    }

    for runs in groups:
        errors = pd.concat(scored(by_launch[launch], launch, year) for launch, year in runs)
        fitted = errors["state_fips"].isin([find_state(state).fips for state in STATES])
        counties = errors["subject"] == "county_total"
        show("All counties", errors[counties])
        show("Counties of the states left out", errors[counties & ~fitted])
        show("Boom counties", errors[counties & errors["is_booming"]])
        show("Boom counties left out", errors[counties & errors["is_booming"] & ~fitted])
        show("State totals", errors[~counties])
    if arguments.published:
        print(beside_offices(arguments.folders, arguments.published).round(2).to_string())


if __name__ == "__main__":
    run(main)
