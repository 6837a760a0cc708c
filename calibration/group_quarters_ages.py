"""Fit seeds/reference/group_quarters_ages.csv: who lives in each type of group quarters.

    python calibration/group_quarters_ages.py COUNTS

Each type and sex gets a curve of two to five parameters, fitted by maximum likelihood to the 2010
census's five-year groups for 21 counties around Chicago. The seed holds the curves' values.
COUNTS is a CSV of those groups: type, sex, age_from, age_to and population.
"""

import argparse
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from command import run
from scipy import optimize, stats

from censal.methods import Floats
from censal.project import REFERENCE

BIRTHDAYS = np.arange(101.0)
GROUP_STARTS = np.arange(0, 86, 5)


@dataclass(frozen=True)
class Curve:
    """The share of residents below each birthday, given parameters, and the range of each."""

    below: Callable[[Floats], Floats]
    bounds: list[tuple[float, float]]

    def shares(self, parameters: Floats) -> Floats:
        below = self.below(parameters)
        shares: Floats = np.diff(below, append=1) / (1 - below[0])
        return shares


def _bell(mean: float, spread: float) -> Floats:
    below: Floats = stats.norm.cdf(BIRTHDAYS, mean, spread)
    return below


# Students and recruits arrive at 18 and most leave within four years, but a few stay long.
ENTRY_AT_18 = Curve(lambda p: stats.fisk.cdf(BIRTHDAYS, p[0], 18, p[1]), [(1, 6), (1, 6)])
ADULT = Curve(lambda p: stats.weibull_min.cdf(BIRTHDAYS, p[0], 17, p[1]), [(1, 3), (5, 40)])
TEENAGE = Curve(
    lambda p: p[0] * _bell(p[1], p[2]) + (1 - p[0]) * np.minimum(BIRTHDAYS / 18, 1),
    [(0.5, 1), (14, 19), (1, 4)],
)
# The open group cannot say how old its people are, so the bounds keep the peak under 90.
MIDDLE_AND_OLD = Curve(
    lambda p: p[0] * _bell(p[1], p[2]) + (1 - p[0]) * _bell(p[3], p[4]),
    [(0, 1), (30, 75), (5, 25), (80, 89), (4, 7)],
)
CURVES = {
    "college": ENTRY_AT_18,
    "correctional": ADULT,
    "juvenile": TEENAGE,
    "military": ENTRY_AT_18,
    "nursing": MIDDLE_AND_OLD,
    "other_institutional": MIDDLE_AND_OLD,
    "other_noninstitutional": MIDDLE_AND_OLD,
}


def fit(curve: Curve, observed: Floats) -> Floats:
    """Shares by single age, from the curve under which the five-year shares are likeliest."""

    def surprise(parameters: Floats) -> float:
        fitted = np.add.reduceat(curve.shares(parameters), GROUP_STARTS)
        return float(-observed @ np.log(fitted + 1e-9))

    start = np.mean(curve.bounds, axis=1)
    return curve.shares(optimize.minimize(surprise, start, bounds=curve.bounds).x)


def profiles(counts: pd.DataFrame) -> pd.DataFrame:
    """A row per type, sex and age. Prints the share of each curve that is in the wrong group."""
    tables = []
    for kind, curve in CURVES.items():
        residents = counts[counts["type"] == kind].sort_values("age_from")
        for sex, rows in residents.groupby("sex"):
            people = rows["population"].to_numpy(dtype=float)
            shares = fit(curve, people / people.sum())
            misplaced = np.abs(np.add.reduceat(shares, GROUP_STARTS) - people / people.sum())
            print(f"{kind:24}{sex!s:8}{misplaced.sum() / 2:6.1%} misplaced")
            shares *= people.sum() / residents["population"].sum()
            tables.append(
                pd.DataFrame({"type": kind, "sex": sex, "age": range(101), "share": shares})
            )
    table = pd.concat(tables, ignore_index=True)
    # Rounding the running total keeps each type's sum at exactly one.
    running = table.groupby("type")["share"].cumsum().round(6)
    return table.assign(share=running - running.groupby(table["type"]).shift(fill_value=0))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("counts", type=Path)
    table = profiles(pd.read_csv(parser.parse_args().counts))
    table.to_csv(REFERENCE / "group_quarters_ages.csv", index=False, float_format="%.6f")


if __name__ == "__main__":
    run(main)
