"""Compare two releases: two vintages, or two scenarios of one."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path

import duckdb

from censal.errors import InputError
from censal.release.diff.figures import figure_changes
from censal.release.diff.moves import Moves, moves_over
from censal.release.diff.records import record_changes
from censal.release.diff.releases import Release, changed_marts, open_release
from censal.release.diff.sections import section


def compare(old_folder: Path, new_folder: Path) -> str:
    """The differences as text."""
    with _opened(old_folder, new_folder) as (db, old, new):
        changes = changed_marts(db, old, new)
        sections = [
            f"Old: {old_folder} (censal {old.version})\nNew: {new_folder} (censal {new.version})",
            *record_changes(old, new),
            section("Marts that changed", ["Mart", "Change", "Old rows", "New rows"], changes),
            *(figure_changes(db, old, new) if changes else ()),
        ]
    return "\n\n".join(sections)


def large_moves(old_folder: Path, new_folder: Path, percent: Decimal) -> Moves:
    """The counties and towns whose population differs by more than `percent` in some year."""
    with _opened(old_folder, new_folder) as (db, old, new):
        return moves_over(db, old, new, percent)


@contextmanager
def _opened(old: Path, new: Path) -> Iterator[tuple[duckdb.DuckDBPyConnection, Release, Release]]:
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as db:
        db.execute("set enable_progress_bar = false")
        try:
            yield db, open_release(db, old, "old"), open_release(db, new, "new")
        except (duckdb.IOException, duckdb.InvalidInputException) as error:
            cause = str(error).splitlines()[0]
            raise InputError(f"A release is damaged: {cause}. Build or copy it again.") from error
