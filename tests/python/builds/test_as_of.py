"""An as-of build knows nothing of later years."""

import duckdb

from censal.builds.loading import stage
from censal.project import SAMPLE
from censal.settings import load_settings
from support.models import Models, release_marts

LAUNCH = 2019
KEPT = {"year", "first_year", "vintage", "census_basis", "age", "age_from", "age_to"}
LATER = {
    "year": f"year > {LAUNCH}",
    "census_basis": f"census_basis > {LAUNCH}",
    "census_date": f"year(census_date) > {LAUNCH}",
    # The certified municipal series has the boundaries of the next July 1 by definition.
    "effective_date": f"effective_date > date '{LAUNCH + 1}-07-01'",
}


def staged():
    database = duckdb.connect()
    stage(database, [SAMPLE], load_settings(launch_year=LAUNCH, horizon_year=LAUNCH + 6))
    return database


def alter_later_figures(database):
    """Change every figure that is dated, or rests on a census, after the launch year."""
    altered = set()
    for table, columns, types in database.sql(
        """select table_name, list(column_name), list(data_type) from duckdb_columns()
        where schema_name = 'inputs' group by all"""
    ).fetchall():
        later = " or ".join(test for column, test in LATER.items() if column in columns)
        figures = [
            c
            for c, t in zip(columns, types, strict=True)
            if t in ("INTEGER", "DOUBLE") and c not in KEPT
        ]
        if later and figures:
            changes = ", ".join(f"{figure} = {figure} * 3 + 7" for figure in figures)
            if database.execute(
                f"update inputs.{table} set {changes} where {later}"
            ).fetchall() != [(0,)]:
                altered.add(table)
    return altered


def test_altering_every_later_figure_changes_no_mart():
    plain, tampered = staged(), staged()
    altered = alter_later_figures(tampered)
    assert {
        "bureau_estimates",
        "bureau_detail",
        "county_censuses",
        "indicators",
        "annexations",
    } <= altered

    expected, actual = Models(plain), Models(tampered)
    assert len(expected.frame("population_by_race_age_sex")) > 0
    assert [
        mart for mart in release_marts() if not expected.frame(mart).equals(actual.frame(mart))
    ] == []
