"""What loaded inputs allow, and what is missing for the rest."""

from dataclasses import dataclass

import duckdb

from censal.readers.findings import listed
from censal.readers.gazetteer import state_name
from censal.readers.specs import input_tables
from censal.settings import Settings

_AGE_TABLES = ("bureau_detail", "bureau_single_ages", "age_sex_estimates", "census_age_sex", "mars")


@dataclass(frozen=True)
class Capability:
    """One part of a release: the states that can have it, and why the others cannot."""

    product: str
    states: tuple[str, ...]
    missing: str | None


def capabilities(database: duckdb.DuckDBPyConnection, settings: Settings) -> list[Capability]:
    """Each part of a release. `settings` has its states and launch year resolved."""
    assert settings.launch_year is not None
    launch = settings.launch_year
    census = launch // 10 * 10
    needs = (
        (
            "County totals and their projections",
            ("county_totals", "bureau_estimates"),
            launch,
            "county totals",
            "Add the Bureau's co-est*-alldata file or a county_totals table.",
        ),
        (
            "Age and sex detail, and the cohort loop",
            _AGE_TABLES,
            census - 10,
            "population by age and sex",
            "Add the Bureau's cc-est*-alldata file (`censal fetch`) or an age_sex_estimates table.",
        ),
        (
            "Race and Hispanic origin detail",
            ("bureau_detail", "mars"),
            census - 10,
            "population by age, race and origin",
            "Add the Bureau's cc-est*-alldata file (`censal fetch`) or a mars table.",
        ),
        (
            "The composite county estimate",
            ("indicators",),
            census,
            "indicators",
            "Add an indicators table, such as school enrollment or registered voters.",
        ),
        (
            "Municipal estimates",
            ("municipal_censuses", "bureau_municipal_estimates"),
            census,
            "municipal census counts",
            "Add the Bureau's sub-est file (`censal fetch`), or the municipalities and "
            "municipal_censuses tables.",
        ),
        (
            "Households",
            ("census_households", "survey_households"),
            census - 20,
            "count of households",
            "Add census table H1, CDC's county SVI file (`censal fetch`) or a census_households "
            "table.",
        ),
    )
    found = []
    for product, tables, first_year, lack, mend in needs:
        able = _states_with(database, tables, first_year, launch)
        unable = [state_name(state) for state in settings.states if state not in able]
        years = f"from {first_year} to {launch}" if first_year < launch else f"in {launch}"
        missing = f"No {lack} {years} for {listed(unable, 'or', 4)}. {mend}" if unable else None
        found.append(Capability(product, tuple(s for s in settings.states if s in able), missing))
    return found


def _states_with(
    database: duckdb.DuckDBPyConnection, tables: tuple[str, ...], first_year: int, launch: int
) -> set[str]:
    """The states that have rows in these years, other than rows that rest on a later census."""
    query = " union ".join(
        f"select distinct county_fips from inputs.{table} where year between $1 and $2"
        + " and coalesce(census_basis <= $2, true)"
        * ("census_basis" in input_tables()[table].types)
        for table in tables
    )
    return {code[:2] for (code,) in database.execute(query, [first_year, launch]).fetchall()}
