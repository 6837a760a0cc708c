"""The sample's tables agree with each other and with the truth, and hold each case they claim."""

import ast
from datetime import date
from pathlib import Path

import duckdb
import pytest
import yaml

import censal.sample
from censal.project import INPUT_TABLES, SAMPLE
from censal.sample import true_ages, true_totals, true_towns, write_seeds

TABLES = {
    seed["name"]: seed["config"] for seed in yaml.safe_load(INPUT_TABLES.read_text())["seeds"]
}


@pytest.fixture(scope="module")
def rows():
    db = duckdb.connect()
    for name, config in TABLES.items():
        db.read_csv(str(SAMPLE / f"{name}.csv"), dtype=config["column_types"]).create(name)
    for truth in (true_totals, true_ages, true_towns):
        db.from_df(truth()).create(truth.__name__)
    return lambda sql: db.sql(sql).fetchall()


def test_the_seeds_are_what_the_simulator_writes(tmp_path):
    write_seeds(tmp_path)
    written = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    assert written.keys() == {path.name for path in SAMPLE.iterdir()}
    assert [name for name, data in written.items() if data != (SAMPLE / name).read_bytes()] == []


def test_the_simulator_shares_no_code_with_the_methods():
    imported = set()
    for path in Path(censal.sample.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text())):
            if isinstance(node, ast.ImportFrom):
                imported |= {f"{node.module}.{alias.name}" for alias in node.names}
            elif isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
    ours = {name.split(".")[1] for name in imported if name.startswith("censal.")}
    assert ours == {"sample", "project"}


@pytest.mark.parametrize("table", [name for name in TABLES if not name.startswith("outlook_")])
def test_every_table_has_rows_with_distinct_keys(rows, table):
    key = ", ".join(TABLES[table]["meta"]["key"] or TABLES[table]["column_types"])
    [(count, distinct)] = rows(f"select count(*), count(distinct ({key})) from {table}")
    assert count == distinct > 0


CENSUS = "select county_fips, year, population from county_censuses where year > 2000"
LATEST = "select county_fips, year, population from bureau_estimates where vintage = 2024"
SUMMED = "select county_fips, year, sum(population) from {} group by all"
AGREEMENTS = {
    "census ages": (SUMMED.format("census_age_sex"), CENSUS),
    "census races": (SUMMED.format("census_race"), CENSUS),
    "group quarters types": (
        SUMMED.format("group_quarters_types"),
        CENSUS.replace("population", "group_quarters"),
    ),
    "MARS": (
        "select county_fips, sex, age, sum(population) from mars group by all",
        "select * exclude (year) from census_age_sex where year = 2010 and population > 0",
    ),
    "detail": (SUMMED.format("bureau_detail where reference = 'july'"), LATEST),
    "single ages": (
        """select county_fips, year, reference, sex, age // 5 * 5, sum(population)
        from bureau_single_ages group by all""",
        """select county_fips, year, reference, sex, age_from, sum(population)
        from bureau_detail group by all""",
    ),
    "age groups of the 2010s": (
        SUMMED.format("age_sex_estimates"),
        """select county_fips, year, population from bureau_estimates
        where census_basis = 2010 and series = 'postcensal' and year < 2020""",
    ),
    "the base is the corrected census": (
        SUMMED.format("(from county_censuses union all by name from census_corrections)"),
        """select county_fips, year, population from bureau_bases
        where reference = 'base' and series = 'postcensal'""",
    ),
    "the Bureau's counts are the censuses as published": (
        """select distinct county_fips, year, population from bureau_bases
        where reference = 'census' and year > 2000""",
        CENSUS,
    ),
    "components": (
        """select county_fips, year, population - lag(population) over (
            partition by county_fips order by year) from bureau_estimates
        where vintage = 2024 qualify year > min(year) over ()""",
        """select county_fips, year, births - deaths + international_migration + domestic_migration
        from bureau_estimates where vintage = 2024 and year > 2020""",
    ),
    "births by sex": (
        "select year, sum(births) from births where sex is not null group by all",
        "select year, sum(births) from births where county_fips > '' and year > 2007 group by all",
    ),
    "true ages": (SUMMED.format("true_ages"), SUMMED.format("true_totals")),
}


