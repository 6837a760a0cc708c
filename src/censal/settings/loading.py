"""Find censal.yml, read it, and lay the command line's flags over it."""

import re
from collections.abc import Sequence
from pathlib import Path
from reprlib import repr as brief

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from censal.errors import InputError
from censal.settings.schema import Settings
from censal.settings.section import FROM_FILE, nearest
from censal.settings.yaml_file import read_settings

SETTINGS_FILE = "censal.yml"
_MOST_PROBLEMS = 50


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
    written = read_settings(path) if path else {}
    given = {name: value for name, value in flags.items() if value not in (None, (), [])}
    try:
        return Settings.model_validate(written | given, context=FROM_FILE)
    except ValidationError as error:
        causes = _causes(error)
        problems = [_explain(cause, path, given) for cause in causes[:_MOST_PROBLEMS]]
        if more := len(causes) - len(problems):
            problems.append(f"{path}: and {more:,} more problems.")
        raise InputError(*problems) from None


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
    value = brief(error["input"]) if isinstance(error["input"], list | dict) else error["input"]
    if error["type"] == "literal_error":
        choices = re.findall(r"'([^']*)'", error["ctx"]["expected"])
        return f'{place}: "{value}" is not a choice. {nearest(value, choices)}'
    cause = re.sub(r"a valid tuple", "a list", error["msg"]).replace("Input", "It")
    cause = re.sub(r"a valid dictionary.*", "a block of `name: value` lines", cause)
    return f'{place}: "{value}" is not valid. {cause}.'
