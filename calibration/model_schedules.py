"""Fit the built-in mortality and fertility schedules to the national tables.

python calibration/model_schedules.py LIFE_TABLE_CSV WONDER_NATALITY_CSV

The first file is a life_table input table. The second is a CDC WONDER export of births and female
population by state and mother's five-year age group.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from censal.methods import Floats
from censal.project import REFERENCE

MORTALITY_TERMS = ["infant", "child", "hump", "hump_age", "senescence", "slope", "bend"]
FERTILITY_TERMS = ["peak_rate", "peak_age", "spread_before", "spread_after"]


def death_rates(terms: Floats, ages: Floats) -> Floats:
    """The formula of int_detail__life_table."""
    infant, child, hump, hump_age, senescence, slope, bend = terms
    rates: Floats = (
        infant * (ages == 0)
        + child * np.exp(-ages / 2)
        + hump / (1 + np.exp((hump_age - ages) / 2))
        + senescence * np.exp(slope * (ages - 80) + bend * (ages - 80) ** 2)
    )
    return rates


def birth_rates(terms: Floats, ages: Floats) -> Floats:
    """The formula of int_rates__fertility_schedule."""
    peak_rate, peak_age, before, after = terms
    spread = np.where(ages + 0.5 < peak_age, before, after)
    rates: Floats = peak_rate * np.exp(-(np.abs((ages + 0.5 - peak_age) / spread) ** 2.5))
    return rates


def fit_mortality(path: Path) -> pd.DataFrame:
    table = pd.read_csv(path).fillna({"race": "all"}).query("age < 100 and year == year.max()")
    fits = []
    for (sex, race), rows in table.groupby(["sex", "race"]):
        ages = rows["age"].to_numpy(float)
        observed = -np.log1p(-rows["death_probability"].to_numpy())
        # Most deaths are of the old, so their ages count for more.
        weights = 1 + (ages >= 60) * 2
        fit = least_squares(
            lambda x, a, m, w: w * np.log(death_rates(np.exp(x), a) / m),
            np.log([5e-3, 4e-4, 8e-4, 18, 0.05, 0.09, 3e-4]),
            args=(ages, observed, weights),
            bounds=(
                np.log([1e-6] * 3 + [14, 1e-3, 0.03, 1e-6]),
                np.log([1] * 3 + [35, 1, 0.2, 1e-3]),
            ),
        )
        fits.append([sex, race, *np.exp(fit.x)])
    return pd.DataFrame(fits, columns=["sex", "race", *MORTALITY_TERMS])


def fit_fertility(path: Path) -> pd.DataFrame:
    rows = pd.read_csv(path, usecols=["Age of Mother 9 Code", "Births", "Female Population"])
    rows.columns = pd.Index(["ages", "births", "women"])
    rows[["births", "women"]] = rows[["births", "women"]].apply(pd.to_numeric, errors="coerce")
    nation = rows.dropna().groupby("ages").sum()
    ages = np.array([int(group[:2]) for group in nation.index])[:, None] + np.arange(5.0)
    observed = (nation["births"] / nation["women"]).to_numpy()
    fit = least_squares(
        lambda x: np.sqrt(birth_rates(x, ages).mean(axis=1)) - np.sqrt(observed), [0.1, 30, 9, 8]
    )
    return pd.DataFrame([fit.x], columns=FERTILITY_TERMS)


if __name__ == "__main__":
    life_table, natality = map(Path, sys.argv[1:])
    fits = {
        "model_mortality": fit_mortality(life_table),
        "model_fertility": fit_fertility(natality),
    }
    for name, fitted in fits.items():
        fitted.to_csv(REFERENCE / f"{name}.csv", index=False, float_format="%.4g")
