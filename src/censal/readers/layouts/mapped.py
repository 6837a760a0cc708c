"""Tables in a local layout, read by an entry under `tables` in censal.yml."""

from functools import partial

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError, listed, quoted
from censal.readers.layout import Layout
from censal.readers.layouts.by_name import note_footnotes, phase_of
from censal.readers.mappings import across, headers, lookups, row_edits, schools, years
from censal.readers.mappings.across import Spread
from censal.readers.mappings.entries import faults, labels_of, matches, patterns_of
from censal.readers.mappings.header_rows import Header, find_header
from censal.readers.mappings.input_table import read_input_table
from censal.readers.mappings.row_edits import LookedUp, edit_rows, position
from censal.readers.mappings.summing import Summing
from censal.readers.parsing.cells import key
from censal.readers.reading import Reading
from censal.readers.specs import Spec, input_tables
from censal.readers.table import CONSTANT, Table, read_table
from censal.settings.mappings import TableMapping
from censal.settings.section import nearest

__all__ = ["faults", "matches", "recognise"]

_ALL = "all"
_PER_SQUARE_MILE = {
    "acres": 640,
    "sq_ft": 5280**2,
    "sq_km": 1.609344**2,
    "sq_m": 1609.344**2,
    "sq_mi": 1,
}


def recognise(sheets: list[Sheet], mapping: TableMapping) -> list[tuple[Sheet, Layout]]:
    """The sheet that the entry names, else every visible sheet that has its columns."""
    spec = input_tables()[mapping.table]
    if not sheets:
        raise UnreadableError("it is not a table in any format that censal reads. Save it as CSV.")
    if mapping.sheet:
        names = [sheet.origin.sheet or "" for sheet in sheets]
        sheets = [s for s in sheets if key(s.origin.sheet or "") == key(mapping.sheet)]
        if not sheets:
            hint = nearest(mapping.sheet, names) if any(names) else "Remove `sheet`."
            raise UnreadableError(f"it has no sheet {quoted(mapping.sheet)}. {hint}")
    found = [
        (sheet, partial(_read, sheet, header, spec, mapping))
        for sheet in sheets
        if (mapping.sheet or not sheet.hidden) and (header := find_header(sheet, mapping, spec))
    ]
    if not found:
        raise UnreadableError(
            "it has none of the columns that censal.yml names. Correct `columns` or `header_rows`."
        )
    name, lookups = f"{spec.name}, by its mapping", repr(mapping.lookup)
    return [(s, Layout(name, read, phase_of(spec), rests_on=lookups)) for s, read in found]


def _year(
    table: Table, mapping: TableMapping, spec: Spec, found: dict[str, list[int]]
) -> str | None:
    """The year in the text that `year_from` names, else in the headers of the figures."""
    if not mapping.year_from:
        names = [table.headers[at] for column in spec.amounts for at in found.get(column, ())]
        said = [years.within(across.plain(name)) for name in names]
        if len({year for one in said for year in one}) != 1 or not all(said):
            return None
        detail = f"The year was taken from the header {quoted(names[0])}."
        table.findings.note(table.sheet.origin, "assumed", detail)
        return years.with_season(said[0][0], across.plain(names[0]), spec)
    sheet = table.sheet
    text = {"file": sheet.stem, "sheet": sheet.origin.sheet or "", "title": " ".join(table.titles)}
    given = set(years.within(across.plain(text[mapping.year_from])))
    if len(given) != 1:
        has = f"the years {listed(sorted(given))}" if given else "no year"
        raise UnreadableError(
            f"`year_from` is {mapping.year_from}, but {quoted(text[mapping.year_from])} has {has}. "
            "Give the year under `constants`, or choose the sheet with `sheet`."
        )
    return years.with_season(given.pop(), across.plain(text[mapping.year_from]), spec)


