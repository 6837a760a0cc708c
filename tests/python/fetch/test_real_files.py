"""From a loopback server that holds the real files to the input tables of a build."""

import duckdb
import pytest

from censal.builds.loading import stage
from censal.cli import main
from censal.settings.loading import load_settings
from support.paths import needs_real_data
from support.server import Server, north_carolina_files

pytestmark = needs_real_data

FAULTS = {
    "datasets/2020-2024/counties/asrh/cc-est2024-syasex-37.csv": 404,
    "datasets/2010/2010-eval-estimates/co-est2010-alldata.csv": "cut",
    "tables/2010-2020/intercensal/county/co-est2020int-pop.xlsx": "page",
}


@pytest.mark.parametrize(
    ("faults", "status", "series", "single_ages"),
    [({}, 0, 5, 11_046_024), (FAULTS, 1, 3, None)],
    ids=["whole", "a 404, a cut and a page"],
)
def test_the_fetched_folder_gives_north_carolina(tmp_path, faults, status, series, single_ages):
    with Server(north_carolina_files()) as server:
        server.faults = faults
        flags = ["--state", "NC", "--base-url", server.url, "--without", "permits"]
        assert main(["fetch", str(tmp_path), *flags]) == status

    db = duckdb.connect()
    _, settings = stage(db, [tmp_path], load_settings(states=["NC"]))
    assert settings.launch_year == 2024
    assert db.sql("""select
        (select count(distinct (vintage, series)) from inputs.bureau_estimates),
        (select sum(population) from inputs.bureau_estimates where year = 2024),
        (select sum(population) from inputs.bureau_detail where year = 2024),
        (select sum(population) from inputs.bureau_single_ages where year = 2024)
    """).fetchall() == [(series, 11_046_024, 11_046_024, single_ages)]
