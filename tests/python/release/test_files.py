"""The database, the Parquet files and the data package."""

import json
import os
import subprocess
import sys

import duckdb
import frictionless
import openpyxl
import pytest

from censal import __version__
from censal.release import publish
from censal.release.layout import checksum, read_record
from support.builds import open_marts
from support.releases import BI_MARTS, MARTS, PUBLISHER, contents, made_up_build

OLD_DUCKDB = os.environ.get("CENSAL_OLD_DUCKDB")
TABLES = "select table_name from duckdb_tables() order by all"


def test_the_database_holds_only_marts_with_rows_and_comments(release):
    with open_marts(release) as db:
        assert db.sql("select distinct schema_name from duckdb_tables()").fetchall() == [("marts",)]
        for (table,) in db.sql(TABLES).fetchall():
            assert db.sql(f"from {table} limit 1").fetchall(), table
        assert not db.sql("""
            select table_name from duckdb_tables() where coalesce(comment, '') = ''
            union all
            select column_name from duckdb_columns()
            where not internal and coalesce(comment, '') = ''""").fetchall()


def test_comments_are_the_descriptions_from_dbt(made_up_release):
    with open_marts(made_up_release) as db:
        assert db.sql("""
            select t.comment, c.comment from duckdb_tables() t join duckdb_columns() c
            using (table_name) where table_name = 'fallbacks' and column_name = 'step'
        """).fetchall() == [("It's fallbacks.", "It's step.")]


def test_each_mart_has_a_parquet_file_with_the_same_rows(release):
    with open_marts(release) as db:
        tables = [table for (table,) in db.sql(TABLES).fetchall()]
        assert sorted(path.stem for path in (release / "parquet").iterdir()) == tables
        for table in tables:
            parquet = db.read_parquet(str(release / "parquet" / f"{table}.parquet"))
            assert parquet.arrow().read_all() == db.table(table).arrow().read_all(), table


@pytest.mark.skipif(not OLD_DUCKDB, reason="CENSAL_OLD_DUCKDB names no folder with DuckDB 1.2")
def test_duckdb_1_2_reads_every_mart(sample_release):
    reader = """
import duckdb, json, sys
db = duckdb.connect(sys.argv[1], read_only=True)
tables = db.sql("select table_name from duckdb_tables() where comment != ''").fetchall()
read_all = "select count(*), max(hash(each_row)) from marts.{} as each_row"
rows = {t: db.sql(read_all.format(t)).fetchall()[0][0] for (t,) in tables}
print(json.dumps([duckdb.__version__, rows]))"""
    version, rows = json.loads(
        subprocess.check_output(
            [sys.executable, "-c", reader, sample_release / "population.duckdb"],
            env=os.environ | {"PYTHONPATH": OLD_DUCKDB},
        )
    )
    assert version.startswith("1.2.")
    with open_marts(sample_release) as db:
        assert rows == {table: len(db.table(table)) for (table,) in db.sql(TABLES).fetchall()}


def test_frictionless_finds_the_package_valid(release):
    # It reads cell by cell, so only the start of a long table is checked here.
    report = frictionless.validate(release / "datapackage.json", limit_rows=40)
    assert report.valid, report.flatten(["title", "message"])[:3]
    tables = [*release.glob("parquet/*"), *release.glob("csv/*")]
    assert sorted(task.name for task in report.tasks) == sorted(path.stem for path in tables)


def test_each_primary_key_is_unique_in_the_whole_file(release):
    resources = json.loads((release / "datapackage.json").read_text())["resources"]
    keys = {r["path"]: r["schema"]["primaryKey"] for r in resources if "primaryKey" in r["schema"]}
    assert keys["parquet/county_population.parquet"] == ["county_fips", "year"]
    for path, key in keys.items():
        repeats = (
            f"select {', '.join(key)} from '{release / path}' group by all having count(*) > 1"
        )
        assert duckdb.sql(repeats).fetchall() == [], path


def test_the_package_records_the_build(made_up_release):
    record = read_record(made_up_release)
    assert (record["format_version"], record["version"]) == (1, __version__)
    assert record["settings"]["launch_year"] == 2022
    read = {"name": "data/county_totals.csv", "sha256": "a" * 64, "taken_for": "county totals"}
    held = {"tables": ["county_totals"], "years": [2015, 2022], "states": ["10", "15"]}
    assert record["inputs"] == [read | held | {"censuses": []}]
    assert record["tests"] == [{"name": "parts_sum", "status": "pass"}]
    assert {*record["files"], "datapackage.json"} == set(contents(made_up_release))
    assert record["files"]["report.html"] == checksum(made_up_release / "report.html")


def test_equal_marts_in_any_order_give_equal_files(made_up_release, tmp_path):
    shuffle = "".join(
        f"create or replace table {mart} as from {mart} as each_row order by hash(each_row);"
        for mart in ("county_population", "population_by_age_sex", "municipal_estimates")
    )
    shapes = made_up_release.with_name("counties.geojson")
    build = made_up_build(tmp_path / "work", shuffle, shapes=shapes, publisher=PUBLISHER)
    publish(build, tmp_path / "again")
    first, second = contents(made_up_release), contents(tmp_path / "again")
    assert {name for name in first | second if first[name] != second[name]} <= {"population.duckdb"}


def test_county_totals_alone_give_a_release_without_detail(tmp_path):
    kept = ["county_population", "state_population", *BI_MARTS]
    build = made_up_build(tmp_path / "work")
    with duckdb.connect(build.database) as db:
        for (mart,) in db.sql(MARTS).fetchall():
            if mart not in kept:
                db.execute(f"delete from marts.{mart}")
    marts = publish(build, tmp_path / "release")
    assert marts == sorted(kept)
    assert not (tmp_path / "release/csv").exists()
    book = openpyxl.load_workbook(tmp_path / "release/population.xlsx")
    assert book.sheetnames == ["About", "County totals", "Growth and components", "Bands"]


def test_no_file_names_the_machines_folders(release):
    folder = str(release.parent).encode()
    assert [name for name, content in contents(release).items() if folder in content] == []
