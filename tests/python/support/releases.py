"""Builds made up without dbt, for the tests of what turns a build into a release."""

import json
from pathlib import Path

import duckdb

from censal.builds.pipeline import Build
from censal.readers.inventory import InputFile, Inventory
from censal.running.dbt_runner import DATABASE, NodeResult
from censal.settings import Settings
from support.models import Models, seed_types

BI_MARTS = ("county_dimension", "county_indicators", "state_indicators", "population_by_region")
MARTS = "select table_name from duckdb_tables() where schema_name = 'marts'"
KEYS = {"county_population": ["county_fips", "year"], "fallbacks": ["state_fips", "county_fips"]}
TOTALS_FILE = ("county_totals",), (2015, 2022), ("10", "15")
PUBLISHER = {
    "name": "=SUM(1) & <b>Sons</b> {{ 1 + 1 }}",
    "title": "<r></title><script>window.attacked = 1</script></r>",
    "notice": "Adopted <i>May 4</i> in Doña Ana.\n'Quoted' {% raw %}",
}


def tiny_build(work, population=1):
    """A build of one mart with one row."""
    work.mkdir(parents=True)
    with duckdb.connect(work / DATABASE) as db:
        db.execute(f"create schema marts; create table marts.tiny as select {population} as people")
        return _described(work, db, Settings(), Inventory())


def made_up_build(work, change="", *, inputs=None, shapes=None, **settings):
    """A build of made_up_marts.sql and the project's own BI marts, after the SQL `change`."""
    work.mkdir(parents=True)
    with duckdb.connect(work / DATABASE) as db:
        models = Models(db)
        for name in ("states", "explanation_steps", "fallback_messages"):
            models.ref(name)
        db.execute(Path(__file__).with_name("made_up_marts.sql").read_text(encoding="utf-8"))
        db.execute(change)
        models.built |= {name: f"marts.{name}" for (name,) in db.sql(MARTS).fetchall()}
        db.execute("use work.main")
        models.built |= {
            "int_history__counties": "main.counties",
            "int_history__county_censuses": "(select '10001' as county_fips, 2020 as year, "
            "586.25::double as land_area_sq_mi)",
            "int_projections__ages_by_sex": "(select county_fips, year, sex, list(population "
            "order by age) as population from marts.population_by_age_sex group by all)",
            "stg_county_regions": "(select *, null::varchar as msa from main.counties)",
        }
        for mart in (*BI_MARTS, "fallback_catalogue"):
            db.execute(f"create table marts.{mart} as from {models.ref(mart)}")
        _create_inputs(db)
        files = [
            InputFile(work / name, name, sha256, "county totals", *TOTALS_FILE)
            for name, sha256 in (inputs or {"data/county_totals.csv": "a" * 64}).items()
        ]
        inventory = Inventory(files=files, states=("10", "15", "50"), shapes=shapes)
        scope = {"states": inventory.states, "launch_year": 2022, "horizon_year": 2031}
        return _described(work, db, Settings.model_validate(scope | settings), inventory)


def _create_inputs(db):
    """Every input table, holding the totals alone."""
    db.execute("create schema inputs")
    for table, types in seed_types().items():
        columns = ", ".join(f'"{column}" {kind}' for column, kind in types.items())
        db.execute(f"create table inputs.{table} ({columns})")
    totals = "select county_fips, year, population from marts.county_population"
    db.execute(f"insert into inputs.county_totals by name {totals}")


def _described(work, db, settings, inventory):
    nodes = {}
    for table, column in db.sql(
        "select table_name, column_name from duckdb_columns() where schema_name = 'marts'"
    ).fetchall():
        node = {"resource_type": "model", "alias": table, "description": f"It's {table}."}
        node |= {"columns": {}, "config": {"meta": {"key": KEYS.get(table, [])}}}
        nodes.setdefault(table, node)["columns"][column] = {"description": f"It's {column}."}
    build = Build(work, settings, inventory, [NodeResult("parts_sum", "test", "pass", 0.1, "")])
    build.manifest.parent.mkdir()
    build.manifest.write_text(json.dumps({"nodes": nodes}))
    return build


def contents(folder):
    """Every file under a folder, and its bytes."""
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}
