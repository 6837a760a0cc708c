"""Every dbt data test passes on the sample, adjusted or not, and fails on wrong values.

The files in `wrong_values/` list, under each data test's name, SQL statements that spoil one of the
tables it reads. Each statement must make the test fail in the adjusted build. It must do so in the
plain build too, unless it finds no row to change there.
"""

import re
from pathlib import Path

import pytest
import yaml

from censal.project import PROJECT
from censal.settings import load_settings
from censal.settings.tables import setting_tables
from support.models import Models, data_tests, mart_nodes, model_files, release_marts

WRONG_VALUES = {}
for path in sorted(Path(__file__).with_name("wrong_values").glob("*.yml")):
    for name, statements in yaml.safe_load(path.read_text()).items():
        WRONG_VALUES.setdefault(name, []).extend(statements)

# Statewide assumptions start in 2028, so that most counties are unadjusted before then.
ADJUSTMENTS = """
adjustments:
  fertility: [{years: 2028-2060, multiplier: 0.8}]
  mortality: [{years: 2026-2030, multiplier: 1.2, counties: [99003]}]
  net_migration: [{years: 2028-2029, multiplier: 0.5, rebound: {year: 2032, share: 0.5}}]
  international_migration: [{years: 2028-2031, people: -700}]
  group_quarters:
    - {county: 99005, year: 2030, people: 900, type: correctional}
    - {county: 99007, year: 2033, people: -900, type: military}
  targets: [{county: 99001, year: 2035, population: 450000}]
"""
TOWN_TARGETS = [
    {"component": "target", "place_fips": "9930000", "year": 2040, "population": 26_000},
    {"component": "capacity", "place_fips": "9940000", "population": 32_000},
]
BEFORE_ASSUMPTIONS = ("staging", "history", "county_estimates", "municipal", "detail", "groups")
BEFORE_ASSUMPTIONS += ("outlook", "rates", "states", "forecast")


@pytest.fixture(scope="module")
def plain(sample_build):
    return Models().reuse(sample_build)


@pytest.fixture(scope="module")
def adjusted(sample_build, tmp_path_factory):
    config = tmp_path_factory.mktemp("adjusted") / "censal.yml"
    config.write_text(ADJUSTMENTS)
    tables = setting_tables(load_settings(config=config), ["99"], lambda name, _: name)
    models = Models().reuse(sample_build).give("adjustments", tables["adjustments"])
    totals = models.frame("county_population")[["county_fips", "year", "population"]]
    models.give("scenario_runs", totals.assign(scenario="unadjusted"))
    ages = f"""select 'unadjusted' as scenario, county_fips, year, sex,
        least(age // 5 * 5, 85) as age_from, sum(population) as population
        from {models.ref("population_by_age_sex")} where year > 2024 group by all"""
    models.give("scenario_ages", models.db.sql(ages).df()).give("town_targets", TOWN_TARGETS)
    for name, path in model_files().items():
        if path.parent.name not in BEFORE_ASSUMPTIONS:
            models.built.pop(name, None)
    return models


def failures(models, test):
    return models.query(model_files()[test].read_text())


def failures_after(models, test, statement):
    """The test's rows once `statement` has changed a copy of its table. None if nothing changed."""
    table = re.match(r"(?:update|delete from|insert into) (\w+)", statement)[1]
    sound = models.ref(table)
    models.db.execute(f"create or replace table spoilt as from {sound}")
    [(changed,)] = models.db.execute(re.sub(rf"\b{table}\b", "spoilt", statement)).fetchall()
    models.built[table] = "spoilt"
    try:
        return failures(models, test) if changed else None
    finally:
        models.built[table] = sound


def test_every_data_test_has_a_wrong_value():
    """Add a new data test to a file in wrong_values/, with a statement that should make it fail."""
    assert sorted(name for name, statements in WRONG_VALUES.items() if statements) == data_tests()
    described = (path.read_text() for path in (PROJECT / "models").rglob("*.yml"))
    assert not any(re.search(r"^\s*(data_)?tests:", text, re.MULTILINE) for text in described)


@pytest.mark.parametrize("test", data_tests())
def test_it_passes_and_then_fails_on_each_wrong_value(plain, adjusted, test):
    assert failures(plain, test) == []
    assert failures(adjusted, test) == []
    statements = WRONG_VALUES[test]
    assert [s for s in statements if not failures_after(adjusted, test, s)] == []
    assert [s for s in statements if failures_after(plain, test, s) == []] == []


def test_the_adjusted_build_differs_in_every_county(plain, adjusted):
    before, after = (m.frame("county_population").query("year == 2040") for m in (plain, adjusted))
    assert (before.population != after.population).all()


def test_births_multiplied_before_the_mart_is_made_are_found(sample_build):
    """The mart then has as many fewer migrants, and still balances."""
    models = Models().reuse(sample_build)
    loop = models.ref("int_projections__loop_totals")
    models.built["int_projections__loop_totals"] = (
        f"(select * replace (10 * births as births) from {loop})"
    )
    del models.built["int_projections__events"], models.built["components_of_change"]
    assert len(failures(models, "components_balance")) == 8 * (2060 - 2024)


def test_every_mart_that_declares_a_key_is_held_to_it():
    """Name a new mart in tests/data/mart_keys_are_unique.sql."""
    tests = ("mart_keys_are_unique", "detail_marts_are_full_grids")
    named = re.findall(r"'(\w+)'", "".join(model_files()[test].read_text() for test in tests))
    meta = {
        mart: mart_nodes()[f"model.censal.{mart}"]["config"]["meta"] for mart in release_marts()
    }
    assert [mart for mart in meta if "key" in meta[mart] and mart not in named] == []
