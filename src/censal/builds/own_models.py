"""The user's own models and tests, which `censal build --models DIR` builds after ours.

They become a dbt package inside a copy of the project. A package can read the project's models
and call its macros, but cannot replace either.
"""

import hashlib
import json
import re
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory
from typing import Any

import duckdb
import yaml

from censal.errors import CensalError, InputError
from censal.project import PROJECT, PROJECT_PARTS, model_names
from censal.quoting import identifier, literal
from censal.running.dbt_runner import DATABASE, FAILED, OWN_PACKAGE, PARSE, DbtError, NodeResult

_SUFFIXES = {
    "models": (".sql", ".py", ".yml", ".yaml", ".md"),
    "tests": (".sql", ".yml", ".yaml"),
    "macros": (".sql", ".yml", ".yaml"),
    "seeds": (".csv", ".yml", ".yaml"),
}
_PACKAGE = {
    "name": OWN_PACKAGE,
    "models": {OWN_PACKAGE: {"+schema": "marts", "+materialized": "table"}},
    # The adapter's fast path would look for a seed in the scratch folder of a cached parse.
    "seeds": {OWN_PACKAGE: {"+schema": OWN_PACKAGE, "+fast": False}},
}


@dataclass(frozen=True)
class OwnModels:
    """The contents of each file, by its path in `folder`. They are read once, before the build."""

    folder: Path
    files: dict[str, bytes]

    @property
    def checksums(self) -> dict[str, str]:
        return {name: hashlib.sha256(text).hexdigest() for name, text in self.files.items()}

    def write_project(self, project: Path) -> Path:
        """Copy our dbt project to the new folder `project`, with these files as its package."""
        for part in PROJECT_PARTS:
            (project / part).parent.mkdir(parents=True, exist_ok=True)
            for path in (PROJECT / part, *(PROJECT / part).rglob("*")):
                copy = project / path.relative_to(PROJECT)
                # Permissions are not copied, because an installation may be read-only.
                if path.is_dir():
                    copy.mkdir(parents=True, exist_ok=True)
                else:
                    shutil.copyfile(path, copy)
        for name, text in {**self.files, "dbt_project.yml": yaml.dump(_PACKAGE).encode()}.items():
            path = project / "dbt_packages" / OWN_PACKAGE / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text)
        return project

    @contextmanager
    def naming_files(self) -> Iterator[None]:
        """Report a fault that dbt finds in these files by the file that the user must mend."""
        try:
            yield
        except DbtError as error:
            if error.unparsed:
                raise InputError(
                    f"{self.folder}: dbt cannot read this.\n{error.unparsed}"
                ) from None
            if not (own := [node for node in error.failed if node.package == OWN_PACKAGE]):
                raise
            causes = [self._cause(node) for node in own]
            if any(node.status == "error" for node in own):
                raise InputError(*causes) from None
            raise CensalError("\n".join([FAILED, *causes])) from None

    def check_marts(self, work: Path) -> None:
        """Refuse a built mart that a release cannot hold, and name any that is empty."""
        nodes = json.loads((work / PARSE[0]).read_text(encoding="utf-8"))["nodes"].values()
        marts = [
            node
            for node in nodes
            if (node["package_name"], node["resource_type"]) == (OWN_PACKAGE, "model")
            and node["schema"] == "marts"
            and node["config"]["materialized"] != "ephemeral"
        ]
        problems = []
        with duckdb.connect(work / DATABASE) as database:
            for mart in marts:
                path = self.folder / mart["original_file_path"]
                if fault := _name_fault(mart["alias"]) or _table_fault(database, mart, work):
                    problems.append(f"{path}: {fault}")
                elif not database.sql(f"from marts.{mart['alias']} limit 1").fetchall():
                    print(f"{path}: it has no rows, so it is not released.", file=sys.stderr)
        if problems:
            raise InputError(*problems)

    def _cause(self, node: NodeResult) -> str:
        verb = "cannot be run" if node.status == "error" else "failed"
        what = f"{node.kind.replace('_', ' ')} {node.name}"
        return f"{self.folder / node.path}: the {what} {verb}. {node.message}"


