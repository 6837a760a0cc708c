"""Fit seeds/reference/forecast_weights.csv and forecast_bands.csv to past county forecasts.

    python calibration/forecast_constants.py FOLDER

The folder holds the Bureau's county totals, and county_totals.csv from 1969, which is not fetched.
A case is one county, launch year and horizon. The constants are fitted once for every fifth year,
on the cases whose outcome lay at or before that year, so that a build as of a past year can use
constants that knew no later one. Only every other state is used; the rest are left for checking.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from command import run
from past_launches import as_of
from statsmodels.regression.quantile_regression import QuantReg

from censal.methods import Floats
from censal.project import REFERENCE

STATES = ("AL", "CO", "GA", "IL", "KY", "MI", "MT", "NV", "NM", "NC", "OR", "VT", "WI")
FITS = (1999, 2004, 2009, 2014, 2019, 2024)
# A launch sees its own decade as it was estimated before the next census. The files hold such
# series for the 2000s on, so earlier launches see the series as later revised.
VIEWS = {2009: range(1979, 2010), 2019: range(2010, 2020), 2024: range(2020, 2024)}
SIZES = (0, 2_500, 10_000, 25_000, 100_000)
TERMS = ["recent_weight", "size_weight", "long_weight"]
DAMPING = 0.85
HALF_LIFE = 10  # Years. Growth has slowed, so older launches count for less.
LONGEST = 30
FEWEST_LAUNCHES = 10  # A horizon is evidence once more launches than this have reached it.
EXPONENTS = np.arange(0.5, 1.21, 0.05).round(2)
TAILS = np.array([0.1, 0.9])


def launches(totals: pd.DataFrame, years: range) -> pd.DataFrame:
    """The terms of int_forecast__combined, for each county and launch with ten years behind it."""
    people = totals["household_population"].clip(lower=1)
    logs = pd.Series(np.log(people)).groupby(totals["county_fips"])
    span = logs.cumcount().clip(upper=30)
    terms = totals.assign(
        recent=(logs.diff(2) / 2).clip(-0.015, 0.05),
        long=(np.log(people) - logs.shift(30).fillna(logs.transform("first"))) / span,
        scale=np.log(people.clip(1_000, 200_000) / 25_000),
    )
    return terms[(span >= 10) & totals["year"].isin(years)]


def past_cases(histories: dict[int, pd.DataFrame], through: int) -> pd.DataFrame:
    """Each launch beside each outcome up to `through`, as the outcome was known in that decade."""
    known = histories[min(view for view in VIEWS if view >= through)]
    outcomes = known.loc[known["year"] <= through, ["county_fips", "year", "population"]]
    starts = pd.concat(launches(histories[view], years) for view, years in VIEWS.items())
    cases = starts.merge(outcomes, on="county_fips", suffixes=("", "_later"))
    cases["ahead"] = cases["year_later"] - cases["year"]
    cases["weight"] = 0.5 ** ((through - cases["year"]) / HALF_LIFE)
    return cases[cases["ahead"].between(1, LONGEST) & (cases["population_later"] > 0)]


def design(cases: pd.DataFrame) -> Floats:
    """What each weight multiplies in the log of a case's growth."""
    recent = cases["recent"] * DAMPING * (1 - DAMPING ** cases["ahead"]) / (1 - DAMPING)
    return np.column_stack([recent, recent * cases["scale"], cases["long"] * cases["ahead"]])


def fit_weights(cases: pd.DataFrame) -> Floats:
    """Least absolute deviations, which is what MAPE rewards."""
    households = (cases["population_later"] - cases["group_quarters"]).clip(lower=1)
    growth = np.log(households / cases["household_population"].clip(lower=1))
    # Errors grow about as h^0.8. Dividing by that keeps long horizons from deciding everything.
    weight = (cases["weight"] / cases["ahead"] ** 0.8).to_numpy()
    fit = QuantReg(growth * weight, design(cases) * weight[:, None]).fit(0.5, p_tol=1e-5)
    return np.asarray(fit.params).round(3)


def fit_band(cases: pd.DataFrame) -> pd.DataFrame:
    """By size, the 10th and 90th percentiles of error / h^exponent, at the best exponent."""
    errors = np.log((cases["population_later"] / cases["forecast"]).to_numpy())
    weight, sizes = cases["weight"].to_numpy(), cases["size_from"].to_numpy()
    fits = []
    for exponent in EXPONENTS:
        reach = cases["ahead"].to_numpy() ** exponent
        rows, loss = [], 0.0
        for size in np.unique(sizes):
            own = sizes == size
            scaled = errors[own] / reach[own]
            scales = np.quantile(scaled, TAILS, weights=weight[own], method="inverted_cdf")
            miss = errors[own, None] - reach[own, None] * scales
            loss += weight[own] @ np.maximum(TAILS * miss, (TAILS - 1) * miss).sum(axis=1)
            rows.append([size, exponent, -scales[0], scales[1]])
        fits.append((loss, rows))
    columns = ["size_from", "exponent", "lower_scale", "upper_scale"]
    return pd.DataFrame(min(fits)[1], columns=columns).round(5)


def fit_bands(cases: pd.DataFrame, weights: Floats) -> pd.DataFrame:
    """The bands of counties by size, and of state totals."""
    counties = cases.assign(
        forecast=cases["household_population"] * np.exp(design(cases) @ weights)
        + cases["group_quarters"],
        size_from=np.take(SIZES, np.searchsorted(SIZES, cases["population"], side="right") - 1),
    )
    by_state = counties.groupby(["state_fips", "year", "ahead", "weight"], as_index=False)
    states = by_state[["forecast", "population_later"]].sum().assign(size_from=0)
    bands = [fit_band(counties).assign(area="county"), fit_band(states).assign(area="state")]
    launches_reaching = cases.groupby("ahead")["year"].nunique()
    return pd.concat(bands).assign(evidence_years=(launches_reaching > FEWEST_LAUNCHES).sum())


def write_seeds(histories: dict[int, pd.DataFrame]) -> None:
    weights, bands = {}, {}
    for through in FITS:
        cases = past_cases(histories, through)
        weights[through] = fit_weights(cases)
        bands[through] = fit_bands(cases, weights[through]).set_index("area")
    pd.DataFrame(weights, index=TERMS).T.to_csv(
        REFERENCE / "forecast_weights.csv", index_label="fitted_through"
    )
    pd.concat(bands, names=["fitted_through"]).to_csv(REFERENCE / "forecast_bands.csv")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="the federal files, with totals from 1969")
    folder = parser.parse_args().folder
    builds = as_of([folder], STATES, [(view, view + 1) for view in VIEWS])
    histories = [models.frame("int_county_estimates__totals") for models in builds]
    write_seeds(dict(zip(VIEWS, histories, strict=True)))


if __name__ == "__main__":
    run(main)
