"""Score counties' projected ages at 10 and 20 years, beside plain Hamilton-Perry.

    python calibration/age_accuracy.py FOLDER... [--state XX ...] [--pull SHARE]

The folders hold county totals, and age_sex_estimates by sex and five-year group from 1990 to 2022.
Every launch and every year scored is two years after a census. Ages 15 to 17 are taken to be three
fifths of the group 15 to 19, in the projections and in the later estimates alike.
`--pull` tries another value of the cohort loop's yearly pull toward a county's usual ages.
"""

import argparse
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd
from command import need_rows, run
from past_launches import as_of

from censal.methods import cohorts
from censal.states import find_state

LAUNCHES = [(2002, 2022), (2012, 2022)]
# The cohort loop's constants were chosen on these two, so they are scored apart.
CHOSEN_ON = ("NC", "NY")
GROUPS = ["0 to 4", "5 to 17", "65 and over"]

# Counties are scored only where both methods have a projection.
_ERRORS = """
    with cells as (
        select 'censal' as method, county_fips, year, age // 5 * 5 as age_from, population
        from {{ ref('population_by_age_sex') }}
        union all by name
        select 'Hamilton-Perry' as method, * from {{ ref('int_backtest__hamilton_perry') }}
        union all by name
        select 'later' as method, * from {{ ref('int_backtest__later_ages') }}
    ),
    groups as (
        select
            method, county_fips, year,
            unnest($groups) as ages,
            unnest([
                sum(population) filter (age_from = 0),
                sum(population * if(age_from = 15, 0.6, 1)) filter (age_from between 5 and 15),
                sum(population) filter (age_from >= 65)
            ]) as people,
            people / sum(population) as share,
        from cells where year - {{ launch_year() }} in (10, 20)
        group by method, county_fips, year
    ),
    errors as (
        select
            ours.method, county_fips, year,
            unnest(['people ' || ages, 'share ' || ages]) as measure,
            unnest([ours.people / later.people, ours.share / later.share]) * 100 - 100 as error,
        from groups as ours
        inner join groups as later using (county_fips, year, ages)
        where later.method = 'later' and ours.method != 'later' and later.people > 0
        union all
        select
            if(method = 'projection', 'censal', 'Hamilton-Perry'), county_fips, year,
            'dissimilarity', dissimilarity,
        from {{ ref('backtest_age_errors') }}
        where method != 'no_change' and horizon in (10, 20)
    )
    select *, {{ launch_year() }} || ' to ' || year as run from errors
    qualify count(*) over (partition by county_fips, year, measure) = 2"""


def errors_of(models: Any) -> pd.DataFrame:
    """Each county's errors in per cent, by method, year and measure."""
    need_rows(models.db, "age_sex_estimates where year < 2000", "age_sex_estimates before 2000")
    errors: pd.DataFrame = models.db.sql(models.render(_ERRORS), params={"groups": GROUPS}).df()
    return errors


def scores(errors: pd.DataFrame) -> pd.DataFrame:
    """The mean absolute error over counties, with the bias after it."""

    def score(rows: pd.DataFrame) -> str:
        bias = "" if rows.name[0] == "dissimilarity" else f" ({rows.error.mean():+.1f})"
        return f"{rows.error.abs().mean():.2f}{bias}"

    table = errors.groupby(["measure", "run", "method"])[["error"]].apply(score)
    return pd.DataFrame(table.unstack(["run", "method"]))


def report(errors: pd.DataFrame, apart: Sequence[str]) -> None:
    states = errors["county_fips"].str[:2]
    for title, rows in (
        ("States that the loop's constants were not chosen on", errors[~states.isin(apart)]),
        (" and ".join(CHOSEN_ON), errors[states.isin(apart)]),
    ):
        if rows.empty:
            continue
        counties = rows["county_fips"].drop_duplicates()
        print(f"\n{title}: {len(counties)} counties in {counties.str[:2].nunique()} states")
        print(scores(rows).to_string())
        index = rows[rows["measure"] == "dissimilarity"].assign(state=states)
        means = index.pivot_table("error", ["run", "state"], "method")
        wins = (means["censal"] < means["Hamilton-Perry"]).groupby("run").sum()
        print(f"States in which censal has the lower index: {wins.to_dict()}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folders", nargs="+", type=Path, metavar="FOLDER")
    parser.add_argument("--state", action="append", help="by default, every state in the folders")
    parser.add_argument("--pull", type=float, default=cohorts.PULL)
    arguments = parser.parse_args()
    cohorts.PULL = arguments.pull
    launches = as_of(arguments.folders, arguments.state or ["all"], LAUNCHES)
    errors = pd.concat(map(errors_of, launches), ignore_index=True)
    report(errors, [find_state(state).fips for state in CHOSEN_ON])


if __name__ == "__main__":
    run(main)
