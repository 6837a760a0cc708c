"""From folders to checked input tables."""

from collections.abc import Sequence
from pathlib import Path

import duckdb

from censal.caching.store import NO_CACHE, Cache
from censal.errors import InputError
from censal.readers.inventory import Inventory
from censal.settings import Settings


def for_readers(settings: Settings) -> Settings:
    """The settings that readers use. After a change to any other, no file is read again."""
    return Settings(
        states=settings.states, launch_year=settings.launch_year, tables=settings.tables
    )


def load_inputs(
    database: duckdb.DuckDBPyConnection,
    folders: Sequence[Path],
    settings: Settings,
    cache: Cache = NO_CACHE,
) -> Inventory:
    """Create and fill every table of schema `inputs`, or raise with every problem found."""
    inventory, problems = examine_inputs(database, folders, settings, cache)
    if problems:
        raise InputError(*problems)
    return inventory


def examine_inputs(
    database: duckdb.DuckDBPyConnection,
    folders: Sequence[Path],
    settings: Settings,
    cache: Cache = NO_CACHE,
) -> tuple[Inventory, list[str]]:
    """Load all that can be loaded. Returns what was found, and the problems."""
    # The readers and pandas take a second to import. By now dbt has started, and a build that
    # finds its inputs in the cache never comes here.
    from censal.readers.read_order import read_folders

    return read_folders(database, folders, for_readers(settings), cache)
