"""Checks that span rows, files or tables. They run in SQL on all that was stored."""

from censal.readers.checks import ages, amounts, below_county, keys, outliers, outlook, series
from censal.readers.checks.later import later_rows_aside
from censal.readers.reading import Reading


def check_tables(reading: Reading) -> None:
    """Report every fault, and leave one row for each key."""
    with later_rows_aside(reading):
        amounts.drop_impossible_surveys(reading)
        amounts.check_rows(reading)
        series.check_each_source(reading)
        below_county.prefer_town_ages_by_sex(reading)
        keys.check_and_merge(reading)
        series.check_totals(reading)
        series.note_counties_left_to_bureau(reading)
        series.note_partial_indicators(reading)
        series.check_coverage(reading)
        ages.check_ages(reading)
        outlook.check_grids(reading)
        amounts.check_parts(reading)
        below_county.check_shares(reading)
        below_county.check_enrollment(reading)
        outliers.flag_outliers(reading)
