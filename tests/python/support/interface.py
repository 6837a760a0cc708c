"""The names that users depend on, as lines of text.

Run with a release's `src` on PYTHONPATH, it prints the record that later versions are held to:

    python tests/python/support/interface.py RELEASE_OF_THE_SAMPLE > names.txt
"""

import argparse
import ast
import json
import sys
from pathlib import Path

import censal
from censal.cli import parser
from censal.readers.specs import input_tables
from censal.settings import Settings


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


def functions():
    """Each public function, with the parameters that may be given by position, then by name."""
    source = Path(censal.__file__).parent
    for path in sorted(source.rglob("*.py")):
        module = ".".join(path.relative_to(source.parent).with_suffix("").parts)
        for node in ast.parse(path.read_bytes()).body if path.stem != "__main__" else ():
            if isinstance(node, ast.FunctionDef) and not node.name.startswith("_"):
                names = [argument.arg for argument in node.args.args]
                names += [f"{argument.arg}=" for argument in node.args.kwonlyargs]
                yield " ".join(["function", module.removesuffix(".__init__"), node.name, *names])
            elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
                for name in ast.literal_eval(node.value):
                    yield f"export {module.removesuffix('.__init__')} {name}"


if __name__ == "__main__":
    lines = {*commands(), *settings(), *inputs(), *outputs(Path(sys.argv[1])), *functions()}
    print("\n".join(sorted(lines)))
