"""The Building Permits Survey's annual files by county (such as co2024a.txt)."""

from functools import partial

import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.findings import listed
from censal.readers.layout import Layout
from censal.readers.layouts.bureau import padded_code
from censal.readers.layouts.permits import survey_table, survey_units, survey_year
from censal.readers.reading import Reading


def recognise(sheet: Sheet) -> Layout | None:
    header = sheet.row_with("survey", "fips", "county", "1unit")
    if header is None or sheet.row_with("date", "state", "county", "name") != header + 1:
        return None
    return Layout("Building Permits Survey by county", partial(_read, sheet, header))


def _read(sheet: Sheet, header: int, reading: Reading) -> None:
    table = survey_table(sheet, header, reading)
    date, state, county, name = table.need(
        "Survey Date", "FIPS State", "FIPS County", "County Name"
    )
    table.keep(reading.in_states(table.words(state, partial(padded_code, 2))))
    states = pd.Series(table.words(state, partial(padded_code, 2)), table.cells.index, object)
    counties = pd.Series(table.words(county, partial(padded_code, 3)), table.cells.index, object)
    rows = pd.DataFrame(
        {
            "county_fips": states + counties,
            "year": table.figures(date, survey_year),
            "housing_units": survey_units(table),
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
