"""Tables whose headers hold a year, a sex or an age, such as `July 2023 Male`, as rows."""

import re
from collections.abc import Callable, Container, Mapping
from contextlib import suppress

import numpy as np
import pandas as pd
from pandas.api.types import union_categoricals

from censal.readers.findings import UnreadableError, listed, quoted
from censal.readers.mappings import years
from censal.readers.mappings.lookups import comparable
from censal.readers.parsing import grades, values
from censal.readers.parsing.cells import categorical, filled
from censal.readers.specs import Spec
from censal.readers.table import Table

Labels = tuple[tuple[str, str], ...]  # What a header says: columns of the table, and their values.
Spread = dict[Labels, int]  # The positions of the headers that one pattern matches.
LookedUp = Mapping[str, Container[str | float]]  # The labels that `lookup` has, by column.

_FIELD = re.compile(r"\{(\w+)\}")
_FOOTNOTE = "\u00b9\u00b2\u00b3\u2070\u2074\u2075\u2076\u2077\u2078\u2079*\u2020 "


def fields(pattern: str, spec: Spec) -> list[str]:
    """The columns of the table that a pattern names in braces. A plain header names none."""
    return [column_named(name, spec) for name in _FIELD.findall(pattern)]


def column_named(name: str, spec: Spec) -> str:
    short = {"county": "county_fips", "place": "place_fips"}
    short |= {"age": "age_group"} if "age_from" in spec.types else {}
    return short.get(name, name)


def plain(header: str) -> str:
    return " ".join(header.replace("_", " ").split()).rstrip(_FOOTNOTE)


def match(
    pattern: str, header: str, spec: Spec, looked_up: LookedUp | None = None
) -> Labels | None:
    """What a header says, if it fits a pattern. `*` stands for any text."""

    def fits(column: str, text: str) -> bool:
        is_listed = comparable(text.strip()) in (looked_up or {}).get(column, ())
        return is_listed or (_is_understood(column, text, spec) and not values.is_total(text))

    found = _match(_parts(pattern), plain(header), spec, fits) if header else None
    if found and "year" in found:
        found["year"] = years.with_season(found["year"], plain(header), spec)
    return None if found is None else tuple(sorted(found.items()))


def _parts(pattern: str) -> list[str]:
    """A pattern's fixed texts, with a field or a star between each two."""
    return re.split(r"(\{\w+\}|\*)", pattern.strip())


def _match(
    parts: list[str], text: str, spec: Spec, fits: Callable[[str, str], bool]
) -> dict[str, str] | None:
    fixed = re.sub(r"[\s_]+", " ", parts[0]).lower()
    if not text.lower().startswith(fixed):
        return None
    text = text[len(fixed) :]
    if len(parts) == 1:
        return None if text else {}
    # A field takes all that it can, so that a year keeps its month. A star takes the least.
    columns = fields(parts[1], spec)
    for end in range(len(text), 0, -1) if columns else range(len(text) + 1):
        rest = _match(parts[2:], text[end:], spec, fits)
        if rest is not None and all(fits(column, text[:end]) for column in columns):
            return rest | dict.fromkeys(columns, text[:end].strip())
    return None


def _is_understood(column: str, text: str, spec: Spec) -> bool:
    if column == "year":
        return years.is_year(text, spec)
    if column == "grade" and grades.is_outside_grades(text):
        return True
    parsers = {"age": values.age_span, "age_group": values.age_span, "grade": grades.grade}
    parse = values.word(column) if column in values.WORDS else parsers.get(column, str)
    with suppress(values.BadCellError):
        parse(text)
        return True
    return False


def spread(
    table: Table, pattern: str, spec: Spec, taken: set[int], looked_up: LookedUp | None = None
) -> Spread:
    """The headers that fit a pattern, other than those already `taken` for a column."""
    found: Spread = {}
    for at, header in enumerate(table.headers):
        if at not in taken and (labels := match(pattern, header, spec, looked_up)):
            if labels in found:
                raise UnreadableError(
                    f"{quoted(table.headers[found[labels]])} and {quoted(header)} are both for "
                    f"{_said(labels)}. Give a pattern under `columns` that fits only one."
                )
            found[labels] = at
    return found


def note_near_misses(table: Table, pattern: str, spec: Spec, taken: set[int]) -> None:
    """Note the headers that would fit a pattern, but for one label that is not understood."""
    for column in fields(pattern, spec):

        def fits(other: str, text: str, column: str = column) -> bool:
            return other == column or _is_understood(other, text, spec)

        near = (
            _match(_parts(pattern), plain(header), spec, fits)
            for at, header in enumerate(table.headers)
            if at not in taken
        )
        labels = dict.fromkeys(
            found[column]
            for found in near
            if found and not any(map(values.is_total, found.values()))
        )
        if labels:
            detail = (
                f"Columns that fit {quoted(pattern)} were not read where {column} is "
                f"{listed(map(quoted, labels), 'or')}, which is not understood. In its "
                f"mapping, `lookup` can say under {column} what each means, or leave it out."
            )
            table.findings.note(table.sheet.origin, "assumed", detail)


def _said(labels: Labels) -> str:
    return listed(text for _, text in labels)


def stack(
    table: Table, spec: Spec, found: dict[str, list[int]], spreads: Mapping[str, list[Spread]]
) -> list[int]:
    """Turn the columns that patterns matched into rows. Returns the positions of the amounts."""
    every = [one for several in spreads.values() for one in several]
    keys = list(dict.fromkeys(labels for one in every for labels in one))
    dimensions = [column for column, _ in keys[0]]
    if fixed := [column for column in found if column in spec.amounts]:
        raise UnreadableError(
            f"{dimensions[0]}s run across the columns, so {listed(fixed)} has no {dimensions[0]}. "
            f"Give a row for each {dimensions[0]}, or a pattern for it under `columns`."
        )
    if broken := next(filter(values.is_error, table.headers), None):
        raise UnreadableError(f"a header holds the spreadsheet error {broken}. Mend or remove it.")
    blank = categorical([""], np.zeros(len(table), dtype=np.int8))
    amounts = [
        (
            column,
            union_categoricals(
                [pd.Categorical(table.cells[one[k]]) if k in one else blank for k in keys]
            ),
        )
        for column, several in spreads.items()
        for one in several
    ]
    used = sorted({at for one in every for at in one.values()})
    which = np.repeat(range(len(keys)), len(table))
    # A header may give the figures' date or their scale, as a title does.
    table.titles = [*table.titles, *(table.headers[at] for at in used)]
    table.cells = table.cells.drop(columns=used).iloc[np.tile(np.arange(len(table)), len(keys))]
    table.headers = ["" if at in used else name for at, name in enumerate(table.headers)]
    for column in dimensions:
        labels = categorical([dict(labels)[column] for labels in keys], which)
        found[column] = [table.add_column(column, labels)]
    for column, cells in amounts:
        found.setdefault(column, []).append(table.add_column(column, cells))
    table.cells = table.cells.sort_index(kind="stable")
    return [at for column in spreads for at in found[column]]


def drop_empty(table: Table, amounts: list[int]) -> None:
    """An empty cell under a stacked header gives no row."""
    if amounts:
        table.keep(np.any([filled(table.cells[at]) for at in amounts], axis=0))
