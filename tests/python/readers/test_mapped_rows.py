"""Mappings that add rows, look cells up, and find a year."""

import pytest

from support.inputs import COUNTIES, read, workbook

VOTERS = (
    "date,county,party,voters\n"
    "2022-11-08,Luna,first,600\n2022-11-08,Luna,second,400\n2022-11-08,Luna,none,50\n"
    "2022-11-08,Dona Ana,first,7000\n"
)
BY_PARTY = "columns: {value: voters, year: date}, constants: {indicator: voters}"
PUPILS = (
    "Year,District,Pupils\n2021-22,Luna County Schools,900\n2021-22,Deming City Schools,300\n"
    "2021-22,Hatch Valley,101\n2021-22,Virtual Academy,55\n"
)
BY_DISTRICT = "columns: {county_fips: District, value: Pupils}, constants: {indicator: school}"
DISTRICTS = (
    "Deming City Schools: Luna, Hatch Valley: {Dona Ana: 75, Luna: 25}, Virtual Academy: null"
)


def mapped(text, keys, table="indicators", name="own.csv", **others):
    entry = f"tables: [{{file: '{name}', table: {table}, {keys}}}]"
    files = {"counties.csv": COUNTIES, name: text, "censal.yml": entry}
    return read(files | {f"{stem}.csv": rows for stem, rows in others.items()}, states=["NM"])


def values(loaded):
    return loaded.rows("indicators", "county_fips, year, value")


@pytest.mark.parametrize("over", ["party", "all"])
def test_rows_are_added_and_a_date_gives_its_year(over):
    loaded = mapped(VOTERS, f"{BY_PARTY}, sum_over: {over}")
    assert values(loaded) == [("35013", 2022, 7000), ("35029", 2022, 1050)]
    assert '"2022-11-08" is 2022' in loaded.notes("assumed")[0]


def test_rows_that_share_a_key_are_told_how_to_be_added():
    problem = mapped(VOTERS, BY_PARTY).problem
    assert "row 3: Luna County (35029), year 2022, indicator voters has several rows" in problem
    assert '`sum_over: ["party"]`' in problem
    named = "county,year,indicator,party,value\nLuna,2022,voters,a,1\nLuna,2022,voters,b,2\n"
    assert "sum_over" in read({"counties.csv": COUNTIES, "indicators.csv": named}).problem


@pytest.mark.parametrize("label", ["Total", "All parties", "County total"])
def test_a_total_among_the_parts_is_not_added_but_is_compared(label):
    totals = f"2022-11-08,Luna,{label},1060\n2022-11-08,Bernalillo,{label},90000\n"
    loaded = mapped(VOTERS + totals, f"{BY_PARTY}, sum_over: party")
    assert [row[2] for row in values(loaded)] == [90000, 7000, 1050]
    assert "row 6: this total is 1,060, but its parts sum to 1,050" in loaded.notes("doubtful")[0]


def test_a_total_by_another_name_is_doubted():
    loaded = mapped(VOTERS + "2022-11-08,Luna,everyone,1050\n", f"{BY_PARTY}, sum_over: party")
    assert "one row equals all the others" in loaded.notes("doubtful")[0]


@pytest.mark.parametrize("over", ["party", "all"])
def test_counts_of_two_dates_are_never_added_unasked(over):
    twice = VOTERS + "2022-05-03,Luna,first,590\n"
    keys = f"{BY_PARTY}, sum_over: {over}"
    assert '`where: {"date": "*-11-08"}`' in mapped(twice, keys).problem
    assert values(mapped(twice, keys + ", where: {date: '*-11-08'}"))[1][2] == 1050


def test_a_copied_row_counts_only_if_asked():
    copied = VOTERS + "2022-11-08,Luna,none,50\n"
    assert "nothing tells apart" in mapped(copied, f"{BY_PARTY}, sum_over: party").problem
    assert values(mapped(copied, f"{BY_PARTY}, sum_over: all"))[1][2] == 1100


def test_months_add_up_and_a_suppressed_one_blanks_its_year():
    text = "county,month,births\n"
    text += "Luna,Jan 2021,9\nLuna,Feb 2021,11\nLuna,1/1/2022,12\nLuna,2022-02,<5\n"
    loaded = mapped(text, "columns: {year: month}, sum_over: month", "births")
    assert loaded.rows("births", "year, births") == [(2021, 20), (2022, None)]


def test_2010_11_is_a_month_among_months_and_otherwise_a_school_year():
    keys = "columns: {year: when}, constants: {indicator: a}, where: {when: '*-11'}"
    text = "county,when,value\nLuna,2010-11,9\n"
    assert values(mapped(text, keys))[0][1] == 2011
    assert values(mapped(text + "Luna,2010-12,8\n", keys))[0][1] == 2010


def test_districts_are_put_in_counties_by_name_by_lookup_or_by_shares():
    loaded = mapped(PUPILS, f"{BY_DISTRICT}, lookup: {{District: {{{DISTRICTS}}}}}")
    assert values(loaded) == [("35013", 2022, 75.75), ("35029", 2022, 1225.25)]
    assert '1 row with District "Virtual Academy", by lookup' in loaded.notes("passed_over")[0]


def test_a_lookup_may_be_a_file():
    table = (
        "district,county,share\nDeming City Schools,Luna,\nHatch Valley,35013,.75\n"
        "Hatch Valley,35029,.25\nVirtual Academy,,\n"
    )
    loaded = mapped(PUPILS, f"{BY_DISTRICT}, lookup: {{District: where.csv}}", where=table)
    assert values(loaded) == [("35013", 2022, 75.75), ("35029", 2022, 1225.25)]
    assert not loaded.notes("unrecognised")


def test_shares_of_a_count_lose_nobody():
    thirds = "lookup: {area: {Valley: {Luna: 0.333, Dona Ana: 0.333, Bernalillo: 0.333}}}"
    loaded = mapped(
        "area,year,births\nValley,2022,100\n", f"columns: {{county_fips: area}}, {thirds}", "births"
    )
    assert sorted(loaded.rows("births", "births")) == [(33,), (33,), (34,)]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("", "In its mapping, `lookup` can say what it means"),
        ("lookup: {District: {Hatch Valley: {Luna: 0.5, Dona Ana: 0.4}}}", "sum to 0.9"),
        ("lookup: {District: absent.csv}", 'no input files are "absent.csv"'),
        ("lookup: {District: {Hatch Valley: '?'}}", 'still has "?" for Hatch Valley'),
        ("sum_over: District", "names the column that gives county_fips"),
    ],
)
def test_a_wrong_lookup_is_explained(keys, cause):
    assert cause in mapped(PUPILS, f"{BY_DISTRICT}, {keys}").problems[0]


@pytest.mark.parametrize(
    ("source", "name", "content"),
    [
        ("file", "voters_20221108.csv", "county,voters\nLuna,9\n"),
        ("title", "own.csv", "Voters on 11/8/2022\ncounty,voters\nLuna,9\n"),
        ("sheet", "own.xlsx", workbook(FY2022=[["county", "voters"], ["Luna", 9]])),
    ],
    ids=["file", "title", "sheet"],
)
def test_the_year_may_stand_outside_the_table(source, name, content):
    keys = "columns: {value: voters}, constants: {indicator: voters}"
    assert "`year_from`" in mapped(content, keys, name=name).problem
    assert values(mapped(content, f"{keys}, year_from: {source}", name=name)) == [
        ("35029", 2022, 9)
    ]
