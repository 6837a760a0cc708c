"""Set North Carolina's projections, under the preset and the default, beside OSBM's Vintage 2025.

    python calibration/compare_osbm.py PUBLISHED FOLDER ...

PUBLISHED holds osbm-vintage-2025.csv, OSBM's export of county totals: county, fips, year and value.
Nothing in censal is fitted to OSBM's figures.
"""

import argparse
from pathlib import Path
from typing import Any

import duckdb
import pandas as pd
from command import run
from past_launches import Models

from censal.builds.loading import stage
from censal.settings import load_settings

LAUNCH, HORIZON = 2024, 2060
YEARS = [2030, 2040, HORIZON]
PRESET = "osbm-2025"


def models_of(database: duckdb.DuckDBPyConnection, folders: list[Path], preset: str | None) -> Any:
    settings = load_settings(states=["NC"], preset=preset, launch_year=LAUNCH, horizon_year=HORIZON)
    stage(database, folders, settings)
    return Models(database, has_towns=False)


def beside(ours: pd.DataFrame, osbm: pd.DataFrame) -> pd.DataFrame:
    both = ours[ours["year"].isin(YEARS)].merge(
        osbm, left_on=["county_fips", "year"], right_on=["fips", "year"]
    )
    both["people"] = both["population"] - both["value"]
    return both.assign(gap=100 * both["people"] / both["value"])


def print_gaps(both: pd.DataFrame) -> None:
    years = both.groupby("year").agg(
        censal=("population", "sum"),
        osbm=("value", "sum"),
        median_county=("gap", lambda gaps: gaps.abs().median()),
    )
    print(years.assign(state=100 * (years["censal"] / years["osbm"] - 1)).round(2))
    gained = years[["censal", "osbm"]].diff().loc[HORIZON] // (HORIZON - YEARS[-2])
    print(f"People added a year from {YEARS[-2]}: {gained.to_dict()}")
    last = both[both["year"] == HORIZON].set_index("county")
    for column in ("gap", "people"):
        ranked = last.sort_values(column)[["model", "population", "value", "people", "gap"]]
        print(pd.concat([ranked.head(4), ranked.tail(4)]).round(1))


def print_candidates(both: pd.DataFrame) -> None:
    """How much the choice of model can explain."""
    last = both[(both["year"] == HORIZON) & (both["model"] != "combined")]
    state = last.groupby("model")[["population", "value"]].sum()
    gaps = 100 * (state["population"] / state["value"] - 1)
    print(f"The state's gap if every county took one model:\n{gaps.round(1)}")
    ends = last.groupby("county_fips")["gap"].agg(["min", "max"])
    inside = ((ends["min"] <= 0) & (ends["max"] >= 0)).sum()
    print(
        f"OSBM lies between the lowest and highest candidate in {inside} of {len(ends)} counties."
    )
    print(f"In the median county they span {(ends['max'] - ends['min']).median():.0f}% of OSBM's.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("published", type=Path)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    osbm = pd.read_csv(arguments.published / "osbm-vintage-2025.csv", dtype={"fips": str})
    for preset in (PRESET, None):
        print(f"\n{preset or 'The default'}")
        with duckdb.connect(config={"threads": 1}) as database:
            models = models_of(database, arguments.folders, preset)
            print_gaps(beside(models.frame("int_forecast__totals"), osbm))
            if preset:
                print_candidates(beside(models.frame("int_forecast__candidates"), osbm))


if __name__ == "__main__":
    run(main)
