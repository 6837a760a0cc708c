"""The names that users depend on, as lines of text.

With a released commit's `src` and then this `tests/python` on PYTHONPATH, it prints the record that
later versions are held to:

    python -m support.interface RELEASE_OF_THE_SAMPLE > names.txt
"""

import argparse
import json
import sys
from pathlib import Path

import duckdb

from censal.cli import parser
from censal.readers.specs import input_tables
from censal.settings import Settings
from support.python_names import python_names


def commands():
    [choices] = (a.choices for a in parser()._actions if isinstance(a, argparse._SubParsersAction))
    for name, command in choices.items():
        for action in command._actions:
            for flag in action.option_strings or [action.metavar]:
                yield f"command {name} {flag}"


def settings():
    schema = Settings.model_json_schema()

    def walk(node, path, within):
        if (name := node.get("$ref", "").rpartition("/")[2]) and name not in within:
            yield from walk(schema["$defs"][name], path, {*within, name})
        for key, child in node.get("properties", {}).items():
            yield f"setting {path}{key}"
            yield from walk(child, f"{path}{key}.", within)
        for value in node.get("enum", [node["const"]] if "const" in node else []):
            yield f"setting {path[:-1]}: {value}"
        for child in (*node.get("anyOf", ()), node.get("items"), node.get("additionalProperties")):
            if isinstance(child, dict):
                yield from walk(child, path, within)

    return walk(schema, "", set())


def inputs():
    for table in input_tables().values():
        for column in table.types:
            yield f"input {table.name}.{column}"
            if table.may_be_blank(column):
                yield f"input {table.name}.{column} may be blank"


def outputs(release):
    package = json.loads((release / "datapackage.json").read_text(encoding="utf-8"))
    yield f"output format version {package['censal']['format_version']}"
    yield from (f"output record {key}" for key in package["censal"])
    yield from (f"output file {name}" for name in package["censal"]["files"])
    for table in package["resources"]:
        if table["format"] == "parquet":
            for field in table["schema"]["fields"]:
                yield f"output mart {table['name']}.{field['name']} {field['type']}"


def built_marts(work):
    """The same lines for every mart in a working database, even one that is empty."""
    kinds = {"VARCHAR": "string", "INTEGER": "integer", "BIGINT": "integer", "DOUBLE": "number"}
    with duckdb.connect(work / "work.duckdb", read_only=True) as database:
        columns = database.sql(
            "select table_name, column_name, data_type from duckdb_columns() "
            "where schema_name = 'marts'"
        ).fetchall()
    for mart, column, kind in columns:
        yield f"output file parquet/{mart}.parquet"
        yield f"output mart {mart}.{column} {kinds.get(kind, kind.lower())}"


if __name__ == "__main__":
    lines = {*commands(), *settings(), *inputs(), *outputs(Path(sys.argv[1])), *python_names()}
    print("\n".join(sorted(lines)))
