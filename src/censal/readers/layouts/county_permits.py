"""The Building Permits Survey's annual files by county (such as co2024a.txt)."""

from functools import partial

import numpy as np
import pandas as pd

from censal.readers import values
from censal.readers.findings import listed
from censal.readers.geography import digits
from censal.readers.layout import Layout
from censal.readers.layouts.permits import UNITS, survey_table, survey_year
from censal.readers.reading import Reading
from censal.readers.sheets import Sheet


def recognise(sheet: Sheet) -> Layout | None:
    header = sheet.row_with("survey", "fips", "county", "1unit")
    if header is None or sheet.row_with("date", "state", "county", "name") != header + 1:
        return None
    return Layout("Building Permits Survey by county", partial(_read, sheet, header))


def _code(width: int, text: str) -> str:
    code = digits(text)
    if code is None or len(code) > width:
        raise values.BadCellError(f"is not a {width}-digit code. Download the file again.")
    return code.zfill(width)


def _read(sheet: Sheet, header: int, reading: Reading) -> None:
    table = survey_table(sheet, header, reading)
    date, state, county, name = table.need(
        "Survey Date", "FIPS State", "FIPS County", "County Name"
    )
    table.keep(reading.in_states(table.words(state, partial(_code, 2))))
    states = pd.Series(table.words(state, partial(_code, 2)), table.cells.index, object)
    counties = pd.Series(table.words(county, partial(_code, 3)), table.cells.index, object)
    rows = pd.DataFrame(
        {
            "county_fips": states + counties,
            "year": table.figures(date, survey_year),
            "housing_units": np.sum([table.numbers(at) for at in table.need(*UNITS)], axis=0),
            "name": table.texts(name),
        }
    ).dropna()

    # The survey also lists territories, balances of states, and counties long since dissolved.
    is_county = rows["county_fips"].isin(reading.gazetteer.counties.names)
    if not is_county.all():
        detail = f"Rows of no county in this build: {listed(rows.loc[~is_county, 'name'])}."
        reading.findings.note(sheet.origin, "passed_over", detail)
    # A county whose name changed may be listed under both, with the same figures.
    rows = rows[is_county].drop(columns="name").drop_duplicates()
    reading.store("county_permits", sheet.origin, rows)
