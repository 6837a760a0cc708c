"""Where a mapped table's header is, and the names of its columns if that has several rows."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import zip_longest

from censal.readers.decoding.census_views import label_row
from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError
from censal.readers.mappings import across, headers, years
from censal.readers.mappings.entries import labels_of
from censal.readers.parsing.cells import key
from censal.readers.specs import Spec, input_tables
from censal.settings.mappings import TableMapping


@dataclass(frozen=True)
class Header:
    """`row` is the position of its last row in the sheet's head."""

    row: int
    names: list[str]


def joined(rows: Sequence[Sequence[str]]) -> list[str]:
    """One name for each column. An upper cell stands over those to its right, up to the next."""
    names, spans = [], [""] * (len(rows) - 1)
    for *upper, lowest in zip_longest(*rows, fillvalue=""):
        for level, cell in enumerate(upper):
            if cell:
                spans[level:] = [cell] + [""] * (len(upper) - level - 1)
        names.append(" ".join(filter(None, [*(spans if lowest else upper), lowest])))
    return names


def has_row_above(sheet: Sheet, row: int) -> bool:
    """Whether the row above may head columns. A title fills only the first cell."""
    return row > 0 and any(sheet.head[row - 1][1:])


class _Wanted:
    """The columns that a mapping looks for, each with a test of a header."""

    def __init__(self, mapping: TableMapping, spec: Spec) -> None:
        given = [name for names in mapping.columns.values() for name in names]
        patterns = [name for name in given if across.fields(name, spec)]
        others = (mapping.sum_over, mapping.skip_blank, mapping.blank_is_zero)
        given += [*mapping.where, *mapping.negative_where, *mapping.lookup]
        given += [name for names in others for name in names or ()]
        self.named = {key(name) for name in given if name not in patterns}
        spelt = [{name} for name in self.named] + [
            set(map(key, headers.spellings(column))) - self.named
            for column in headers.columns_of(spec)
            if column not in mapping.columns
        ]
        labels = labels_of(mapping, spec)
        self.tests: list[Callable[[str], object]] = [
            *(partial(_is_among, keys) for keys in spelt),
            *(partial(across.match, pattern, spec=spec, looked_up=labels) for pattern in patterns),
        ]

    def __call__(self, name: str) -> bool:
        return any(test(name) for test in self.tests)

    def count(self, names: list[str]) -> int:
        return sum(any(map(test, names)) for test in self.tests)


def _is_among(keys: set[str], name: str) -> bool:
    return key(name) in keys


def _names(rows: Sequence[Sequence[str]], wanted: _Wanted) -> list[str]:
    """A column keeps the name in its lowest row if that alone finds it."""
    counts = Counter(map(key, rows[-1]))
    return [
        own if counts[key(own)] == 1 and wanted(own) and key(full) not in wanted.named else full
        for own, full in zip_longest(rows[-1], joined(rows), fillvalue="")
    ]


def fits_as_it_is(sheet: Sheet, mapping: TableMapping) -> bool:
    """Whether a mapping was written for a sheet's own shape, so that it must not be reshaped."""
    wanted = _Wanted(mapping, input_tables()[mapping.table])
    return any(map(wanted.count, sheet.head[:1]))


def _codes_or_labels(sheet: Sheet, row: int, wanted: _Wanted) -> Header:
    """A column of a census export may be named by its code, its label, or both together."""
    rows = sheet.head[row - 1 : row + 1]
    names = [
        next(
            (name for name in (label, code, both) if key(name) in wanted.named),
            next(filter(wanted, (label, code, both)), label),
        )
        for code, label, both in zip_longest(*rows, joined(rows), fillvalue="")
    ]
    return Header(row, names)


def _at(sheet: Sheet, row: int, wanted: _Wanted) -> Header:
    own = sheet.head[row]
    if has_row_above(sheet, row):
        names = _names(sheet.head[row - 1 : row + 1], wanted)
        is_repeated = len(set(filter(None, own))) < sum(map(bool, own))
        if is_repeated or wanted.count(names) > wanted.count(own):
            return Header(row, names)
    return Header(row, own)


def find_header(sheet: Sheet, mapping: TableMapping, spec: Spec) -> Header | None:
    """The rows that the mapping names, else the first row or pair with most of its columns."""
    wanted = _Wanted(mapping, spec)
    if mapping.header_rows:
        rows = sorted(number - sheet.first_row for number in mapping.header_rows)
        if rows[0] < 0 or rows[-1] >= len(sheet.head):
            last = len(sheet.head) - 1 + sheet.first_row
            raise UnreadableError(f"`header_rows` must be from {sheet.first_row} to {last}.")
        header = Header(rows[-1], _names([sheet.head[row] for row in rows], wanted))
        return header if wanted.count(header.names) else None
    if (labels := label_row(sheet)) is not None:
        return _codes_or_labels(sheet, labels, wanted)
    is_dated = "year" in (*mapping.columns, *mapping.constants) or mapping.year_from

    def score(header: Header) -> tuple[int, bool]:
        # Years under a heading, with the county's header above a blank, are the header's last row.
        own = [cell for cell in sheet.head[header.row][1:] if cell]
        is_years = len(set(own)) > 1 and all(years.is_year(cell, spec) for cell in own)
        count = wanted.count(header.names)
        is_years = is_years and count > 0 and not is_dated
        return count + is_years, is_years

    best = max((_at(sheet, row, wanted) for row in range(len(sheet.head))), key=score, default=None)
    return best if best and score(best)[0] else None
