"""Set North Carolina's projections under each rule beside OSBM's Vintage 2025.

    python calibration/compare_osbm.py PUBLISHED FOLDER ...

PUBLISHED holds osbm-vintage-2025.csv, OSBM's export of county totals: county, fips, year and value.
Nothing in censal is fitted to OSBM's figures.
"""

import argparse
from pathlib import Path

import pandas as pd
from command import run
from past_launches import as_of

LAUNCH = 2024
YEARS = [2030, 2040, 2060]
RULES = """
    select 'components' as rule, county_fips, year, population
    from {{ ref('int_forecast__components') }}
    union all
    select 'combined', county_fips, year, population
    from {{ ref('int_forecast__candidates') }} where model = 'combined'
    union all
    select 'lowest_mape', county_fips, year, population
    from {{ ref('int_forecast__candidates') }}
    join {{ ref('int_forecast__choices') }} using (county_fips, model)
    where is_lowest_mape_choice"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("published", type=Path)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    osbm = pd.read_csv(arguments.published / "osbm-vintage-2025.csv", dtype={"fips": str})
    [ours] = (
        models.db.sql(models.render(RULES)).df()
        for models in as_of(arguments.folders, ["NC"], [(LAUNCH, YEARS[-1])])
    )
    both = ours[ours["year"].isin(YEARS)].merge(
        osbm, left_on=["county_fips", "year"], right_on=["fips", "year"]
    )
    both["gap"] = 100 * (both["population"] / both["value"] - 1)
    years = both.groupby(["rule", "year"]).agg(
        censal=("population", "sum"),
        osbm=("value", "sum"),
        median_county=("gap", lambda gaps: gaps.abs().median()),
    )
    print(years.assign(state=100 * (years["censal"] / years["osbm"] - 1)).round(2))
    gained = years[["censal", "osbm"]].groupby("rule").diff().xs(YEARS[-1], level="year")
    print(f"People added a year from {YEARS[-2]}:\n{gained // (YEARS[-1] - YEARS[-2])}")
    last = both[(both["year"] == YEARS[-1]) & (both["rule"] == "components")].sort_values("gap")
    extremes = pd.concat([last.head(6), last.tail(6)]).set_index("county")
    print(extremes[["population", "value", "gap"]].round(1))


if __name__ == "__main__":
    run(main)
