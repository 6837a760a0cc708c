"""Figures that are not what they seem are read rightly, noted or refused, but never in silence."""

import io
import struct
import zipfile
from datetime import date

import pytest
import xlsxwriter
import xlwt

from support.inputs import COUNTIES, archive, read, workbook
from support.subcounty import county_totals, subcounty

BUREAU = county_totals() | {"sub-est2024.csv": subcounty()}


def mapped(table, content, keys="", name="own.csv", beside=None, **flags):
    entry = f"tables: [{{file: '{name}', table: {table}, {keys}}}]"
    files = (beside or {"counties.csv": COUNTIES}) | {name: content, "censal.yml": entry}
    return read(files, states=["NM"], **flags)


def with_formula(result):
    """Luna's voters of two parties, the second by a formula."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(
            [["County", "Party", "Voters"], ["Luna", "a", 7], ["Luna", "b"]]
        ):
            sheet.write_row(number, 0, row)
        sheet.write_formula("C3", "=Z9", None, result)
    return data.getvalue()


VOTERS = (
    "columns: {value: Voters}, constants: {indicator: voters, year: 2022}, sum_over: Party, "
    "blank_is_zero: Voters"
)


@pytest.mark.parametrize("error", ["#N/A", "#REF!", "#DIV/0!"])
def test_a_spreadsheets_error_is_no_blank(error):
    problem = mapped("indicators", with_formula(error), VOTERS, "own.xlsx").problem
    assert f"Voters, in cell C3, holds the spreadsheet error {error}" in problem
    saved = f"County,Party,Voters\nLuna,a,7\nLuna,b,{error}\n"
    assert (
        "row 3: Voters holds the spreadsheet error" in mapped("indicators", saved, VOTERS).problem
    )
    meant = mapped("indicators", saved, f"{VOTERS}, lookup: {{Voters: {{'{error}': 2}}}}")
    assert meant.value("indicators", "value") == 9


def test_a_formula_is_read_by_its_result_and_refused_without_one():
    assert (
        mapped("indicators", with_formula(5), VOTERS, "own.xlsx").value("indicators", "value") == 12
    )
    with zipfile.ZipFile(io.BytesIO(with_formula(5))) as book:
        parts = {name: book.read(name).replace(b"<v>5</v>", b"<v />") for name in book.namelist()}
    assert (
        "formula with no result" in mapped("indicators", archive(parts), VOTERS, "own.xlsx").problem
    )


def test_an_error_in_a_libreoffice_workbook_is_found():
    cell = '<table:table-cell office:value-type="string"{}><text:p>{}</text:p></table:table-cell>'
    cells = [cell.format("", text) for text in ("County", "Party", "Voters", "Luna", "a")]
    cells.append(cell.format(' office:string-value="" calcext:value-type="error"', "#REF!"))
    rows = "".join(
        f"<table:table-row>{''.join(cells[n : n + 3])}</table:table-row>" for n in (0, 3)
    )
    book = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest/>",
        "content.xml": f'<table:table table:name="Voters">{rows}</table:table>',
    }
    assert "error #REF!" in mapped("indicators", archive(book), VOTERS, "own.ods").problem


@pytest.mark.parametrize("is_formula", [False, True])
def test_an_error_in_an_xls_workbook_is_found(is_formula):
    book, data = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Voters")
    for number, row in enumerate([["County", "Party", "Voters"], ["Luna", "a", 7], ["Luna", "b"]]):
        for at, cell in enumerate(row):
            sheet.write(number, at, cell)
    if is_formula:
        sheet.write(2, 2, xlwt.Formula("1/0"))
    else:
        sheet.row(2).set_cell_error(2, "#DIV/0!")
    book.save(data)
    # The library gives a formula an empty result, where Excel would save its error.
    content = data.getvalue().replace(struct.pack("<Q", 0xFFFF << 48 | 3), b"\2\0\7\0\0\0\xff\xff")
    problem = mapped("indicators", content, VOTERS, "own.xls").problem
    assert "cell C3, holds the spreadsheet error #DIV/0!" in problem


@pytest.mark.parametrize(
    ("text", "keys"),
    [
        ("county,year,indicator,value\nLuna,2022,#NAME?,9\n", ""),
        ("county,year,indicator,value\nLuna,2022,a,9\n#REF!,#REF!,#REF!,#REF!\n", ""),
        (
            "county,year,indicator,value,kind\nLuna,2021,a,9,x\nLuna,2022,a,9,#N/A\n",
            "where: {kind: x}",
        ),
        ("county,indicator,2021,#REF!\nLuna,a,8,9\n", ""),
        ("county,year,indicator,value\nLuna,2022,a,#####\n", "skip_blank: value"),
    ],
    ids=["name", "whole row", "where", "header", "narrow column"],
)
def test_an_error_cannot_name_a_series_or_drop_a_row(text, keys):
    assert "spreadsheet error" in mapped("indicators", text, keys).problems[0]


def test_an_error_in_a_column_that_is_not_read_stops_nothing():
    rows = [["county", "year", "indicator", "value", "change"], ["Luna", 2022, "a", 9, "#DIV/0!"]]
    assert mapped("indicators", workbook(a=rows), name="own.xlsx").value("indicators", "value") == 9


QUARTERS = "County,GQ Total,GQ Jail,GQ Hospice\nLuna,9,5,4\n"
BY_TYPE = "columns: {population: 'GQ {type}'}, constants: {year: 2020}"


def test_a_label_that_a_pattern_does_not_understand_is_noted_or_looked_up():
    [note] = mapped("group_quarters_types", QUARTERS, BY_TYPE).notes("assumed")
    assert 'not read where type is "Hospice", which' in note
    loaded = mapped(
        "group_quarters_types", QUARTERS, BY_TYPE + ", lookup: {type: {Hospice: nursing}}"
    )
    rows = loaded.rows("group_quarters_types", "type, population")
    assert (rows, loaded.notes("assumed")) == ([("correctional", 5), ("nursing", 4)], [])


def test_a_patterns_ages_are_looked_up_by_the_name_in_its_braces():
    text = "County,M Children,F Children,M 18+,F 18+\nLuna,1,2,3,4\n"
    keys = "columns: {population: '{sex} {age}'}, constants: {year: 2020}, "
    loaded = mapped("age_sex_estimates", text, keys + "lookup: {age: {Children: 0-17}}")
    assert loaded.value("age_sex_estimates", "sum(population)", "age_to = 17") == 3


def test_a_year_that_is_left_out_beside_plain_years_is_noted():
    loaded = mapped("county_totals", "County,2021,2022,2023 (revised)\nLuna,7,8,9\n")
    assert 'Not read: "2023 (revised)"' in loaded.notes("assumed")[0]


@pytest.mark.parametrize("keys", ["lookup: {kind: {Aproved: x}}", "where: {kind: [Done, Aproved]}"])
def test_a_value_of_a_mapping_that_no_row_has_is_noted(keys):
    text = "county,year,indicator,value,kind\nLuna,2021,a,9,Done\nLuna,2022,a,9,Approved\n"
    assert 'No row has kind "Aproved"' in mapped("indicators", text, keys).notes("assumed")[0]


def test_projections_are_refused_by_their_label_until_they_are_left_out():
    text = "county,year,population,kind\nLuna,2023,7,Estimate\nLuna,2024,8,Projected\n"
    problem = mapped("county_totals", text).problem
    assert 'row 3: kind is "Projected" from 2024 on' in problem
    kept = mapped("county_totals", text, problem.split("`")[1])
    assert kept.rows("county_totals", "year") == [(2023,)]
    assert not mapped("county_totals", text, launch_year=2023).problems


def test_totals_after_today_are_refused_unless_the_launch_year_is_named():
    year = date.today().year
    text = f"county,{year},{year + 1}\nLuna,7,8\n"
    assert f"run to {year + 1}, which is after today" in mapped("county_totals", text).problem
    earlier, later = (mapped("county_totals", text, launch_year=year + n) for n in (0, 1))
    assert not earlier.problems + later.problems + earlier.notes("doubtful")
    assert "after today" in later.notes("doubtful")[0]


def boundary_changes(status, keys="", people=30):
    text = (
        "place,county,effective_date,population,land_area_sq_mi,status\n"
        f"Dock,Bernalillo,2023-01-01,12,0.5,Annexed\nDock,Bernalillo,2023-02-01,{people},2,{status}\n"
    )
    loaded = mapped("annexations", text, keys, beside=BUREAU)
    return loaded.rows("annexations", "sum(population), sum(land_area_sq_mi)")[0], loaded


@pytest.mark.parametrize("status", ["Deannexed", "DE-ANNEXATION", "Detachment"])
@pytest.mark.parametrize("people", [30, -30])
def test_land_given_up_is_negative(status, people):
    net, loaded = boundary_changes(status, people=people)
    assert net == (-18, -1.5)
    assert "taken for land given up" in loaded.notes("assumed")[0]


def test_a_status_that_only_hints_at_a_loss_is_noted_and_a_mapping_settles_it():
    net, loaded = boundary_changes("Excluded")
    assert net == (42, 2.5)
    net, loaded = boundary_changes("Excluded", loaded.notes("assumed")[0].split("`")[1])
    assert (net, loaded.notes("assumed")) == ((-18, -1.5), [])


def test_demolitions_are_taken_from_the_homes_built():
    text = "place,county,year,housing_units_added,work\n"
    text += "Dock,Bernalillo,2023,9,new\nDock,Bernalillo,2023,2,razed\n"
    keys = "negative_where: {work: razed}, sum_over: work"
    loaded = mapped("municipal_housing", text, keys, beside=BUREAU)
    assert loaded.value("municipal_housing", "housing_units_added") == 7
    assert "cannot be negative" in mapped("births", text, keys).problem


def test_all_of_a_towns_homes_are_flagged_as_a_yearly_change_or_read_as_running_totals():
    def homes(*years):
        rows = (f"Dock,Bernalillo,{year},{count}\n" for year, count in years)
        return "place,county,year,housing_units_added\n" + "".join(rows)

    text = homes((2023, 1725), (2021, 1700), (2022, 1710))
    [note] = mapped("municipal_housing", text, beside=BUREAU).notes("outlier")
    assert "1,710 new homes a year are too many for the 4,000 people of Dock city" in note
    loaded = mapped("municipal_housing", text, "running_totals: true", beside=BUREAU)
    assert loaded.rows("municipal_housing", "year, housing_units_added") == [(2022, 10), (2023, 15)]
    assert not loaded.notes("outlier")
    gap = homes((2021, 1700), (2023, 1725))
    problem = mapped("municipal_housing", gap, "running_totals: true", beside=BUREAU).problem
    assert "row 3: the running total of the year before is missing" in problem


@pytest.mark.parametrize(
    ("title", "header", "keys", "people"),
    [
        ("[Dollar amounts are in thousands]", "Residents", "", 25),
        ("Residents and income ($ in thousands)", "Residents", "", 25),
        ("Residents and income (in thousands)", "Residents", "", None),
        ("Income in dollars. Figures in thousands", "Residents", "", None),
        ("Counties", "Residents (thousands)", "", None),
        ("Miles driven in millions", "Residents", ", scale: 1", 25),
        ("Counties", "Residents (thousands)", ", scale: 1000", 25_000),
    ],
)
def test_thousands_are_refused_unless_they_are_of_money_or_scaled(title, header, keys, people):
    text = f"{title}\nCounty,Year,{header}\nLuna,2022,25\n"
    loaded = mapped("county_totals", text, f"columns: {{population: {header}}}{keys}")
    if people:
        assert loaded.value("county_totals", "population") == people
    else:
        assert "set `scale`" in loaded.problem


@pytest.mark.parametrize(
    ("name", "text", "keys"),
    [
        ("own.csv", "county,year,value\nLuna,2022-23,9\n", ""),
        ("own.csv", "county,year,value\nLuna,Fall 2022,9\n", ""),
        ("own.csv", "county,year,value\nLuna,2022 Fall,9\n", ""),
        ("own.csv", "county,year,value\nLuna,Spring 2023,9\n", ""),
        ("own.csv", "county,Fall of,value\nLuna,2022,9\n", "columns: {year: Fall of}"),
        ("own.csv", "county,Fall 2022\nLuna,9\n", ""),
        ("own.csv", "county,Fall 2022 Pupils\nLuna,9\n", ""),
        ("own.csv", "county,Fall 2022-23 Pupils\nLuna,9\n", ""),
        ("own.csv", "county,Fall 2022\nLuna,9\n", "columns: {value: 'Fall {year}'}"),
        ("own.csv", "county,Fall 2022\nLuna,9\n", "columns: {value: Fall 2022}"),
        ("own.csv", "Fall Enrollment 2022\ncounty,value\nLuna,9\n", "year_from: title"),
        ("pupils_fall_2022.csv", "county,value\nLuna,9\n", "year_from: file"),
    ],
)
def test_a_fall_is_of_the_school_year_that_it_begins(name, text, keys):
    loaded = mapped("indicators", text, f"constants: {{indicator: pupils}}, {keys}", name)
    assert loaded.rows("indicators", "year, value") == [(2023, 9)]


@pytest.mark.parametrize(("households", "is_left_out"), [(900, True), (0, True), (9000, False)])
def test_a_survey_that_cannot_be_right_for_a_tiny_county_is_left_out(households, is_left_out):
    survey = f"FIPS,E_TOTPOP,E_HU,E_HH\n35029,999,9999,{households}\n35001,7000,3100,3000\n"
    loaded = read(county_totals() | {"SVI_2022.csv": survey})
    if is_left_out:
        assert loaded.rows("survey_households", "households") == [(3000,)]
        assert "for the 800 people of Luna County" in loaded.notes("passed_over")[0]
    else:
        assert "larger than all of Luna County" in loaded.problem
