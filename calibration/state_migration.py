"""Score rules for a state's domestic migration, of which int_states__assumptions takes the first.

    python calibration/state_migration.py FOLDER ...

The folders hold the Bureau's county totals, and county_totals.csv from 1969. Each rule is launched
in every year from 1979 in the fitting states, on the history as it was known then. Its error is the
mean absolute gap in the net migrants since the launch, in per cent of the launch population.
"""

import argparse
from pathlib import Path
from typing import NamedTuple

import pandas as pd
from command import run
from forecast_constants import FITS, STATES
from past_launches import as_of

LAUNCHES = range(1979, FITS[-1] + 1)
HORIZONS = [5, 10, 20, 30]


class Rule(NamedTuple):
    """Migration starts at the mean of `recent_years`, and moves to part of that of `long_years`."""

    recent_years: int = 1
    long_years: int = 30
    lasting: float = 0.7
    fade: float = 0.85


RULES = [
    Rule(),
    *(Rule(recent_years=years) for years in (2, 5)),
    *(Rule(long_years=years) for years in (10, 20)),
    *(Rule(lasting=part) for part in (0.5, 1.0)),
    *(Rule(fade=fade) for fade in (0.75, 0.9)),
]


def projected(past: pd.DataFrame, rule: Rule, ahead: int) -> "pd.Series[float]":
    """Each state's net migrants over `ahead` years. `past` has years down and states across."""
    long = past.tail(rule.long_years)
    long_run = rule.lasting * long.sum() / long.count().clip(lower=10)
    faded = sum(rule.fade**year for year in range(1, ahead + 1))
    return past.tail(rule.recent_years).mean() * faded + long_run * (ahead - faded)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    builds = as_of(parser.parse_args().folders, STATES, [(year, year + 1) for year in LAUNCHES])
    known = {
        year: models.frame("int_states__history").set_index(["year", "state_fips"])
        for year, models in zip(LAUNCHES, builds, strict=True)
    }
    flows = {year: rows["domestic_migration"].unstack() for year, rows in known.items()}
    errors = []
    for launch in LAUNCHES:
        people = known[launch]["population"].xs(launch)
        for ahead in (years for years in HORIZONS if launch + years <= LAUNCHES[-1]):
            later = flows[LAUNCHES[-1]].loc[launch + 1 : launch + ahead].sum()
            for rule in RULES:
                error = 100 * (abs(projected(flows[launch], rule, ahead) - later) / people).mean()
                errors.append(rule._asdict() | {"ahead": ahead, "error": error})
    table = pd.DataFrame(errors).pivot_table("error", list(Rule._fields), "ahead", sort=False)
    print(table.round(2).to_string())


if __name__ == "__main__":
    run(main)
