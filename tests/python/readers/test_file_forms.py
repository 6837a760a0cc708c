"""One table, saved and laid out as people do it, gives the clean file's rows."""

import gzip
import io

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import xlwt

from censal.readers.decoding import files
from support.inputs import COUNTIES, archive, delimited, load, read, workbook, write

HEADER = ["county_fips", "year", "population"]
CLEAN = [
    ("35001", 2020, 676_444),
    ("35001", 2021, 674_393),
    ("35013", 2020, 219_561),
    ("35013", 2021, 221_508),
]
ROWS = [HEADER, *CLEAN]
NAMED = [HEADER, *[({"35001": "Bernalillo", "35013": "Doña Ana"}[c], y, p) for c, y, p in CLEAN]]
TEXT, NAMED_TEXT = delimited(ROWS), delimited(NAMED)


def _xls():
    book, data = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Sheet1")
    for i, row in enumerate(NAMED):
        for j, cell in enumerate(row):
            sheet.write(i, j, cell)
    book.save(data)
    return data.getvalue()


def _parquet(*types):
    data = io.BytesIO()
    columns = [pa.array(c).cast(t) for c, t in zip(zip(*CLEAN, strict=True), types, strict=True)]
    pq.write_table(pa.table(columns, HEADER), data, row_group_size=3)
    return data.getvalue()


def _numbers(spell, delimiter=","):
    return delimited([HEADER, *[(c, y, spell(p)) for c, y, p in CLEAN]], delimiter)


FORMS = {
    "csv": TEXT,
    "tabs.tsv": delimited(ROWS, "\t"),
    "semicolons.csv": delimited(ROWS, ";"),
    "pipes and a sep line.txt": "sep=|\n" + delimited(ROWS, "|"),
    "xlsx": workbook(Sheet1=ROWS),
    "offset, with notes and a hidden sheet.xlsx": workbook(
        About=[["Made in March"], ["year", "As of July 1"]],
        Data=[[], [None, "Totals"], *[[None, *row] for row in ROWS], [], [None, "Draft"]],
        Old=[HEADER, ["35001", 2020, 1]],
        hidden=["Old"],
    ),
    "xls": _xls(),
    "parquet": _parquet(pa.string(), pa.int32(), pa.int32()),
    "floats.parquet": _parquet(pa.float64(), pa.float32(), pa.float64()),
    "zip": archive({"a/county_totals.xlsx": workbook(S=ROWS), "__MACOSX/a/._x.csv": b"\0"}),
    "csv.gz": gzip.compress(TEXT.encode()),
    "utf-8 mark.csv": NAMED_TEXT.encode("utf-8-sig"),
    "utf-16.txt": delimited(NAMED, "\t").encode("utf-16"),
    "utf-16 unmarked.csv": NAMED_TEXT.encode("utf-16-be"),
    "windows-1252.csv": NAMED_TEXT.encode("cp1252"),
    "twice encoded.csv": NAMED_TEXT.encode().decode("cp1252"),
    "old mac lines, unended.csv": delimited(ROWS, lineterminator="\r").strip(),
    "thousands.csv": _numbers("{:,}".format),
    "spaced thousands.csv": _numbers(lambda p: f"{p:,}".replace(",", "\u202f")),
    "dotted thousands.csv": _numbers(lambda p: f"{p:,}".replace(",", "."), ";"),
    "decimal commas.csv": _numbers(lambda p: f"{p:,}".replace(",", ".") + ",00", ";"),
    "titles, blanks and notes.csv": "Totals, by county\n\n"
    + TEXT.replace("35013,2020", ",,\n\n35013,2020")
    + "\nSource: our office, 2022\nProvisional\n",
    "state totals.csv": TEXT + "Total,2020,896005\nNew Mexico,2021,895901\n35000,2020,896005\n",
    "repeated header.csv": TEXT.replace("35013,2020", "county_fips,year,population\n35013,2020"),
    "headers.csv": delimited([[" County FIPS", "YEAR ", "Population"], *CLEAN]),
    "trailing commas.csv": TEXT.replace("\r\n", ",\n"),
    "years across.csv": "County,2020,2021\nBernalillo,676444,674393\nDona Ana,219561,221508\n",
    "dates across.csv": "fips,July 2020,7/1/2021\n35001,676444,674393\n35013,219561,221508\n",
    "grouped codes.csv": TEXT.replace("35001", '"35,001"').replace(",2021", ',"2,021"'),
    "float codes.csv": delimited([HEADER, *[(f"{c}.0", f"{y}.0", p) for c, y, p in CLEAN]]),
    "names.csv": TEXT.replace("35001", "BERNALILLO COUNTY").replace("35013", '"Doña Ana, NM"'),
    "state apart.csv": delimited([["state", *HEADER], *[("NM", c[3:], y, p) for c, y, p in CLEAN]]),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_clean_rows(form):
    ending = form if form == "csv.gz" else form.rpartition(".")[2]
    loaded = read({"counties.csv": COUNTIES, f"County Totals.{ending}": FORMS[form]})
    assert loaded.rows("county_totals", "county_fips, year, population") == CLEAN


BROKEN = {
    "county_totals.csv": (
        (TEXT.replace("676444", "676,444"), "row 2: it has more cells than the header's 3"),
        (TEXT.replace("35013,2020", '"35013,2020'), "row 4: a quotation mark opens a cell"),
        (TEXT.replace("219561", "219.561"), 'row 4: population "219.561" may be 219.561 or 219561'),
        (TEXT.replace("219561", "219561.5"), "is not a whole number"),
        (TEXT.replace("219561", "2.2E+05"), 'row 4: population "2.2E+05" has lost digits'),
        (TEXT.replace("population", "populaton"), 'If "populaton" is that column, rename it'),
        ("county,year,population,population\n35001,2020,1,2", 'two columns named "population"'),
        ("Population in thousands\n" + TEXT, 'say "in thousands"'),
        ("county,April 2020\n35001,676444", "is not July 1"),
        ("<!DOCTYPE html><title>Not found</title>", "it is a web page"),
        ("", "it is empty"),
        ("35001,2020,676444", "has no header row"),
        (TEXT.replace("219561", "219561\u00b2"), "is not a number"),
    ),
    "county_totals.xlsx": ((FORMS["xlsx"][:900], "damaged"),),
    "county_totals.parquet": ((FORMS["parquet"][:-20], "damaged"),),
}


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [pytest.param(name, *case, id=case[1]) for name, cases in BROKEN.items() for case in cases],
)
def test_a_broken_file_gets_its_cause(name, content, cause):
    problem = read({name: content}).problem
    assert problem.startswith(f"in/{name}")
    assert cause in problem


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    rows = [["Title"], [], HEADER, CLEAN[0], [], ["35001", 2021, -4]]
    for name, content, place in (
        ("county_totals.csv", delimited(rows), "row 6"),
        ("county_totals.xlsx", workbook(Data=rows), 'sheet "Data", row 6'),
    ):
        expected = f'in/{name}, {place}: population "-4" is negative. Correct it.'
        assert read({name: content}).problem == expected


