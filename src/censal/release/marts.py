"""The marts of a working database, with their descriptions from dbt's manifest."""

import json
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

import duckdb

from censal.quoting import identifier as identifier
from censal.quoting import literal as literal
from censal.running.dbt_runner import memory_limit

if TYPE_CHECKING:
    from censal.builds.pipeline import Build

_STATE_MARTS = {
    "county_population": "state_population",
    "county_indicators": "state_indicators",
    "components_of_change": "state_components_of_change",
}


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    description: str


@dataclass(frozen=True)
class Mart:
    name: str
    description: str
    columns: tuple[Column, ...]
    key: tuple[str, ...]
    rows: int
    is_sorted: bool = False  # Its model keeps it in key order, which spares the release a sort.


@dataclass(frozen=True)
class Marts:
    """The marts that have rows, and a connection on which their bare names can be queried."""

    db: duckdb.DuckDBPyConnection
    tables: dict[str, Mart]
    cubes: dict[tuple[str, ...], Any] = field(default_factory=dict)  # Kept by `read_cube`.

    def __contains__(self, name: object) -> bool:
        return name in self.tables

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self.db.execute(query).fetchall()

    def by_area(self, mart: str, columns: str) -> str:
        """A subquery of a county mart and its states' mart, as fips, name, year and `columns`."""
        return f"""(
            select county_fips as fips, county_name as name, year, {columns} from {mart}
            union all
            select state_fips || '000', state_name, year, {columns} from {_STATE_MARTS[mart]}
        )"""


@contextmanager
def open_marts(build: "Build") -> Iterator[Marts]:
    """Open a build's working database for reading."""
    with (
        TemporaryDirectory(dir=build.work, ignore_cleanup_errors=True) as spill,
        duckdb.connect() as db,
    ):
        db.execute(f"""
            set memory_limit = {literal(memory_limit())};
            set temp_directory = {literal(spill)};
            set autoinstall_known_extensions = false;
            set enable_progress_bar = false;
            attach {literal(build.database)} as work (read_only);
            use work.marts;
        """)
        yield Marts(db, {mart.name: mart for mart in _describe(db, build.manifest) if mart.rows})


@contextmanager
def beside(marts: Marts, job: Callable[[Marts], None]) -> Iterator[None]:
    """Do a job on a connection and thread of its own while the block runs, and wait for it."""
    with marts.db.cursor() as db, ThreadPoolExecutor(1) as thread:
        db.execute("use work.marts")
        running = thread.submit(job, Marts(db, marts.tables))
        try:
            yield
            running.result()
        finally:
            while not running.done():
                db.interrupt()
                wait([running], timeout=0.05)


def _describe(db: duckdb.DuckDBPyConnection, manifest: Path) -> Iterator[Mart]:
    nodes = json.loads(manifest.read_text(encoding="utf-8"))["nodes"].values()
    models = {
        node["alias"]: node
        for node in nodes
        if node["resource_type"] == "model" and node.get("schema", "marts") == "marts"
    }
    built = {name for (name,) in db.execute("show tables from work.marts").fetchall()}
    for name in sorted(built & models.keys()):
        model = models[name]
        notes = {column: entry["description"] for column, entry in model["columns"].items()}
        columns = tuple(
            Column(column, kind, notes.get(column, "").strip())
            for column, kind, *_ in db.execute(f"describe {name}").fetchall()
        )
        [(rows,)] = db.execute(f"select count(*) from {name}").fetchall()
        meta = model["config"]["meta"]
        key, is_sorted = tuple(meta.get("key", ())), meta.get("sorted", False)
        yield Mart(name, model["description"].strip(), columns, key, rows, is_sorted)