def read_own_models(folder: Path) -> OwnModels:
    """Read the folder, or raise with every problem that can be seen without dbt."""
    if not ((folder / "models").is_dir() or (folder / "tests").is_dir()):
        raise InputError(f"{folder}: --models needs a folder that holds models/ or tests/.")
    files = {}
    for part, suffixes in _SUFFIXES.items():
        for path in sorted((folder / part).rglob("*")):
            name = path.relative_to(folder)
            is_hidden = any(step.startswith((".", "~", "#")) for step in name.parts)
            if path.suffix.lower() in suffixes and not path.is_dir() and not is_hidden:
                files[name.as_posix()] = _read_text(path)
    if not any(name.endswith((".sql", ".py")) for name in files):
        raise InputError(f"{folder}: there is no .sql file in its models/ or tests/. Add one.")
    if problems := list(_unusable_names(folder, files)):
        raise InputError(*problems)
    return OwnModels(folder, files)


def _read_text(path: Path) -> bytes:
    """The file as dbt needs it: UTF-8, without the mark that Windows editors put first."""
    try:
        return path.read_bytes().decode("utf-8-sig").encode()
    except UnicodeDecodeError:
        raise InputError(f"{path}: this is not UTF-8 text. Save it as UTF-8.") from None
    except OSError as error:
        raise InputError(f"{path}: {error.strerror or error}.") from None


def _unusable_names(folder: Path, files: dict[str, bytes]) -> Iterator[str]:
    ours = model_names() | {path.stem for path in (PROJECT / "seeds").rglob("*.csv")}
    for path in map(PurePosixPath, files):
        if path.parts[0] in ("models", "seeds") and path.suffix not in (".yml", ".yaml", ".md"):
            if path.stem.lower() in ours:
                yield f'{folder / path}: censal has a table named "{path.stem}". Rename the file.'
            elif fault := _name_fault(path.stem):
                yield f"{folder / path}: {fault}"
        if not path.suffix.islower():
            yield f"{folder / path}: dbt reads it only if it ends in {path.suffix.lower()}."


def _name_fault(name: str) -> str | None:
    """A mart's name is that of a table, a Parquet file and a resource of the data package."""
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
        return (
            f'the name "{name}" must start with a letter, and hold only lower-case letters, '
            "digits and underscores. Rename it."
        )
    try:
        duckdb.extract_statements(f"select * from {name} order by 1")
    except duckdb.ParserException:
        return f'the name "{name}" is a reserved word in SQL. Rename it.'
    return None


def _table_fault(
    database: duckdb.DuckDBPyConnection, mart: dict[str, Any], work: Path
) -> str | None:
    """Write the mart's first rows as the release will, and say what goes wrong."""
    table, key = f"marts.{mart['alias']}", mart["config"]["meta"].get("key", [])
    columns = {name: kind for name, kind, *_ in database.execute(f"describe {table}").fetchall()}
    if not isinstance(key, list) or not all(str(column) in columns for column in key):
        return f"its meta.key, {key}, must be a list of its columns."
    with TemporaryDirectory(dir=work, ignore_cleanup_errors=True) as scratch:
        trial, parquet = literal(Path(scratch, "trial.duckdb")), literal(Path(scratch, "trial"))
        database.execute(f"attach {trial} as trial (storage_version 'v1.0.0')")
        try:
            for name, kind in columns.items():
                rows = f"select {identifier(name)} from {table} limit 100"
                try:
                    database.execute(f"create or replace table trial.t as from ({rows}) order by 1")
                    database.execute(f"copy trial.t to {parquet} (format parquet)")
                except duckdb.Error as error:
                    return (
                        f'column "{name}", of type {kind}, cannot be written to the release. '
                        f"Cast it to a plainer type. DuckDB says: {error}"
                    )
        finally:
            database.execute("detach trial")
    return None
