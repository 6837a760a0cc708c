"""Which marts of two releases differ."""

from typing import Any

import duckdb

from censal.release.marts import identifier
from censal.release.opening import Release, open_release

__all__ = ["Release", "changed_marts", "open_release"]


def changed_marts(db: duckdb.DuckDBPyConnection, old: Release, new: Release) -> list[list[Any]]:
    """Each mart whose rows differ: its name, how, and its number of rows in each release."""
    changes = []
    for mart in sorted(old.marts | new.marts):
        if old.marts.get(mart) != new.marts.get(mart):
            before, after = _fingerprint(db, old, mart), _fingerprint(db, new, mart)
            change = (
                "added" if mart not in old.marts else "changed" if mart in new.marts else "removed"
            )
            if before != after:
                changes.append([mart, change, before[0], after[0]])
    return changes


def _fingerprint(db: duckdb.DuckDBPyConnection, release: Release, mart: str) -> tuple[Any, ...]:
    """Equal for equal rows in any order, as in files from two versions of DuckDB."""
    if mart not in release.marts:
        return None, None
    table = f"{release.schema}.{identifier(mart)}"
    return db.execute(f"select count(*), sum(hash(each_row)) from {table} as each_row").fetchall()[
        0
    ]
