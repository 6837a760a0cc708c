"""Fit the town projections' constants on some states, and score the product's SQL on the others.

    python calibration/town_projections.py PLACES SUB_EST_2009 FOLDER... [--write]

PLACES is a CSV of whole places: place_fips, main_county_fips, census2010, base2010 and a column for
each year from 2010 to 2024. SUB_EST_2009 is the Bureau's sub-est2009-all.csv. The folders give the
counties' totals and permits. `--write` replaces seeds/reference/town_projections.csv.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from command import needed, run
from forecast_constants import STATES
from past_launches import as_of
from scipy.optimize import minimize
from town_trials import OUTCOMES, projected, read_places, trials

from censal.methods import Floats
from censal.project import REFERENCE
from censal.states import find_state

SEED = REFERENCE / "town_projections.csv"
LAUNCHES = (2004, 2009, 2010, 2014, 2019)
# Not fitted. The fitted states' errors are level for any fade from 20 years up.
FIXED = {"half_weight_population": 1000, "lead_limit": 0.05, "fade_years": 20, "shift_limit": 0.693}
RULE = {"persistence": 0.5, "small_town_drift": -0.01, "county_detachment": 0.5}
BANDS = {"lower_scale": 0.1, "upper_scale": 0.1, "size_exponent": -0.2}

Constants = dict[str, float]


def project(rows: pd.DataFrame, k: Constants) -> Floats:
    """The rule of int_municipal_projections__paths, unrounded and quick enough to be fitted."""
    small = k["half_weight_population"] / (rows.people + k["half_weight_population"])
    years = k["fade_years"] * (1 - np.exp((rows.launch - rows.year) / k["fade_years"]))
    lead = rows.lead.clip(-k["lead_limit"], k["lead_limit"])
    shift = years * (k["persistence"] * (1 - small) * lead + k["small_town_drift"] * small)
    shift -= k["county_detachment"] * small * np.log(rows.county_projection / rows.county_people)
    weight = rows.people * np.exp(shift.clip(-k["shift_limit"], k["shift_limit"]))
    towns = np.bincount(rows.group, weight)[rows.group]
    return np.asarray(rows.county_projection * weight / (towns + rows.remainder))


def band(rows: pd.DataFrame, k: Constants) -> tuple[Floats, Floats]:
    """How far the band reaches below and above `rows.projection`, as log ratios."""
    outside = (1 - rows.projection / rows.county_projection).clip(lower=0)
    spread = rows.people ** k["size_exponent"] * np.sqrt(
        (rows.year - rows.launch // 10 * 10) * outside
    )
    below = np.hypot(k["lower_scale"] * spread, np.log(rows.county_lower / rows.county_projection))
    above = np.hypot(k["upper_scale"] * spread, np.log(rows.county_upper / rows.county_projection))
    return np.asarray(-below), np.asarray(above)


def fit(rows: pd.DataFrame) -> Constants:
    """The rule by least absolute log error, and then the bands as 10% and 90% quantiles."""

    def rule_loss(values: Floats) -> float:
        k = FIXED | dict(zip(RULE, values, strict=True))
        return float(np.abs(np.log(rows.actual / project(rows, k))).mean())

    def band_loss(values: Floats) -> float:
        lower, upper = band(rows, dict(zip(BANDS, values, strict=True)))
        misses = np.maximum(lower - errors, 0) + np.maximum(errors - upper, 0)
        return float((0.1 * (upper - lower) + misses).mean())

    rule = minimize(rule_loss, list(RULE.values()), method="Nelder-Mead").x.round(4)
    constants = FIXED | dict(zip(RULE, rule, strict=True))
    rows = rows.assign(projection=project(rows, constants))
    errors = np.log((rows.actual / rows.projection).to_numpy())
    bands = minimize(band_loss, list(BANDS.values()), method="Nelder-Mead").x.round(4)
    longest = (rows.year - rows.launch).max()
    return constants | dict(zip(BANDS, bands, strict=True)) | {"evidence_years": longest}


def scores(rows: pd.DataFrame) -> pd.DataFrame:
    ours = pd.concat(projected(trial) for _, trial in rows.groupby(["launch", "year"])).sort_index()
    horizon = rows.year - rows.launch
    methods = {
        "censal": ours.population,
        "constant_share": rows.people * rows.county_projection / rows.county_people,
        "no_change": rows.people,
        "linear_trend": (rows.people + horizon * rows.yearly_change).clip(lower=0),
    }
    errors = pd.DataFrame({name: (m / rows.actual - 1).abs() for name, m in methods.items()})
    errors["in_band"] = rows.actual.between(ours.lower_80, ours.upper_80)
    runs = rows.launch.astype(str) + " to " + rows.year.astype(str)
    spans = np.where(horizon > 10, "over 10 years", "5 to 10 years")
    sizes = np.where(rows.people < 1000, "under 1,000", "1,000 or more")
    groups = [errors.groupby(by) for by in (runs, spans, sizes)]
    table = pd.concat((100 * group.mean()).assign(cases=group.size()) for group in groups)
    return table.assign(to_linear=table.censal / table.linear_trend).round(2)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("places", type=needed)
    parser.add_argument("vintage_2009", type=needed)
    parser.add_argument("folders", type=Path, nargs="+", metavar="FOLDER")
    parser.add_argument("--write", action="store_true", help="fit the constants again")
    arguments = parser.parse_args()

    places = read_places(arguments.places, arguments.vintage_2009)
    builds = as_of(arguments.folders, ["all"], [(launch, OUTCOMES[-1]) for launch in LAUNCHES])
    counties = (models.frame("county_population") for models in builds)
    rows = pd.concat(trials(places, each) for each in counties).reset_index()
    rows["group"] = rows.groupby(["county", "launch", "year"]).ngroup()
    is_fitted = rows.county.str[:2].isin([find_state(state).fips for state in STATES])
    if arguments.write:
        pd.DataFrame([fit(rows[is_fitted])]).to_csv(SEED, index=False, lineterminator="\n")
    left_out = rows[~is_fitted]
    states = " ".join(sorted(set(left_out.county.str[:2])))
    print(f"MAPE and per cent in the band, in the states left out: {states}")
    print(scores(left_out).to_string())


if __name__ == "__main__":
    run(main)
