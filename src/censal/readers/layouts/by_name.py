"""Input tables, known by the name of their file or sheet."""

from difflib import get_close_matches
from functools import partial

from censal.readers.decoding.census_views import label_row
from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError, listed, quoted
from censal.readers.layout import Layout, Phase
from censal.readers.mappings import headers, years
from censal.readers.mappings.input_table import read_input_table
from censal.readers.mappings.summing import Summing
from censal.readers.mappings.unused_rows import spilt_elsewhere
from censal.readers.parsing.cells import key
from censal.readers.reading import Reading
from censal.readers.specs import Spec, input_tables
from censal.readers.table import Table, read_table

_PHASES = {
    "counties": Phase.COUNTY_NAMES,
    "bureau_estimates": Phase.COUNTY_TOTALS,
    "county_totals": Phase.COUNTY_TOTALS,
    "municipalities": Phase.TOWN_NAMES,
}


def phase_of(spec: Spec) -> Phase:
    return _PHASES.get(spec.name, Phase.REST)


turn_of = phase_of  # Its name in earlier releases.


def table_named(name: str | None) -> Spec | None:
    return next((s for s in input_tables().values() if key(s.name) == key(name or "")), None)


def header_row(sheet: Sheet, spec: Spec) -> int | None:
    columns = [headers.spellings(column) for column in headers.columns_of(spec)]
    header = headers.header_row(sheet, columns)
    if header is None or sheet.origin.sheet is None:
        return header
    # A sheet that explains the table names its columns too, but one to a row.
    names = {key(name) for column in columns for name in column}
    known = [c for c in sheet.head[header] if key(c) in names or years.within(c)]
    return header if len(known) > 1 else None


def recognise(sheet: Sheet) -> Layout | None:
    spec = table_named(sheet.origin.sheet) or table_named(sheet.stem)
    header = header_row(sheet, spec) if spec else None
    if spec is None or header is None:
        return None
    return Layout(f"input table {spec.name}", partial(_read, sheet, header, spec), phase_of(spec))


def no_header(spec: Spec) -> UnreadableError:
    return UnreadableError(
        f"it is named as the table {spec.name}, but has no header row for it. "
        f"Begin it with the columns {listed(spec.required)}."
    )


def suggestion(stem: str, sheets: list[Sheet]) -> str:
    """Advice for an unrecognised file, with any table that its name or columns suggest."""
    if spec := likely_table(stem, sheets):
        return f"Did you mean {quoted(spec.name)}? If so, rename it or map it."
    if any(map(label_row, sheets)):
        return "To use it, map it in censal.yml. A table that needs no mapping must keep its name."
    if stem.lower() in ("censal.yml", "censal.yaml"):
        return "If it holds settings, rename it censal.yml."
    return "To use it, name it as an input table or map it in censal.yml."


def likely_table(stem: str, sheets: list[Sheet]) -> Spec | None:
    specs = {key(spec.name): spec for spec in input_tables().values()}
    near = get_close_matches(key(stem), specs, n=1, cutoff=0.8)
    near = near or sorted((name for name in specs if name in key(stem)), key=len, reverse=True)
    near = near or [
        name
        for name, spec in specs.items()
        for sheet in sheets
        if any(row - {""} == set(map(key, spec.required)) for row in sheet.head_keys)
    ]
    return specs[near[0]] if near else None


def note_footnotes(table: Table) -> None:
    for row, text in list(table.footnotes.items())[:3]:
        table.findings.note(table.sheet.origin, "passed_over", f"the note {quoted(text)}.", row)


def _read(sheet: Sheet, header: int, spec: Spec, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings, unused=spilt_elsewhere(reading))
    found = headers.find_columns(table, spec, {})
    headers.stack_years(table, spec, found)
    headers.check_columns(table, spec, found, mapped=False)
    note_footnotes(table)
    read_input_table(table, spec, reading, found, summing=Summing())
