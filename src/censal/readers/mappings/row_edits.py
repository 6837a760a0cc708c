"""The keys of a mapping that choose rows and change cells, before any cell is parsed."""

import re
from collections.abc import Container
from functools import partial

import numpy as np

from censal.readers.findings import UnreadableError, listed, plural, quoted
from censal.readers.mappings import lookups
from censal.readers.mappings.lookups import comparable
from censal.readers.mappings.unused_rows import spilt_elsewhere
from censal.readers.parsing import values
from censal.readers.parsing.cells import Mask, categorical, distinct
from censal.readers.reading import Reading
from censal.readers.table import Table
from censal.settings.mappings import TableMapping
from censal.settings.section import nearest

LookedUp = tuple[int, tuple[int, int] | None]  # As `lookups.look_up` returns it.


def position(table: Table, name: str) -> int:
    # A pattern's {age} fills the column age_group, and its {county} the column county_fips.
    if (at := table.find(name, f"{name}_group", f"{name}_fips")) is not None:
        return at
    if below := [quoted(h) for h in table.headers if h.casefold().endswith(f" {name.casefold()}")]:
        raise UnreadableError(
            f"the column {quoted(name)} may be {listed(below, 'or', 4)}. Name it in full in its "
            'mapping, or take them all with a pattern under `columns`, such as "{year} {sex}".'
        )
    hint = nearest(name, [header for header in table.headers if header])
    raise UnreadableError(f"censal.yml names a column {quoted(name)} that it lacks. {hint}")


def chosen(table: Table, column: int, texts: tuple[str, ...]) -> Mask:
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


def unused(mapping: TableMapping, reading: Reading, table: Table, spilt: Mask) -> Mask:
    """The unwanted rows. One with extra cells counts only if its value is one that others have."""
    rows = spilt_elsewhere(reading)(table, spilt)
    for name, texts in mapping.where.items():
        if (at := table.find(name)) is not None:
            usual = table.cells[at].isin(table.cells[at][~spilt]).to_numpy()
            rows |= usual & ~chosen(table, at, texts)
    return rows


def note_absent(table: Table, column: int, texts: tuple[str, ...], setting: str) -> None:
    """A value that no row has, kept or not, may be misspelt."""
    held = set(map(comparable, table.cells[column].cat.categories))
    if absent := [quoted(t) for t in texts if "*" not in t and comparable(t) not in held]:
        detail = (
            f"No row has {table.headers[column]} {listed(absent, 'or', 4)}, which `{setting}` "
            "names in its mapping. Check the spelling."
        )
        kind = "passed_over" if setting == "lookup" and len(absent) < len(texts) else "assumed"
        table.findings.note(table.sheet.origin, kind, detail)


def _keep_where(table: Table, where: dict[str, tuple[str, ...]]) -> None:
    columns = {position(table, name): texts for name, texts in where.items()}
    for column, texts in columns.items():
        kept = chosen(table, column, texts)
        if len(table) and not kept.any():
            held = listed(map(quoted, sorted(set(table.texts(column)))), most=6)
            raise UnreadableError(
                f"no row has {table.headers[column]} {listed(map(quoted, texts), 'or')}, as "
                f"`where` in censal.yml asks. The column holds {held}."
            )
        note_absent(table, column, texts, "where")
        table.keep(kept | table.where(column, values.is_error))
    # An error hides whether its row is wanted, unless another column has left the row out.
    for column, texts in columns.items():
        kept = chosen(table, column, texts)
        table.refuse(~kept, partial(table.error_in, column))
        table.keep(kept)


def edit_rows(
    table: Table, mapping: TableMapping, names: Container[str], looked_up: dict[int, LookedUp]
) -> None:
    """Apply the keys that choose rows and change cells, under those of their headers in `names`."""
    _keep_where(table, {name: texts for name, texts in mapping.where.items() if name in names})
    for name in filter(names.__contains__, mapping.skip_blank or ()):
        blank = table.where(position(table, name), values.is_missing)
        if blank.any():
            detail = f"{plural(int(np.count_nonzero(blank)), 'row')} with no {name}, by skip_blank."
            table.findings.note(table.sheet.origin, "passed_over", detail)
        table.keep(~blank)
    for name in filter(names.__contains__, mapping.blank_is_zero or ()):
        at = position(table, name)
        cells, codes = distinct(table.cells[at])
        table.cells = table.cells.copy(deep=False)
        table.cells[at] = categorical(["0" if values.is_missing(t) else t for t in cells], codes)
    for name, lookup in mapping.lookup.items():
        if name in names and not isinstance(lookup, str):
            at = position(table, name)
            note_absent(table, at, tuple(lookup), "lookup")
            looked_up[at] = lookups.look_up(table, at, lookup)
