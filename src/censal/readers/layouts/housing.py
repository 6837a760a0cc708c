"""The Bureau's estimates of housing units by county (hu-est)."""

import re
from functools import partial

import numpy as np
import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.layout import Layout
from censal.readers.layouts.bureau import (
    Columns,
    by_year,
    is_unused,
    read_counties,
    series_of,
    stack,
)
from censal.readers.places.geography import TOTAL
from censal.readers.reading import Reading
from censal.readers.table import Table, read_table

# The files also estimate April 1 of the closing census, which is neither a count nor a base.
_REFERENCES = {
    "july": "(?:huestimate|huest07|huest)YEAR",
    "base": "(?:huestimatesbase|huestbase)YEAR",
    "census": "(?:hucensus|census(?=.*hu$))YEAR(?:hu)?",
}


def recognise(sheet: Sheet) -> Layout | None:
    for header, row in enumerate(sheet.head_keys):
        if "county" in row and any(re.fullmatch(r"huest(imate|07)?\d{4}", k) for k in row):
            return Layout("Census Bureau housing units", partial(_read, sheet, header))
    return None


def _read(sheet: Sheet, header: int, reading: Reading) -> None:
    table = read_table(sheet, header, reading.findings)
    if (level := table.find("SUMLEV")) is not None:
        # The intercensal file leaves COUNTY blank in the rows of states and the nation.
        table.keep(~table.where(level, lambda text: text.lstrip("0") in ("10", "20", "30", "40")))
    counties = read_counties(table, reading)
    is_county = np.asarray(counties != TOTAL)
    table.keep(is_county)
    columns = {reference: by_year(table, pattern) for reference, pattern in _REFERENCES.items()}
    store_housing(table, counties[is_county], columns, reading)


def store_housing(
    table: Table, counties: pd.Categorical, columns: Columns, reading: Reading
) -> None:
    july = columns["july"]
    series = series_of(min(july) // 10 * 10, max(july), columns.get("census", ()))
    for reference, found in columns.items():
        years = {year: {"housing_units": at} for year, at in found.items()}
        rows = stack(table, counties, years, partial(is_unused, reading, series))
        rows = rows.assign(**series, reference=reference).drop(columns="series")
        reading.store("county_housing", table.sheet.origin, rows)
