"""Score county estimates, made as of a past year, against the intercensal figures.

    python calibration/county_estimate_accuracy.py STATE YEAR FOLDER...

STATE may be `all`. The folders need indicators, and the Bureau's postcensal and intercensal totals
for the year. The intercensal series rests on the next census, so the estimates never see it.
"""

import argparse
from pathlib import Path

import duckdb
from command import need_rows, needed, run

from censal.builds.pipeline import run_pipeline, work_folder
from censal.console.progress import Progress
from censal.settings import load_settings

ONLY_ESTIMATES = ("--select", "+county_estimates", "--exclude", "resource_type:test")

# The other weights' averages follow from the two series, so one build scores them all.
ERRORS = """
    with estimates as (
        select
            county_fips,
            actual.population as actual,
            unnest([
                'default', 'default without the closure', 'closure alone', 'Bureau', 'composite',
                'equal average', 'learned weight'
            ]) as estimate,
            unnest([
                ours.population,
                modified_population + ours.composite_weight * gap,
                modified_population + closure_adjustment,
                census_bureau_population,
                composite_population,
                modified_population + 0.5 * gap,
                modified_population + coalesce(trial_weight, 0.5) * gap
            ]) as people,
        from (
            select *, composite_population - modified_population as gap from marts.county_estimates
        ) as ours
        inner join intermediate.int_county_estimates__weights using (state_fips)
        inner join inputs.bureau_estimates as actual using (county_fips, year)
        where ours.status = 'certified' and actual.series = 'intercensal'
    )
    select estimate, count(*) as counties, round(100 * avg(abs(people / actual - 1)), 2) as mape,
    from estimates group by estimate order by mape"""

ISSUED_ERRORS = """
    select round(100 * avg(abs(issued.population / actual.population - 1)), 2) as issued_mape,
    from read_csv($file, types = {'county_fips': 'varchar'}) as issued
    inner join inputs.bureau_estimates as actual using (county_fips, year)
    where year = $year and actual.series = 'intercensal'"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("state")
    parser.add_argument("year", type=int)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--issued", type=needed, help="a CSV of county_fips, year and population")
    arguments = parser.parse_args()

    settings = load_settings(states=[arguments.state], launch_year=arguments.year)
    with work_folder(None) as work:
        build = run_pipeline(arguments.folders, settings, work, Progress(), ONLY_ESTIMATES)
        with duckdb.connect(build.database) as database:
            intercensal = (
                f"bureau_estimates where series = 'intercensal' and year = {arguments.year}"
            )
            need_rows(database, intercensal, f"intercensal county totals for {arguments.year}")
            need_rows(database, "indicators", "indicators.csv")
            database.sql(ERRORS).show()
            if arguments.issued:
                issued = {"file": str(arguments.issued), "year": arguments.year}
                database.sql(ISSUED_ERRORS, params=issued).show()


if __name__ == "__main__":
    run(main)
