"""The state that readers share: the database, the places known so far, and the findings."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd

from censal.readers.findings import Findings, Origin
from censal.readers.parsing.cells import Mask
from censal.readers.places.gazetteer import Gazetteer
from censal.readers.specs import input_tables

_TRACE = ("origin", '"row"')
_COUNTS = ("county_censuses", "bureau_bases", "census_race", "census_age_sex")

Stored = tuple[str, Origin, pd.DataFrame, str]  # The arguments of a call to `store`.


@dataclass
class Reading:
    """One reading of the input folders.

    Until `finish` is called, each stored row has two more columns, so that a message can name its
    file and row: `origin`, which is a position in `origins`, and `row`.
    """

    database: duckdb.DuckDBPyConnection
    states: set[str] | None
    launch_year: int | None
    findings: Findings = field(default_factory=Findings)
    gazetteer: Gazetteer = field(default_factory=Gazetteer)
    origins: list[Origin] = field(default_factory=list)
    filled: dict[Origin, set[str]] = field(default_factory=lambda: defaultdict(set))
    years: dict[Origin, list[int]] = field(default_factory=lambda: defaultdict(list))
    states_filled: dict[Origin, set[str]] = field(default_factory=lambda: defaultdict(set))
    # The files that had rows refused. The gaps that those rows leave are not reported too.
    incomplete: set[Origin] = field(default_factory=set)
    shapes: Path | None = None
    censuses: dict[Origin, set[int]] = field(default_factory=lambda: defaultdict(set))
    _traced: set[str] = field(default_factory=set)
    _stored: list[Stored] | None = None

    def start(self) -> None:
        statements = ["create schema if not exists inputs"]
        for spec in input_tables().values():
            columns = ", ".join(f'"{column}" {kind}' for column, kind in spec.types.items())
            statements.append(f"create or replace table inputs.{spec.name} ({columns})")
        self._run_together(statements)
        self._trace("county_totals")
        self._trace("bureau_estimates")

    def _trace(self, table: str) -> None:
        if table not in self._traced:
            self._traced.add(table)
            self._run_together(f"alter table inputs.{table} add column {c} int" for c in _TRACE)

    def finish(self) -> None:
        self._run_together(
            f"alter table inputs.{table} drop column {column}"
            for table in sorted(self._traced)
            for column in _TRACE
        )

    def _run_together(self, statements: Iterable[str]) -> None:
        self.database.execute("; ".join(["begin", *statements, "commit"]))

    def in_states(self, codes: pd.Categorical) -> Mask:
        """The rows whose code is of a chosen state. A missing code is of none."""
        kept = [self.states is None or code[:2] in self.states for code in codes.categories]
        return np.array([*kept, False], dtype=np.bool_).take(codes.codes)

    def is_later(self, year: int) -> bool:
        """Whether the build is as of an earlier year, and so leaves this one's figures out."""
        return self.launch_year is not None and year > self.launch_year

    def store(self, table: str, origin: Origin, rows: pd.DataFrame, query: str = "") -> None:
        """Add typed rows, indexed by row number, or a query's result on them as `typed`."""
        if rows.empty:
            return
        if self._stored is not None:
            self._stored.append((table, origin, rows.copy(), query))
        self._trace(table)
        if origin not in self.origins:
            self.origins.append(origin)
        columns = {name: _scannable(rows[name]) for name in rows}
        typed = pd.DataFrame(columns | {"row": rows.index.to_numpy(np.int32)}, copy=False)
        self.database.register("typed", typed)
        self.database.execute(
            f"insert into inputs.{table} by name "
            f"select *, {self.origins.index(origin)} as origin from ({query or 'from typed'})"
        )
        self.database.unregister("typed")
        self.filled[origin].add(table)
        for column in {"county_fips", "place_fips"} & set(rows):
            self.states_filled[origin] |= {code[:2] for code in rows[column].dropna().unique()}
        for column in {"year", "first_year"} & set(rows):
            if rows[column].notna().any():
                self.years[origin] += [int(rows[column].min()), int(rows[column].max())]
        if table in _COUNTS:
            counts = rows[rows.reference == "census"] if "reference" in rows else rows
            self.censuses[origin] |= set(map(int, counts.year.dropna().unique()))
        for column in {"effective_date", "census_date"} & set(rows):
            self.years[origin] += [int(day[:4]) for day in rows[column].dropna().unique()]

    @contextmanager
    def recording(self) -> Iterator[list[Stored]]:
        """Gather all that is stored in the block, so that a later build can store it again."""
        self._stored = []
        try:
            yield self._stored
        finally:
            self._stored = None

    def complete(self) -> str:
        """The SQL condition that a row is from a file that had no rows refused."""
        lost = [str(i) for i, origin in enumerate(self.origins) if origin in self.incomplete]
        return f"origin not in ({', '.join(lost)})" if lost else "true"

    def is_whole(self, table: str) -> bool:
        """Whether no problem has kept rows from a file that fills this table."""
        return not any(table in self.filled[origin] for origin in self.incomplete)

    def used(self, table: str) -> bool:
        return any(table in tables for tables in self.filled.values())


def _scannable(column: pd.Series) -> object:
    """DuckDB takes categories as an enum, which needs at least one value."""
    if isinstance(column.dtype, pd.CategoricalDtype):
        return column.array if len(column.cat.categories) else np.full(len(column), None)
    return column.to_numpy()
