"""After each kind of change, a rebuild equals a fresh build: `scripts/test -m exhaustive`.

The changes are made one upon another, to a copy of censal and the sample.
"""

import json
import os
import shutil

import pandas as pd
import pytest
import yaml

from censal.project import PROJECT, SAMPLE
from censal.settings import Settings
from support.builds import censal, differing_marts
from support.releases import contents

FEWER_BIRTHS = {"fertility": [{"years": "2026-2040", "multiplier": 0.9}]}
TARGET = {"county": "99001", "year": 2035, "population": 450_000, "reason": "A new town"}
VEHICLES = {"file": "cars.csv", "table": "indicators", "constants": {"indicator": "cars"}}

# In this order each has something to act on.
SETTINGS = {
    "horizon_year": 2045,
    "adjustments": FEWER_BIRTHS | {"targets": [TARGET]},
    "fertility_years": 1,
    "county_fertility_years": 2,
    "sex_ratio_years": 3,
    "abnormal_mortality_years": [2023],
    "abnormal_school_years": [2025],
    "mortality_years": 1,
    "migration_years": 4,
    "migration_period": "between_censuses",
    "migration_by_age": "past_rates",
    "life_table_year": 2010,
    "held_group_quarters": "all",
    "institutional_counties": ["99001"],
    "infant_races": "survey",
    "group_forecasts": "time_series",
    "cohort_ratio_period": "to_census",
    "small_group_size": 3000,
    "substitutions": [{"county": "99001", "group": "hispanic", "use": "state"}],
    "infants": "graduated",
    "launch_rates": "averaged",
    "outlook": "constant",
    "race_base": "osbm",
    "some_other_race": {"aian": 20, "asian": 20, "black": 20, "white": 20, "other": 20},
    "municipal_weights": "osbm",
    "late_annexations": "carried_back",
    "composite_weight": 0.4,
    "indicators": ["school_enrollment", "vehicle_registrations"],
    "coefficients": "published",
    "published_indicators": {"vehicles": "school_enrollment", "school": "vehicle_registrations"},
    "forecast_history": "own",
    "forecast_first_year": 2005,
    "forecast_scored_from": 2010,
    "forecast_scored_on": "census_and_estimates",
    "forecast_models": {"99003": "linear_short"},
    "forecast_rule": "lowest_mape",
    "preset": "osbm-2017",
    "scenarios": {"low": {"adjustments": FEWER_BIRTHS}},
    "accepted_flags": [{"area": "99001", "flag": "trend_reversed", "note": "Seen."}],
    "launch_year": 2023,
    "tables": [VEHICLES | {"columns": {"county_fips": "Code", "year": "Year", "value": "Cars"}}],
    "states": ["99"],
    "publisher": {"name": "Office of Planning"},
    "fetch_base_url": "http://127.0.0.1/",
}
# These change what the release says of itself, and need change no mart.
WORDS_ONLY = {"preset", "states", "publisher", "fetch_base_url"}


def replace_in(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))


def give_infants(path):
    detail = pd.read_csv(path, dtype=str)
    youngest = detail.age_from == "0"
    detail.loc[youngest, "infants"] = (detail.population[youngest].astype(int) // 5).astype(str)
    detail.to_csv(path, index=False)


def remove_towns(root):
    for path in (root / "inputs").glob("*.csv"):
        if "place_fips" in path.read_text().partition("\n")[0]:
            path.unlink()


FILES = {
    "edited": lambda root: replace_in(root / "inputs/county_totals.csv", ",237677,", ",237000,"),
    "removed": lambda root: (root / "inputs/census_corrections.csv").unlink(),
    "added": lambda root: shutil.copy(SAMPLE / "special_censuses.csv", root / "inputs"),
    "renamed": lambda root: (root / "inputs/minutes.csv").rename(root / "inputs/agenda.csv"),
    "model": lambda root: replace_in(
        root / "models/intermediate/projections/int_projections__schedules.sql",
        "coalesce(adjustments.fertility_multiplier, 1)",
        "coalesce(adjustments.fertility_multiplier, 1) * 1.01",
    ),
}


class Office:
    def __init__(self, root):
        self.root, self.settings = root, {}
        for name in ("src", "models", "python_models", "macros", "seeds", "profiles", "tests/data"):
            shutil.copytree(PROJECT / name, root / name)
        shutil.copy(PROJECT / "dbt_project.yml", root)
        inputs = shutil.copytree(SAMPLE, root / "inputs")
        (inputs / "special_censuses.csv").unlink()
        (inputs / "bureau_single_ages.csv").unlink()
        give_infants(inputs / "bureau_detail.csv")
        (inputs / "minutes.csv").write_text("present,absent\n4,1\n")
        (inputs / "cars.csv").write_text("Code,Year,Cars\n99001,2020,5\n")
        self.build("fresh")

    def build(self, out, *flags):
        (self.root / "censal.yml").write_text(yaml.safe_dump(self.settings))
        paths = {"PYTHONPATH": str(self.root / "src"), "CENSAL_CACHE": str(self.root / "cache")}
        arguments = ("build", "inputs", "--config", "censal.yml", "--out", out, *flags)
        run = censal(*arguments, cwd=self.root, env=os.environ | paths)
        assert run.returncode == 0, run.stderr
        return json.loads((self.root / out / "datapackage.json").read_text())["censal"]

    def check(self, *, changes_marts=True):
        again, fresh = self.root / "again", self.root / "fresh"
        before = contents(fresh / "parquet")
        assert self.build("again") == self.build("fresh", "--fresh")
        assert differing_marts(fresh / "population.duckdb", again / "population.duckdb") == []
        assert contents(again / "parquet") != before or not changes_marts


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    return Office(tmp_path_factory.mktemp("office"))


def test_every_setting_is_tried():
    assert set(SETTINGS) == set(Settings.model_fields)


@pytest.mark.exhaustive
@pytest.mark.parametrize("change", FILES)
def test_a_file_changed(office, change):
    FILES[change](office.root)
    office.check()


@pytest.mark.exhaustive
@pytest.mark.parametrize("name", SETTINGS)
def test_a_setting_changed(office, name):
    office.settings[name] = SETTINGS[name]
    office.check(changes_marts=name not in WORDS_ONLY)


@pytest.mark.exhaustive
def test_the_towns_taken_away(office):
    remove_towns(office.root)
    office.check()
