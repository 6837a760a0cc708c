"""The example settings and other assumptions, on the sample."""

import duckdb
import pytest
import yaml

from censal.builds.loading import stage
from censal.project import PROJECT, SAMPLE
from censal.settings import load_settings
from support.models import Models, data_tests

EXAMPLES = ["osbm-2017", "osbm-2020", "osbm-2025", "low", "high"]


def built(config):
    database = duckdb.connect()
    stage(database, [SAMPLE], load_settings(config=config))
    return Models(database)


def assuming(tmp_path, text):
    (tmp_path / "censal.yml").write_text(text)
    return built(tmp_path / "censal.yml")


@pytest.mark.parametrize("example", EXAMPLES)
def test_every_example_passes_the_data_tests(example, tmp_path):
    written = yaml.safe_load((PROJECT / "examples" / f"{example}.yml").read_text())
    written.pop("institutional_counties", None)  # They are North Carolina's, and not the sample's.
    (config := tmp_path / "censal.yml").write_text(yaml.safe_dump(written))
    models = built(config)
    assert [test for test in data_tests() if not models.frame(test).empty] == []
    assert models.frame("assumptions").is_applied.all()
    assert models.frame("scenario_comparison").difference.any() == (example != "osbm-2017")


def test_assumptions_touch_their_own_county_and_neutral_ones_change_nothing(sample_build, tmp_path):
    models = assuming(
        tmp_path,
        """
        adjustments:
          mortality: []
          net_migration: [{years: 2025-2060, multiplier: 1}]
          group_quarters: [{county: 99001, year: 2030, people: 1000, type: correctional}]
        """,
    )
    baseline = Models().reuse(sample_build).frame("population_by_race_age_sex")
    adjusted = models.frame("population_by_race_age_sex")
    touched = (baseline.county_fips == "99001") & (baseline.year >= 2030)
    assert adjusted[~touched].equals(baseline[~touched])

    gained = baseline.assign(people=adjusted.population - baseline.population)[touched]
    for year in (2030, 2045):  # The prisoners do not grow older.
        men = gained.query(f"year == {year} and sex == 'male' and 18 <= age < 50")
        assert 650 < men.people.sum() < 1000
    assert gained.query("year == 2060").people.sum() == pytest.approx(1000, abs=15)
    comparison = models.frame("scenario_comparison").query(
        "county_fips == '99001' and year == 2030"
    )
    assert dict(zip(comparison.component, comparison.difference, strict=True)) == {
        "births": 0,
        "deaths": 0,
        "group_quarters": 1000,
        "net_migration": 1000,
        "population": 1000,
    }
