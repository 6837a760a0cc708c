"""Write what a state built alone must know of the nation: its past rates, and its cohorts' sizes.

python calibration/nation.py FOLDER ... --earlier-ages FILE

The folders hold the Census Bureau's totals from 2000, in each vintage from 2024, and its ages for
2024, for every state, as `censal fetch --state all` brings them. Each state may be a single county.

FILE is an age_sex_estimates table in Parquet, of counties by five-year age from 1994. Its rows for
the fitting states stand in for the nation before 2024, so that a backtest sees no later ages.
"""

import argparse
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from command import needed, run
from forecast_constants import STATES
from model_schedules import MORTALITY_TERMS, death_rates

from censal.project import REFERENCE
from censal.readers import load_inputs
from censal.settings import Settings
from censal.states import find_state

YEAR = 2024
EARLIER_YEARS = range(1994, YEAR, 5)

# A census year's components come from the series that it ends.
_HISTORY = """
    with series as (
        select census_basis, vintage, year, sum(population) as people, sum(births) as births,
            sum(deaths) as deaths, sum(international_migration) as immigration
        from inputs.bureau_estimates where series = 'postcensal' group by all
    ),
    closures as (
        select earlier.census_basis, arg_min(later.people - earlier.people, later.vintage) as error
        from series as earlier join series as later using (year)
        where later.census_basis = earlier.census_basis + 10 group by all
    )
    select vintage, year, round(people / 1e6, 1) as millions,
        round(1000 * births / people, 2) as birth_rate,
        round(1000 * deaths / people, 2) as death_rate,
        round(1000 * immigration / people, 2) as immigration_rate,
        round(100 * coalesce(error, 0) / people, 2) as closure_rate
    from series left join closures using (census_basis)
    where year > census_basis order by vintage, year"""

_AGES = f"""
    with ages as (
        select county_fips, sex, age // 5 * 5 as age_from, population
        from inputs.bureau_single_ages where year = {YEAR}
    )
    select sex, age_from, sum(population) as people from (
        from ages union all
        select county_fips, sex, age_from, population from inputs.age_sex_estimates
        where year = {YEAR} and county_fips not in (select county_fips from ages)
    ) group by all"""

_EARLIER_AGES = """
    select year, age_from, sum(population) as people from read_parquet($file)
    where list_contains($states, left(county_fips, 2)) group by all"""


def cohorts(ages: pd.DataFrame, year: int) -> pd.DataFrame:
    """Each five-year cohort's people over its survivorship in the model life table."""
    terms = pd.read_csv(REFERENCE / "model_mortality.csv").query("race == 'all'").set_index("sex")
    age = np.arange(101.0)
    alive = np.zeros(101)
    for _, row in terms.iterrows():
        rates = death_rates(row[MORTALITY_TERMS].to_numpy(float), age)
        alive += np.exp(rates / 2 - np.cumsum(rates))
    groups = pd.Series(alive).groupby(np.minimum(age // 5 * 5, 85))
    sizes = ages.groupby("age_from").people.sum().to_numpy() / groups.sum().to_numpy()
    born = year - 2 - np.arange(0, 90, 5)
    sizes = (sizes / sizes.mean()).round(3)
    return pd.DataFrame({"fitted_through": year, "born": born, "size": sizes})[::-1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--earlier-ages", type=needed, required=True, metavar="FILE")
    arguments = parser.parse_args()
    database = duckdb.connect()
    load_inputs(database, arguments.folders, Settings(states=("all",), launch_year=YEAR))
    database.sql(_HISTORY).df().to_csv(REFERENCE / "national_rates.csv", index=False)

    states = [find_state(state).fips for state in STATES]
    wanted = {"file": str(arguments.earlier_ages), "states": states}
    earlier = database.execute(_EARLIER_AGES, wanted).df()
    fits = [cohorts(earlier[earlier["year"] == year], year) for year in EARLIER_YEARS]
    fits.append(cohorts(database.sql(_AGES).df(), YEAR))
    pd.concat(fits).to_csv(REFERENCE / "model_cohorts.csv", index=False)


if __name__ == "__main__":
    run(main)
