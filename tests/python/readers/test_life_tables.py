"""NCHS's life tables, as published and through a mapping."""

import pytest

from support.inputs import COUNTIES, delimited, read, workbook

ROWS = [["0\u20131", 0.006], ["1\u20132", 0.0004], ["2 and older", 1]]
COLUMNS = "state_fips, year, sex, race, age, death_probability"


def published(title):
    head = [
        [f"Table 2. Life table for {title}"],
        ["Age (years)", "Probability of dying"],
        ["", "qx", "lx"],
    ]
    book = workbook(Table=[*head, *ROWS, ["SOURCE: National Center for Health Statistics."]])
    return read({"counties.csv": COUNTIES, "Table02.xlsx": book}, states=["NM"])


@pytest.mark.parametrize(
    ("title", "series"),
    [
        ("males: New Mexico, 2021", ("35", 2021, "male", None)),
        ("females: United States, 2019\u20132021", (None, 2020, "female", None)),
        ("non-Hispanic black females: United States, 2019", (None, 2019, "female", "black")),
        ("Asian, non-Hispanic males: United States, 2022", (None, 2022, "male", "asian")),
    ],
)
def test_the_title_says_whom_a_table_is_for(title, series):
    expected = [(*series, age, risk) for age, (_, risk) in enumerate(ROWS)]
    assert published(title).rows("life_table", COLUMNS) == expected


@pytest.mark.parametrize(
    "title",
    [
        "the total population: New Mexico, 2021",
        "Hispanic males: United States, 2021",
        "males: Utah, 2021",
    ],
)
def test_other_tables_are_noted_and_not_used(title):
    loaded = published(title)
    assert loaded.rows("life_table") == []
    assert loaded.notes("passed_over") + loaded.notes("other_states")


def test_a_mapping_needs_no_race_and_an_abridged_table_is_refused():
    entry = (
        "tables: [{file: own.csv, table: life_table, columns: {death_probability: qx}, "
        "constants: {year: 2021, sex: male}}]"
    )
    text = delimited([["Age", "qx"], *ROWS])
    loaded = read({"censal.yml": entry, "own.csv": text}, states=["NM"])
    assert loaded.rows("life_table", "race, age") == [(None, 0), (None, 1), (None, 2)]
    abridged = text.replace("1\u20132", "1\u20135")
    assert (
        "is a group of ages"
        in read({"censal.yml": entry, "own.csv": abridged}, states=["NM"]).problem
    )
