"""`censal init`: write empty input tables and a commented censal.yml. Overwrites nothing."""

from argparse import Namespace
from importlib.resources import files
from pathlib import Path

import yaml

from censal.errors import InputError
from censal.project import INPUT_TABLES
from censal.settings.loading import SETTINGS_FILE, settings_files


def run(arguments: Namespace) -> None:
    folder: Path = arguments.folder
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder} is a file. Name a folder, new or not.")
    folder.mkdir(parents=True, exist_ok=True)
    # A table may be there already in another format or letter case.
    present = {path.stem.casefold(): path.name for path in sorted(folder.iterdir())}
    if settings := settings_files(folder):
        present[SETTINGS_FILE] = settings[0].name
    written, kept = 0, []
    for name, text in _blank_files().items():
        if other := present.get(name.removesuffix(".csv")):
            kept.append(other)
        elif _create(folder / name, text):
            written += 1
        else:
            kept.append(name)

    print(f"Wrote {written} of {written + len(kept)} files in {folder}.")
    if kept:
        print(f"Left as they were: {', '.join(kept)}.")
    print("Fill the tables that you have; the others can stay empty. `censal check` reads them.")


def _blank_files() -> dict[str, str]:
    """The text of each file. The Bureau's tables come from its own files, which `fetch` gets."""
    tables = yaml.safe_load(INPUT_TABLES.read_text(encoding="utf-8"))["seeds"]
    template = files("censal.settings").joinpath("template.yml").read_text(encoding="utf-8")
    return {SETTINGS_FILE: template} | {
        f"{table['name']}.csv": ",".join(table["config"]["column_types"]) + "\n"
        for table in tables
        if not table["name"].startswith("bureau_")
    }


def _create(path: Path, text: str) -> bool:
    """Write a file, unless there is one."""
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        return False
    return True
