"""Fit seeds/reference/county_term_weights.csv and pace_bands.csv to past projections.

    python calibration/component_constants.py FOLDER ...

The folders hold county permits, and county totals from 1969, of which `censal fetch` brings those
from 2000. As in forecast_constants.py, there is a fit for every fifth year, on outcomes as they
were known then, and only every other state is used.
"""

import argparse
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from command import run
from forecast_constants import DAMPING, FEWEST_LAUNCHES, FITS, HALF_LIFE, LONGEST, STATES
from past_launches import as_of

from censal.methods import Floats
from censal.project import REFERENCE

LAUNCHES = range(1979, FITS[-1] + 1)
FIRST_PERMITS = 1999  # The terms are fitted together, so on the launches that can have them all.
FADING = ["permits", "recent_growth", "long_growth", "closure"]
TERMS = [*FADING, "size"]
EXPONENT = 0.8
# The best weights differ from one decade to the next. This part of them forecasts as well as the
# whole, and holds boom counties back less.
TRUST = 0.7
RUN = ["state_fips", "launch", "year"]

# The combined rule's path is worked out here, since its model would fit every other candidate too.
PATHS = """
    select terms.*, origin as launch, states.year, states.year - origin as ahead,
        states.household_population as state_households,
        terms.household_population * exp(
            rate * ahead + fading_rate * {{ faded('damping', 'ahead') }}) as path,
        {{ pace('sum(origins.household_population) over run', 'sum(short_start) over run',
            'max(base_years) over run') }} as state_pace,
        base_years
    from {{ ref('int_forecast__terms') }} as terms
    join {{ ref('int_forecast__origins') }} as origins using (state_fips, county_fips)
    join {{ ref('int_forecast__combined') }} using (county_fips, origin)
    join {{ ref('int_states__totals') }} as states using (state_fips)
    where origin = {{ launch_year() }}
    window run as (partition by state_fips, states.year)
    order by county_fips, states.year"""


def past_launches(folders: Sequence[Path]) -> tuple[pd.DataFrame, dict[int, pd.DataFrame]]:
    """Every launch's paths and terms, and the county totals as known in the year of each fit."""
    spans = [(year, min(year + LONGEST, max(FITS[-1], year + 1))) for year in LAUNCHES]
    paths, known = [], {}
    for year, models in zip(LAUNCHES, as_of(folders, STATES, spans), strict=True):
        paths.append(models.db.sql(models.render(PATHS)).df())
        if year in FITS:
            totals = models.frame("int_county_estimates__totals")
            known[year] = totals[["county_fips", "year", "population"]]
    return pd.concat(paths), known


def cases_of(paths: pd.DataFrame, known: pd.DataFrame, through: int) -> pd.DataFrame:
    """Each launch's counties beside their later totals. `run` numbers the states and years."""
    cases = paths[paths["year"] <= through].merge(known, how="left")
    return cases.assign(
        run=cases.groupby(RUN).ngroup(),
        weight=0.5 ** ((through - cases["launch"]) / HALF_LIFE),
        is_scored=(cases["population"] > cases["group_quarters"]) & (cases["base_years"] >= 10),
    ).astype({"population": float, "state_households": float, "is_scored": bool})


def quantile_fit(terms: Floats, outcome: Floats, weight: Floats, quantile: float) -> Floats:
    """Weighted quantile regression, by reweighting. A term that is always zero gets no weight."""
    fit: Floats = np.zeros(terms.shape[1])
    for _ in range(40):
        miss = outcome - terms @ fit
        pull = weight * np.where(miss > 0, quantile, 1 - quantile) / np.maximum(abs(miss), 1e-4)
        pulled = terms.T * pull
        fit = np.linalg.lstsq(pulled @ terms, pulled @ outcome, rcond=None)[0].astype(float)
    return fit


def design(cases: pd.DataFrame) -> Floats:
    """What each weight multiplies in the log of a county's path."""
    faded = DAMPING * (1 - DAMPING ** cases["ahead"]) / (1 - DAMPING)
    return np.column_stack([*(cases[t] * faded for t in FADING), cases["size"] * cases["ahead"]])


