"""The launch year's counties as a build will find them, and the rows given for former ones."""

import duckdb

from censal.readers.findings import listed
from censal.readers.places.gazetteer import changed_codes, county_changes
from censal.readers.specs import input_tables

_SHARED = ("births", "deaths", "indicators")


def known_rows(table: str) -> str:
    """A subquery of the rows that are dated by the year `$launch`, and rest on no later census."""
    dated = [column for column in ("year", "census_basis") if column in input_tables()[table].types]
    return f"(from inputs.{table} where greatest({', '.join([*dated, '0'])}) <= $launch)"


def launch_codes(database: duckdb.DuckDBPyConnection, launch: int) -> dict[str, str]:
    """Each code whose figures belong to a launch county, as in int_history__county_codes."""
    rows = database.execute(
        f"""select county_fips, true from {known_rows("county_totals")} where year = $launch
        union all
        select county_fips, false from {known_rows("bureau_estimates")} where year = $launch
        qualify 1 = rank() over (
            partition by county_fips[:2] order by census_basis desc, vintage desc)""",
        {"launch": launch},
    ).fetchall()
    own, bureau = ({code for code, is_own in rows if is_own == side} for side in (True, False))
    pairs = [(c["old_fips"], c["new_fips"], c["kind"]) for c in county_changes()]
    pairs += [(new, old, kind if kind == "renamed" else "") for old, new, kind in pairs]
    counties = own | (bureau - {other for code, other, _ in pairs if code in own - bureau})
    whole = {a: b for a, b, kind in pairs if kind in ("renamed", "merged") and b in counties}
    return whole | {county: county for county in counties}


def former_county_notes(database: duckdb.DuckDBPyConnection, launch: int) -> list[str]:
    """What a build does with the rows for counties that have been split or redrawn."""
    query = " union all ".join(
        f"select distinct '{name}', county_fips from {known_rows(name)} "
        "where list_contains($former, county_fips)"
        for name, spec in input_tables().items()
        if "county_fips" in spec.types and name != "counties"
    )
    former = sorted(changed_codes() - set(launch_codes(database, launch)))
    rows = database.execute(query, {"launch": launch, "former": former}).fetchall()
    fates = {
        True: "are shared among the counties that now hold their land, where these have no rows "
        "of their own and no former county is missing",
        False: "are left out, since they cannot be divided among the launch year's counties",
    }
    notes = []
    for is_shared, fate in fates.items():
        if found := [row for row in rows if (row[0] in _SHARED) == is_shared]:
            tables, codes = (sorted(set(column)) for column in zip(*found, strict=True))
            notes.append(f"Rows of {listed(tables, most=20)} for {listed(codes)} {fate}.")
    return notes
