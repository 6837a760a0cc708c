"""Every input row is used or left out for a reason, and `check` foresees what is built."""

import re

import duckdb
import pytest

from censal.builds.loading import stage
from censal.readers import capabilities
from censal.readers.places.launch_counties import former_county_notes, launch_codes
from censal.readers.specs import input_tables
from censal.settings.loading import load_settings
from support.inputs import write
from support.models import Models, model_files

DATA_TEST = "every_input_row_is_used_or_left_out_for_a_reason"
ACCOUNTS = ("stg_input_rows", "int_accounts__rows_used", "input_rows")
COUNTIES = [f"09{code:03}" for code in range(1, 16, 2)]
REGIONS = [f"09{code}" for code in range(110, 200, 10)]


def table(header, counties, *rows):
    return "\n".join([header, *(f"{county},{row}" for county in counties for row in rows)]) + "\n"


BUREAU = "county_fips,vintage,series,census_basis,year,population"
AGES = [f"{sex},{age},100" for sex in ("female", "male") for age in ("0,64", "65,")]
CONNECTICUT = {
    "a/bureau_estimates.csv": table(
        BUREAU,
        REGIONS,
        *(f"{v},postcensal,2020,{y},400000" for v in (2021, 2023) for y in range(2020, v + 1)),
    ),
    "b/bureau_estimates.csv": table(BUREAU, COUNTIES, "2019,postcensal,2010,2019,450000"),
    "age_sex_estimates.csv": table(
        "county_fips,year,sex,age_from,age_to,population", REGIONS, *(f"2022,{a}" for a in AGES)
    ),
    "births.csv": table("county_fips,year,births", COUNTIES, "2021,2250", "2022,2250", "2023,9"),
    "deaths.csv": table("county_fips,year,deaths", COUNTIES[1:], "2022,3000"),
    "indicators.csv": table("county_fips,year,indicator,value", COUNTIES, "2020,voters,300000"),
    "census_households.csv": table("county_fips,year,households", COUNTIES, "2020,170000"),
}


@pytest.fixture(scope="module")
def connecticut(tmp_path_factory):
    folder, database = write(tmp_path_factory.mktemp("in"), CONNECTICUT), duckdb.connect()
    _, settings = stage(database, [folder], load_settings(launch_year=2022))
    return Models(database), settings


def test_each_row_has_its_fate(connecticut):
    models, _ = connecticut
    fates = models.frame("input_rows").fillna({"reason": "used"})
    assert fates.groupby(["input_table", "reason"]).row_count.sum().to_dict() == {
        ("age_sex_estimates", "used"): 9 * 4,
        ("births", "after_launch"): 8,
        ("births", "shared"): 8 * 2,
        ("bureau_estimates", "after_launch"): 9,
        ("bureau_estimates", "former_county"): 8,
        ("bureau_estimates", "superseded"): 9 * 2,
        ("bureau_estimates", "used"): 9 * 3,
        ("census_households", "former_county"): 8,
        ("deaths", "former_county"): 7,
        ("indicators", "not_in_composite"): 8,
    }
    assert models.frame(DATA_TEST).empty


def test_check_foresees_the_products_and_the_former_counties(connecticut):
    models, settings = connecticut
    able = [part.product.split()[0] for part in capabilities(models.db, settings) if part.states]
    assert able == ["County", "Age"]
    made = ["int_detail__coverage", "int_county_estimates__weights", "int_households__bases"]
    assert [len(models.frame(name)) for name in made] == [1, 0, 0]
    codes = dict(models.frame("int_history__county_codes").to_numpy())
    assert launch_codes(models.db, 2022) == codes
    shared, left_out = former_county_notes(models.db, 2022)
    assert re.match("Rows of births, deaths and indicators for 09001, .* are shared", shared)
    assert re.match("Rows of bureau_estimates and census_households for .* left out", left_out)


def test_the_release_says_which_rows_were_for_former_counties(connecticut, sample_build):
    models = Models().reuse(sample_build).give("input_rows", connecticut[0].frame("input_rows"))
    del models.built["fallbacks"]
    notes = dict(models.query("select detail, fallback from {{ ref('fallbacks') }}"))
    births = f"The births are for former counties ({', '.join(COUNTIES)}), and are shared among"
    assert [code for note, code in notes.items() if note.startswith(births)] == [
        "former_counties_shared"
    ]
    assert list(notes.values()).count("former_counties_left_out") == 3


@pytest.mark.parametrize(
    ("model", "lost", "tables"),
    [
        ("int_rates__records", "county_fips = '99001' and event = 'births'", ["births"]),
        ("int_forecast__terms", "county_fips = '99001'", ["county_permits"]),
        ("int_municipal__boundary_changes", "year(effective_date) > 2020", ["annexations"]),
    ],
)
def test_rows_that_a_model_loses_fail_the_data_test(sample_build, model, lost, tables):
    models = Models().reuse(sample_build)
    assert models.frame(DATA_TEST).empty
    models.db.execute(f"create table kept as from {models.ref(model)} where ({lost}) is not true")
    models.built[model] = "kept"
    for name in ("int_accounts__rows_used", "input_rows", DATA_TEST):
        del models.built[name]
    assert models.frame(DATA_TEST).input_table.tolist() == tables


@pytest.mark.parametrize(
    ("table", "used_by"),
    [
        ("municipal_housing", "int_municipal__housing_additions"),
        ("land_areas", "int_municipal__counts"),
    ],
)
def test_a_town_under_the_wrong_county_is_not_called_used(sample_build, table, used_by):
    models = Models().reuse(sample_build)
    models.built[table] = (
        f"(from {models.ref(table)} union all values ('9905000', '99015', 2022, 5))"
    )
    for name in (f"stg_{table}", used_by, *ACCOUNTS, "fallbacks"):
        del models.built[name]
    left_out = models.frame("input_rows").query("input_table == @table and not is_used")
    assert left_out[["county_fips", "reason"]].values.tolist() == [["99015", "no_such_part"]]
    assert models.frame("fallbacks").detail.str.contains(f"{table} .* has no part in").sum() == 1
    assert models.frame(DATA_TEST).empty


def test_headship_rates_that_every_county_overrides_are_not_called_used(sample_build):
    rate = {"age_from": 15, "headship_rate": 0.5}
    models = Models().reuse(sample_build)
    models.give("headship_rates", [rate | {"state_fips": "99"}, rate | {"state_fips": None}])
    for name in ("stg_headship_rates", "int_households__headship_rates", *ACCOUNTS):
        del models.built[name]
    rows = models.frame("input_rows").query("input_table == 'headship_rates'")
    rows = rows[["state_fips", "reason"]].fillna("")
    assert dict(zip(rows.state_fips, rows.reason, strict=True)) == {
        "99": "",
        "": "local_rates_given",
    }


def test_every_input_table_is_counted():
    """A new table is then unaccounted for until int_accounts__rows_used shows where it goes."""
    counted = Models().render(model_files()["stg_input_rows"].read_text())
    assert set(re.findall(r"'(\w+)' as input_table", counted)) == set(input_tables())
