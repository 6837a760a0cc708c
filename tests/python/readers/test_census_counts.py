"""Which file's count of a census is used, and which `explain` cites."""

import re

import pytest

from censal.cli import main
from censal.release import publish_tables
from support.county_rows import fallbacks
from support.inputs import read
from support.models import Models
from support.releases import made_up_build

FILES = {
    "latest.csv": "STATE,COUNTY,CTYNAME,ESTIMATESBASE2020,POPESTIMATE2020\n10,3,Luna,1020,1025\n",
    "intercensal.csv": "STATE,COUNTY,CTYNAME,ESTIMATESBASE2010,"
    + "".join(f"POPESTIMATE{year}," for year in range(2010, 2020))
    + f"CENSUS2020POP\n10,3,Luna,{'900,' * 11}1003\n",
}
RACES = {
    "census_race.csv": "county,year,races,population\nLuna,2020,white,700\nLuna,2020,aian,300\n"
}


@pytest.mark.parametrize(
    ("more", "count", "cited"), [({}, 1003, "intercensal.csv"), (RACES, 1000, "census_race.csv")]
)
def test_a_census_table_beats_the_count_with_noise(more, count, cited, tmp_path, capsys):
    loaded, models = read(FILES | more), Models().set("launch_year", 2020)
    for table in ("bureau_estimates", "bureau_bases", *("census_race" for _ in more)):
        rows = loaded.database.execute(f"from inputs.{table}").df().dropna(axis=1)
        models.give(table, rows.to_dict("records"))
    [census] = models.frame("int_history__census_bases").query("year == 2020").itertuples()
    assert (census.counted, census.bureau_counted, census.population) == (count, 1003, 1020)
    assert ("census_count_with_noise" in fallbacks(models, "history")) == (not more)

    build = made_up_build(tmp_path / "work")
    build.inventory.files = loaded.inventory.files
    publish_tables(build, tmp_path / "release")
    assert main(["explain", str(tmp_path / "release"), "10003", "--year", "2022"]) == 0
    assert re.search(f"Census of 2020.*\n +from in/{cited}\n", capsys.readouterr().out)
