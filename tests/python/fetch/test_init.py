import re
from typing import get_args

import duckdb
import pytest
import yaml
from pydantic import BaseModel

from censal.builds.loading import stage
from censal.cli import main
from censal.project import SAMPLE
from censal.settings import Settings
from censal.settings.loading import load_settings

EXAMPLES = {
    "states",
    "launch_year",
    "horizon_year",
    "preset",
    "forecast_first_year",
    "forecast_scored_from",
    "institutional_counties",
    "life_table_year",
    "outlook",
    "launch_rates",
    "forecast_models",
    "indicators",
    "substitutions",
    "adjustments",
    "scenarios",
    "accepted_flags",
    "publisher",
    "tables",
}


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "new" / "O'Brien {inputs}"
    assert main(["init", str(folder)]) == 0
    return folder


@pytest.fixture
def uncommented(folder):
    path = folder / "censal.yml"
    path.write_text(re.sub(r"(?m)^# ", "", path.read_text()))
    return path


def setting_names(annotation):
    """The name of every setting, at any depth."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for name, field in annotation.model_fields.items():
            yield field.alias or name
            yield from setting_names(field.annotation)
    for inner in get_args(annotation):
        yield from setting_names(inner)


def keys(block):
    if isinstance(block, dict):
        yield from block
        block = list(block.values())
    for inner in block if isinstance(block, list) else ():
        yield from keys(inner)


def test_writes_a_header_for_each_table_that_a_user_fills(folder):
    headers = {
        path.name: path.read_text().partition("\n")[0] + "\n"
        for path in SAMPLE.glob("*.csv")
        if not path.name.startswith("bureau_")
    }
    assert {path.name: path.read_text() for path in folder.glob("*.csv")} == headers
    assert "county_totals.csv" in headers


def test_the_folder_builds_once_one_table_is_filled(folder):
    (folder / "county_totals.csv").write_bytes((SAMPLE / "county_totals.csv").read_bytes())
    _, settings = stage(duckdb.connect(), [folder], load_settings([folder]))
    assert (settings.states, settings.launch_year) == (("99",), 1999)


def test_as_written_the_settings_change_nothing(folder):
    assert load_settings([folder]) == Settings()


def test_uncommented_settings_are_valid_and_state_the_true_defaults(uncommented):
    settings = load_settings(config=uncommented)
    assert {name for name, default in Settings() if getattr(settings, name) != default} == EXAMPLES


def test_no_setting_is_missing(uncommented):
    written = yaml.safe_load(uncommented.read_text())
    assert written.keys() == Settings.model_fields.keys()
    assert set(setting_names(Settings)) - set(keys(written)) == set()


def test_overwrites_nothing_and_doubles_no_table(tmp_path, capsys):
    mine = {"censal.yml": "states: NC\n", "births.csv": "mine", "Indicators.xlsx": "mine too"}
    for name, text in mine.items():
        (tmp_path / name).write_text(text)
    assert main(["init", str(tmp_path)]) == 0
    assert {name: (tmp_path / name).read_text() for name in mine} == mine
    assert (tmp_path / "deaths.csv").exists() and not (tmp_path / "indicators.csv").exists()
    assert "Left as they were: censal.yml, births.csv, Indicators.xlsx." in capsys.readouterr().out


def test_a_file_is_not_a_folder(tmp_path, capsys):
    (tmp_path / "inputs").write_text("mine")
    assert main(["init", str(tmp_path / "inputs")]) == 2
    assert "is a file" in capsys.readouterr().err
