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
# Before this year the files hold only series that were revised to the next census. Their recent
# growth foretells more than that of a real launch does, so it gets a weight of its own.
FIRST_UNREVISED = 2000
TERMS = [
    *("long_growth", "size", "recent_growth", "recent_by_size"),
    *("permits", "closure", "immigration"),
]
# Years. Only old launches have long outcomes, so they are discounted less here than in the bands.
WEIGHTS_HALF_LIFE = 30
# Errors grow about as this power of the horizon. The launch's own estimate errs too, and each year
# since the census adds as much as this part of a year ahead. Both keep the bands' coverage near
# 80% at every horizon in the fitting states.
EXPONENT, SINCE_CENSUS = 0.65, 0.25
# These two mostly foretell what the next census will correct. They have met one or two censuses,
# and their weights differ from fit to fit, so they get only this part of them.
TRUST = {"closure": 0.7, "immigration": 0.7}
RUN = ["state_fips", "launch", "year"]

PATHS = """
    with states as (
        select state_fips, {{ pace(
            'sum(household_population)', 'sum(short_start)', 'max(base_years)') }} as state_pace
        from {{ ref('int_forecast__origins') }} where origin = {{ launch_year() }} group by all
    )
    select state_fips, county_fips, year,
        {{ launch_year() }} as launch, year - {{ launch_year() }} as ahead,
        terms.household_population, group_quarters, long_years, with_permits, pace, state_pace,
        long_growth, recent_growth, log_size, size, permits, closure, immigration,
        totals.household_population as state_households
    from {{ ref('int_forecast__terms') }} as terms
    join states using (state_fips)
    join {{ ref('int_states__totals') }} as totals using (state_fips)
    order by county_fips, year"""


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
        since_census=(cases["launch"] % 10).where(cases["launch"] >= FIRST_UNREVISED, 0),
        age=through - cases["launch"],
        weight=0.5 ** ((through - cases["launch"]) / HALF_LIFE),
        is_scored=(cases["population"] > cases["group_quarters"]) & (cases["long_years"] >= 10),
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
    """What each weight of TERMS multiplies in the log of a county's growth."""
    ahead = cases["ahead"]
    faded = DAMPING * (1 - DAMPING**ahead) / (1 - DAMPING)
    recent = cases["recent_growth"] * faded
    lasting = [cases["long_growth"] * ahead, cases["size"] * (ahead - faded)]
    others = [cases[term] * faded for term in ("permits", "closure", "immigration")]
    return np.column_stack([*lasting, recent, recent * cases["log_size"], *others])


def shares(cases: pd.DataFrame, people: Floats) -> Floats:
    """Each county's part of its state in that launch and year."""
    runs = cases["run"].to_numpy()
    parts: Floats = people / np.bincount(runs, people)[runs]
    return parts


def projected_shares(cases: pd.DataFrame, growth: Floats) -> Floats:
    return shares(cases, cases["household_population"].clip(lower=1).to_numpy() * np.exp(growth))


def fit_terms(cases: pd.DataFrame, *, with_permits: bool) -> Floats:
    """Least absolute errors in the log of a county's share of its state, at horizons to 30 years.

    The share is all that the control leaves to the rule. Each round is a Gauss-Newton step.
    """
    cases = cases[cases["is_scored"]]
    runs = cases["run"].to_numpy()
    terms = design(cases) * [with_permits or term != "permits" for term in TERMS]
    is_revised = (cases["launch"] < FIRST_UNREVISED).to_numpy()
    revised_recent = terms[:, TERMS.index("recent_growth")] * (is_revised & ~is_revised.all())
    terms = np.column_stack([terms, revised_recent])
    later = np.log(shares(cases, (cases["population"] - cases["group_quarters"]).to_numpy(float)))
    # Dividing by the usual error of each horizon lets every horizon count alike.
    weight = (0.5 ** (cases["age"] / WEIGHTS_HALF_LIFE) / cases["ahead"] ** EXPONENT).to_numpy()
    fit = np.zeros(terms.shape[1])
    for _ in range(15):
        parts = projected_shares(cases, terms @ fit)
        miss = later - np.log(parts)
        slopes = terms - np.column_stack([np.bincount(runs, parts * t) for t in terms.T])[runs]
        pulled = slopes.T * (weight / np.maximum(abs(miss), 2e-3))
        fit += np.linalg.lstsq(pulled @ slopes, pulled @ miss, rcond=None)[0]
    trusted: Floats = fit[:-1] * [TRUST.get(term, 1) for term in TERMS]
    return trusted.round(5)


def fit_band(cases: pd.DataFrame, small: Floats) -> dict[str, float]:
    """The 10th and 90th percentiles of error over its usual growth, by smallness and pace."""
    errors = np.log((cases["population"] / cases["forecast"]).to_numpy())
    scaled = errors / (cases["ahead"] + SINCE_CENSUS * cases["since_census"]).to_numpy() ** EXPONENT
    band = {"exponent": EXPONENT, "since_census": SINCE_CENSUS}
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
    growth = np.where(cases["with_permits"], terms @ weights[True], terms @ weights[False])
    households = projected_shares(cases, growth) * cases["state_households"]
    counties = cases.assign(forecast=households + cases["group_quarters"])[cases["is_scored"]]
    people = (counties["household_population"] + counties["group_quarters"]).clip(500, 100_000)
    runs = counties.groupby("run")
    states = runs[["forecast", "population"]].sum()
    states = states.join(runs[["ahead", "since_census", "weight"]].first())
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
