"""Write the marts: one DuckDB database, and a Parquet file for each."""

from pathlib import Path

from censal.release.layout import DATABASE, PARQUET
from censal.release.marts import Mart, Marts, identifier, literal

# A larger mart keeps the key order in which its model stores it, since sorting it again would
# cost more than all else in the release.
_MOST_ROWS_SORTED = 1_000_000


def write_tables(marts: Marts, folder: Path) -> None:
    db = marts.db
    (folder / PARQUET).mkdir()
    # Codes and names repeat, so a dictionary always wins. Trying these as well only costs time.
    db.execute("set disabled_compression_methods = 'fsst,rle'")
    # BI drivers lag behind DuckDB, and every 1.x driver reads this storage version.
    db.execute(f"attach {literal(folder / DATABASE)} as release (storage_version 'v1.0.0')")
    db.execute("begin; create schema release.marts")
    for mart in marts.tables.values():
        table = f"release.marts.{mart.name}"
        db.execute(f"create table {table} as {_in_order(mart)}")
        db.execute(f"comment on table {table} is {literal(mart.description)}")
        for column in mart.columns:
            comment = literal(column.description)
            db.execute(f"comment on column {table}.{identifier(column.name)} is {comment}")
    db.execute("commit")
    # DuckDB writes a state's tables on one core and Parquet on all, so Parquet comes last, when
    # the rest of the release no longer needs the others.
    for mart in marts.tables.values():
        path = literal(folder / parquet_path(mart))
        db.execute(f"copy release.marts.{mart.name} to {path} (format parquet, compression zstd)")
    # Detaching would pass over a checkpoint that fails, as on a full disk.
    db.execute("checkpoint release")
    db.execute("detach release")


def parquet_path(mart: Mart) -> str:
    return f"{PARQUET}/{mart.name}.parquet"


def _in_order(mart: Mart) -> str:
    if mart.rows > _MOST_ROWS_SORTED:
        return f"from {mart.name}"
    order = dict.fromkeys([*mart.key, *(column.name for column in mart.columns)])
    return f"from {mart.name} order by {', '.join(map(identifier, order))}"
