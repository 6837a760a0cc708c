"""Reading with the cache gives what reading without it does, and opens only what changed."""

import shutil
import subprocess
import sys

import duckdb
import pytest

from censal.caching.store import NO_CACHE, Cache
from censal.errors import InputError
from censal.readers import load_inputs
from censal.readers.layouts import by_name
from censal.readers.mappings import input_table
from censal.readers.specs import input_tables
from censal.settings import Settings

FILES = {
    "counties.csv": "county_fips,name\n99001,Ash\n99003,Elm\n",
    "county_totals.csv": "county_fips,year,population\n99001,2024,1000\n99003,2024,2000\n",
    "indicators.csv": "county_fips,year,indicator,value\nAsh,2024,voters,1\nElm,2024,voters,2\n",
    "county_regions.csv": "county_fips,region\nAsh,East\nElm,West\n",
}


def read(folder, cache, **settings):
    database = duckdb.connect()
    inventory = load_inputs(database, [folder], Settings(**settings), cache)
    rows = {t: database.sql(f"from inputs.{t} order by all").fetchall() for t in input_tables()}
    return inventory, rows


def edit(path, old, new):
    path.write_text(path.read_text().replace(old, new))


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "inputs").mkdir()
    for name, text in FILES.items():
        (tmp_path / "inputs" / name).write_text(text)
    return tmp_path / "inputs"


@pytest.fixture
def cache(tmp_path, folder):
    (tmp_path / "cache").mkdir()
    read(folder, Cache(tmp_path / "cache"))
    return Cache(tmp_path / "cache")


CHANGES = {
    "edited": lambda f: edit(f / "indicators.csv", "voters,2", "voters,3"),
    "removed": lambda f: (f / "indicators.csv").unlink(),
    "renamed": lambda f: (f / "indicators.csv").rename(f / "voters.csv"),
    "added": lambda f: shutil.copy(f / "county_regions.csv", f / "notes.csv"),
    "names traded": lambda f: edit(f / "counties.csv", "Ash\n99003,Elm", "Elm\n99003,Ash"),
}


@pytest.mark.parametrize("change", CHANGES)
def test_after_a_change_the_tables_and_notes_are_those_of_a_fresh_reading(folder, cache, change):
    before = read(folder, cache)
    CHANGES[change](folder)
    assert read(folder, cache) == read(folder, NO_CACHE) != before


def test_only_the_changed_file_is_parsed_again(folder, cache, monkeypatch):

    parsed = []

    def spy(*arguments, **options):
        parsed.append(next(a.name for a in arguments if a in input_tables().values()))
        return input_table.read_input_table(*arguments, **options)

    monkeypatch.setattr(by_name, "read_input_table", spy)
    CHANGES["edited"](folder)
    read(folder, cache, fertility_years=7)
    assert parsed == ["indicators"]


def test_an_unchanged_file_is_refused_once_its_county_is_gone(folder, cache):
    edit(folder / "counties.csv", "Elm", "Oak")
    for _ in range(2):
        with pytest.raises(InputError, match=r"indicators\.csv, row 3"):
            read(folder, cache)


def test_a_build_imports_no_reader_until_it_has_files_to_read():
    code = "import sys, censal.builds.releasing; print({'pandas', 'scipy'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