@pytest.mark.parametrize("margin", AGREEMENTS)
def test_tables_agree_to_the_person(rows, margin):
    one, other = (sorted(rows(sql)) for sql in AGREEMENTS[margin])
    assert one == other != []


def test_towns_fit_in_their_counties(rows):
    fits = rows("""
        select sum(t.population) < c.population and sum(t.group_quarters) <= c.group_quarters
            and sum(t.housing_units) < c.housing_units
        from municipal_censuses as t join county_censuses as c using (county_fips, year)
        group by c.county_fips, c.year, c.population, c.group_quarters, c.housing_units""")
    assert fits == [(True,)] * 24


def test_postcensal_series_miss_by_more_than_intercensal_ones(rows):
    miss = dict(
        rows("""
        select series, avg(abs(b.population / t.population - 1))
        from bureau_estimates as b join true_totals as t using (county_fips, year)
        where year = 2009 or year = 2019
            and county_fips not in (select county_fips from census_corrections)
        group by all""")
    )
    assert miss["intercensal"] < 0.002 and 0.005 < miss["postcensal"] < 0.04


def test_counties_play_their_parts(rows):
    growth = dict(
        rows("""select county_fips, b.population / a.population
        from true_totals as a join true_totals as b using (county_fips)
        where a.year = 2010 and b.year = 2020""")
    )
    assert growth["99003"] > 1.25 and growth["99005"] < 0.95
    young = rows("""
        select county_fips, sum(population) filter (age between 18 and 24 and sex = 'male')
            > 1.5 * sum(population) filter (age between 18 and 24 and sex = 'female')
        from true_ages where year = 2024 group by county_fips
        having sum(population) filter (age between 18 and 24) > 0.16 * sum(population)""")
    assert sorted(young) == [("99007", True), ("99013", False)]
    assert rows("select min(population) < 2500 from true_totals where year = 2024") == [(True,)]


def test_the_state_could_exist(rows):
    """The bounds are about the range of US states in 2020."""
    [(children, old, males)] = rows("""
        select sum(population) filter (age < 18) / sum(population),
            sum(population) filter (age >= 65) / sum(population),
            sum(population) filter (sex = 'male') / sum(population)
        from true_ages where year = 2020""")
    assert 0.18 < children < 0.29 and 0.11 < old < 0.22 and 0.48 < males < 0.525
    [(fertility,)] = rows("select 5 * sum(births_per_woman) from fertility_rates")
    assert 1.35 < fertility < 2


def test_the_bureau_has_not_seen_the_prison_close(rows):
    assert rows("""select population, bureau_population from group_quarters_facilities
        where county_fips = '99011' and year = 2024""") == [(0, 300)]
    [(bureau,)] = rows("""select b.group_quarters - t.group_quarters
        from bureau_estimates as b join true_totals as t using (county_fips, year)
        where county_fips = '99011' and year = 2024""")
    assert bureau == pytest.approx(300, abs=10)


def test_annexations_cover_each_kind_of_record(rows):
    kinds = rows("""select distinct sign(population), sign(housing_units), land_area_sq_mi != 0
        from annexations""")
    assert {(1, 1, True), (-1, -1, True), (None, 1, None), (None, None, True)} <= set(kinds)
    late = rows("select effective_date from annexations where effective_date > '2024-07-01'")
    assert late == [(date(2025, 1, 15),)]


def test_towns_begin_end_and_cross_county_lines(rows):
    lives = {
        name: life
        for name, *life in rows("""select name, min(year), max(year), count(distinct county_fips)
        from true_towns join municipalities using (place_fips) group by all""")
    }
    assert lives["Newfangle"] == [2022, 2024, 1]
    assert lives["Bygone"] == [2000, 2021, 1]
    assert lives["Straddlewick"] == [2000, 2024, 2]
    unknown = rows("""select name from municipalities
        anti join building_permits using (place_fips)
        anti join municipal_housing using (place_fips)""")
    assert ("Speck",) in unknown
