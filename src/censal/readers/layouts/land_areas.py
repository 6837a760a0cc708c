"""The Bureau's Gazetteer files of places, county subdivisions and counties: their land areas."""

import re
from functools import partial

import pandas as pd

from censal.readers.decoding.sheets import Sheet
from censal.readers.layout import Layout
from censal.readers.parsing.values import BadCellError
from censal.readers.places.geography import parse_state_or_territory
from censal.readers.reading import Reading
from censal.readers.table import read_table

_SQUARE_METRES_PER_SQ_MI = 2_589_988.110336
_COUNTY, _PLACE, _SUBDIVISION = 5, 7, 10  # The digits of a GEOID.


def recognise(sheet: Sheet) -> Layout | None:
    # Gazetteers of tracts, school districts and the like have no ANSI code.
    header = sheet.row_with("usps", "geoid", "ansicode", "aland")
    if header is None:
        return None
    return Layout("Census Bureau Gazetteer", partial(_read, sheet, header))


def _geoid(text: str) -> str:
    """A spreadsheet may have dropped the leading zero."""
    for size in (_COUNTY, _PLACE, _SUBDIVISION):
        if text.isdigit() and size - 1 <= len(text) <= size:
            return text.zfill(size)
    raise BadCellError("is not the code of a county, place or subdivision. Download it again.")


def _read(sheet: Sheet, header: int, reading: Reading) -> None:
    named = re.search(r"(?<!\d)20\d\d(?!\d)", sheet.stem)
    if named is None:
        detail = "Its name has no year. Name it as published: 2024_Gaz_place_national.txt."
        reading.findings.note(sheet.origin, "passed_over", detail)
        return
    table = read_table(sheet, header, reading.findings, unwanted="intpt.*|awater.*")
    if not len(table):
        reading.findings.note(sheet.origin, "passed_over", "It has no rows. Download it again.")
        return
    table.keep(reading.in_states(table.words(table.column("USPS"), parse_state_or_territory)))
    if not len(table):
        reading.findings.note(sheet.origin, "other_states", "All its rows are of other states.")
        return
    status = table.find("FUNCSTAT")
    areas = pd.DataFrame(
        {
            "code": pd.Series(table.words(table.column("GEOID"), _geoid), dtype=object).to_numpy(),
            "land": table.numbers(table.column("ALAND"), whole=False, counted=True),
            "is_statistical": status is not None and table.where(status, lambda s: s == "S"),
            "row": table.cells.index,
        }
    ).dropna()
    size = areas.code.str.len()
    cause = "this area is given twice. Keep one row."
    table.refuse(table.cells.index.isin(areas.row[areas.code.duplicated()]), lambda _: cause)
    areas["county_fips"] = areas.code.str[:5].where(size != _PLACE)
    areas["place_fips"] = areas.code.str[:2] + areas.code.str[-5:]

    # A county's subdivisions cover it, so their file gives its area too.
    counties = areas.groupby("county_fips", as_index=False).agg({"land": "sum", "row": "min"})
    is_town = (size != _COUNTY) & ~areas.is_statistical & ~areas.code.str.endswith("00000")
    rows = pd.concat([areas[is_town], counties]).set_index("row")
    typed = rows[["county_fips", "place_fips"]].astype("category")
    square_miles = (rows.land / _SQUARE_METRES_PER_SQ_MI).round(3).to_numpy()
    reading.store(
        "land_areas", sheet.origin, typed.assign(year=int(named[0]), land_area_sq_mi=square_miles)
    )
