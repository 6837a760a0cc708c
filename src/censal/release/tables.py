"""Write the marts: one DuckDB database, and a Parquet file for each."""

import shutil
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from censal.release.layout import DATABASE, PARQUET
from censal.release.marts import Mart, Marts, beside, identifier, literal


def write_tables(marts: Marts, folder: Path) -> None:
    if "?" not in str(folder):
        _write_all(marts, folder, folder / DATABASE)
        return
    # DuckDB takes a question mark for the start of a URL's query, and loses its own log there.
    with TemporaryDirectory() as scratch:
        _write_all(marts, folder, Path(scratch, DATABASE))
        shutil.copyfile(Path(scratch, DATABASE), folder / DATABASE)


def _write_all(marts: Marts, folder: Path, database: Path) -> None:
    db = marts.db
    (folder / PARQUET).mkdir()
    # Codes and names repeat, so a dictionary always wins. Trying these as well only costs time.
    db.execute("set disabled_compression_methods = 'fsst,rle'")
    # BI drivers lag behind DuckDB, and every 1.x driver reads this storage version.
    db.execute(f"attach {literal(database)} as release (storage_version 'v1.0.0')")
    db.execute("create schema release.marts")
    # DuckDB writes a state's table on one core, and the largest takes as long as all the others.
    by_size = sorted(marts.tables.values(), key=lambda mart: -mart.rows)
    with beside(marts, partial(_write, by_size[:1], folder)):
        _write(by_size[1:], folder, marts)
    # Detaching would pass over a checkpoint that fails, as on a full disk.
    db.execute("checkpoint release")
    db.execute("detach release")


def _write(chosen: Sequence[Mart], folder: Path, marts: Marts) -> None:
    db = marts.db
    db.execute("begin")
    for mart in chosen:
        table = f"release.marts.{mart.name}"
        db.execute(f"create table {table} as {_in_order(mart)}")
        db.execute(f"comment on table {table} is {literal(mart.description)}")
        for column in mart.columns:
            comment = literal(column.description)
            db.execute(f"comment on column {table}.{identifier(column.name)} is {comment}")
    db.execute("commit")
    # Parquet is written on every core, so it comes last, when the other writers need fewer.
    for mart in chosen:
        path = literal(folder / parquet_path(mart))
        db.execute(f"copy release.marts.{mart.name} to {path} (format parquet, compression zstd)")


def parquet_path(mart: Mart) -> str:
    return f"{PARQUET}/{mart.name}.parquet"


def _in_order(mart: Mart) -> str:
    if mart.is_sorted:
        return f"from {mart.name}"
    order = dict.fromkeys([*mart.key, *(column.name for column in mart.columns)])
    return f"from {mart.name} order by {', '.join(map(identifier, order))}"
