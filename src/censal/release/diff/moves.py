"""The counties and towns whose population moved by more than a limit, for `--fail-over`."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import duckdb

from censal.errors import InputError
from censal.release.diff.measures import COUNTY_TOTALS, TOWN_TOTALS, pair
from censal.release.diff.sections import section
from censal.release.opening import Release

# In a smaller town, a few families are several per cent.
SMALLEST_TOWN = 1000
_MOST_SHOWN = 25


@dataclass(frozen=True)
class Moves:
    """Each row is an area's code and name, and the year, figures and size of its largest move."""

    percent: Decimal
    rows: list[tuple[Any, ...]]
    has_towns: bool

    @property
    def verdict(self) -> str:
        areas = "Counties"
        if self.has_towns:
            areas += f", and towns of {SMALLEST_TOWN:,} or more,"
        return f"{areas} that moved by more than {self.percent:f}%: {len(self.rows):,}."

    @property
    def text(self) -> str:
        if not self.rows:
            return self.verdict
        shown = self.rows[:_MOST_SHOWN]
        cut = f" The largest {len(shown)}:" if len(shown) < len(self.rows) else ""
        columns = ["FIPS", "Area", "Year", "Old", "New", "Difference", "%"]
        return section(self.verdict + cut, columns, shown)


def moves_over(
    db: duckdb.DuckDBPyConnection, old: Release, new: Release, percent: Decimal
) -> Moves:
    """An area that the new release lacks has lost all its people. A new area has not moved."""
    if not (COUNTY_TOTALS.is_in(old) and COUNTY_TOTALS.is_in(new)):
        raise InputError(
            "--fail-over has no populations to compare: a release lacks the mart "
            "county_population. Name two folders that `censal build` wrote."
        )
    launch = int(old.settings["launch_year"])
    rows = []
    for measure, smallest in ((COUNTY_TOTALS, 0), (TOWN_TOTALS, SMALLEST_TOWN)):
        if not measure.is_in(old):
            continue
        pair(db, measure, old, new)
        rows += db.execute(
            f"""
            select code, name, year, before, after, coalesce(after, 0) - before as move,
                move / nullif(before, 0)
            from (select *, count(after) over (partition by code) = 0 as is_lost from pairs)
            where (after is not null or is_lost and year = {launch})
                and greatest(before, after) >= {smallest}
                and round(100 * abs(move) - ?::double * before, 6) > 0
            qualify row_number() over (
                partition by code order by abs(move) / before desc, year, keys desc) = 1""",
            [float(percent)],
        ).fetchall()
    rows.sort(key=lambda row: (-abs(row[-1] or float("inf")), row[0]))
    return Moves(percent, rows, TOWN_TOTALS.is_in(old))
