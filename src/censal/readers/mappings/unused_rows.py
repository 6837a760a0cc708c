"""Rows of totals, other states and later years are not used, so their faults stop nothing."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from censal.readers.findings import plural
from censal.readers.mappings import years
from censal.readers.parsing import values
from censal.readers.parsing.cells import Mask, filled, key
from censal.readers.places.gazetteer import state_code
from censal.readers.places.geography import TERRITORIES, digits, territory_code
from censal.readers.reading import Reading
from censal.readers.specs import Spec
from censal.readers.table import Table

_STATE_HEADERS = re.compile(r"(fips)?state(code|fips|fp|name)?|stname|usps")
_COUNTY_HEADERS = re.compile(r"county(fips|code)?|fips(code)?|geoid")
_TOTAL_LABEL = re.compile(r"^(grand |sub-?)?totals?\b|\b(sub-?)?totals?:?$", re.I)


def drop_totals(table: Table, spec: Spec, found: dict[str, list[int]]) -> None:
    """Pass over the rows that say Total in place of a town, a facility or a date, or that begin
    with it and then name nothing."""
    columns = ("county_fips", "place_fips", "facility", "district", "effective_date", "census_date")
    naming = {c: found[c][0] for c in columns if c in found and not spec.may_be_blank(c)}
    totals, unnamed = np.zeros((2, len(table)), dtype=bool)
    for column, at in naming.items():
        unnamed |= ~filled(table.cells[at])
        if column != "county_fips":
            totals |= table.where(at, values.is_total)
    if unnamed.any():
        for at in sorted(map(int, table.cells.columns)):
            totals |= unnamed & table.where(at, lambda text: bool(_TOTAL_LABEL.search(text)))
            unnamed &= ~filled(table.cells[at])
    if totals.any():
        detail = f"{plural(table.cells.index[totals].nunique(), 'row')} of totals."
        table.findings.note(table.sheet.origin, "passed_over", detail)
        table.keep(~totals)


def excuse_later_rows(
    table: Table, spec: Spec, reading: Reading, found: dict[str, list[int]]
) -> None:
    # An outlook's years are all later ones.
    if not reading.launch_year or "year" not in found or spec.name.startswith("outlook"):
        return
    parse = years.parser(table, found["year"][0], spec, (1, 4, 7))

    def is_later(text: str) -> bool:
        with suppress(values.BadCellError):
            return reading.is_later(parse(text))
        return False

    table.excuse(table.where(found["year"][0], is_later))


def excused_if(is_unused: bool, table: Table) -> Table:
    """A copy for reading one year's columns. If that year is unused, its faults stop nothing."""
    rows = len(table)
    return replace(table, excused=np.full(rows, is_unused), spoilt=np.zeros(rows, dtype=bool))


def _is_other(reading: Reading, state: str | None) -> bool:
    return state in TERRITORIES or bool(state and reading.states and state not in reading.states)


def _state_of_county(text: str) -> str | None:
    code = digits(text) or ""
    return code[:2] if len(code) == 5 else None


def of_other_states(table: Table, reading: Reading, found: dict[str, list[int]]) -> Mask:
    """The rows whose state is another one, unless their county's code says otherwise."""
    if "state_fips" not in found:
        return np.zeros(len(table), dtype=bool)
    rows = table.where(
        found["state_fips"][0],
        lambda text: _is_other(reading, state_code(text) or territory_code(text)),
    )
    for at in found.get("county_fips", ()):
        rows &= ~table.where(at, lambda text: _state_of_county(text) in (reading.states or ()))
    return rows


def spilt_elsewhere(reading: Reading) -> Callable[[Table, Mask], Mask]:
    """A test for rows of other states, in which `read_table` lets extra cells pass."""

    def rows(table: Table, _: Mask) -> Mask:
        for headers, state in (
            (_STATE_HEADERS, lambda text: state_code(text) or territory_code(text)),
            (_COUNTY_HEADERS, _state_of_county),
        ):
            at = next((i for i in table.named if headers.fullmatch(key(table.headers[i]))), None)
            if at is not None:
                states = [state(text) for text in table.texts(at)]
                return np.array([_is_other(reading, code) for code in states], dtype=np.bool_)
        return np.zeros(len(table), dtype=bool)

    return rows


def forgive(table: Table) -> Mask:
    """Note the unused rows that have faults, and return them."""
    if table.spoilt is None or not table.spoilt.any():
        return np.zeros(len(table), dtype=bool)
    rows = table.cells.index[table.spoilt]
    detail = f"it has a fault, but this build does not use it. Such rows: {rows.nunique():,}."
    table.findings.note(table.sheet.origin, "passed_over", detail, int(rows[0]))
    return table.spoilt
