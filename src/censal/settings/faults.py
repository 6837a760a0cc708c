"""Adjustments that only a build can find impossible. They fail a data test, but are bad input."""

from contextlib import suppress

import duckdb

_FAULTS = (
    "select 'group_quarters', fault from intermediate.int_projections__adjustments",
    "select 'targets', fault from intermediate.int_projections__targets",
    "select setting, fault from intermediate.int_municipal_projections__faults",
)


def impossible_adjustments(database: duckdb.DuckDBPyConnection) -> list[str]:
    """The faults of the first model that has any. Those of later ones may only follow from them."""
    for query in _FAULTS:
        with suppress(duckdb.Error):  # The build may have stopped before this model.
            faults = database.sql(f"{query} where fault is not null group by all order by all")
            if rows := faults.fetchall():
                return [f"Settings, adjustments, {setting}: {fault}" for setting, fault in rows]
    return []
