"""datapackage.json: a Frictionless description of the tables, and the record of the build."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from censal import __version__
from censal.builds.pipeline import Build
from censal.readers import Capability
from censal.release.layout import DATABASE, DATAPACKAGE, FORMAT_VERSION, checksum
from censal.release.marts import Column, Mart, Marts, identifier
from censal.release.ownership import entries
from censal.release.tables import parquet_path
from censal.release.wording import DRAFT, methods, notice
from censal.states import all_states

_FIELD_TYPES = {
    "string": ("VARCHAR", "ENUM"),
    "integer": ("TINYINT", "SMALLINT", "INTEGER", "BIGINT"),
    "number": ("DOUBLE", "FLOAT", "DECIMAL", "HUGEINT"),
    "boolean": ("BOOLEAN",),
    "date": ("DATE",),
}
_MEDIA_TYPES = {"csv": "text/csv", "parquet": "application/vnd.apache.parquet"}


@dataclass(frozen=True)
class Resource:
    """A table's file in the release."""

    name: str
    path: str
    description: str
    columns: Sequence[Column]
    key: Sequence[str]


def write_datapackage(
    build: Build,
    marts: Marts,
    folder: Path,
    exports: Sequence[Resource] = (),
    parts: Sequence[Capability] = (),
) -> None:
    """Describe every file in the folder. It holds no date or path, so that builds compare equal."""
    # DuckDB's bytes differ from run to run though its tables do not, so it has no checksum.
    files = {
        name: None if name == DATABASE else checksum(folder / name)
        for name in entries(folder)
        if (folder / name).is_file()
    }
    resources = [_of_mart(marts, mart) for mart in marts.tables.values()] + list(exports)
    publisher = build.settings.publisher
    states = [all_states()[fips] for fips in build.inventory.states]
    status = "" if publisher.final else f"{DRAFT} "
    # Version 1 of the standard has `role`, and version 2 `roles`.
    credit = {"title": publisher.name, "role": "publisher", "roles": ["publisher"]}
    package = {
        "name": "censal-release",
        "title": publisher.title or "Population estimates and projections",
        "description": f"Built with censal. {status}{notice(states, publisher.notice)}",
        **({"contributors": [credit]} if publisher.name else {}),
        "resources": [_describe(resource, folder, files[resource.path]) for resource in resources],
        "censal": {
            "format_version": FORMAT_VERSION,
            "version": __version__,
            "methods": methods(build.settings),
            "settings": build.settings.model_dump(mode="json"),
            "inputs": [
                {
                    "name": file.name,
                    "sha256": file.sha256,
                    "taken_for": file.taken_for,
                    "tables": file.tables,
                    "years": file.years,
                    "states": file.states,
                    "censuses": file.censuses,
                }
                for file in sorted(build.inventory.files, key=lambda file: file.name)
            ],
            "own_models": [{"name": name, "sha256": sha} for name, sha in build.own_files.items()],
            "left_out": [
                {
                    "product": part.product,
                    "states": [fips for fips in build.settings.states if fips not in part.states],
                    "missing": part.missing,
                }
                for part in parts
                if part.missing
            ],
            "tests": [
                {"name": result.name, "status": result.status}
                for result in build.results
                if result.kind == "test"
            ],
            "files": files,
        },
    }
    (folder / DATAPACKAGE).write_text(json.dumps(package, indent=2) + "\n", encoding="utf-8")


def _of_mart(marts: Marts, mart: Mart) -> Resource:
    """A mart's Parquet file. A Frictionless primary key may hold no nulls."""
    nulls = " or ".join(f"{identifier(column)} is null" for column in mart.key) or "false"
    key = () if marts.rows(f"select 1 from {mart.name} where {nulls} limit 1") else mart.key
    return Resource(mart.name, parquet_path(mart), mart.description, mart.columns, key)


def _describe(resource: Resource, folder: Path, sha256: str | None) -> dict[str, Any]:
    suffix = resource.path.rpartition(".")[2]
    schema: dict[str, Any] = {"fields": [_field(column) for column in resource.columns]}
    if resource.key:
        schema["primaryKey"] = list(resource.key)
    described: dict[str, Any] = {
        "name": resource.name,
        "type": "table",
        "path": resource.path,
        "description": resource.description,
        "format": suffix,
        "mediatype": _MEDIA_TYPES[suffix],
        "schema": schema,
    }
    if suffix == "csv":
        size = (folder / resource.path).stat().st_size
        described |= {"encoding": "utf-8", "bytes": size, "hash": f"sha256:{sha256}"}
    else:
        # Frictionless reads Parquet through pandas, which gives a null integer as NaN.
        schema["missingValues"] = ["", "nan"]
    return described


def _field(column: Column) -> dict[str, str]:
    base = column.type.partition("(")[0]
    kind = next((kind for kind, types in _FIELD_TYPES.items() if base in types), "any")
    return {"name": column.name, "type": kind, "description": column.description}
