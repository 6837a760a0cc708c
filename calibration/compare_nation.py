"""Set a release's states beside Weldon Cooper's, and its ages beside OSBM's. Nothing is fitted.

python calibration/compare_nation.py PUBLISHED_FOLDER RELEASE

The folder holds weldon-cooper-2024-states.xlsx and osbm-vintage-2025-state-ages-2060.csv, whose
columns are age and population.
"""

import argparse
from pathlib import Path

import duckdb
import pandas as pd
from command import needed, open_release, run

_NATION = """
    select year, sum(population) as people,
        round(100 * sum(population) filter (age >= 65) / people, 1) as per_cent_65_and_over,
        round(100 * (people / first(people) over (order by year) - 1), 1) as per_cent_growth
    from state_population_by_age_sex where year in (2025, 2055) group by year order by year"""
_COMPONENTS = """
    select year, sum(columns('births|deaths|migration')) from state_components_of_change
    where year in (2024, 2025, 2030, 2055) group by all order by year"""
_FIRST_YEAR = """
    with years as (
        select year, sum(births) as births, sum(deaths) as deaths,
            sum(births - deaths + net_migration) as growth
        from state_components_of_change group by year
    )
    select first.growth as first_year_growth,
        round(100 * (first.births / launch.births - 1), 1) as per_cent_more_births,
        round(100 * (first.deaths / launch.deaths - 1), 1) as per_cent_more_deaths
    from years as launch, years as first where launch.year = 2024 and first.year = 2025"""
_SMALLER = """
    select count(*) as states_smaller_in_2060 from state_population as launch
    join state_population as later using (state_fips)
    where launch.year = 2024 and later.year = 2060 and later.population < launch.population"""


def states(published: Path, release: duckdb.DuckDBPyConnection) -> None:
    path = needed(published / "weldon-cooper-2024-states.xlsx")
    theirs = pd.read_excel(path, "2050", header=2, index_col=1, engine="calamine")
    theirs = theirs[theirs["Sex"] == "Total"]
    ours = release.sql("from state_population where year = 2050").df().set_index("state_name")
    both = ours[["population"]].assign(weldon_cooper=theirs["Total Population"].astype(float))
    both["gap"] = 100 * (both.population / both.weldon_cooper - 1)
    print(both.sort_values("gap").round(1).to_string())
    print(f"Sums: {both.population.sum():,.0f} and {both.weldon_cooper.sum():,.0f}")
    print(f"Median gap, either way: {both.gap.abs().median():.1f}%")


def ages(published: Path, release: duckdb.DuckDBPyConnection) -> None:
    theirs = pd.read_csv(published / "osbm-vintage-2025-state-ages-2060.csv")
    ours = release.sql("from state_population_by_age_sex where state_fips = '37' and year = 2060")
    bounds = [0, 18, 25, 45, 65, 85, 200]
    both = pd.DataFrame(
        {
            name: rows.groupby(
                pd.cut(rows.age, bounds, right=False), observed=True
            ).population.sum()
            for name, rows in (("censal", ours.df()), ("osbm", theirs))
        }
    )
    print(both.sum(), (100 * both / both.sum()).round(1), sep="\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("published", type=Path)
    parser.add_argument("release", type=Path)
    arguments = parser.parse_args()
    with open_release(arguments.release) as release:
        release.execute("use marts")
        for query in (_NATION, _COMPONENTS, _FIRST_YEAR, _SMALLER):
            print(release.sql(query).df().to_string(index=False))
        states(arguments.published, release)
        ages(arguments.published, release)


if __name__ == "__main__":
    run(main)
