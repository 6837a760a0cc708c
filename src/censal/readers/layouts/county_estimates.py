"""The Bureau's county totals and components (co-est*-alldata), and intercensal totals."""

import re
from functools import partial

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import UnreadableError
from censal.readers.layout import Layout, Phase
from censal.readers.layouts.bureau import (
    by_year,
    is_unused,
    is_withheld,
    read_counties,
    series_of,
    stack,
)
from censal.readers.mappings.unused_rows import spilt_elsewhere
from censal.readers.places.gazetteer import state_code, state_name
from censal.readers.places.geography import TOTAL
from censal.readers.reading import Reading
from censal.readers.table import Table, read_table

_MEASURES = {
    "population": "popestimateYEAR",
    "group_quarters": "gqestimatesYEAR",
    "births": "birthsYEAR",
    "deaths": "deathsYEAR",
    "international_migration": "internationalmigYEAR",
    "domestic_migration": "domesticmigYEAR",
}
_DERIVED = r"(npopchg|natural|netmig|r)\w+"


def recognise(sheet: Sheet) -> Layout | None:
    for header, row in enumerate(sheet.head_keys):
        if row & {"ctyname", "county"} and any(re.fullmatch(r"popestimate\d{4}", k) for k in row):
            read = partial(_read, sheet, header)
            return Layout("Census Bureau county totals", read, Phase.COUNTY_NAMES)
    return None


def _read(sheet: Sheet, header: int, reading: Reading) -> None:
    table = read_table(
        sheet, header, reading.findings, unwanted=_DERIVED, unused=spilt_elsewhere(reading)
    )
    columns = {name: by_year(table, pattern) for name, pattern in _MEASURES.items()}
    bases, censuses = by_year(table, "estimatesbaseYEAR"), by_year(table, "censusYEARpop")
    years = sorted(columns["population"])
    opening = min(bases, default=years[0] // 10 * 10)
    last = max(year for found in columns.values() for year in found)
    table.need("CTYNAME", *(f"POPESTIMATE{year}" for year in range(years[0], last + 1)))
    if years[0] < opening or last > opening + 10:
        raise UnreadableError("its years span more than one series. Use the files as published.")
    series = series_of(opening, last, censuses)
    unused = partial(is_unused, reading, series)

    counties = read_counties(table, reading, defines=True)
    for code, name in zip(counties, table.texts(table.column("CTYNAME")), strict=True):
        if code != TOTAL:
            reading.gazetteer.counties.add(code, name, last)
    states = table.words(table.column("STATE"), state_code)
    kept = reading.in_states(states)
    table.keep(kept)
    counties, is_county = counties[kept], np.asarray(counties[kept] != TOTAL)
    used = [year for year in years if not unused(year)]
    if used and sheet.origin not in reading.incomplete:
        _compare_state_rows(table, states[kept], is_county, columns["population"][used[-1]])
    table.keep(is_county)
    counties = counties[is_county]

    july = {y: {name: at[y] for name, at in columns.items() if y in at} for y in years}
    reading.store(
        "bureau_estimates", sheet.origin, stack(table, counties, july, unused).assign(**series)
    )
    quarters = by_year(table, "gqestimatesbaseYEAR")
    for reference, found in (("base", bases), ("census", censuses)):
        april = {year: {"population": at} for year, at in found.items()}
        if reference == "base" and opening in quarters and opening in april:
            april[opening]["group_quarters"] = quarters[opening]
        rows = stack(table, counties, april, unused).assign(**series, reference=reference)
        reading.store("bureau_bases", sheet.origin, rows)


def _compare_state_rows(
    table: Table, states: pd.Categorical, is_county: np.ndarray, column: int
) -> None:
    """Counties that do not sum to their state's row show a file cut short or altered."""
    people = table.numbers(column, is_withheld)
    if np.isnan(people).any():
        return
    codes = np.asarray(states)
    sums = pd.Series(people * is_county).groupby(codes).transform("sum").to_numpy()
    for at in np.flatnonzero(~is_county & (sums != people)).tolist():
        detail = (
            f"{table.headers[column]} of {state_name(codes[at])} is {people[at]:,.0f}, but its "
            f"counties sum to {sums[at]:,.0f}. The counties' figures were used. If you did not "
            "remove or change a row, download the file again."
        )
        table.findings.note(table.sheet.origin, "doubtful", detail, int(table.cells.index[at]))
