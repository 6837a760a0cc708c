"""Digests of the program, the input files and the tables. They use contents, never file dates."""

import hashlib
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import duckdb

from censal.caching.store import digest
from censal.project import PROJECT, PROJECT_PARTS
from censal.readers.decoding.files import checksum, list_files
from censal.readers.findings import Findings, UnreadableError


def of_code() -> str:
    """censal, its dbt project, Python, and the version of every library that is installed."""
    contents = hashlib.sha256()
    for root in (Path(__file__).parents[1], *(PROJECT / name for name in PROJECT_PARTS)):
        for path in sorted([root, *root.rglob("*")]):
            if path.is_file() and "__pycache__" not in path.parts:
                contents.update(digest(str(path), path.stat().st_size).encode())
                contents.update(path.read_bytes())
    libraries = {path.name for entry in sys.path for path in Path(entry).glob("*.dist-info")}
    return digest(contents.hexdigest(), sys.version, sorted(libraries))


def of_folders(folders: Sequence[Path]) -> str:
    """Each input file's place, name and bytes, and what was passed over or could not be read."""
    findings, files = Findings(), []
    for source in list_files(folders, findings):
        content = None
        with suppress(OSError, UnreadableError):  # The readers will say what is wrong with it.
            content = checksum(source)
        files.append((str(source.path.absolute()), source.name, content))
    return digest(files, findings.notes, findings.problems)


def of_tables(database: duckdb.DuckDBPyConnection) -> dict[str, str]:
    """A digest of each table that dbt starts from, whatever its row order, and of each setting."""
    tables = database.sql("show tables from inputs").fetchall()
    # Hashing twice mixes the columns, so that two rows cannot trade values unseen.
    sums = " union all ".join(
        f"select '{name}', count(*), sum(hash(hash(whole_row))) from inputs.{name} as whole_row"
        for (name,) in tables
        if name != "settings"
    )
    settings = database.sql(
        """select 'settings.' || split_part(name, '.', 1), list((name, value) order by name, value)
        from inputs.settings group by all"""
    ).fetchall()
    return {name: digest(*rest) for name, *rest in [*database.sql(sums).fetchall(), *settings]}
