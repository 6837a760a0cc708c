"""Fill a working database with all that dbt's seeds would hold: inputs, settings, references."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import duckdb
import yaml

from censal.builds.accepted_flags import accepted_flag_rows
from censal.builds.scope import CountyFinder, TownFinder, check_indicators, with_years
from censal.project import PROJECT, REFERENCE
from censal.readers import load_inputs
from censal.readers.inventory import Inventory
from censal.settings import Settings
from censal.settings.tables import setting_tables


def stage(
    database: duckdb.DuckDBPyConnection, folders: Sequence[Path], settings: Settings
) -> tuple[Inventory, Settings]:
    """Read the folders. Returns what was found, and the settings with states and years resolved."""
    inventory = load_inputs(database, folders, settings)
    stage_references(database)
    return inventory, stage_settings(database, inventory, settings)


def stage_settings(
    database: duckdb.DuckDBPyConnection, inventory: Inventory, settings: Settings
) -> Settings:
    """Replace the tables of seeds/settings. Returns the settings with states and years resolved."""
    named_launch = settings.launch_year
    settings = with_years(database, settings, inventory.states)
    settings = settings.model_copy(update={"states": inventory.states})
    check_indicators(database, settings)

    finders = (
        CountyFinder(database, settings.launch_year),
        TownFinder(database, settings.launch_year),
    )
    rows = setting_tables(settings, inventory.states, *finders)
    rows["accepted_flags"] = accepted_flag_rows(settings, *finders)
    if named_launch:
        # Enrollment after the launch is left out only when the user has named the launch year.
        rows["settings"].append({"name": "as_of_year", "value": str(named_launch)})
    rows["input_notes"] = [asdict(note) for note in inventory.notes]
    for table, columns in _create_seeds(database, PROJECT / "seeds" / "settings", "inputs").items():
        values: list[list[Any]] = [[row[column] for row in rows[table]] for column in columns]
        if rows[table]:
            unnested = ", ".join("unnest(?)" for _ in columns)
            database.execute(f"insert into inputs.{table} select {unnested}", values)
    return settings


def stage_references(database: duckdb.DuckDBPyConnection) -> None:
    for table in _create_seeds(database, REFERENCE, "reference"):
        source = "read_csv(?, header = true, all_varchar = true)"
        path = str(REFERENCE / f"{table}.csv")
        database.execute(f"insert into reference.{table} by name from {source}", [path])


def _create_seeds(
    database: duckdb.DuckDBPyConnection, folder: Path, schema: str
) -> dict[str, list[str]]:
    """Create each seed that a folder describes, empty. Returns the columns of each."""
    database.execute(f"create schema if not exists {schema}")
    created = {}
    for path in sorted(folder.glob("*.yml")):
        for seed in yaml.safe_load(path.read_text(encoding="utf-8"))["seeds"]:
            types = seed["config"]["column_types"]
            columns = ", ".join(f'"{column}" {kind}' for column, kind in types.items())
            database.execute(f"create or replace table {schema}.{seed['name']} ({columns})")
            created[seed["name"]] = list(types)
    return created