def test_sheets_named_as_tables_are_read_from_any_workbook():
    book = workbook(county_totals=ROWS, counties=[["fips", "name"], [35001, "A"], [35013, "B"]])
    loaded = read({"it's {{ my }} año.xlsx": book})
    assert loaded.rows("counties") == [("35001", "A"), ("35013", "B")]
    assert loaded.inventory.files[0].years == (2020, 2021)


def test_other_files_are_reported_and_clutter_is_not():
    loaded = read(
        {
            "county_totals.csv": TEXT,
            "indicator.csv": "county_fips,year,indicator,value\n",
            "photo.png": b"\x89PNG\0\0",
            "~$county_totals.xlsx": b"lock",
            ".hidden/county_totals.csv": "broken",
            "release/population.duckdb": b"",
            "release/csv/county_totals.csv": "broken",
        }
    )
    assert loaded.problems == []
    assert [file.name for file in loaded.inventory.files] == ["in/county_totals.csv"]
    misspelt, photo = loaded.notes("unrecognised")
    assert 'Did you mean "indicators"?' in misspelt
    assert photo.startswith("in/photo.png")


def test_folders_of_one_name_are_told_apart(tmp_path):
    folders = [write(tmp_path / name / "data", {"county_totals.csv": TEXT}) for name in "ab"]
    loaded = load(folders)
    assert loaded.value("county_totals", "count(*)") == 4
    assert [file.name[:7] for file in loaded.inventory.files] == ["a/data/", "b/data/"]


def test_files_past_the_limits_are_refused(monkeypatch):
    monkeypatch.setattr(files, "MOST_FILE_BYTES", 2 * 1024**2)
    monkeypatch.setattr(files, "MOST_UNPACKED_BYTES", 2 * 1024**2)
    large = b"0" * 3 * 1024**2
    given = {"a.csv": large, "b.zip": archive({"b.csv": large}), "c.csv.gz": gzip.compress(large)}
    assert [problem.split(". ")[0] for problem in read(given).problems] == [
        "in/a.csv: it is over the limit of 2 MB",
        "in/b.zip: unpacked, it is over the limit of 2 MB",
        "in/c.csv.gz: unpacked, it is over the limit of 2 MB",
    ]


def test_a_workbook_with_a_cell_far_from_its_table_is_refused():
    rows = [*ROWS, *[[]] * 200_000, [None] * 16_000 + ["stray"]]
    assert "cells, the limit" in read({"county_totals.xlsx": workbook(S=rows)}).problem
