"""Fill a database of the user's with inputs and settings, for plain dbt to build on."""

from collections.abc import Sequence
from pathlib import Path

import duckdb

from censal.builds.loading import stage
from censal.builds.pipeline import run_pipeline, work_folder
from censal.caching import fingerprints
from censal.caching.store import open_cache
from censal.console.progress import Progress
from censal.errors import CensalError, InputError
from censal.project import model_names
from censal.quoting import identifier, literal
from censal.readers.inventory import Inventory
from censal.release import layout
from censal.running.dbt_runner import DATABASE
from censal.settings import Settings

_LOADED_TABLES = """
    select schema_name, table_name from duckdb_tables()
    where database_name = 'loaded' and schema_name in ('inputs', 'reference')"""


def load_database(
    folders: Sequence[Path], settings: Settings, path: Path
) -> tuple[Inventory, Settings]:
    """Replace the input, settings and reference tables in `path`, all of them or none.

    If it held other states, the tables that our models built from them are dropped, so that no
    dbt command can mix the two. Returns what was found, and the settings with states and years
    resolved.
    """
    _check_database(path, folders)
    with work_folder(None) as work, Progress() as progress:
        if settings.scenarios:
            # A scenario is a further run of the project, which one dbt command cannot make.
            cache = open_cache(fingerprints.of_code(), folders)
            build = run_pipeline(folders, settings, work, progress, cache=cache)
            inventory, settings = build.inventory, build.settings
        else:
            progress.step("Reading the input files")
            with duckdb.connect(work / DATABASE) as database:
                inventory, settings = stage(database, folders, settings)
        progress.step("Writing the database")
        _copy_tables(work / DATABASE, path)
    return inventory, settings


def _check_database(path: Path, folders: Sequence[Path]) -> None:
    mend = "Choose another --database."
    if path.is_dir():
        raise InputError(f"{path}: --database names a folder. Name a file, such as {DATABASE}.")
    if "?" in str(path.resolve()):
        raise InputError(f"{path}: DuckDB cannot write under a name with ?. {mend}")
    if path.name == layout.DATABASE and path.with_name(layout.DATAPACKAGE).exists():
        raise InputError(f"{path}: this is the database of a release. {mend}")
    for folder in folders:
        if path.resolve().is_relative_to(folder.resolve()):
            raise InputError(f"{path}: the database would lie in the input folder {folder}. {mend}")
    if path.exists():
        with duckdb.connect() as database:
            _attach(database, path)


def _attach(database: duckdb.DuckDBPyConnection, path: Path) -> None:
    try:
        database.execute("set autoinstall_known_extensions = false")
        database.execute(f"attach {literal(path.absolute())} as target (type duckdb)")
    except duckdb.Error as error:
        raise InputError(
            f"{path}: this cannot be opened for writing as a DuckDB database. Close any program "
            f"that has it open, or choose another --database. DuckDB says: {error}"
        ) from None


def _copy_tables(loaded: Path, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with duckdb.connect() as database:
        database.execute(f"attach {literal(loaded)} as loaded (read_only)")
        _attach(database, path)
        try:
            database.begin()
            if _states(database, "target") != _states(database, "loaded"):
                _drop_our_models(database)
            for schema, table in database.execute(_LOADED_TABLES).fetchall():
                name = f"{schema}.{identifier(table)}"
                database.execute(f"create schema if not exists target.{schema}")
                database.execute(f"create or replace table target.{name} as from loaded.{name}")
            database.commit()
        except duckdb.Error as error:
            raise CensalError(f"{path}: nothing was loaded. DuckDB says: {error}") from None


def _states(database: duckdb.DuckDBPyConnection, name: str) -> set[str]:
    tables = database.execute(
        """select table_name from duckdb_columns()
        where (database_name, schema_name, column_name) = (?, 'inputs', 'county_fips')
            and table_name in ('county_totals', 'bureau_estimates')""",
        [name],
    ).fetchall()
    queries = (
        f"select distinct left(county_fips::text, 2) from {name}.inputs.{t}" for (t,) in tables
    )
    return {state for query in queries for (state,) in database.execute(query).fetchall()}


def _drop_our_models(database: duckdb.DuckDBPyConnection) -> None:
    for schema, name, is_view in database.execute(
        """select table_schema, table_name, table_type = 'VIEW' from information_schema.tables
        where table_catalog = 'target' and table_schema in ('staging', 'intermediate', 'marts')
            and list_contains(?, table_name)""",
        [sorted(model_names())],
    ).fetchall():
        database.execute(f"drop {'view' if is_view else 'table'} target.{schema}.{name}")
