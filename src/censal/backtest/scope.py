"""The models and years that a backtest needs."""

from collections.abc import Sequence
from pathlib import Path

import duckdb

from censal.builds.scope import MOST_HORIZON_YEARS
from censal.errors import InputError
from censal.readers import load_inputs
from censal.settings import Settings

# The scores, the working that explains them, and every test that reads only those models.
SELECTION = (
    *("--select", "+tag:backtest", "+forecast_candidates", "+forecast_errors", "+fallbacks"),
    *("--indirect-selection", "cautious"),
)
NOTHING_LATER = (
    "The folders hold no figures after {0} to score a build as of {0} against. Give an earlier "
    "--launch-year, or add later county totals or censuses."
)

_SCORED_AGAINST = (
    "county_totals",
    "bureau_estimates",
    "county_censuses",
    "municipal_censuses",
    "bureau_municipal_estimates",
    "age_sex_estimates",
    "bureau_detail",
    "bureau_single_ages",
    "enrollment_by_grade",
)


def last_year_to_score(folders: Sequence[Path], settings: Settings, launch_year: int) -> int:
    """The year of the latest figure that a build as of `launch_year` can be scored against."""
    with duckdb.connect() as database:
        # A build checks only what is known at its launch. The later figures must be sound too.
        load_inputs(database, folders, settings.model_copy(update={"launch_year": None}))
        years = " union ".join(f"select year from inputs.{table}" for table in _SCORED_AGAINST)
        later: list[int] = [y for (y,) in database.sql(years).fetchall() if y > launch_year]
    if not later:
        raise InputError(NOTHING_LATER.format(launch_year))
    return min(max(later), launch_year + MOST_HORIZON_YEARS)
