"""The sample, built each way that a user can build it."""

import json
import os
import shutil
import subprocess
import sys

import duckdb
import pytest

from censal.errors import CensalError
from censal.project import PROJECT, SAMPLE
from censal.running.dbt_runner import DATABASE, PARSE, run_dbt
from censal.sample import true_totals
from support.builds import censal, differing_marts, open_marts, outside_check
from support.paths import needs_real_data


def test_the_summary_is_short_and_says_that_it_is_fiction(sample_build):
    summary = (sample_build / "summary.txt").read_text()
    with open_marts(sample_build / "release") as marts:
        [(people,)] = marts.sql(
            "select sum(population) from county_population where year = 2024"
        ).fetchall()
    assert f"{people:,}" in summary
    assert len(summary.splitlines()) <= 25
    assert "fictional" in summary
    assert "Left out" not in summary


def test_every_mart_is_published_in_key_order_whether_its_model_or_the_release_sorts_it(
    sample_build,
):
    manifest = json.loads((sample_build / "work/target/manifest.json").read_text(encoding="utf-8"))
    files = list((sample_build / "release/parquet").glob("*.parquet"))
    assert len(files) > 30
    for file in files:
        meta = manifest["nodes"][f"model.censal.{file.stem}"]["config"]["meta"]
        rows = duckdb.read_parquet(str(file)).select(*meta.get("key", "*"))
        assert rows.to_arrow_table() == rows.order("all").to_arrow_table(), file.stem


def test_the_state_is_projected_near_its_true_future(sample_release):
    truth = true_totals().query("year == 2034").population.sum()
    with open_marts(sample_release) as marts:
        [(projected,)] = marts.sql(
            "select population from state_population where year = 2034"
        ).fetchall()
    # Half a per cent a year, about what state projections miss by.
    assert projected == pytest.approx(truth, rel=0.05)


@needs_real_data
def test_the_outside_check_finds_nothing(sample_release):
    assert outside_check(sample_release) == []


def test_a_wheel_builds_the_same_release_and_the_example_in_a_folder_with_an_awkward_name(
    sample_release, tmp_path
):
    site, empty = tmp_path / "site", tmp_path / 'it\'s {{ año }} "x"'
    empty.mkdir()
    build = [
        sys.executable,
        "-m",
        "build",
        "--wheel",
        "--no-isolation",
        "--outdir",
        tmp_path,
        PROJECT,
    ]
    subprocess.run(build, check=True, capture_output=True)
    shutil.unpack_archive(next(tmp_path.glob("*.whl")), site, "zip")
    installed = set(site.rglob("*"))

    environment = {"PYTHONPATH": str(site), "PYTHONDONTWRITEBYTECODE": "1", "TMPDIR": str(empty)}
    shutil.copytree(PROJECT / "examples/town-fund", empty / "fund")
    run = censal("build", "--models", "fund", cwd=empty, env=os.environ | environment)
    assert run.returncode == 0, run.stderr
    assert set(site.rglob("*")) == installed
    assert (
        differing_marts(sample_release / "population.duckdb", empty / "release/population.duckdb")
        == []
    )
    with open_marts(empty / "release") as marts:
        paid = marts.sql("select count(*), sum(dollars) from town_fund_shares").fetchall()
        towns = marts.sql("from municipality_estimates where series = 'certified'")
        assert paid == [(len(towns), 1_000_000)]
    package = json.loads((empty / "release/datapackage.json").read_text(encoding="utf-8"))
    assert {"name": "shares_add_up_to_the_fund", "status": "pass"} in package["censal"]["tests"]
    assert "models/town_fund_shares.sql" in [f["name"] for f in package["censal"]["own_models"]]


def test_bad_input_exits_2_and_leaves_the_last_release_whole(sample_release, tmp_path):
    out = shutil.copytree(sample_release, tmp_path / "release")
    inputs = shutil.copytree(SAMPLE, tmp_path / "inputs")
    with (inputs / "county_totals.csv").open("a") as file:
        file.write("99001,1970,-5,,\n")
    row = len((inputs / "county_totals.csv").read_text().splitlines())
    before = {path: path.read_bytes() for path in out.rglob("*") if path.is_file()}

    run = censal("build", inputs, "--out", out)
    assert run.returncode == 2
    assert f"county_totals.csv, row {row}" in run.stderr
    assert run.stderr.endswith("Nothing was written.\n")
    assert {path: path.read_bytes() for path in out.rglob("*") if path.is_file()} == before


def test_a_failed_data_test_stops_the_build(sample_build, tmp_path, monkeypatch):
    # Nor may a script of the user's be taken for a library that has its name.
    (tmp_path / "yaml.py").write_text("raise SystemExit('not the library')")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "target").mkdir()
    for name in (DATABASE, *PARSE):
        shutil.copy(sample_build / "work" / name, tmp_path / name)
    with duckdb.connect(tmp_path / DATABASE) as database:
        database.execute(
            "update marts.components_of_change set births = births + 1 where year = 2030"
        )
    with pytest.raises(CensalError, match="test components_balance: 8 rows break it") as raised:
        run_dbt(tmp_path, ["--select", "components_balance"], lambda *_: None)
    assert raised.value.exit_status == 1
