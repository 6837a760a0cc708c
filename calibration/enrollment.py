"""Fit the enrollment constants on each of two states, and score the product's SQL on the other.

    python calibration/enrollment.py FOLDER... --fit STATE SETTINGS --score STATE SETTINGS [--write]

The folders give both states' county totals, ages and enrollment, and each SETTINGS file maps one
state's enrollment. Each state is built as of every year from 2010 that has a later count. `--write`
puts the constants of the `--fit` state in seeds/reference/enrollment_constants.csv.
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import duckdb
import numpy as np
import pandas as pd
from command import need_rows, needed, run
from past_launches import Models
from scipy.optimize import minimize

from censal.builds.loading import stage
from censal.methods import Floats
from censal.project import REFERENCE
from censal.settings import load_settings

SEED = REFERENCE / "enrollment_constants.csv"
FIRST_LAUNCH = 2010  # Earlier ages were revised with a later census, which would flatter a launch.
HORIZONS = [1, 5, 10]
WEIGHTS = np.arange(0, 11) / 10
NEIGHBOURS = {
    "pooled_years": (2, 5),
    "added_pupils": (1, 100),
    "break_change": (0.04, 9),
    "years_to_full_weight": (1, 5),
}
# What the enrollment models read of the rest of a build. Each launch's is made once.
UPSTREAM = (
    "int_projections__ages_by_sex",
    "int_projections__events",
    "int_history__counties",
    "int_history__county_codes",
    "int_history__former_counties",
)

Constants = dict[str, float]


class State:
    """One state's inputs, and its counties as they were projected at each past launch."""

    def __init__(self, folders: list[Path], state: str, config: str) -> None:
        self.name, self.database = state, duckdb.connect(config={"threads": 1})
        stage(self.database, folders, load_settings(config=needed(config), states=[state]))
        need_rows(self.database, "enrollment_by_grade", f"enrollment for {state}")
        [(last,)] = self.database.sql("select max(year) from inputs.enrollment_by_grade").fetchall()
        self.launches = range(FIRST_LAUNCH, last)
        for launch in self.launches:
            models = self._as_of(launch)
            for name in UPSTREAM:
                self.database.execute(f"create table {name}_{launch} as from {models.ref(name)}")

    def _as_of(self, launch: int) -> Any:
        years = {"launch_year": launch, "as_of_year": launch, "horizon_year": launch + 10}
        return Models(self.database, has_towns=False, **years)

    def _builds(self, constants: Constants) -> Iterator[Any]:
        for launch in self.launches:
            models = self._as_of(launch).give("enrollment_constants", [constants])
            models.built |= {name: f"{name}_{launch}" for name in UPSTREAM}
            yield models

    def trials(self, constants: Constants) -> pd.DataFrame:
        """One row per district, launch and later year, as `censal backtest` scores it."""
        query = """
            select launch_population as latest, later_population as later, population as projected,
                lower_80, upper_80, any_value(years_ahead) as ahead,
                sum(by_progression) as by_progression,
                sum(coalesce(by_share, by_progression)) as by_share
            from {{ ref('int_backtest__enrollment') }} as scored
            join {{ ref('int_enrollment__paths') }} as paths
                on scored.area_name = paths.district and scored.year = paths.year
            where method = 'projection' and later > 0
            group by district, paths.year, latest, later, projected, lower_80, upper_80"""
        rows: list[pd.DataFrame] = [m.db.sql(m.render(query)).df() for m in self._builds(constants)]
        return pd.concat(rows)


def fit(rows: pd.DataFrame, constants: Constants) -> Constants:
    """The weight with the least mean error, and the band that holds 80% of its errors."""

    def projected(weight: float) -> Any:
        now = weight * np.minimum(rows.ahead / constants["years_to_full_weight"], 1)
        return rows.by_progression + now * (rows.by_share - rows.by_progression)

    weight = min(WEIGHTS, key=lambda w: (projected(w) / rows.later - 1).abs().mean())
    errors = np.abs(np.log(projected(weight) / rows.later))

    def spread(k: Floats) -> Any:
        return rows.ahead ** k[0] * np.sqrt(k[1] ** 2 + k[2] ** 2 / rows.latest)

    # The likelihood is Laplace's, since the errors have long tails.
    shape = minimize(
        lambda k: np.mean(np.log(spread(k)) + errors / spread(k)),
        [0.7, 0.01, 0.5],
        method="Nelder-Mead",
    ).x
    width = np.quantile(errors / spread(shape), 0.8)
    return constants | {
        "share_weight": float(weight),
        "band_exponent": round(shape[0], 2),
        "common_error": round(width * abs(shape[1]), 4),
        "chance_error": round(width * abs(shape[2]), 2),
    }


def scores(rows: pd.DataFrame) -> pd.DataFrame:
    """Mean absolute errors, bias and coverage in per cent, and the share of trials lost."""
    error, unchanged = rows.projected / rows.later - 1, (rows.latest / rows.later - 1).abs()
    measures = {
        "ours": error.abs(),
        "no change": unchanged,
        "progression alone": (rows.by_progression / rows.later - 1).abs(),
        "bias": error,
        "worse than no change": error.abs() > unchanged,
        "in band": rows.later.between(rows.lower_80, rows.upper_80),
    }
    each = 100 * pd.DataFrame(measures).astype(float)
    table = each.groupby(rows.ahead.to_numpy()).mean().reindex(HORIZONS)
    table.loc["all"] = each.mean()
    trials = [*rows.ahead.value_counts().reindex(HORIZONS), len(rows)]
    return table.assign(ratio=table.ours / table["no change"], trials=trials).round(2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=needed)
    for option in ("--fit", "--score"):
        parser.add_argument(option, nargs=2, required=True, metavar=("STATE", "SETTINGS"))
    parser.add_argument("--neighbours", action="store_true", help="vary each constant that is set")
    parser.add_argument("--write", action="store_true")
    arguments = parser.parse_args()

    shipped = {str(k): v for k, v in pd.read_csv(SEED).to_dict("records")[0].items()}
    states = [State(arguments.folders, *given) for given in (arguments.fit, arguments.score)]
    fitted = [fit(state.trials(shipped), shipped) for state in states]
    for chosen_on, constants in zip(states, fitted, strict=True):
        print(f"\nChosen on {chosen_on.name}: {pd.Series(constants).to_dict()}")
        for state in states:
            print(f"{state.name}, by years ahead\n{scores(state.trials(constants)).to_string()}")
    for name, others in NEIGHBOURS.items() if arguments.neighbours else ():
        for value in others:
            errors = {s.name: scores(s.trials(fitted[0] | {name: value})).ours for s in states}
            print(f"\n{name} {value}\n{pd.DataFrame(errors).T.to_string()}")
    if arguments.write:
        pd.DataFrame([fitted[0]]).to_csv(SEED, index=False, lineterminator="\n")


if __name__ == "__main__":
    run(main)
