"""Fit Method II's constants to North Carolina's towns between the 2000 and 2010 censuses.

    python calibration/fit_partitioned_change.py FOLDER

prints seeds/reference/partitioned_change.csv, from a median regression on the towns' county parts.
The folder holds the input tables municipal_censuses.csv, county_censuses.csv and annexations.csv.
No later figure is used. The 2000 counts have no group quarters, so the fit is to total population.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
import statsmodels.formula.api as smf
from command import run

FIRST, LAST = 2000, 2010
PART = ["place_fips", "county_fips"]

# One family changes the rate of a smaller part by more than any trend does.
SMALLEST_PART = 20

# Set, not fitted. Persistence needs two decades, so it lies midway between none and all. The
# limit is about three robust standard deviations of the cores' yearly rates around the fit.
PERSISTENCE = 0.5
RATE_LIMIT = 0.05


def core_rates(folder: Path) -> pd.DataFrame:
    """Each part's yearly growth within its 2000 boundaries, beside its county's."""
    towns = pd.read_csv(folder / "municipal_censuses.csv").set_index(["year", *PART]).sort_index()
    counties = pd.read_csv(folder / "county_censuses.csv").set_index(["year", "county_fips"])
    changes = pd.read_csv(folder / "annexations.csv")
    changes = changes[changes["effective_date"].between(f"{FIRST}-01-02", f"{LAST}-01-01")]

    before, after = towns.xs(FIRST), towns.xs(LAST)
    earlier = counties.query(f"year == {FIRST}").droplevel("year")
    rural = earlier.sub(before.groupby("county_fips").sum(), fill_value=0)
    parts = before.join(after, how="inner", rsuffix="_after")
    parts["annexed"] = changes.groupby(PART)["land_area_sq_mi"].sum()
    parts = parts.fillna({"annexed": 0}).reset_index()

    county = parts["county_fips"]
    people = counties["population"].unstack("year")
    growth = county.map(people[LAST] / people[FIRST])
    density = county.map(rural["population"] / rural["land_area_sq_mi"])
    # Annexed land is taken at the less urban density, and grows with the county from mid-decade.
    parts["core"] = parts["population_after"] - parts["annexed"] * density * growth**0.5
    parts["county_rate"] = np.log(growth) / (LAST - FIRST)
    parts["outside"] = 1 - parts["population"] / county.map(people[FIRST])
    parts["annexed_share"] = parts["annexed"] / parts["land_area_sq_mi_after"]
    parts = parts[(parts["population"] >= SMALLEST_PART) & (parts["core"] > 0)]
    return parts.assign(rate=np.log(parts["core"] / parts["population"]) / (LAST - FIRST))


def fit(parts: pd.DataFrame) -> dict[str, float]:
    """Median regressions, since a few towns doubled or halved."""
    # The annexed share takes up the error in guessing the annexed people from land alone.
    formula = "I(rate - county_rate) ~ 0 + outside + outside:county_rate + annexed_share"
    typical = smf.quantreg(formula, parts).fit()
    # Squared error = a + b / population: the part that is not chance is n / (n + b / a).
    # Towns that annexed nothing show it, by fifths of size so that the tiniest do not set the line.
    fixed = parts.assign(squared=typical.resid**2, inverse=1 / parts["population"])
    fixed = fixed.loc[fixed["annexed"] == 0, ["squared", "inverse"]]
    fifths = fixed.groupby(pd.qcut(fixed["inverse"], 5, labels=False)).median()
    spread = smf.ols("squared ~ inverse", fifths).fit().params
    return {
        "core_drift": round(typical.params["outside"], 4),
        "core_lag": round(typical.params["outside:county_rate"], 2),
        "half_weight_population": round(spread["inverse"] / spread["Intercept"], -1),
        "persistence": PERSISTENCE,
        "rate_limit": RATE_LIMIT,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    constants = fit(core_rates(parser.parse_args().folder))
    print(",".join(constants))
    print(",".join(f"{value:g}" for value in constants.values()))


if __name__ == "__main__":
    run(main)
