"""population.xlsx, read back with another library."""

from functools import cache

import openpyxl
import pytest

from support.builds import open_marts

TOTALS = """
    select county_fips, year, population from county_population
    union all select state_fips || '000', year, population from state_population"""


@cache
def workbook(release):
    return openpyxl.load_workbook(release / "population.xlsx")


def sheet(release, name):
    heading, *rows = workbook(release)[name].values
    return [dict(zip(heading, row, strict=True)) for row in rows]


def query(release, sql):
    with open_marts(release) as db:
        return db.sql(sql).fetchall()


def test_county_totals_are_the_marts(release):
    found = [
        (row["FIPS"], int(heading[:4]), people)
        for row in sheet(release, "County totals")
        for heading, people in row.items()
        if heading[0].isdigit() and people is not None
    ]
    assert sorted(found) == sorted(query(release, TOTALS))


def test_growth_joins_the_totals_and_its_components_sum_to_it(release):
    totals = {(fips, year): people for fips, year, people in query(release, TOTALS)}
    rows = sheet(release, "Growth and components")
    assert {row["FIPS"] for row in rows} == {fips for fips, _ in totals}
    for row in rows:
        start, end = (totals[row["FIPS"], row[side]] for side in ("From July 1", "To July 1"))
        assert (row["Population at start"], row["Population at end"]) == (start, end)
        assert row["Per cent change"] == pytest.approx(end / start - 1)
        if row["Births"] is not None:
            assert row["Births"] - row["Deaths"] == row["Natural change"]
            assert row["Natural change"] + row["Net migration"] == row["Change"] == end - start


def test_components_are_given_only_for_whole_periods(made_up_release):
    rows = sheet(made_up_release, "Growth and components")
    periods = [
        (r["From July 1"], r["To July 1"], r["Births"]) for r in rows if r["FIPS"] == "10001"
    ]
    # Births are known from 2019, and number the year less 1980.
    assert periods == [
        (2015, 2020, None),
        (2020, 2022, 41 + 42),
        (2022, 2030, sum(range(43, 51))),
        (2030, 2031, 51),
    ]


@pytest.mark.parametrize(
    ("name", "sql"),
    [
        (
            "Certified counties",
            """select unnest([county_fips, county_fips[:2] || '000']) as fips, population
            from county_estimates where status = 'certified'""",
        ),
        (
            "Certified municipalities",
            """select place_fips as fips, population from municipal_estimates
            where series = 'certified' and place_fips not like '%99990'""",
        ),
        (
            "Certified municipal parts",
            """select county_fips as fips, population from municipal_estimates
            where series = 'certified'""",
        ),
    ],
)
def test_certified_estimates_sum_to_their_marts(release, name, sql):
    found = {}
    for row in sheet(release, name):
        found[row["FIPS"]] = found.get(row["FIPS"], 0) + row["Population"]
    assert found == dict(query(release, f"select fips, sum(population) from ({sql}) group by all"))


def across(rows, key):
    return sorted(
        (*(row[column] for column in key), int(heading[:4]), people)
        for row in rows
        for heading, people in row.items()
        if heading.endswith(" projection")
    )


def test_towns_projections_and_households_are_the_marts(release):
    towns = sheet(release, "Municipal projections")
    projected = "select place_fips, year, population from municipality_projections order by all"
    assert across(towns, ["FIPS"]) == query(release, projected)
    bands = """select arg_max(lower_80, year), arg_max(upper_80, year)
        from municipality_projections group by place_fips order by place_fips"""
    assert [tuple(row.values())[-2:] for row in towns] == query(release, bands)

    columns = ("FIPS", "July 1", "Households", "Homes needed")
    found = sorted(tuple(row[column] for column in columns) for row in sheet(release, "Households"))
    assert found == query(
        release,
        """select coalesce(county_fips, state_fips || '000'), year, sum(households),
            sum(housing_units)
        from county_households group by state_fips, year, rollup (county_fips) order by all""",
    )


def test_a_states_migration_is_split(release):
    found = [tuple(row.values())[-3:] for row in sheet(release, "State components")]
    split = "select net_migration, domestic_migration, international_migration"
    assert found == query(release, f"{split} from state_components_of_change order by year")


def test_scenarios_stand_beside_the_baseline(made_up_release):
    rows = sheet(made_up_release, "Scenarios")
    assert [row["Scenario"] for row in rows[:3]] == ["baseline", "<b>high</b> & dry", "low"]
    assert across(rows, ["FIPS", "Scenario"]) == query(
        made_up_release,
        """select fips, scenario, year, sum(population)
        from scenario_population, unnest([county_fips, county_fips[:2] || '000']) as areas (fips)
        group by all order by all""",
    )


def test_names_are_text_and_never_formulas(made_up_release):
    cells = [cell for page in workbook(made_up_release) for row in page.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert "=1+1" in {cell.value for cell in cells}
