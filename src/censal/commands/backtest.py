"""`censal backtest`: build as of a past year, and score the result against the later figures."""

from argparse import Namespace

import duckdb

from censal.backtest import NOTHING_LATER, SELECTION, last_year_to_score, score_tables
from censal.builds.pipeline import run_pipeline, work_folder
from censal.caching import fingerprints
from censal.caching.store import open_cache
from censal.console.progress import Progress
from censal.errors import InputError
from censal.release import check_destination, publish_tables
from censal.settings.flags import settings_with_flags


def run(arguments: Namespace) -> None:
    settings = settings_with_flags(arguments.folders, arguments)
    if settings.launch_year is None:
        raise InputError("A backtest needs the past year to build as of. Give --launch-year.")
    check_destination(arguments.out, arguments.folders)
    apart = [*arguments.folders, arguments.out]
    cache = open_cache(fingerprints.of_code(), apart, fresh=arguments.fresh)

    with work_folder(arguments.work) as work, Progress() as progress:
        progress.step("Looking for later figures")
        last_year = last_year_to_score(arguments.folders, settings, settings.launch_year)
        horizon_year = settings.horizon_year or last_year
        # Targets are for the years after the present launch, which a backtest does not reach.
        adjustments = settings.adjustments.model_copy(update={"targets": (), "capacities": ()})
        settings = settings.model_copy(
            update={"horizon_year": horizon_year, "adjustments": adjustments, "scenarios": {}}
        )
        build = run_pipeline(arguments.folders, settings, work, progress, SELECTION, cache)
        with duckdb.connect(build.database) as database:
            scores = database.sql("from marts.backtest_scores").df()
        if scores.empty:
            raise InputError(NOTHING_LATER.format(settings.launch_year))
        progress.step("Writing the results")
        publish_tables(build, arguments.out)

    print(f"As of {settings.launch_year}. Errors are in per cent; a positive bias is too high.\n")
    print(score_tables(scores))
    print(f"\nEvery year and area: marts.backtest_* in {arguments.out / 'population.duckdb'}")
