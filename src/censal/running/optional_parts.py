"""The parts of the dbt project that a build leaves out when their inputs are missing."""

import duckdb

# Each part's dbt tag, and the input columns (a pattern for table.column) of which one must have a
# value. dbt_project.yml gives the tags to folders, and macros/optional_parts.sql tests for them.
OPTIONAL_PARTS = {
    "towns": r"\w+\.place_fips",
    "town_ages": r"(municipal_age_sex|custom_areas)\.place_fips",
    "areas": r"custom_areas\.area",
    "enrollment": r"enrollment_by_grade\.district",
}


def parts_left_out(database: duckdb.DuckDBPyConnection) -> tuple[str, ...]:
    """The tags of the parts for which the schema `inputs` has nothing."""
    return tuple(tag for tag, columns in OPTIONAL_PARTS.items() if not _is_given(database, columns))


def _is_given(database: duckdb.DuckDBPyConnection, pattern: str) -> bool:
    columns = database.execute(
        """select table_name, column_name from duckdb_columns()
        where schema_name = 'inputs' and regexp_full_match(table_name || '.' || column_name, ?)""",
        [pattern],
    ).fetchall()
    return any(
        database.sql(f"from inputs.{table} where {column} is not null limit 1").fetchall()
        for table, column in columns
    )