def shares(cases: pd.DataFrame, people: "pd.Series[float]") -> "pd.Series[float]":
    return people / people.groupby(cases["run"]).transform("sum")


def fit_terms(cases: pd.DataFrame, *, with_permits: bool) -> Floats:
    """Least absolute errors in a county's share of its state, which is all the control leaves."""
    cases = cases[cases["is_scored"] & (cases["launch"] >= FIRST_PERMITS)]
    later = shares(cases, cases["population"] - cases["group_quarters"])
    errors = np.log((later / shares(cases, cases["path"])).to_numpy())
    used = np.array([with_permits or term in ("closure", "size") for term in TERMS])
    # Errors grow with the horizon, and the long ones would otherwise decide everything.
    weight = (cases["weight"] / cases["ahead"] ** EXPONENT).to_numpy()
    return (TRUST * quantile_fit(design(cases) * used, errors, weight, 0.5)).round(5)


def fit_band(cases: pd.DataFrame, small: Floats) -> dict[str, float]:
    """The 10th and 90th percentiles of error / h^0.8, as lines in smallness and pace."""
    errors = np.log((cases["population"] / cases["forecast"]).to_numpy())
    scaled = errors / cases["ahead"].to_numpy() ** EXPONENT
    band = {"exponent": EXPONENT}
    for side, sign in (("lower", -1), ("upper", 1)):
        terms = np.column_stack([np.ones(len(cases)), small, cases["pace"]])
        fit = quantile_fit(terms, sign * scaled, cases["weight"].to_numpy(), 0.9)
        if (fit < 0).any():  # A side that narrowed with pace could cross the path.
            fit = quantile_fit(terms * (fit > 0), sign * scaled, cases["weight"].to_numpy(), 0.9)
        names = (f"{side}_base", f"{side}_small", f"{side}_pace")
        band |= dict(zip(names, fit.round(5) + 0.0, strict=True))
    return band


def fit_bands(cases: pd.DataFrame, weights: dict[bool, Floats]) -> pd.DataFrame:
    terms = design(cases)
    tilt = np.where(cases["with_permits"], terms @ weights[True], terms @ weights[False])
    households = shares(cases, cases["path"] * np.exp(tilt)) * cases["state_households"]
    counties = cases.assign(forecast=households + cases["group_quarters"])[cases["is_scored"]]
    people = (counties["household_population"] + counties["group_quarters"]).clip(lower=500)
    runs = counties.groupby("run")
    states = runs[["forecast", "population"]].sum().join(runs[["ahead", "weight"]].first())
    states["pace"] = runs["state_pace"].first()
    bands = {
        "county": fit_band(counties, np.sqrt(10_000 / people.to_numpy(float))),
        "state": fit_band(states, np.zeros(len(states))),
    }
    reached = (counties.groupby("ahead")["launch"].nunique() > FEWEST_LAUNCHES).sum()
    return pd.DataFrame(bands).T.rename_axis("area").assign(evidence_years=reached)


def write_seeds(paths: pd.DataFrame, known: dict[int, pd.DataFrame]) -> None:
    weights: dict[tuple[int, str], Floats] = {}
    bands = {}
    for through in FITS:
        cases = cases_of(paths, known[through], through)
        fits = {has: fit_terms(cases, with_permits=has) for has in (False, True)}
        weights |= {(through, str(has).lower()): fit + 0.0 for has, fit in fits.items()}
        bands[through] = fit_bands(cases, fits)
    pd.DataFrame(weights, index=TERMS).T.to_csv(
        REFERENCE / "county_term_weights.csv", index_label=["fitted_through", "with_permits"]
    )
    pd.concat(bands, names=["fitted_through"]).to_csv(REFERENCE / "pace_bands.csv")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    write_seeds(*past_launches(parser.parse_args().folders))


if __name__ == "__main__":
    run(main)
