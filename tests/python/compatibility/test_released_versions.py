"""What each released commit accepted and made still opens, and none of its names is gone.

Commit d756af3 made `version_1`, and cbba8cc made `version_2`. In each, `inputs` is two counties of
the fictional sample with nearly every setting; `release.zip` is what that commit built from them,
less the database, the report and the CSV files; and `names.txt` is the output of
support/interface.py. They are records: if a test here fails, mend the code and leave them alone.
"""

import csv
import io
import shutil
import zipfile
from pathlib import Path

import duckdb
import pytest

from censal.builds.loading import stage
from censal.cli import main
from censal.release import check_destination, publish_tables
from censal.release.layout import read_record
from censal.settings import load_settings
from support import interface
from support.builds import censal, open_marts
from support.python_names import fault
from support.releases import contents, tiny_build

# The boats of Burgeon and Evenmere, worked by hand from each version's mapped file.
BOATS = {"version_1": [(42,), (7,)], "version_2": [(30 + 2 + 20 / 2,), (20 / 2,)]}


@pytest.fixture(params=BOATS)
def kept(request):
    return Path(__file__).with_name(request.param)


@pytest.fixture
def release(kept, tmp_path):
    shutil.unpack_archive(kept / "release.zip", tmp_path / "release")
    return tmp_path / "release"


def released(kept, kind):
    lines = (kept / "names.txt").read_text(encoding="utf-8").splitlines()
    found = [line for line in lines if line.startswith(f"{kind} ")]
    assert found
    return found


@pytest.mark.parametrize(
    ("kind", "names"),
    [("command", interface.commands), ("setting", interface.settings), ("input", interface.inputs)],
)
def test_no_command_flag_setting_or_input_column_is_gone(kept, kind, names):
    assert set(released(kept, kind)) - set(names()) == set()


def test_no_file_mart_or_column_is_gone_or_of_another_type(kept, sample_release):
    now = set(interface.outputs(sample_release))
    # The sample has no scenarios or adjustments, so such marts are absent from its release.
    now |= set(interface.built_marts(sample_release.with_name("work")))
    assert set(released(kept, "output")) - now == set()


def test_every_module_function_class_member_and_constant_can_be_used_as_it_was(kept):
    lines = released(kept, "python")
    if kept.name == "version_1":
        # The two released commits order this class's last, optional fields differently.
        lines = [
            line.replace("years= incomplete= shapes=", "years= * incomplete= shapes=")
            for line in lines
        ]
    assert {line: why for line in lines if (why := fault(line))} == {}


@pytest.mark.parametrize(
    "line",
    [
        "python censal.no_such_module",
        "python censal.project NO_SUCH_CONSTANT",
        "python censal.cache Cache.no_such_member",
        "python censal.cache Cache.get(into key)",
        "python censal.cache Cache.get(self key= into=)",
        "python censal.cache open_cache(code apart_from * stale=)",
    ],
)
def test_a_lost_name_or_a_changed_parameter_would_be_found(line):
    assert fault(line)


def holds(now, then):
    """Whether a setting means what it did. Keys may have been added."""
    if isinstance(then, dict):
        return all(key in now and holds(now[key], value) for key, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(holds, now, then))
    return now == then


def test_its_settings_and_every_row_of_its_inputs_load(kept, release):
    db, folders = duckdb.connect(), [kept / "inputs"]
    _, settings = stage(db, folders, load_settings(folders))

    now, then = settings.model_dump(mode="json"), read_record(release)["settings"]
    assert [name for name in then if not holds(now[name], then[name])] == []

    with zipfile.ZipFile(kept / "inputs/tables.zip") as archive:
        texts = {Path(name).stem: archive.read(name).decode() for name in archive.namelist()}
    rows = {table: len(list(csv.DictReader(io.StringIO(text)))) for table, text in texts.items()}
    rows["indicators"] += 2
    assert {table: len(db.table(f"inputs.{table}")) for table in rows} == rows
    boats = "select value from inputs.indicators where indicator = 'boats' order by county_fips"
    assert db.sql(boats).fetchall() == BOATS[kept.name]


def test_its_release_compares_with_a_new_one(release, sample_release, capsys):
    assert main(["diff", str(release), str(sample_release)]) == 0
    out = capsys.readouterr().out
    assert "small_group_size" in out and "county_population" in out and "Burgeon" in out


def test_its_release_is_explained_or_said_to_hold_no_steps(kept, release, capsys):
    status = main(["explain", str(release), "Burgeon", "--year", "2027"])
    out, error = capsys.readouterr()
    if kept.name == "version_1":
        assert status == 2 and "again" in error
    else:
        assert status == 0 and "210,000" in out  # The target in its settings.


@pytest.mark.exhaustive
def test_its_inputs_build_every_mart_that_they_built(kept, release):
    before = {path.stem for path in release.glob("parquet/*")}
    run = censal("build", kept / "inputs", "--out", release)
    assert run.returncode == 0, run.stderr
    with open_marts(release) as marts:
        assert before - {name for (name,) in marts.sql("show tables").fetchall()} == set()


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
