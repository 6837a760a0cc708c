"""Score July 2019 estimates of whole towns against April 2020.

    python calibration/score_municipal_estimates.py FOLDER... --state NC [--weights osbm]

The folders hold county totals and the subcounty files of 2009, of 2019 or 2020, and of the 2020s.
A town's 2020 figure is its count in municipal_censuses, or else the Bureau's estimates base.
Figures are mean absolute percentage errors. Only the models that the scores need are built.
"""

import argparse
from pathlib import Path

import duckdb
import pandas as pd
from command import need_rows, run
from past_launches import Models

from censal.builds.loading import stage
from censal.errors import InputError
from censal.settings import Settings

SIZES = [0, 500, 1_000, 2_500, 10_000, 50_000, float("inf")]

_ERRORS = """
with bureau as (
    select vintage, year, reference, population,
        unnest([place_fips, township_fips, consolidated_city_fips]) as place_fips
    from inputs.bureau_municipal_estimates where series = 'postcensal'
),
published as (
    select place_fips, year, sum(population) as people from bureau
    where (year, reference) in ((2019, 'july'), (2020, 'base'))
    group by place_fips, year, vintage
    qualify vintage = min(vintage) over (partition by place_fips, year)
),
counts as (
    select place_fips, coalesce(users.people, bases.people) as count
    from (
        select place_fips, sum(population) as people from inputs.municipal_censuses
        where year = 2020 group by all
    ) as users
    full join (from published where year = 2020) as bases using (place_fips)
),
shares as (
    select members.town_fips as place_fips, sum(members.share * methods.population) as people
    from {{ ref('municipal_methods') }} as methods
    join {{ ref('int_municipal__members') }} as members using (place_fips, county_fips)
    where methods.year = 2019 and methods.method = 'constant_share' group by all
)
select place_fips, count, 100 * (towns.population / count - 1) as censal,
    100 * (published.people / count - 1) as bureau,
    100 * (shares.people / count - 1) as constant_share
from {{ ref('municipality_estimates') }} as towns
join counts using (place_fips)
join shares using (place_fips)
left join published using (place_fips, year)
where towns.year = 2019 and towns.series = 'standard' and count > 0 order by all
"""


def town_errors(folders: list[Path], settings: Settings) -> pd.DataFrame:
    """Each town's count, and the signed percentage error of each estimate of it."""
    with duckdb.connect() as database:
        stage(database, folders, settings.model_copy(update={"launch_year": 2019}))
        need_rows(database, "bureau_municipal_estimates where year = 2019", "towns for 2019")
        errors: pd.DataFrame = database.sql(Models(database).render(_ERRORS)).df()
    if errors.empty:
        raise InputError("The folders hold no subcounty file of the 2020s, and no 2020 counts.")
    return errors.set_index("place_fips")


def score(errors: pd.DataFrame) -> pd.DataFrame:
    """By size at the census, and for all towns."""
    sizes = pd.cut(errors["count"], SIZES, right=False)
    errors = errors.drop(columns="count").abs()
    groups = {f"{band.left:,.0f} and up": errors[sizes == band] for band in sizes.cat.categories}
    groups["all"] = errors
    table = pd.DataFrame({name: group.mean() for name, group in groups.items()}).T
    table.insert(0, "towns", [len(group) for group in groups.values()])
    return table


def main() -> None:
    parser = argparse.ArgumentParser(description="Score the 2019 municipal estimates.")
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--state", action="append", required=True)
    parser.add_argument("--weights", choices=["earned", "osbm"], default="earned")
    arguments = parser.parse_args()
    settings = Settings(states=arguments.state, municipal_weights=arguments.weights)
    errors = town_errors(arguments.folders, settings)
    for state, towns in errors.groupby(errors.index.str[:2]):
        print(f"State {state}\n{score(towns).round(2).to_string()}\n")


if __name__ == "__main__":
    run(main)
