"""Find censal.yml, read it, and lay the command line's flags over it."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError
from pydantic_core import ErrorDetails

from censal.errors import InputError
from censal.settings.schema import Settings
from censal.settings.section import nearest

SETTINGS_FILE = "censal.yml"


class _Loader(yaml.SafeLoader):
    """YAML in which 01001 is a county's code, not an octal number, and no key is given twice."""

    def construct_code_or_int(self, node: yaml.ScalarNode) -> int | str:
        return node.value if re.fullmatch(r"0\d+", node.value) else self.construct_yaml_int(node)

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                problem = f'"{key.value}" is given twice'
                raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


_Loader.add_constructor("tag:yaml.org,2002:int", _Loader.construct_code_or_int)


def settings_files(folder: Path) -> list[Path]:
    """The folder's censal.yml or censal.yaml, in any letter case."""
    names = (SETTINGS_FILE, "censal.yaml")
    return sorted(
        path for path in folder.glob("*") if path.name.lower() in names and path.is_file()
    )


def find_settings_file(folders: Sequence[Path], config: Path | None) -> Path | None:
    """The file named by --config, else the one censal.yml among the input folders."""
    if config:
        return config
    found = {path.resolve(): path for folder in folders for path in settings_files(folder)}
    if len(found) > 1:
        names = " and ".join(map(str, found.values()))
        raise InputError(f"{names} each hold settings. Keep one, or choose with --config.")
    return next(iter(found.values()), None)


def load_settings(
    folders: Sequence[Path] = (), config: Path | None = None, **flags: object
) -> Settings:
    """The settings of a run. A flag that is not None beats the file."""
    path = find_settings_file(folders, config)
    written = _read(path) if path else {}
    given = {name: value for name, value in flags.items() if value is not None}
    try:
        return Settings.model_validate(written | given)
    except ValidationError as error:
        raise InputError(*(_explain(e, path, given) for e in _causes(error))) from None


def _read(path: Path) -> dict[str, Any]:
    try:
        written = yaml.load(path.read_bytes(), _Loader)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}. Name a settings file.") from None
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InputError(f"{path}{line}: {error.problem}. Mend the YAML.") from None
    except (yaml.YAMLError, ValueError) as error:
        cause = str(error).splitlines()[0]
        raise InputError(f"{path}: {cause}. Save it as YAML, in UTF-8.") from None
    if not isinstance(written, dict | None):
        raise InputError(f"{path}: settings are lines of `name: value`.")
    return written or {}


def _causes(error: ValidationError) -> list[ErrorDetails]:
    """The errors, less those that only say a list came out short because an item was bad."""
    errors = error.errors()
    parents = {e["loc"][:-1] for e in errors}
    return [e for e in errors if not (e["type"] == "too_short" and e["loc"] in parents)]


def _explain(error: ErrorDetails, path: Path | None, flags: dict[str, object]) -> str:
    steps = error["loc"]
    if steps and steps[0] in flags:
        place = f"--{str(steps[0]).replace('_', '-')}"
    else:
        place = ", ".join(
            f"entry {s + 1}" if isinstance(s, int) else s for s in (str(path), *steps)
        )
    if error["type"] == "value_error":
        return f"{place}: {error['ctx']['error']}"
    if error["type"] == "missing":
        return f"{place}: this setting is required."
    if error["type"] == "literal_error":
        choices = re.findall(r"'([^']*)'", error["ctx"]["expected"])
        return f'{place}: "{error["input"]}" is not a choice. {nearest(error["input"], choices)}'
    cause = re.sub(r"a valid tuple", "a list", error["msg"]).replace("Input", "It")
    cause = re.sub(r"a valid dictionary.*", "a block of `name: value` lines", cause)
    return f'{place}: "{error["input"]}" is not valid. {cause}.'
