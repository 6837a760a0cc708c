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
FIXED = {
    "half_weight_population": 1000,
    "remainder_half_weight_population": 20_000,
    "lead_limit": 0.05,
    "fade_years": 20,
    "shift_limit": 0.693,
}
RULE = {"persistence": 0.5, "small_town_drift": -0.01, "county_detachment": 0.5}
REMAINDERS = {"remainder_persistence": 0.5, "remainder_drift": -0.002}
BANDS = {"lower_scale": 0.1, "upper_scale": 0.1, "size_exponent": -0.2}

Constants = dict[str, float]


def steady_lead(leads: list[float]) -> float:
    """The mean of a part's yearly leads, once the largest gain and loss are cut to the next."""
    if len(leads) < 2:
        return 0
    ordered = sorted(leads)
    cut = np.clip(leads, min(ordered[1], 0), max(ordered[-2], 0))
    return float(cut.sum() / max(len(leads), 4))


def project(rows: pd.DataFrame, k: Constants) -> Floats:
    """The rule of int_municipal_projections__untargeted, unrounded and quick enough to fit."""
    small = k["half_weight_population"] / (rows.people + k["half_weight_population"])
    large = rows.people / (rows.people + k["remainder_half_weight_population"])
    years = k["fade_years"] * (1 - np.exp((rows.launch - rows.year) / k["fade_years"]))
    lead = rows.lead.clip(-k["lead_limit"], k["lead_limit"])
    town = years * (k["persistence"] * (1 - small) * lead + k["small_town_drift"] * small)
    town -= k["county_detachment"] * small * np.log(rows.county_projection / rows.county_people)
    lag = k["remainder_persistence"] * large * lead.clip(upper=0)
    shift = np.where(rows.is_remainder, years * (lag + k["remainder_drift"]), town)
    weight = rows.people * np.exp(shift.clip(-k["shift_limit"], k["shift_limit"]))
    return np.asarray(rows.county_projection * weight / np.bincount(rows.group, weight)[rows.group])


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
    """The rule by least MAPE, and then the bands as 10% and 90% quantiles.

    Towns and remainders are fitted in turn. A remainder is often most of its county, so it is
    fitted on its share: its own error would be mostly the county's.
    """
    towns, remainders = rows.is_scored & ~rows.is_remainder, rows.is_scored & rows.is_remainder
    in_shares = rows.actual * rows.county_projection / rows.county_actual

    def refitted(k: Constants, names: Constants, actual: "pd.Series[float]") -> Constants:
        def loss(values: Floats) -> float:
            people = pd.Series(project(rows, k | dict(zip(names, values, strict=True))), rows.index)
            return float((people[actual.index] / actual - 1).abs().mean())

        best = minimize(loss, [k[name] for name in names], method="Nelder-Mead").x
        return k | dict(zip(names, best.round(4), strict=True))

    def band_loss(values: Floats) -> float:
        lower, upper = band(scored, dict(zip(BANDS, values, strict=True)))
        misses = np.maximum(lower - errors, 0) + np.maximum(errors - upper, 0)
        return float((0.1 * (upper - lower) + misses).mean())

    constants = FIXED | RULE | REMAINDERS
    for _ in range(2):
        constants = refitted(constants, REMAINDERS, in_shares[remainders])
        constants = refitted(constants, RULE, rows.actual[towns])
    scored = rows.assign(projection=project(rows, constants))[rows.is_scored]
    errors = np.log((scored.actual / scored.projection).to_numpy())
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
    errors["bias"] = ours.population / rows.actual - 1
    errors["in_band"] = rows.actual.between(ours.lower_80, ours.upper_80)
    runs = rows.launch.astype(str) + " to " + rows.year.astype(str)
    spans = (horizon > 10).map({True: "over 10 years", False: "5 to 10 years"})
    sizes = (rows.people < 1000).map({True: "under 1,000", False: "1,000 or more"})
    towns = errors[rows.is_scored & ~rows.is_remainder]
    remainders = errors[rows.is_scored & rows.is_remainder]
    groups = [towns.groupby(by) for by in (runs, spans, sizes)]
    groups.append(remainders.groupby("remainders, " + spans))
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
    last = OUTCOMES[-1]
    spans = [*((launch, last) for launch in LAUNCHES), (last, last + 1)]
    builds = as_of(arguments.folders, ["all"], spans)
    *counties, actual = (models.frame("county_population") for models in builds)
    rows = pd.concat((trials(places, each, actual) for each in counties), ignore_index=True)
    rows["lead"] = rows.yearly_leads.map(steady_lead)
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
