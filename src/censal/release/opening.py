"""Open a release through its Parquet files, which no other program's lock can block."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from glob import escape
from pathlib import Path
from typing import Any

import duckdb

from censal.errors import InputError
from censal.release.layout import DATAPACKAGE, FORMAT_VERSION, PARQUET, read_record
from censal.release.marts import identifier, literal


@dataclass(frozen=True)
class Release:
    """A release whose marts are views in `schema`. `marts` has the checksum of each.

    `empty_inputs` has the checksums of input tables with no rows, such as `censal init` writes.
    """

    schema: str
    version: str
    settings: dict[str, Any]
    inputs: dict[str, str]
    marts: dict[str, str]
    empty_inputs: frozenset[str] = frozenset()


def open_release(db: duckdb.DuckDBPyConnection, folder: Path, schema: str) -> Release:
    record = read_record(folder)
    if record is None:
        cause = f"it has no {DATAPACKAGE} from censal" if folder.is_dir() else "no such folder"
        raise InputError(f"{folder} is not a release: {cause}. Name a build's --out folder.")
    if record.get("format_version") != FORMAT_VERSION:
        raise InputError(
            f"{folder}: its format is version {record.get('format_version')}, and this censal "
            f"reads version {FORMAT_VERSION}. Upgrade censal."
        )
    db.execute(f"create schema {schema}")
    marts = {}
    for name, sha256 in record["files"].items():
        path = folder.resolve() / name
        if name.startswith(f"{PARQUET}/"):
            source = f"read_parquet({literal(escape(str(path)))}, hive_partitioning = false)"
            try:
                db.execute(f"create view {schema}.{identifier(path.stem)} as from {source}")
            except duckdb.Error as error:
                raise InputError(
                    f"{folder / name} is missing or damaged. Build or copy the release again."
                ) from error
            marts[path.stem] = sha256
    files = [*record["inputs"], *record.get("own_models", ())]
    inputs = {file["name"]: file["sha256"] for file in files}
    empty = frozenset(
        file["sha256"]
        for file in record["inputs"]
        if file["taken_for"].startswith("input table ") and file.get("tables") == []
    )
    return Release(schema, record["version"], record["settings"], inputs, marts, empty)


@dataclass(frozen=True)
class Finished:
    """One release, whose marts can be queried by their bare names, and its record."""

    db: duckdb.DuckDBPyConnection
    marts: frozenset[str]
    record: dict[str, Any]

    def __contains__(self, mart: object) -> bool:
        return mart in self.marts

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self.db.execute(query).fetchall()


@contextmanager
def reading(folder: Path) -> Iterator[Finished]:
    with duckdb.connect(config={"autoinstall_known_extensions": False}) as db:
        release = open_release(db, folder, "marts")
        db.execute("set enable_progress_bar = false; use marts")
        try:
            yield Finished(db, frozenset(release.marts), read_record(folder) or {})
        except (duckdb.IOException, duckdb.InvalidInputException) as error:
            cause = str(error).splitlines()[0]
            raise InputError(f"{folder} is damaged: {cause}. Build or copy it again.") from error
