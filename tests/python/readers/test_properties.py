"""The table reader never fails without a message, and never changes a value."""

import csv
from contextlib import suppress
from datetime import date
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from censal.readers.decoding.files import Source
from censal.readers.decoding.sheets import open_sheets
from censal.readers.findings import Findings, UnreadableError
from censal.readers.parsing import values
from censal.readers.parsing.dates import DateParser
from censal.readers.parsing.numbers import NumberParser
from censal.readers.table import read_table
from support.inputs import COUNTIES, delimited, read, workbook

quick = settings(derandomize=True, deadline=None, database=None, max_examples=100)

NAMES = st.from_regex(r"[A-Z][a-zñé]{1,6}([ ,;'\"|{-][a-z]{1,4})?", fullmatch=True)
RECORDS = st.lists(
    st.tuples(
        NAMES,
        st.integers(0, 10**9),
        st.decimals(-(10**6), 10**6, places=3),
        st.dates(date(1900, 3, 1), date(2099, 1, 1)),
    ),
    min_size=1,
    max_size=6,
)
HEADER = ["name", "count", "amount", "day"]


def typed(data):
    """The records in a file, or None if it was refused."""
    findings = Findings()
    (sheet,) = open_sheets(Source(Path("t"), "t", lambda: data), data)
    table = read_table(sheet, sheet.row_with(*HEADER), findings)
    columns = (
        table.words(0, str),
        table.numbers(1),
        table.numbers(2, whole=False, signed=True),
        table.dates(3),
    )
    return None if findings.problems else list(zip(*columns, strict=True))


def expected(records):
    return [(name, count, float(amount), day.isoformat()) for name, count, amount, day in records]


@quick
@given(
    RECORDS,
    st.sampled_from([",", "\t", "|", ";"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    st.sampled_from([",.", ".,", " ,", " .", "_.", "_,"]),
    st.sampled_from(["%Y-%m-%d", "%m/%d/%Y", "%d.%m.%Y", "%d %b %Y"]),
    st.booleans(),
)
def test_text_gives_the_values_written_or_is_refused(
    records, delimiter, encoding, ending, quoting, marks, dates, titled
):
    def spell(number):
        return f"{number:,}".translate(str.maketrans(",.", marks)).replace("_", "")

    rows = [HEADER, *[(n, spell(c), spell(a), d.strftime(dates)) for n, c, a, d in records]]
    rows = [["A title"], [], *rows, [], ["Source: us"]] if titled else rows
    found = typed(
        delimited(rows, delimiter, lineterminator=ending, quoting=quoting).encode(encoding)
    )
    assert found in (None, expected(records))
    if marks == ",." and delimiter != ";" and dates in ("%Y-%m-%d", "%d %b %Y"):
        assert found is not None


@settings(quick, max_examples=25)
@given(RECORDS)
def test_a_workbook_gives_the_values_written(records):
    assert typed(workbook(S=[HEADER, *records])) == expected(records)


@quick
@given(st.text(max_size=12) | st.text("0123456789.,-+e/ ()<\u0663\u00b2", max_size=12))
def test_any_cell_is_read_or_explained(text):
    for parse in (
        *(values.year, values.age, values.last_age, values.races, values.word("sex")),
        *(DateParser(None), NumberParser(None, whole=True), NumberParser(",", whole=False)),
    ):
        try:
            parse(text)
        except values.BadCellError as error:
            assert str(error).endswith(".")


@quick
@given(
    st.sampled_from([b"", b"PK\x03\x04", b"PAR1", b"\xd0\xcf\x11\xe0", b"\xff\xfe", b"a,b\n"]),
    st.binary(max_size=60) | st.text('a1,;"\n\r\t ', max_size=40).map(str.encode),
)
def test_any_bytes_give_numbered_rows_or_a_message(start, rest):
    data = start + rest
    with suppress(UnreadableError):
        for sheet in open_sheets(Source(Path("t"), "t", lambda: data), data):
            if sheet.head:
                rows = read_table(sheet, 0, Findings()).cells.index
                assert rows.is_unique and rows.is_monotonic_increasing


@settings(quick, max_examples=15)
@given(st.integers(0, 70), st.integers(0, 4), st.text('0a,;"\n .-\0é', max_size=3))
def test_a_damaged_table_loads_or_names_its_file(at, cut, put):
    text = "county,year,population\n35001,2020,676444\nLuna,2020,25427\nDoña Ana,2020,219561\n"
    loaded = read(
        {"counties.csv": COUNTIES, "county_totals.csv": text[:at] + put + text[at + cut :]}
    )
    assert all(problem.startswith("in/county_totals.csv") for problem in loaded.problems)
    assert loaded.problems or loaded.rows("county_totals")
