"""population.xlsx, read back with another library."""

import zipfile
from functools import cache

import openpyxl
import pytest
from python_calamine import CalamineWorkbook

from censal.release import marts
from censal.release.areas import states_of
from censal.release.sheets import ages
from censal.release.workbook import write_workbook
from censal.settings.publisher import Publisher
from support.builds import open_marts
from support.releases import made_up_build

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
            "County estimates",
            """select unnest([county_fips, county_fips[:2] || '000']) as fips, population
            from county_estimates where status = 'certified'""",
        ),
        (
            "Municipal estimates",
            """select place_fips as fips, population from municipal_estimates
            where series = 'certified' and place_fips not like '%99990'""",
        ),
        (
            "Municipal part estimates",
            """select county_fips as fips, population from municipal_estimates
            where series = 'certified'""",
        ),
    ],
)
def test_the_estimates_sum_to_their_marts(release, name, sql):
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


AGES = [f"{age}-{age + 4}" for age in range(0, 85, 5)] + ["85+"]


def steps(release):
    """The launch, each later year that ends in 0 or 5, and the horizon."""
    [(launch, horizon)] = query(
        release, "select max(year) filter (kind = 'estimate'), max(year) from county_population"
    )
    return sorted({launch, horizon, *range(launch // 5 * 5 + 5, horizon, 5)})


@pytest.mark.parametrize(
    ("name", "key", "rows"),
    [
        (
            "Ages by sex",
            "FIPS",
            """select unnest([county_fips, county_fips[:2] || '000']) as area, *,
                least(age // 5 * 5, 85) as age_from from population_by_age_sex""",
        ),
        (
            "Municipal ages",
            "FIPS",
            "select place_fips as area, * from municipality_population_by_age_sex",
        ),
        ("Custom areas by age", "Area", "from area_population_by_age_sex"),
    ],
)
def test_five_year_ages_by_sex_are_the_marts(made_up_release, name, key, rows):
    found = []
    for row in sheet(made_up_release, name):
        assert row["All ages"] == sum(row[age] for age in AGES)
        found.append((row[key], row["July 1"], row["Sex"].lower(), [row[age] for age in AGES]))
    assert sorted(found) == query(
        made_up_release,
        f"""select area, year, sex, list(people order by age_from) from (
            select area, year, coalesce(sex, 'both') as sex, age_from, sum(population) as people
            from ({rows}) where year in (2022, 2025, 2030, 2031)
            group by area, year, age_from, rollup (sex)
        ) group by all order by all""",
    )


def test_races_and_origins_are_the_marts_and_each_sum_to_the_total(sample_release):
    rows = sheet(sample_release, "Race and origin")
    for row in rows:
        total, *groups = list(row.values())[3:]
        assert sum(groups[:5]) == sum(groups[5:]) == total
    assert sorted((r["FIPS"], r["July 1"], r["Black"], r["Hispanic"]) for r in rows) == query(
        sample_release,
        f"""select coalesce(county_fips, '99000'), year, sum(population) filter (race = 'black'),
            sum(population) filter (hispanic_origin = 'hispanic')
        from (from population_by_race_age_sex union all by name from population_by_origin_race_sex)
        where year in {steps(sample_release)} group by year, rollup (county_fips) order by all""",
    )
    [found] = [
        row["20-24"]
        for row in sheet(sample_release, "State ages by race and origin")
        if (row["Race or origin"], row["July 1"], row["Sex"]) == ("Black", 2040, "Male")
    ]
    assert [(found,)] == query(
        sample_release,
        """select sum(population) from population_by_race_age_sex
        where (race, year, sex) = ('black', 2040, 'male') and age between 20 and 24""",
    )


def test_bands_are_the_marts_and_a_states_is_its_own(release):
    found = across(sheet(release, "Bands"), ["FIPS", "Series"])
    assert found == query(
        release,
        f"""select coalesce(county_fips, state_fips || '000'),
            unnest(['Lower 80% limit', 'Projection', 'Upper 80% limit']), year,
            unnest([lower_80, population, upper_80])
        from (from county_population union all by name from state_population)
        where year in {steps(release)[1:]} order by all""",
    )


def test_towns_have_their_counties_and_sum_to_them(sample_release):
    homes = """select place_fips, arg_max(county_name, population) from municipal_estimates
        where series = 'certified' and place_fips not like '%99990' group by all"""
    homes = dict(query(sample_release, homes))
    for name in ("Municipal estimates", "Municipal projections"):
        found = {row["FIPS"]: row["County"] for row in sheet(sample_release, name)}
        assert found.items() >= {(k, v) for k, v in homes.items() if k in found} != set()
        assert None not in found.values()
    sums = {}
    for county, year, people in across(sheet(sample_release, "Towns by county"), ["FIPS"]):
        sums[county, year] = sums.get((county, year), 0) + people
    totals = {(fips, year): people for fips, year, people in query(sample_release, TOTALS)}
    assert sums.items() < totals.items()
    assert {year for _, year in sums} == set(steps(sample_release)[1:])


def test_custom_areas_and_districts_have_their_sheets(made_up_release):
    [area] = sheet(made_up_release, "Custom areas")
    assert (area["2022 estimate"], area["2031 projection"]) == (220, 274)
    counted, projected, *later = sheet(made_up_release, "Enrollment")
    district = ['+Río "Unified" #1', "Ash County"]
    assert list(counted.values()) == [*district, 2023, "estimate", 243, None, None, *range(23, 32)]
    assert list(projected.values())[2:8] == [2024, "projection", 252, 242, 272, 24]
    assert (list(counted)[7], len(later)) == ("Grade K", 6)


def test_each_sheet_has_a_title_and_prints_its_names_on_every_page(made_up_release):
    _, *pages = workbook(made_up_release)
    with zipfile.ZipFile(made_up_release / "population.xlsx") as book:
        for number, page in enumerate(pages, start=1):
            assert " (draft)</a:t>" in book.read(f"xl/drawings/drawing{number}.xml").decode()
            assert page.print_title_rows == "$1:$1"
            assert page.print_title_cols.startswith("$A:")
            assert page.oddFooter.right.text.startswith("Draft.")
    assert "Draft" not in pages[0].oddFooter.left.text


def test_only_five_year_steps_show_but_the_years_between_are_there(made_up_release):
    totals, households = (workbook(made_up_release)[n] for n in ("County totals", "Households"))
    folded = [range(c.min, c.max + 1) for c in totals.column_dimensions.values() if c.hidden]
    shown = [cell.value[:4] for cell in totals[1][2:] if not any(cell.column in r for r in folded)]
    assert shown == ["2020", "2022", "2025", "2030", "2031"]
    years = {c.value for c in households["C"][1:] if not households.row_dimensions[c.row].hidden}
    assert sorted(years) == list(map(int, shown))
    assert households.auto_filter.filterColumn[0].filters.filter == shown
    assert [row[1].value for row in totals.iter_rows(min_row=2) if row[1].font.b] == [
        "Delaware",
        "Hawaii",
        "Vermont",
    ]


def test_a_final_workbook_certifies_and_odd_text_comes_back_whole(tmp_path, monkeypatch):
    monkeypatch.setattr(ages, "_MOST_AREAS_IN_FULL", 4)
    odd = " <t>{0} & _x0041_\x1b "
    rename = f"update county_estimates set county_name = '{odd}'"
    publisher = Publisher(name="R&G &P " + "x" * 190, final=True)
    with marts.open_marts(made_up_build(tmp_path / "work", rename)) as made:
        write_workbook(made, states_of(made), tmp_path, publisher)
    book = CalamineWorkbook.from_path(tmp_path / "population.xlsx")
    assert book.sheet_names[4:7] == [
        "Certified counties",
        "Certified municipalities",
        "Certified municipal parts",
    ]
    assert book.get_sheet_by_name("Certified counties").to_python()[1][1] == odd
    with zipfile.ZipFile(tmp_path / "population.xlsx") as parts:
        text = b"".join(map(parts.read, parts.namelist())).decode()
    assert "draft" not in text.lower()
    assert "&amp;LR&amp;&amp; G &amp;&amp;P xxx" in text
    thinned = {(row["July 1"], row["Sex"]) for row in sheet(tmp_path, "Ages by sex")}
    assert thinned == {(2022, "Both"), (2030, "Both"), (2031, "Both")}
