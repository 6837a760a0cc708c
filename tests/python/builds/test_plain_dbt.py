"""dbt with no wrapper: on the sample, after `censal load`, and on a --work database."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

from censal.cli import main
from censal.project import PROJECT, SAMPLE
from support.builds import censal, differing_marts, open_marts
from support.paths import DATA, needs_real_data

TOTALS = "county_fips,year,population\n" + "".join(
    f"37001,{year},{1000 + year - 2010}\n" for year in range(2010, 2021)
)


@pytest.fixture(scope="module")
def target(tmp_path_factory):
    """These tests share dbt's target folder, so that it parses the project once."""
    return tmp_path_factory.mktemp("target")


@pytest.fixture(scope="module")
def dbt(target):
    def run(database, *arguments):
        command = [sys.executable, "-m", "dbt.cli.main", *arguments, "--profiles-dir", "profiles"]
        command += ["--target-path", target, "--log-path", target, "--log-level-file", "none"]
        environment = os.environ | {"CENSAL_DATABASE": str(database)}
        ran = subprocess.run(command, cwd=PROJECT, env=environment, capture_output=True, text=True)
        assert ran.returncode == 0, ran.stdout[-3000:]
        return ran.stdout

    return run


@pytest.fixture
def inputs(tmp_path):
    (tmp_path / "inputs").mkdir()
    (tmp_path / "inputs/county_totals.csv").write_text(TOTALS)
    (tmp_path / "inputs/censal.yml").write_text("small_group_size: 123\n")
    return tmp_path / "inputs"


def tables(path, schema="inputs"):
    with duckdb.connect(path, read_only=True) as database:
        return {
            name: database.sql(f"from {schema}.{name} order by all").fetchall()
            for (name,) in database.sql(f"show tables from {schema}").fetchall()
        }


def test_the_sample_is_built_until_a_state_is_loaded_and_never_replaces_it(
    dbt, sample_release, inputs, tmp_path
):
    path = tmp_path / "work.duckdb"
    dbt(path, "build")
    # The readers' notes go into `fallbacks`, and the seeds are not read by them.
    assert set(differing_marts(sample_release / "population.duckdb", path)) <= {"fallbacks"}

    assert main(["load", str(inputs), "--horizon-year", "2025", "--database", str(path)]) == 0
    loaded = tables(path)
    assert tables(path, "marts") == {}  # They were the sample's.
    assert len(loaded["county_totals"]) == 11 and loaded["births"] == []
    assert {("small_group_size", "123"), ("horizon_year", "2025")} <= set(loaded["settings"])
    with duckdb.connect(path) as database:
        database.execute("drop table inputs.births")  # As if a later version had added the table.
        database.execute("delete from reference.states")

    selection = ["resource_type:seed", "stg_county_totals", "--indirect-selection", "empty"]
    dbt(path, "build", "--full-refresh", "--select", *selection)
    assert tables(path) == loaded
    assert len(tables(path, "reference")["states"]) > 50
    with duckdb.connect(path) as database:
        assert len(database.sql("from staging.stg_county_totals")) == 11


def test_dbt_tests_a_work_database_and_turns_its_views_into_tables(dbt, sample_build, tmp_path):
    path = shutil.copy(sample_build / "work/work.duckdb", tmp_path)
    with duckdb.connect(path) as database:
        database.execute("update inputs.settings set value = '7' where name = 'small_group_size'")
    before = tables(path)
    selection = ["settings", "population_by_age_sex", "resource_type:test"]
    assert "PASS ages_sum_to_county_totals" in dbt(path, "build", "--select", *selection)
    assert tables(path) == before
    with duckdb.connect(path) as database:
        assert database.sql(
            "from duckdb_tables() where table_name = 'population_by_age_sex'"
        ).fetchall()


def test_load_gives_the_tables_that_a_build_starts_from(sample_build, tmp_path):
    assert main(["load", str(SAMPLE), "--database", str(tmp_path / "new/state.duckdb")]) == 0
    for schema in ("inputs", "reference"):
        loaded = tables(tmp_path / "new/state.duckdb", schema)
        assert loaded == tables(sample_build / "work/work.duckdb", schema)


