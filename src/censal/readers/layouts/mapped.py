"""Tables in a local layout, read by an entry under `tables` in censal.yml."""

import re
from collections.abc import Container
from functools import partial

import numpy as np

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError, listed, plural, quoted
from censal.readers.layout import Layout
from censal.readers.layouts.by_name import note_footnotes, turn_of
from censal.readers.mappings import across, headers, lookups, years
from censal.readers.mappings.across import Spread
from censal.readers.mappings.entries import faults, labels_of, matches, patterns_of
from censal.readers.mappings.header_rows import Header, find_header
from censal.readers.mappings.input_table import read_input_table
from censal.readers.mappings.lookups import comparable
from censal.readers.mappings.summing import Summing
from censal.readers.mappings.unused_rows import spilt_elsewhere
from censal.readers.parsing import values
from censal.readers.parsing.cells import Mask, categorical, distinct, key
from censal.readers.reading import Reading
from censal.readers.specs import Spec, input_tables
from censal.readers.table import CONSTANT, Table, read_table
from censal.settings.mappings import TableMapping
from censal.settings.section import nearest

__all__ = ["faults", "matches", "recognise"]

_LookedUp = tuple[int, tuple[int, int] | None]  # As `lookups.look_up` returns it.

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
    return [(s, Layout(name, read, turn_of(spec), rests_on=lookups)) for s, read in found]


def _position(table: Table, name: str) -> int:
    # A pattern's {age} fills the column age_group, and its {county} the column county_fips.
    if (position := table.find(name, f"{name}_group", f"{name}_fips")) is not None:
        return position
    if below := [quoted(h) for h in table.headers if h.casefold().endswith(f" {name.casefold()}")]:
        raise UnreadableError(
            f"the column {quoted(name)} may be {listed(below, 'or', 4)}. Name it in full in its "
            'mapping, or take them all with a pattern under `columns`, such as "{year} {sex}".'
        )
    hint = nearest(name, [header for header in table.headers if header])
    raise UnreadableError(f"censal.yml names a column {quoted(name)} that it lacks. {hint}")


def _chosen(table: Table, column: int, texts: tuple[str, ...]) -> Mask:
    """The rows that have one of these values. In one that no row has, `*` is any text."""
    held = set(map(comparable, distinct(table.cells[column])[0]))
    wanted = set(map(comparable, texts))
    forms = [
        re.escape(t).replace(r"\*", ".*") for t in texts if "*" in t and comparable(t) not in held
    ]
    return table.where(
        column,
        lambda text: comparable(text) in wanted or any(re.fullmatch(f, text, re.I) for f in forms),
    )


def _unused(mapping: TableMapping, reading: Reading, table: Table, spilt: Mask) -> Mask:
    """A row split in the wrong places is believed only where it has a value that others have."""
    rows = spilt_elsewhere(reading)(table, spilt)
    for name, texts in mapping.where.items():
        if (at := table.find(name)) is not None:
            usual = table.cells[at].isin(table.cells[at][~spilt]).to_numpy()
            rows |= usual & ~_chosen(table, at, texts)
    return rows


def _keep_where(table: Table, name: str, texts: tuple[str, ...]) -> None:
    column = _position(table, name)
    kept = _chosen(table, column, texts)
    if len(table) and not kept.any():
        held = listed(map(quoted, sorted(set(table.texts(column)))), most=6)
        raise UnreadableError(
            f"no row has {name} {listed(map(quoted, texts), 'or')}, as `where` in censal.yml "
            f"asks. The column holds {held}."
        )
    table.keep(kept)


def _edit_rows(
    table: Table, mapping: TableMapping, names: Container[str], looked_up: dict[int, _LookedUp]
) -> None:
    """Apply the keys that choose rows and change cells, under those of their headers in `names`."""
    for name, texts in mapping.where.items():
        if name in names:
            _keep_where(table, name, texts)
    for name in filter(names.__contains__, mapping.skip_blank or ()):
        blank = table.where(_position(table, name), values.is_missing)
        if blank.any():
            detail = f"{plural(int(np.count_nonzero(blank)), 'row')} with no {name}, by skip_blank."
            table.findings.note(table.sheet.origin, "passed_over", detail)
        table.keep(~blank)
    for name in filter(names.__contains__, mapping.blank_is_zero or ()):
        at = _position(table, name)
        cells, codes = distinct(table.cells[at])
        table.cells = table.cells.copy(deep=False)
        table.cells[at] = categorical(["0" if values.is_missing(t) else t for t in cells], codes)
    for name, lookup in mapping.lookup.items():
        if name in names and not isinstance(lookup, str):
            at = _position(table, name)
            looked_up[at] = lookups.look_up(table, at, lookup)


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
    looked_up: dict[int, _LookedUp],
) -> Summing:
    """Rows are added over the headers named, and over cells that were looked up to one value."""
    names = [name for name in mapping.sum_over or () if name != _ALL]
    summing = Summing([_position(table, name) for name in names], _ALL in (mapping.sum_over or ()))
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
    unused = partial(_unused, mapping, reading)
    table = read_table(sheet, header.row, reading.findings, header.names, unused=unused)
    table.decimal_mark, table.date_order = mapping.decimal_mark, mapping.date_order
    table.is_mapped = True
    if not len(table):
        reading.findings.note(sheet.origin, "gap", "It has no rows under its header.")
    # What the patterns will fill is held with no position, so that no header is taken for it.
    patterns = patterns_of(mapping, spec)
    waiting = {name for column, text in patterns for name in (column, *across.fields(text, spec))}
    given: dict[str, list[int]] = {column: [] for column in waiting}
    for column in [column for column in mapping.columns if column not in waiting]:
        given[column] = [_position(table, name) for name in mapping.columns[column]]

    # These keys may name a column that exists only once the headers have become rows.
    edited = {*mapping.where, *mapping.lookup, *(mapping.skip_blank or ())}
    edited |= set(mapping.blank_is_zero or ())
    named = {name: table.find(name) for name in (*edited, *(mapping.sum_over or ()))}
    later = {name for name in edited if named[name] is None}
    looked_up: dict[int, _LookedUp] = {}
    _edit_rows(table, mapping, edited - later, looked_up)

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
    _edit_rows(table, mapping, later, looked_up)
    across.drop_empty(table, stacked)
    headers.check_columns(table, spec, found, mapped=True)
    note_footnotes(table)
    summing = _summing(table, mapping, spec, found, looked_up)
    read_input_table(table, spec, reading, found, _PER_SQUARE_MILE[mapping.area_unit], summing)
