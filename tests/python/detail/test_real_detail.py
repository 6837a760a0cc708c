"""The estimate years on real files."""

import shutil
from functools import cache

import duckdb
import pandas as pd
import pytest

from censal.builds.loading import stage
from censal.settings import Settings
from support.calibration import script
from support.models import Models
from support.paths import DATA, needs_real_data

pytestmark = needs_real_data


@cache
def state(code, **settings):
    database = duckdb.connect()
    folders = [DATA / "federal", DATA / code.lower()]
    stage(database, folders, Settings(states=(code,), **settings))
    return Models(database)


def north_carolina():
    """With no weight on the composite, the county totals are the Bureau's."""
    return state("NC", composite_weight=0)


@pytest.fixture(scope="module")
def new_york(tmp_path_factory):
    """Its single ages are a later vintage than its groups, and the models do not see them."""
    ages = tmp_path_factory.mktemp("ages")
    shutil.copy(DATA / "published" / "cc-est2024-syasex-36.csv", ages)
    folders = [DATA / "federal", DATA / "ny", ages]
    return script("base_population").without_single_ages("NY", folders)


def test_the_bureaus_cells_come_out_exactly_when_the_totals_are_its_own():
    compared = """select count(*), count(*) filter (ours.population != theirs.population)
        from ({}) as ours inner join {} as theirs using (county_fips, year, sex, {})
        where reference = 'july'"""
    models = north_carolina()
    groups = f"from {models.ref('int_detail__race_origin')}"
    keys = "age_from, race, hispanic_origin"
    assert models.query(compared.format(groups, "inputs.bureau_detail", keys)) == [(180_000, 0)]
    ages = f"""select county_fips, year, sex, least(age, 85) as age, sum(people) as population
        from (select *, unnest(range(101)) as age, unnest(population) as people
              from {models.ref("py_single_ages")}) group by all"""
    assert models.query(compared.format(ages, "inputs.bureau_single_ages", "age")) == [(86_000, 0)]


def test_inferred_types_of_group_quarters_beat_the_states_own_mix():
    inferred, one_mix = script("base_population").misplaced(north_carolina())
    assert inferred < one_mix


def test_new_yorks_graduated_ages_beat_simpler_graduations(new_york):
    scores = script("base_population").graduations(new_york)
    assert list(scores.idxmin()) == ["censal"] * 3


def test_new_york_has_no_step_at_2020(new_york):
    given, revised = script("base_population").steps(new_york)
    # The step is spread over ten years, so far less than a fifth should be left in any one.
    assert revised < given / 5


def test_colorados_recoded_races_sum_to_its_census_and_set_its_shares():
    models = state("CO", race_base="osbm")
    table = pd.read_csv(DATA / "co" / "DECENNIALPL2020.P1-Data.csv", skiprows=[1], dtype=str)
    table = table[table.GEO_ID.str.startswith("0500000US")]
    census = dict(zip(table.GEO_ID.str[-5:], table.P1_001N.astype(int), strict=True))
    recoded = models.frame("census_race_recoded").set_index(["county_fips", "race"]).population
    assert recoded.groupby("county_fips").sum().to_dict() == census
    assert (len(census), recoded.sum()) == (64, 5_773_714)

    july = models.frame("int_detail__race_origin").query("year == 2020")
    july = july.groupby(["county_fips", "race"]).population.sum()
    growth = july.groupby("county_fips").sum() / recoded.groupby("county_fips").sum()
    # Each sex is rounded on its own, by less than a person.
    assert july.to_numpy() == pytest.approx(recoded.mul(growth, level=0).to_numpy(), abs=2)
