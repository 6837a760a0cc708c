"""Builds from less than the sample has."""

import shutil

import duckdb
import pytest

from censal.builds.loading import stage
from censal.project import SAMPLE
from censal.sample import true_totals
from censal.settings import load_settings
from support.models import Models, data_tests


def built(folder, last_year, *tables):
    totals = true_totals().query(f"2010 <= year <= {last_year}")
    totals.to_csv(folder / "county_totals.csv", index=False)
    for table in tables:
        shutil.copy(SAMPLE / f"{table}.csv", folder)
    database = duckdb.connect()
    stage(database, [folder], load_settings(horizon_year=last_year + 3))
    models = Models(database)
    assert [test for test in data_tests() if not models.frame(test).empty] == []
    return models


def test_totals_alone_give_totals_and_no_detail(tmp_path):
    models = built(tmp_path, 2024)
    assert len(models.frame("county_population")) == 8 * 18
    for mart in ("population_by_age_sex", "components_of_change", "municipal_estimates"):
        assert models.frame(mart).empty


def test_ages_without_records_give_modelled_components_and_say_so(tmp_path):
    models = built(tmp_path, 2019, "age_sex_estimates")
    births = models.frame("state_components_of_change").set_index("year").births
    [(recorded,)] = duckdb.execute(
        "select sum(births) from read_csv(?) where year = 2019",
        [str(SAMPLE / "bureau_estimates.csv")],
    ).fetchall()
    assert births[[2019, 2020]].tolist() == pytest.approx([recorded] * 2, rel=0.08)
    assert "components_modelled" in set(models.frame("fallbacks").fallback)
    assert models.frame("population_by_race_age_sex").empty


def test_totals_a_year_past_the_bureaus_do_not_jolt_a_countys_deaths(tmp_path):
    models = built(tmp_path, 2025, "bureau_estimates", "bureau_bases", "bureau_detail")
    deaths = models.frame("components_of_change").pivot(
        index="county_fips", columns="year", values="deaths"
    )
    large = deaths[deaths[2024] > 500]
    assert (large[2025] / large[2024]).tolist() == pytest.approx([1] * len(large), abs=0.03)
    assert len(large) > 2