def test_load_keeps_the_users_tables_and_bad_input_changes_nothing(inputs, tmp_path, monkeypatch):
    monkeypatch.setenv("CENSAL_DATABASE", str(path := tmp_path / "mine.duckdb"))
    with duckdb.connect(path) as database:
        database.execute("create schema inputs; create table inputs.mine as select 1")
        database.execute("create schema marts; create table marts.mine as select 1")
    assert main(["load", str(inputs)]) == 0
    with duckdb.connect(path) as database:
        database.execute("create table marts.county_population as select 1")
    assert main(["load", str(inputs)]) == 0
    before = tables(path)
    assert before["mine"] == [(1,)]
    assert set(tables(path, "marts")) == {"mine", "county_population"}
    (inputs / "county_totals.csv").write_text(TOTALS + "37001,2021,-5\n")
    assert main(["load", str(inputs)]) == 2
    assert tables(path) == before


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("inputs", "names a folder"),
        ("inputs/work.duckdb", "in the input folder"),
        ("datapackage.json", "cannot be opened for writing"),
        ("population.duckdb", "the database of a release"),
    ],
)
def test_load_refuses_a_database_that_is_something_else(inputs, tmp_path, capsys, name, cause):
    (tmp_path / "datapackage.json").write_text("{}")
    assert main(["load", str(inputs), "--database", str(tmp_path / name)]) == 2
    assert cause in capsys.readouterr().err
    assert (tmp_path / "datapackage.json").read_text() == "{}"


def test_our_materializations_run_hooks_keep_docs_and_survive_a_change_of_type(tmp_path):
    for folder in ("macros", "models"):
        (tmp_path / folder).mkdir()
    shutil.copy(PROJECT / "macros/materializations.sql", tmp_path / "macros")
    (tmp_path / "dbt_project.yml").write_text("name: hooks\nprofile: censal\n")
    (tmp_path / "models/_.yml").write_text("models: [{name: now_view, description: Seen.}]")
    for name, config in {
        "now_view": "'view_in_place', persist_docs={'relation': true}",
        "now_table": "'table_in_place', pre_hook='create table early as select 1 as one', "
        "post_hook='insert into {{ this }} select one + 1 from early'",
        "broken": "'table_in_place', pre_hook='this is not sql'",
    }.items():
        model = f"{{{{ config(materialized={config}) }}}} select 1 as one"
        (tmp_path / f"models/{name}.sql").write_text(model)
    with duckdb.connect(tmp_path / "work.duckdb") as database:
        database.execute("create table now_view as select 0; create view now_table as select 0")

    command = [sys.executable, "-m", "dbt.cli.main", "run", "--profiles-dir", PROJECT / "profiles"]
    environment = os.environ | {"CENSAL_DATABASE": "work.duckdb", "DO_NOT_TRACK": "1"}
    subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, check=False)
    results = json.loads((tmp_path / "target/run_results.json").read_text())["results"]
    assert [r["unique_id"] for r in results if r["status"] != "success"] == ["model.hooks.broken"]
    with duckdb.connect(tmp_path / "work.duckdb") as database:
        assert database.sql("from now_table order by one").fetchall() == [(1,), (2,)]
        comments = "select comment from duckdb_views() where view_name = 'now_view'"
        assert database.sql(comments).fetchall() == [("Seen.",)]


@pytest.mark.exhaustive
@pytest.mark.parametrize(
    "arguments",
    [
        pytest.param([Path(__file__).parents[1] / "compatibility/version_2/inputs"], id="scenario"),
        *(
            pytest.param(
                [*(DATA / name for name in ("federal", *folders)), "--state", state],
                marks=needs_real_data,
                id=state,
            )
            for state, *folders in (("NC", "nc", "nc-municipal"), ("NY", "ny"))
        ),
    ],
)
def test_load_and_dbt_build_give_the_marts_of_censal_build(dbt, tmp_path, arguments):
    path, work = tmp_path / "state.duckdb", tmp_path / "work"
    assert censal("build", *arguments, "--out", tmp_path / "out", "--work", work).returncode == 0
    assert censal("load", *arguments, "--database", path).returncode == 0
    dbt(path, "build")
    assert differing_marts(tmp_path / "out/population.duckdb", path) == []
    with open_marts(tmp_path / "out") as released, duckdb.connect(path) as plain:
        marts = {name for (name,) in plain.sql("show tables from marts").fetchall()}
        others = marts - {name for (name,) in released.sql("show tables").fetchall()}
        assert [name for name in others if len(plain.sql(f"from marts.{name}"))] == []
    dbt(work / "work.duckdb", "test")
