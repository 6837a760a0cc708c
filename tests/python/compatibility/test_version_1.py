"""What censal 0.1.0 accepted and made still opens, and none of its names is gone.

That version made `version_1`, which is never changed: `inputs` is two counties of its fictional
sample with every setting; `release.zip` is what it built from them, less the database, the report
and the CSV files; and `names.txt` is the output of support/interface.py.
"""

import csv
import inspect
import io
import shutil
import zipfile
from importlib import import_module
from pathlib import Path

import duckdb
import pytest

from censal.builds.loading import stage
from censal.cli import main
from censal.release import check_destination, publish_tables
from censal.release.layout import read_record
from censal.settings import load_settings
from support import interface
from support.releases import contents, tiny_build

KEPT = Path(__file__).with_name("version_1")


def released(kind):
    lines = (KEPT / "names.txt").read_text(encoding="utf-8").splitlines()
    found = [line for line in lines if line.startswith(f"{kind} ")]
    assert found
    return found


@pytest.fixture
def release(tmp_path):
    shutil.unpack_archive(KEPT / "release.zip", tmp_path / "release")
    return tmp_path / "release"


@pytest.mark.parametrize(
    ("kind", "names"),
    [("command", interface.commands), ("setting", interface.settings), ("input", interface.inputs)],
)
def test_no_command_flag_setting_or_input_column_is_gone(kind, names):
    assert set(released(kind)) - set(names()) == set()


def test_no_file_mart_or_column_is_gone_or_of_another_type(sample_release):
    assert set(released("output")) - set(interface.outputs(sample_release)) == set()


def test_every_public_function_takes_the_arguments_that_it_took():
    broken = []
    for line in released("function") + released("export"):
        kind, module, name, *parameters = line.split()
        try:
            function = getattr(import_module(module), name)
            if kind == "function":
                signature = inspect.signature(function)
                placed = [p for p in parameters if not p.endswith("=")]
                signature.bind(*placed, **{p[:-1]: p for p in parameters if p.endswith("=")})
                if list(signature.parameters)[: len(placed)] != placed:
                    raise TypeError(f"it now takes {signature}")
        except (ImportError, AttributeError, TypeError) as error:
            broken.append(f"{module}.{name}: {error}")
    assert broken == []


def holds(now, then):
    """Whether a setting means what it did. Keys may have been added."""
    if isinstance(then, dict):
        return all(key in now and holds(now[key], value) for key, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(holds, now, then))
    return now == then


def test_its_settings_and_every_row_of_its_inputs_load(release):
    db, folders = duckdb.connect(), [KEPT / "inputs"]
    _, settings = stage(db, folders, load_settings(folders))

    now, then = settings.model_dump(mode="json"), read_record(release)["settings"]
    assert [name for name in then if not holds(now[name], then[name])] == []

    with zipfile.ZipFile(KEPT / "inputs/tables.zip") as archive:
        texts = {Path(name).stem: archive.read(name).decode() for name in archive.namelist()}
    rows = {table: len(list(csv.DictReader(io.StringIO(text)))) for table, text in texts.items()}
    rows["indicators"] += 2
    assert {table: len(db.table(f"inputs.{table}")) for table in rows} == rows
    boats = "select value from inputs.indicators where indicator = 'boats' order by county_fips"
    assert db.sql(boats).fetchall() == [(42,), (7,)]


def test_its_release_compares_with_a_new_one(release, sample_release, capsys):
    assert main(["diff", str(release), str(sample_release)]) == 0
    out = capsys.readouterr().out
    assert "small_group_size" in out and "county_population" in out and "Burgeon" in out


def test_its_release_is_replaced_and_an_edit_to_it_kept(release, tmp_path):
    (release / "population.xlsx").write_bytes(b"edited")
    check_destination(release, [])
    publish_tables(tiny_build(tmp_path / "work"), release)
    assert set(contents(release)) == {
        "datapackage.json",
        "parquet/tiny.parquet",
        "population.duckdb",
        "population.edited-1.xlsx",
    }