def _spreads(
    table: Table, mapping: TableMapping, spec: Spec, found: dict[str, list[int]], kept: set[int]
) -> dict[str, list[Spread]]:
    """The columns that the mapping's patterns take, else those of years across the top."""
    taken = kept | {at for positions in found.values() for at in positions}
    spreads: dict[str, list[Spread]] = {}
    patterns, labels = patterns_of(mapping, spec), labels_of(mapping, spec)
    for column, pattern in patterns:
        if not (columns := across.spread(table, pattern, spec, taken, labels)):
            names = listed([quoted(name) for name in table.headers if name])
            raise UnreadableError(
                f"no header fits {quoted(pattern)}, under `columns`. It has {names}."
            )
        spreads.setdefault(column, []).append(columns)
    taken |= {at for several in spreads.values() for one in several for at in one.values()}
    for _, pattern in patterns:
        across.note_near_misses(table, pattern, spec, taken)
    return spreads or headers.years_across(table, spec, found)


def _summing(
    table: Table,
    mapping: TableMapping,
    spec: Spec,
    found: dict[str, list[int]],
    looked_up: dict[int, LookedUp],
) -> Summing:
    """Rows are added over the headers named, and over cells that were looked up to one value."""
    names = [name for name in mapping.sum_over or () if name != _ALL]
    summing = Summing([position(table, name) for name in names], _ALL in (mapping.sum_over or ()))
    used = {at: column for column, positions in found.items() for at in positions}
    if taken := [used[at] for at in summing.over if used.get(at, "year") != "year"]:
        raise UnreadableError(
            f"`sum_over` names the column that gives {taken[0]}. Remove it there."
        )
    if summing.counts_copies:
        summing.over += [at for at in table.named if at not in used]
    changes = list(looked_up.items())
    for at in found.get("county_fips", ()):
        if districts := lookups.county_districts(table, at):
            changes.append((at, lookups.look_up(table, at, districts)))
    for at, (written, shares) in changes:
        summing.shares = shares or summing.shares
        if used.get(at, "year") not in ("year", *spec.amounts):
            summing.over.append(written)
    return summing


def _read(
    sheet: Sheet, header: Header, spec: Spec, mapping: TableMapping, reading: Reading
) -> None:
    unused = partial(row_edits.unused, mapping, reading)
    table = read_table(sheet, header.row, reading.findings, header.names, unused=unused)
    table.decimal_mark, table.date_order = mapping.decimal_mark, mapping.date_order
    table.is_mapped = True
    if not len(table):
        reading.findings.note(sheet.origin, "gap", "It has no rows under its header.")
    # Reserve the columns that patterns will fill, so that no other header is taken for them.
    patterns = patterns_of(mapping, spec)
    waiting = {name for column, text in patterns for name in (column, *across.fields(text, spec))}
    given: dict[str, list[int]] = {column: [] for column in waiting}
    for column in [column for column in mapping.columns if column not in waiting]:
        given[column] = [position(table, name) for name in mapping.columns[column]]
    schools.keep_district_names(table, given)

    # These keys may name a column that exists only once the headers have become rows.
    edited = {*mapping.where, *mapping.lookup, *(mapping.skip_blank or ())}
    edited |= set(mapping.blank_is_zero or ())
    named = {name: table.find(name) for name in (*edited, *(mapping.sum_over or ()))}
    later = {name for name in edited if named[name] is None}
    looked_up: dict[int, LookedUp] = {}
    edit_rows(table, mapping, edited - later, looked_up)

    for column, text in mapping.constants.items():
        given[column] = [table.add_constant(f"{CONSTANT} {column}", text)]
    given |= {"year": []} if mapping.year_from else {}
    found = headers.find_columns(table, spec, given)
    is_undated = "year" in spec.types and "year" not in found
    if (is_undated or mapping.year_from) and (year := _year(table, mapping, spec, found)):
        found["year"] = [table.add_constant(f"{CONSTANT} year", year)]
    found = {column: positions for column, positions in found.items() if positions}

    kept = {named[name] for name in (*mapping.where, *(mapping.sum_over or ()))}
    spreads = _spreads(table, mapping, spec, found, {at for at in kept if at is not None})
    stacked = across.stack(table, spec, found, spreads) if spreads else []
    edit_rows(table, mapping, later, looked_up)
    across.drop_empty(table, stacked)
    headers.check_columns(table, spec, found, mapped=True)
    note_footnotes(table)
    summing = _summing(table, mapping, spec, found, looked_up)
    areas = _PER_SQUARE_MILE[mapping.area_unit]
    read_input_table(table, spec, reading, found, areas, summing, mapping)
