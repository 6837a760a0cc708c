"""A rebuild runs less than a fresh build does, and gives the same release."""

import json
import os
import shutil
import signal
import subprocess
import sys

import psutil
import pytest

from censal.project import SAMPLE
from censal.running.dbt_runner import NodeResult
from censal.running.incremental import Built
from support.builds import censal, differing_marts, open_marts
from support.models import Models, model_files

SETTINGS = """
small_group_size: 2000
adjustments:
  mortality: [{years: 2026-2060, multiplier: 0.95}]
  targets:
    - {county: 99003, year: 2040, population: 240000}
    - {town: Straddlewick, year: 2040, population: 30000}
scenarios:
  <b>low</b>:
    adjustments:
      fertility: [{years: 2026-2060, multiplier: 0.8}]
      group_quarters: [{county: 99001, year: 2099, people: -9, type: college}]
  prison:
    meets_targets: false
    adjustments:
      group_quarters: [{county: 99003, year: 2030, people: 1000, type: correctional}]
"""


def build(inputs, out, *flags):
    run = censal("build", inputs, "--out", out, *flags)
    assert run.returncode == 0, run.stderr
    return run


def record(release):
    return json.loads((release / "datapackage.json").read_text())["censal"]


@pytest.fixture(scope="module")
def rebuilt(sample_build, tmp_path_factory):
    """The sample built again with a file edited, one added, removed and renamed, and settings."""
    folder = tmp_path_factory.mktemp("rebuilt")
    inputs = shutil.copytree(SAMPLE, folder / SAMPLE.name)
    regions = inputs / "county_regions.csv"
    regions.write_text("".join(regions.read_text().splitlines(keepends=True)[:-1]))
    (inputs / "minutes.csv").write_text("present,absent\n4,1\n")
    (inputs / "special_censuses.csv").unlink()
    (inputs / "births.csv").rename(inputs / "Births.csv")
    (inputs / "censal.yml").write_text(SETTINGS)
    return inputs, folder / "release", build(inputs, folder / "release")


def test_a_rebuild_runs_part_of_the_project_and_equals_a_fresh_build(rebuilt, tmp_path):
    inputs, release, rebuild = rebuilt
    fresh = build(inputs, tmp_path / "fresh", "--fresh")

    def nodes(run):
        return int(run.stderr.partition(" models and tests")[0].split()[-1])

    assert nodes(rebuild) < 0.6 * nodes(fresh)
    databases = (folder / "population.duckdb" for folder in (tmp_path / "fresh", release))
    assert differing_marts(*databases) == []
    # The record has every test's result, and the checksum of every other file.
    assert record(release) == record(tmp_path / "fresh")


def test_with_nothing_changed_the_same_release_is_written_without_dbt(rebuilt, tmp_path):
    inputs, release, rebuild = rebuilt
    again = build(inputs, tmp_path / "again")
    assert "Building" not in again.stderr
    assert record(tmp_path / "again") == record(release)
    assert again.stdout.splitlines()[:5] == rebuild.stdout.splitlines()[:5]


def test_scenarios_stand_beside_the_baseline_with_their_own_fallbacks(rebuilt, sample_release):
    totals = "select county_fips, population from {} where year = 2030 and {} order by all"
    with open_marts(sample_release) as marts:
        assert ("scenario_population",) not in marts.sql("show tables").fetchall()
    with open_marts(rebuilt[1]) as marts:
        own = dict(marts.sql(totals.format("county_population", "true")).fetchall())
        baseline, low, prison = (
            dict(marts.sql(totals.format("scenario_population", f"scenario = '{s}'")).fetchall())
            for s in ("baseline", "<b>low</b>", "prison")
        )
        notes = marts.sql("select detail from fallbacks where fallback = 'in_scenario'").fetchall()
    assert baseline == own
    assert all(low[county] < own[county] for county in own.keys() - {"99003"})
    # The prison is added to the build's own mortality and its target's migrants.
    assert prison == own | {"99003": own["99003"] + 1000}
    assert any("<b>low</b>" in note and "past the horizon" in note for (note,) in notes)


def test_no_model_depends_on_a_setting_that_a_rebuild_would_not_run_it_for(sample_build):
    """Spoil every setting whose change would spare a model. The model must not notice."""
    models = Models().reuse(sample_build)
    names = [
        n for (n,) in models.query("select split_part(name, '.', 1) from work.inputs.settings")
    ]
    models.built["settings"] = "spoilt"
    checked = 0
    for name, path in model_files().items():
        if name not in models.built or path.suffix != ".sql":
            continue
        if "spoilt" not in (query := models.render(path.read_text())):
            continue
        built = Built({}, {("model", name): NodeResult(name, "model", "success", 0, "", query)})
        heeded = [setting for setting in names if built.touched({f"settings.{setting}": "new"})]
        models.db.execute(
            """create or replace table spoilt as select name,
                if(list_contains(?, split_part(name, '.', 1)), value, 'spoilt') as value
            from work.inputs.settings""",
            [heeded],
        )
        # A spoilt number or year fails its cast, and a spoilt choice selects other rows.
        now, before = models.db.sql(query), models.db.sql(f"from {models.built[name]}")
        assert (name, now.to_arrow_table().num_rows) == (name, len(before))
        checked += 1
    assert checked > 40


@pytest.mark.skipif(sys.platform == "win32", reason="needs signals")
@pytest.mark.parametrize("stop", ["SIGTERM", "SIGKILL"])
def test_a_stopped_build_takes_dbt_with_it(tmp_path, stop):
    (scratch := tmp_path / "scratch").mkdir()
    (inputs := tmp_path / "inputs").mkdir()
    (inputs / "county_totals.csv").write_text("county_fips,year,population\n99001,2024,10\n")
    command = [sys.executable, "-m", "censal", "build", inputs, "--out", tmp_path / "out"]
    environment = os.environ | {"TMPDIR": str(scratch)}
    with subprocess.Popen(command, env=environment, stderr=subprocess.PIPE, text=True) as process:
        next(line for line in process.stderr if "Building" in line)
        [dbt] = psutil.Process(process.pid).children()
        process.send_signal(signal.Signals[stop])
        process.communicate()
    _, alive = psutil.wait_procs([dbt], timeout=10)
    assert [child for child in alive if child.status() != psutil.STATUS_ZOMBIE] == []
    assert not (tmp_path / "out").exists()
    if stop == "SIGTERM":
        assert (process.returncode, list(scratch.iterdir())) == (143, [])
